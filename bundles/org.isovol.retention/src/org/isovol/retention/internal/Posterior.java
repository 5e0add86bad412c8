package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Vectors;
import org.isovol.retention.Estimate;

/**
 * The solution of some {@link NormalEquations}, and what it would be without a few of their rows. Leaving out rows S
 * changes a prediction by −kᵀG⁻¹r and its variance by kᵀG⁻¹k, where r holds their residuals, k their covariances with
 * the prediction, and G = W⁻¹ − Cov(S, S) (Woodbury's identity).
 */
final class Posterior {
    /** The least part of a row's noise that is left in G, which keeps G positive definite under rounding. */
    private static final double LEAST_REMAINDER = 1e-9;

    private static final double[] NONE = {};

    /**
     * A row projected onto the solution, so that the covariance of two predictions is a dot product.
     *
     * @param shared L⁻¹Φ
     * @param parameters U(J − CᵀL⁻¹Φ), where Cov(Δ) = UᵀU; none if Δ was not fitted here
     * @param variance of its prediction
     * @param residual against the solution
     * @param precision that it has in the equations, or zero
     */
    record Projection(double[] shared, double[] parameters, double variance, double residual, double precision) {}

    /** A row against the fit made without some rows: its residual, and the variance of its prediction. */
    record HeldOut(double residual, double variance) {}

    private final Estimate change;
    private final double[] weights;
    private final Cholesky factor;
    private final boolean parametersFitted;

    /** The columns of U, or of the unit matrix if Δ was not fitted here. */
    private final double[][] ofParameter;

    /** That matrix times −Cᵀ, by columns. */
    private final double[][] ofWeight;

    /**
     * Keeps a solution.
     *
     * @param coupling the columns of C
     * @param reduced of the equations for Δ, if it was fitted with the weights
     */
    Posterior(Estimate change, double[] weights, Cholesky factor, double[][] coupling, Optional<Cholesky> reduced) {
        this.change = change;
        this.weights = weights;
        this.factor = factor;
        parametersFitted = reduced.isPresent();
        int size = change.size();
        ofParameter = reduced.map(Cholesky::inverseColumns)
                .orElseGet(() -> MatrixUtils.createRealIdentityMatrix(size).getData());
        ofWeight = new double[weights.length][size];
        double[] factors = new double[size];
        for (int weight = 0; weight < weights.length; weight++) {
            for (int i = 0; i < size; i++) {
                factors[i] = -coupling[i][weight];
            }
            Vectors.addCombination(ofWeight[weight], 0, size, ofParameter, factors);
        }
    }

    /** Δ, with its covariance. */
    Estimate change() {
        return change;
    }

    double[] weights() {
        return weights.clone();
    }

    /** For a row with the value that it has, or would have, in the equations. */
    Projection project(Regression.Row row, double[] loadings, double value, double precision) {
        double residual = value - row.gradient().dot(change) - row.perShared() * Vectors.dot(loadings, weights);
        double[] shared = loadings.length == 0 ? loadings : factor.forward(loadings);
        MathArrays.scaleInPlace(row.perShared(), shared);
        double[] parameters = row.gradient().combine(ofParameter);
        Vectors.addCombination(parameters, 0, parameters.length, ofWeight, shared);
        double byShared = Vectors.dot(shared, shared);
        return parametersFitted
                ? new Projection(
                        shared, parameters, byShared + Vectors.dot(parameters, parameters), residual, precision)
                : new Projection(
                        shared, NONE, byShared + Gradient.of(parameters).variance(change), residual, precision);
    }

    HeldOut heldOut(Projection row, List<Projection> without) {
        double variance = row.variance;
        if (without.isEmpty()) {
            return new HeldOut(row.residual, variance);
        }
        double[] covariances = new double[without.size()];
        Arrays.setAll(covariances, i -> covariance(row, without.get(i)));
        double[] gains = remainder(without).solve(covariances);
        double residual = row.residual;
        for (int i = 0; i < gains.length; i++) {
            residual += gains[i] * without.get(i).residual;
        }
        return new HeldOut(residual, variance + Vectors.dot(gains, covariances));
    }

    private double covariance(Projection one, Projection other) {
        if (one == other && parametersFitted) {
            return one.variance;
        }
        return Vectors.dot(one.shared, other.shared) + Vectors.dot(one.parameters, other.parameters);
    }

    private Cholesky remainder(List<Projection> rows) {
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = -covariance(rows.get(i), rows.get(j));
            }
            double noise = 1 / rows.get(i).precision;
            matrix[i][i] = Math.max(noise + matrix[i][i], LEAST_REMAINDER * noise);
        }
        return Cholesky.of(matrix);
    }

    /** The summed leverage of some rows on the parameters Δ. */
    double leverage(List<Projection> rows) {
        return rows.stream()
                .mapToDouble(row -> row.precision * Vectors.dot(row.parameters, row.parameters))
                .sum();
    }

    /** Δ and its covariance without some rows. */
    Estimate changeWithout(List<Projection> rows) {
        Cholesky remainder = remainder(rows);
        double[] residuals = remainder.forward(
                rows.stream().mapToDouble(Projection::residual).toArray());
        double[] values = change.values();
        double[][] directions = new double[values.length][];
        double[][] covariance = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            double[] direction = new double[rows.size()];
            for (int row = 0; row < direction.length; row++) {
                direction[row] = Vectors.dot(ofParameter[i], rows.get(row).parameters);
            }
            directions[i] = remainder.forward(direction);
            values[i] -= Vectors.dot(directions[i], residuals);
            covariance[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = change.covariance(i, j) + Vectors.dot(directions[i], directions[j]);
            }
        }
        return Estimate.of(values, covariance);
    }
}
