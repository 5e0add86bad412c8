package org.isovol.retention.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;

/** Weighted, penalised least squares for a regression and its shared errors, by Gauss-Newton steps. */
final class GaussNewton {
    private static final int HALVINGS = 12;

    /** The fit has converged when a step lowers the weighted sum of squares by less than this. */
    private static final double CONVERGED = 1e-5;

    /**
     * The parameters at one iteration, with the problem linearised there.
     *
     * @param weights of the shared errors; none at a start, whose shared errors need not follow from any
     * @param shared each row's shared error, in index units
     */
    record State(double[] parameters, Optional<double[]> weights, double[] shared, Regression.Linearised problem) {
        static State start(Regression regression, double[] parameters, double[] shared) {
            return new State(
                    parameters,
                    Optional.empty(),
                    shared,
                    regression.at(parameters, shared).orElseThrow());
        }

        /** The same parameters and weights for other rows. */
        State under(Regression regression, List<ReferenceError> errors) {
            double[] ofRows = sharedErrors(errors, weights.orElse(new double[0]));
            return new State(
                    parameters,
                    weights,
                    ofRows,
                    regression.at(parameters, ofRows).orElseThrow());
        }
    }

    /**
     * The weight of everything in the sum of squares.
     *
     * @param rows as inverse variances
     * @param offsets added to the rows' residuals
     * @param variances of the shared errors' weights
     */
    record Precisions(double[] rows, double[] offsets, double[] penalties, double[] variances) {}

    /**
     * The last step.
     *
     * @param from where the problem was linearised
     * @param to where the step ended
     */
    record Step(State from, Posterior posterior, State to) {}

    private final Regression regression;
    private final List<ReferenceError> errors;
    private final Precisions precisions;

    GaussNewton(Regression regression, List<ReferenceError> errors, Precisions precisions) {
        this.regression = regression;
        this.errors = errors;
        this.precisions = precisions;
    }

    /** Takes at least one step and at most so many. */
    Step solve(State start, int steps) {
        State from = start;
        for (int step = 1; ; step++) {
            Posterior posterior = equations(from).solve();
            double cost = from.weights.isEmpty() && precisions.variances.length > 0 ? Double.MAX_VALUE : cost(from);
            State to = descend(from, posterior, cost);
            if (step >= steps || cost - cost(to) < CONVERGED) {
                return new Step(from, posterior, to);
            }
            from = to;
        }
    }

    /** A row against the exact solution of the step's linear problem. Its residual is unwrapped. */
    Posterior.Projection project(Step step, int row) {
        return step.posterior.project(
                step.from.problem.rows().get(row),
                errors.get(row).loadings(),
                value(step.from, row),
                precisions.rows[row]);
    }

    private double value(State state, int row) {
        Regression.Row at = state.problem.rows().get(row);
        return at.residual() + precisions.offsets[row] + at.perShared() * state.shared[row];
    }

    private NormalEquations equations(State state) {
        NormalEquations equations = new NormalEquations(state.parameters.length, precisions.variances);
        for (int row = 0; row < precisions.rows.length; row++) {
            if (precisions.rows[row] > 0) {
                equations.add(
                        state.problem.rows().get(row),
                        errors.get(row).loadings(),
                        value(state, row),
                        precisions.rows[row]);
            }
        }
        for (int i = 0; i < precisions.penalties.length; i++) {
            Penalty penalty = state.problem.penalties().get(i);
            equations.add(penalty.gradient(), penalty.residual(), precisions.penalties[i]);
        }
        return equations;
    }

    private State descend(State from, Posterior posterior, double cost) {
        double[] weights = posterior.weights();
        double[] parameters =
                MathArrays.ebeAdd(from.parameters, posterior.change().values());
        double[] shared = sharedErrors(errors, weights);
        for (int halving = 0; halving < HALVINGS; halving++) {
            Optional<Regression.Linearised> problem = regression.at(parameters, shared);
            if (problem.isPresent()) {
                State trial = new State(parameters, Optional.of(weights), shared, problem.get());
                if (cost(trial) < cost + CONVERGED) {
                    return trial;
                }
            }
            parameters = midpoint(from.parameters, parameters);
            if (from.weights.isPresent()) {
                weights = midpoint(from.weights.get(), weights);
                shared = midpoint(from.shared, shared);
            }
        }
        return from;
    }

    private static double[] sharedErrors(List<ReferenceError> errors, double[] weights) {
        double[] shared = new double[errors.size()];
        for (int row = 0; weights.length > 0 && row < shared.length; row++) {
            shared[row] = Vectors.dot(errors.get(row).loadings(), weights);
        }
        return shared;
    }

    private static double[] midpoint(double[] one, double[] other) {
        return MathArrays.scale(0.5, MathArrays.ebeAdd(one, other));
    }

    private double cost(State state) {
        double sum = 0;
        for (int i = 0; i < precisions.rows.length; i++) {
            sum += precisions.rows[i]
                    * Statistics.square(state.problem.rows().get(i).residual() + precisions.offsets[i]);
        }
        for (int i = 0; i < precisions.penalties.length; i++) {
            sum += precisions.penalties[i]
                    * Statistics.square(state.problem.penalties().get(i).residual());
        }
        for (int i = 0; state.weights.isPresent() && i < precisions.variances.length; i++) {
            sum += Statistics.square(state.weights.get()[i]) / precisions.variances[i];
        }
        return sum;
    }
}
