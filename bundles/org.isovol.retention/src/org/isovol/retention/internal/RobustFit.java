package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Estimate;
import org.isovol.retention.Scatter;

/**
 * Fits a regression to peaks of which many may be misnamed or wrapped, by expectation and maximisation.
 *
 * <p>Each round weighs a peak by its residual against the fit made without it. A wrong name at the edge of the run
 * therefore cannot pull the curve towards itself and then pass for right.
 */
final class RobustFit {
    private static final double SETTLED = 3e-3;
    private static final double HIGH_LEVERAGE = 0.4;
    private static final int REFIT_ROUNDS = 8;

    /** Weights move only part of the way each round; two peaks that contradict each other would otherwise alternate. */
    private static final double DAMPING = 0.6;

    /** The usual scatter counts as much as this many peaks. */
    private static final double PRIOR_COUNT = 2;

    /** Peaks that scatter less than this part of the usual tell nothing more, and would hide the rounding of times. */
    private static final double LEAST_SCATTER = 0.1;

    private final Regression regression;
    private final double[] support;
    private final double[] shares;

    /** The variance that each row's reference value states beyond that of any published one. */
    private final double[] beyondUsual;

    private final boolean circular;
    private final Map<Integer, int[]> claims;
    private final LeaveOut.Residual[] residuals;
    private final Belief[] beliefs;
    private final double[] trust;
    private final double[] weights;
    private final Spreads spreads;
    private double[] parameters;
    private Regression.Linearised problem;
    private Scatter scatter;
    private double share = 0.7;
    private double totalTrust;
    private LeaveOut leaveOut;
    private Estimate estimate;

    /**
     * Prepares a fit from allowed parameters.
     *
     * @param scatter how far right names may lie from the start
     * @param support for each row, the factor by which other evidence changes the odds of its name being right
     * @param circular whether a row may wrap backwards
     */
    RobustFit(Regression regression, double[] start, Scatter scatter, double[] support, boolean circular) {
        this.regression = regression;
        this.scatter = scatter;
        this.support = support.clone();
        this.circular = circular;
        parameters = start.clone();
        problem = regression.at(start).orElseThrow();
        spreads = new Spreads(regression.usualSpreads(), problem.penalties());
        int rows = support.length;
        shares = IntStream.range(0, rows).mapToDouble(regression::scatterShare).toArray();
        beyondUsual = IntStream.range(0, rows)
                .mapToDouble(row -> Math.max(
                        0,
                        Statistics.square(regression.statedUncertainty(row))
                                - Statistics.square(ReferenceIndex.LITERATURE_UNCERTAINTY)))
                .toArray();
        claims = new LinkedHashMap<>();
        IntStream.range(0, rows)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> regression.samples().get(row).claim(), TreeMap::new, Collectors.toList()))
                .forEach((claim, members) -> claims.put(
                        claim, members.stream().mapToInt(Integer::intValue).toArray()));
        residuals = new LeaveOut.Residual[rows];
        Arrays.setAll(
                residuals, row -> new LeaveOut.Residual(problem.rows().get(row).residual(), 0));
        beliefs = new Belief[rows];
        trust = new double[rows];
        weights = new double[rows];
        weigh(1);
        solve(3);
    }

    /** Goes on from another fit, with some rows struck out. */
    private RobustFit(RobustFit from, int[] struck) {
        regression = from.regression;
        circular = from.circular;
        shares = from.shares;
        beyondUsual = from.beyondUsual;
        claims = from.claims;
        support = from.support.clone();
        residuals = from.residuals.clone();
        beliefs = from.beliefs.clone();
        trust = from.trust.clone();
        weights = from.weights.clone();
        spreads = from.spreads.copy();
        parameters = from.parameters;
        problem = from.problem;
        scatter = from.scatter;
        share = from.share;
        totalTrust = from.totalTrust;
        for (int row : struck) {
            support[row] = 0;
            weights[row] = 0;
        }
        solve(3);
    }

    /** Runs until the weights settle, for at most so many rounds. */
    RobustFit run(int rounds) {
        double change = 1;
        for (int round = 0; round < rounds && change > SETTLED; round++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the fit was interrupted");
            }
            change = weigh(DAMPING);
            share = (totalTrust + 4) / (trust.length + 5);
            change = Math.max(change, updateScatter());
            spreads.update(new LeastSquares.Solution(estimate, problem));
            solve(1);
        }
        solve(10);
        weigh(0);
        return this;
    }

    private void solve(int steps) {
        double[] precisions = new double[weights.length];
        double[] offsets = new double[weights.length];
        for (int[] rows : claims.values()) {
            // Slices of one compound share its reference value's error, so together they count once.
            double copies = rows.length == 1
                    ? 1
                    : Math.max(
                            1,
                            Arrays.stream(rows).mapToDouble(row -> trust[row]).sum());
            for (int row : rows) {
                precisions[row] = weights[row] / copies / noise(row, scatter);
                offsets[row] = beliefs[row].wraps() * regression.period();
            }
        }
        LeastSquares squares = new LeastSquares(regression, precisions, offsets, spreads.precisions());
        LeastSquares.Solution solution = squares.solve(parameters, problem, steps);
        estimate = solution.estimate();
        parameters = estimate.values();
        problem = solution.problem();
        leaveOut = new LeaveOut(squares, solution);
        for (int[] rows : claims.values()) {
            List<LeaveOut.Residual> heldOut = leaveOut.residuals(rows);
            for (int i = 0; i < rows.length; i++) {
                residuals[rows[i]] = heldOut.get(i);
            }
        }
    }

    private double noise(int row, Scatter assumed) {
        Regression.Row at = problem.rows().get(row);

        return Statistics.square(at.perIndex()) * (Statistics.square(shares[row] * assumed.index()) + beyondUsual[row])
                + Statistics.square(at.perSecond() * assumed.time());
    }

    /**
     * A wrong name's reference value is as unsure as a right one's, so a wide one speaks neither for nor against it.
     */
    private double strayDensity(int row) {
        double variance =
                beyondUsual[row] * Statistics.square(problem.rows().get(row).perIndex());
        double width = Math.sqrt(1 / Statistics.square(regression.strayDensity()) + 2 * Math.PI * variance);
        return 1 / (regression.period() > 0 ? Math.min(width, regression.period()) : width);
    }

    private double variance(int row) {
        return noise(row, scatter) + residuals[row].variance();
    }

    private double weigh(double step) {
        double change = 0;
        for (int row = 0; row < weights.length; row++) {
            Belief before = beliefs[row];
            beliefs[row] = Belief.of(residuals[row].value(), Math.sqrt(variance(row)), regression.period(), circular);
            double right = share * support[row] * beliefs[row].density();
            trust[row] = right / (right + (1 - share) * strayDensity(row));
            double move =
                    trust[row] * regression.weight(beliefs[row].z()) * Math.max(0, 2 * beliefs[row].certainty() - 1)
                            - weights[row];
            // A weight earned under other wraps must not linger: it would pull by a whole period.
            weights[row] += before != null && before.wraps() == wraps(row) ? step * move : move;
            change = Math.max(change, Math.abs(move));
        }
        totalTrust = Arrays.stream(trust).sum();
        return change;
    }

    private double updateScatter() {
        Scatter usual = regression.usualScatter();
        Scatter before = scatter;
        scatter = new Scatter(
                component(
                        before.index(),
                        usual.index(),
                        row -> shares[row] * problem.rows().get(row).perIndex()),
                component(
                        before.time(),
                        usual.time(),
                        row -> problem.rows().get(row).perSecond()));
        return Math.abs(scatter.index() / before.index() - 1);
    }

    /** One fixed-point step of the likelihood for a variance component, each peak counting by its part in it. */
    private double component(double current, double usual, IntToDoubleFunction sensitivity) {
        double squares = 0;
        double count = 0;
        for (int row = 0; row < weights.length; row++) {
            double part = trust[row] * Statistics.square(current * sensitivity.applyAsDouble(row)) / variance(row);
            squares += part * Belief.weight(beliefs[row].z()) * Statistics.square(beliefs[row].z());
            count += part;
        }
        // The prior is normal in the logarithm, so that it gives way to a run that is much tighter than usual.
        double pull = PRIOR_COUNT * Math.log(usual / current);
        double ratio = (squares + PRIOR_COUNT + Math.max(pull, 0)) / (count + PRIOR_COUNT + Math.max(-pull, 0));
        return Math.max(current * Math.sqrt(ratio), LEAST_SCATTER * usual);
    }

    Estimate estimate() {
        return estimate;
    }

    /** The parameters, the scatter of right names about them, and the spread in each family of penalties. */
    record Outcome(Estimate estimate, Scatter scatter, IntToDoubleFunction spread) {}

    Outcome outcome() {
        return new Outcome(estimate, scatter(), spreads::of);
    }

    /**
     * The outcome without the peaks of one claim. A downdate serves for most. Peaks that decide their own part of the
     * curve have also swayed the spreads and their neighbours' weights, so the whole fit is made again without them.
     */
    Outcome without(int claim) {
        int[] rows = claims.getOrDefault(claim, new int[0]);
        if (leaveOut.leverage(rows) < HIGH_LEVERAGE) {
            Estimate downdated = leaveOut.downdate(rows);
            if (regression.allows(downdated.values())) {
                return new Outcome(downdated, scatter(), spreads::of);
            }
        }
        return new RobustFit(this, rows).run(REFIT_ROUNDS).outcome();
    }

    /** The probability that a row's name is right. */
    double trust(int row) {
        return trust[row];
    }

    /** Held out and unwrapped. */
    double residual(int row) {
        return residuals[row].value() + wraps(row) * regression.period();
    }

    int wraps(int row) {
        return beliefs[row].wraps();
    }

    /** How much likelier a row's residual is for a right name than for a wrong one. */
    double likelihoodRatio(int row) {
        return beliefs[row].density() / strayDensity(row);
    }

    /** The scale of the mixture's Student distribution. */
    Scatter scale() {
        return scatter;
    }

    /** The standard deviation of right names, widened where there are few peaks to estimate it from. */
    Scatter scatter() {
        double trusted = Math.max(totalTrust, 1);
        double factor = Math.sqrt(Belief.DEGREES / (Belief.DEGREES - 1) * (1 + 4 / trusted));
        return new Scatter(factor * scatter.index(), factor * scatter.time());
    }

    /** The log likelihood of the held-out residuals, over that if every name were wrong. */
    double evidence() {
        double sum = 0;
        for (int[] rows : claims.values()) {
            for (int row : rows) {
                double prior = share * support[row] / (share * support[row] + 1 - share);
                sum += Math.log(prior * likelihoodRatio(row) + 1 - prior) / rows.length;
            }
        }
        return sum;
    }

    /** Half the sum of squares of the priors of known size. */
    double implausibility() {
        return problem.penalties().stream()
                .filter(penalty -> penalty.family() == Penalty.STANDARDISED)
                .mapToDouble(penalty -> Statistics.square(penalty.residual()) / 2)
                .sum();
    }
}
