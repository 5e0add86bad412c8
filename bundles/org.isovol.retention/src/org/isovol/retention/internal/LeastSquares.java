package org.isovol.retention.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.retention.Estimate;

/**
 * Weighted, penalised least squares by Gauss-Newton steps on the normal equations. Rows are sparse and many, so this is
 * far cheaper than a decomposition of the full Jacobian.
 */
final class LeastSquares {
    private static final int HALVINGS = 12;

    /** A fall in the weighted sum of squares below which the parameters have stopped moving for any purpose. */
    private static final double SETTLED = 1e-5;

    /** Keeps a parameter that nothing determines from making the equations singular. */
    private static final double RIDGE = 1e-11;

    /** Parameters, the problem there, and their covariance. */
    record Solution(Estimate estimate, Regression.Linearised problem) {}

    private final Regression regression;
    private final double[] precisions;
    private final double[] offsets;
    private final double[] penaltyPrecisions;

    /**
     * Sets the weights.
     *
     * @param precisions of the rows, as inverse variances
     * @param offsets added to the rows' residuals
     */
    LeastSquares(Regression regression, double[] precisions, double[] offsets, double[] penaltyPrecisions) {
        this.regression = regression;
        this.precisions = precisions.clone();
        this.offsets = offsets.clone();
        this.penaltyPrecisions = penaltyPrecisions.clone();
    }

    double precision(int row) {
        return precisions[row];
    }

    double offset(int row) {
        return offsets[row];
    }

    /** Takes at most so many steps from allowed parameters. */
    Solution solve(double[] start, Regression.Linearised atStart, int steps) {
        double[] parameters = start;
        Regression.Linearised problem = atStart;
        for (int step = 0; ; step++) {
            double[] pull = new double[start.length];
            DecompositionSolver solver = normalEquations(problem, pull);
            double[] change = solver.solve(new ArrayRealVector(pull, false)).toArray();
            Optional<Move> move = step < steps && MathArrays.linearCombination(change, pull) > SETTLED
                    ? descend(parameters, change, cost(problem))
                    : Optional.empty();
            if (move.isEmpty()) {
                return new Solution(Estimate.of(parameters, solver.getInverse().getData()), problem);
            }
            parameters = move.get().parameters();
            problem = move.get().problem();
        }
    }

    /** One step for rows of equal precision and standardised penalties, which solves a linear problem. */
    static double[] step(List<Regression.Row> rows, double precision, List<Penalty> penalties, int size) {
        double[][] matrix = new double[size][size];
        double[] pull = new double[size];
        rows.forEach(row -> accumulate(matrix, pull, row.gradient(), row.residual(), precision));
        penalties.forEach(penalty -> accumulate(
                matrix,
                pull,
                penalty.gradient(),
                penalty.residual(),
                penalty.family() == Penalty.STANDARDISED ? 1 : precision));
        return decompose(matrix).solve(new ArrayRealVector(pull, false)).toArray();
    }

    private record Move(double[] parameters, Regression.Linearised problem) {}

    private Optional<Move> descend(double[] from, double[] change, double cost) {
        for (int halving = 0; halving < HALVINGS; halving++) {
            double[] trial = MathArrays.ebeAdd(from, MathArrays.scale(Math.scalb(1.0, -halving), change));
            Optional<Regression.Linearised> problem = regression.at(trial);
            if (problem.isPresent() && cost(problem.get()) < cost) {
                return Optional.of(new Move(trial, problem.get()));
            }
        }
        return Optional.empty();
    }

    private double cost(Regression.Linearised problem) {
        double sum = 0;
        for (int i = 0; i < precisions.length; i++) {
            sum += precisions[i] * Statistics.square(problem.rows().get(i).residual() + offsets[i]);
        }
        for (int i = 0; i < penaltyPrecisions.length; i++) {
            sum += penaltyPrecisions[i]
                    * Statistics.square(problem.penalties().get(i).residual());
        }
        return sum;
    }

    private DecompositionSolver normalEquations(Regression.Linearised problem, double[] pull) {
        double[][] matrix = new double[pull.length][pull.length];
        for (int i = 0; i < precisions.length; i++) {
            Regression.Row row = problem.rows().get(i);
            accumulate(matrix, pull, row.gradient(), row.residual() + offsets[i], precisions[i]);
        }
        for (int i = 0; i < penaltyPrecisions.length; i++) {
            Penalty penalty = problem.penalties().get(i);
            accumulate(matrix, pull, penalty.gradient(), penalty.residual(), penaltyPrecisions[i]);
        }
        return decompose(matrix);
    }

    private static DecompositionSolver decompose(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += RIDGE * (1 + matrix[i][i]);
        }
        // Symmetric by construction, up to rounding, so the decomposition's own check of that is switched off.
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MAX_VALUE, 0).getSolver();
    }

    private static void accumulate(double[][] matrix, double[] pull, Gradient g, double residual, double precision) {
        for (int i = 0; precision > 0 && i < g.size(); i++) {
            double weighted = precision * g.value(i);
            double[] line = matrix[g.parameter(i)];
            pull[g.parameter(i)] += weighted * residual;
            for (int j = 0; j < g.size(); j++) {
                line[g.parameter(j)] += weighted * g.value(j);
            }
        }
    }
}
