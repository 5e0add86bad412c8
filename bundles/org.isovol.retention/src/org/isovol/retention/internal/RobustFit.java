package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isovol.model.Cancellation;
import org.isovol.model.math.Statistics;
import org.isovol.retention.Estimate;
import org.isovol.retention.Scatter;

/**
 * Fits one dimension to names of which many may be wrong and to peaks that may be wrapped: the maximisation in each
 * round of expectation and maximisation.
 *
 * <p>Every residual is taken against the fit made without its peak and without its compound. A wrong name therefore
 * cannot pull the curve, or its own shared error, towards itself and then pass for right.
 */
final class RobustFit {
    /** The fit has converged when no weight changes by more than this in a round. */
    static final double CONVERGED = 3e-3;

    private static final double HIGH_LEVERAGE = 0.4;
    private static final int REFIT_ROUNDS = 8;

    /** Weights move only part of the way each round; two peaks that contradict each other would otherwise alternate. */
    private static final double DAMPING = 0.6;

    /** A name less probable than this gets a new residual only every few rounds, where that is costly. */
    private static final double IMPROBABLE = 0.005;

    private static final int REFRESH = 4;

    private final SmoothingParameters smoothing;
    private final double[] probabilities;
    private final double[] weights;
    private final Posterior.HeldOut[] heldOut;
    private final Residual[] residuals;

    private Regression regression;
    private ErrorModel model;
    private List<ReferenceError> errors;
    private ReferenceError.Sizes sizes;
    private GaussNewton.State state;
    private Optional<LeaveOneOut> solved = Optional.empty();
    private int round;

    /**
     * Prepares a fit from allowed parameters.
     *
     * @param scatter how far right names may lie from the start
     */
    RobustFit(Regression regression, ErrorModel model, GaussNewton.State start, Scatter scatter) {
        this.regression = regression;
        this.model = model;
        errors = model.errors(regression.samples());
        sizes = new ReferenceError.Sizes(scatter, 1);
        state = start;
        smoothing = new SmoothingParameters(
                regression.usualSpreads(), start.problem().penalties());
        int rows = errors.size();
        probabilities = new double[rows];
        weights = new double[rows];
        heldOut = new Posterior.HeldOut[rows];
        residuals = new Residual[rows];
        double[] variances = model.variances(sizes);
        for (int row = 0; row < rows; row++) {
            Regression.Row at = start.problem().rows().get(row);
            double[] loadings = errors.get(row).loadings();
            double prior = 0;
            for (int i = 0; i < loadings.length; i++) {
                prior += variances[i] * Statistics.square(at.perShared() * loadings[i]);
            }
            setHeldOut(row, at, new Posterior.HeldOut(at.residual(), prior));
        }
    }

    /** Starts where a finished fit ended, which stays as it is. The regression may have other rows. */
    RobustFit(RobustFit from, Regression regression) {
        this.regression = regression;
        model = from.model;
        sizes = from.sizes;
        smoothing = from.smoothing.copy();
        int[] earlier = Continuation.earlierRows(from.regression.samples(), regression.samples());
        errors = IntStream.range(0, earlier.length)
                .mapToObj(row -> earlier[row] < 0
                        ? model.error(regression.samples().get(row).compound(), false)
                        : from.errors.get(earlier[row]))
                .toList();
        state = from.state.under(regression, errors);
        probabilities = new double[earlier.length];
        weights = new double[earlier.length];
        heldOut = new Posterior.HeldOut[earlier.length];
        residuals = new Residual[earlier.length];
        for (int row = 0; row < earlier.length; row++) {
            if (earlier[row] < 0) {
                setHeldOut(row, row(row), from.solved.orElseThrow().ofNew(row(row), errors.get(row)));
            } else {
                heldOut[row] = from.heldOut[earlier[row]];
                residuals[row] = from.residuals[earlier[row]];
            }
        }
    }

    /** Continues the fit with another model of the shared errors. */
    void use(ErrorModel other) {
        model = other;
        errors = other.errors(regression.samples());
        state = GaussNewton.State.start(regression, state.parameters(), state.shared());
        round = 0;
    }

    /** Continues the fit with the same rows under a changed regression. */
    void use(Regression other) {
        regression = other;
        state = new GaussNewton.State(
                state.parameters(),
                state.weights(),
                state.shared(),
                other.at(state.parameters(), state.shared()).orElseThrow());
    }

    /**
     * Makes one round, and returns by how much that changed the fit.
     *
     * @param ofRow the probability that a row's name is right
     */
    double step(IntToDoubleFunction ofRow) {
        Cancellation.check();
        Arrays.setAll(probabilities, ofRow);
        double change = weigh(solved.isPresent() ? DAMPING : 1);
        if (solved.isPresent()) {
            ReferenceError.Sizes before = sizes;
            sizes = new VarianceComponents(solved.get().rows(), errors, heldOut, residuals, probabilities)
                    .updated(sizes, regression.usualScatter());
            change = Math.max(
                    change, Math.abs(sizes.scatter().index() / before.scatter().index() - 1));
            smoothing.update(state.problem().penalties(), estimate());
        }
        boolean everyRow = round++ % REFRESH == 0;
        solve(solved.isPresent() ? 1 : 3, row -> everyRow || probabilities[row] > IMPROBABLE);
        return change;
    }

    /** Ends the fit under the present weights, with the last residuals of the rows whose ids are wanted. */
    void finish(IntPredicate wanted) {
        solve(
                model.usesStructures() ? 2 : 10,
                row -> wanted.test(regression.samples().get(row).id()));
    }

    /** Takes the weights that follow from the probability that each row's name is right. */
    void weigh(IntToDoubleFunction ofRow) {
        Arrays.setAll(probabilities, ofRow);
        weigh(1);
    }

    /**
     * Iterates with independent probabilities for the rows, until convergence or for at most so many rounds.
     *
     * @param odds of each row's name being right, over the density of its residual if it is wrong
     */
    RobustFit run(double[] odds, int rounds) {
        double change = 1;
        for (int i = 0; i <= rounds && change > CONVERGED; i++) {
            change = step(row -> 1 - 1 / (1 + odds[row] * residuals[row].density()));
        }
        finish(id -> true);
        return this;
    }

    private double weigh(double step) {
        double change = 0;
        for (int row = 0; row < weights.length; row++) {
            Residual residual = residuals[row];
            double move =
                    probabilities[row] * regression.weight(residual.z()) * Math.max(0, 2 * residual.certainty() - 1)
                            - weights[row];
            weights[row] += step * move;
            change = Math.max(change, Math.abs(move));
        }
        return change;
    }

    /** Rows without weight get a new residual only if they are wanted, where that is costly. */
    private void solve(int steps, IntPredicate wanted) {
        double[] precisions = new double[weights.length];
        double[] offsets = new double[weights.length];
        RowWeights rowWeights = new RowWeights(regression.samples(), weights);
        for (int row = 0; row < precisions.length; row++) {
            offsets[row] = residuals[row].wraps() * regression.period();
            precisions[row] = rowWeights.counts(row) ? 1 / effectiveNoise(row, rowWeights.weight(row)) : 0;
        }
        GaussNewton solver = new GaussNewton(
                regression,
                errors,
                new GaussNewton.Precisions(precisions, offsets, smoothing.precisions(), model.variances(sizes)));
        // The last round's projections are large, and no longer needed.
        solved = Optional.empty();
        GaussNewton.Step last = solver.solve(state, steps);
        LeaveOneOut leaveOneOut = new LeaveOneOut(solver, last, rowWeights);
        state = last.to();
        solved = Optional.of(leaveOneOut);
        leaveOneOut.rowNumbers().forEach(row -> {
            if (wanted.test(row) || !model.usesStructures() || precisions[row] > 0) {
                int wraps = residuals[row].wraps();
                Posterior.HeldOut held = leaveOneOut.of(row);
                setHeldOut(
                        row,
                        leaveOneOut.rows().get(row),
                        new Posterior.HeldOut(held.residual() - offsets[row], held.variance()));
                // When the wraps change, the old weight would pull the fit by a whole period, so it restarts at zero.
                weights[row] = wraps == residuals[row].wraps() ? weights[row] : 0;
            }
        });
    }

    /**
     * The inflated noise variance with which a row has a weight times the influence of a certain name on its own
     * prediction.
     */
    private double effectiveNoise(int row, double weight) {
        double noise = errors.get(row).noise(state.problem().rows().get(row), sizes);
        double shared = model.usesStructures() ? heldOut[row].variance() : 0;
        return noise / weight + Math.max(0, 1 / weight - 1) * shared;
    }

    private void setHeldOut(int row, Regression.Row at, Posterior.HeldOut held) {
        heldOut[row] = held;
        residuals[row] = regression.standardised(
                row,
                at,
                held.residual(),
                held.variance() + errors.get(row).noise(at, sizes),
                ReferenceError.timing(at, sizes));
    }

    Estimate estimate() {
        return solved.orElseThrow().change().withValues(state.parameters());
    }

    ErrorModel errorModel() {
        return model;
    }

    /** The parameters, the scatter of right names about them, and the spread in each family of penalties. */
    record Outcome(Estimate estimate, Scatter scatter, IntToDoubleFunction spread) {}

    Outcome outcome() {
        return new Outcome(estimate(), sizes().scatter(), smoothing::of);
    }

    /**
     * The outcome without a row's peak and compound; nothing if they have no part in it. A downdate serves for most.
     * Peaks that decide their own part of the curve have also swayed the spreads and their neighbours' weights, so the
     * whole fit is made again without them, unless shared errors make that costly.
     */
    Optional<Outcome> without(int row) {
        LeaveOneOut leaveOneOut = solved.orElseThrow();
        int[] leftOut = leaveOneOut.rowWeights().of(row);
        if (leftOut.length == 0) {
            return Optional.empty();
        }
        if (model.usesStructures() || leaveOneOut.leverage(row) < HIGH_LEVERAGE) {
            Estimate downdated = leaveOneOut.parameters(row);
            if (regression.allows(downdated.values())) {
                return Optional.of(new Outcome(downdated, sizes().scatter(), smoothing::of));
            }
        }
        if (model.usesStructures()) {
            return Optional.empty();
        }
        double[] odds = new double[probabilities.length];
        NamedPeak own = regression.samples().get(row);
        Arrays.setAll(
                odds,
                i -> own.isLeftOutWith(regression.samples().get(i))
                        ? 0
                        : probabilities[i]
                                / Math.max(1 - probabilities[i], 1e-9)
                                / Math.max(residuals[i].density(), 1e-99));
        return Optional.of(
                new RobustFit(this, regression).run(odds, REFIT_ROUNDS).outcome());
    }

    /** The probability that a row's name is right, as the last round had it. */
    double probability(int row) {
        return probabilities[row];
    }

    Residual residual(int row) {
        return residuals[row];
    }

    /** The row as it was last linearised. */
    Regression.Row row(int row) {
        return solved.map(LeaveOneOut::rows).orElse(state.problem().rows()).get(row);
    }

    /** A row's shared error in index units, from the fit that includes the row. */
    double sharedError(int row) {
        return state.shared()[row];
    }

    /** A row's residual before unwrapping, and the variance of a right name about it without the timing's. */
    Posterior.HeldOut heldOut(int row) {
        double noise = errors.get(row).noise(row(row), sizes) - ReferenceError.timing(row(row), sizes);
        return new Posterior.HeldOut(
                heldOut[row].residual(), Statistics.square(widening()) * (heldOut[row].variance() + noise));
    }

    /** In index units squared: the variance that a row's weight adds to its noise; nothing if it has no part. */
    OptionalDouble addedVariance(int row) {
        RowWeights rowWeights = solved.orElseThrow().rowWeights();
        if (!rowWeights.counts(row)) {
            return OptionalDouble.empty();
        }
        double added = effectiveNoise(row, Math.min(1, rowWeights.weight(row))) - effectiveNoise(row, 1);
        return OptionalDouble.of(added * Statistics.square(widening() / row(row).perShared()));
    }

    /** The scale of Student's distribution. */
    Scatter scale() {
        return sizes.scatter();
    }

    /** The sizes of the errors, as standard deviations and not as Student's scales. */
    ReferenceError.Sizes sizes() {
        return sizes.times(widening());
    }

    private double widening() {
        return Residual.widening(solved.orElseThrow().rowWeights().total());
    }

    /** Half the sum of squares of the priors of known size. */
    double negativeLogPrior() {
        return state.problem().penalties().stream()
                .filter(penalty -> penalty.family() == Penalty.STANDARDISED)
                .mapToDouble(penalty -> Statistics.square(penalty.residual()) / 2)
                .sum();
    }
}
