package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IsovolatilityCurves;
import org.isovol.retention.Layout;
import org.isovol.retention.Range;
import org.isovol.retention.SharedError;

/**
 * The second dimension of a run: the isovolatility curves, and what structure adds to them. A compound with a measured
 * second index lies on that index's curve. Any other lies off the curve of its first index by its polarity, which is
 * learnt from the run as an error that like compounds share.
 */
final class SecondDimensionFit {
    private static final int FEWEST_COMPOUNDS = 10;
    private static final double LARGEST_SCATTER = 80;
    private static final double LARGEST_ERROR_RATIO = 0.65;

    /**
     * The log likelihood ratio over the density of the run's peaks that a fit needs: a constant, and an amount for each
     * probable name.
     */
    private static final double LEAST_EVIDENCE = 3;

    private static final double LEAST_EVIDENCE_EACH = 0.05;

    /** Per index unit. Any real column separates neighbouring alkanes by more. */
    private static final double LEAST_SLOPE = 0.0008;

    /** The start rests on the names that the first dimension leaves probable, or on this many of the likeliest. */
    private static final int ENOUGH_TO_START = 40;

    private static final double LEAST_PROBABILITY = 0.25;

    private final List<NamedPeak> samples;
    private final int[] rowOf;
    private final double[] before;
    private final List<Integer> likely;
    private final Layout layout;
    private final RobustFit fit;
    private SurfaceRegression regression;
    private LeaveOneOutRange polarities = new LeaveOneOutRange();

    /**
     * Finds a start. Ladder markers that have a second time take part as peaks whose names are sure.
     *
     * @param names as the first dimension leaves them
     */
    SecondDimensionFit(
            List<NamedPeak> all, NameProbabilities names, AlkaneTimes alkanes, Method method, FitOptions options)
            throws FitException {
        samples = samples(all, options);
        rowOf = NamedPeak.rows(samples, all.size());
        before = samples.stream()
                .mapToDouble(sample -> names.fitWeight(sample.id()))
                .toArray();
        likely = likely(before);
        requireEnough();
        SurfaceStart start = SurfaceStart.of(
                samples, likely, alkanes, method.modulationPeriod().orElse(0), options.curve());
        layout = start.layout();
        regression = start.regression();
        fit = new RobustFit(
                regression,
                ErrorModel.of(2, ErrorModel.Offsets.NONE, samples, sample -> names.fitWeight(sample.id())),
                start.state(),
                start.scatter());
    }

    /** Starts where another ended, and takes that one's start and checks as made. */
    SecondDimensionFit(SecondDimensionFit from, List<NamedPeak> all, AlkaneTimes alkanes, FitOptions options) {
        samples = samples(all, options);
        rowOf = NamedPeak.rows(samples, all.size());
        before = new double[samples.size()];
        likely = List.of();
        layout = from.layout;
        regression = from.regression.of(samples, alkanes);
        fit = new RobustFit(from.fit, regression);
    }

    private static List<NamedPeak> samples(List<NamedPeak> all, FitOptions options) {
        return Stream.concat(
                        all.stream().filter(sample -> ElutionConditions.canPlace(sample.peak())),
                        markers(options.ladder(), all).stream())
                .toList();
    }

    private static List<Integer> likely(double[] probabilities) {
        double[] sorted = Arrays.stream(probabilities).sorted().toArray();
        double least = sorted.length == 0
                ? 1
                : Math.clamp(sorted[Math.max(0, sorted.length - ENOUGH_TO_START)], LEAST_PROBABILITY, 0.5);
        return IntStream.range(0, probabilities.length)
                .filter(row -> probabilities[row] >= least)
                .boxed()
                .toList();
    }

    private void requireEnough() throws FitException {
        if (samples.isEmpty()) {
            throw new FitException(
                    "no compound has a reference index on the second column (RI2), or a known structure");
        }
        long compounds =
                NamedPeak.distinctClaims(likely.stream().map(samples::get).toList());
        if (compounds < FEWEST_COMPOUNDS) {
            throw unlessOnlyAlkanes("the list has " + Numbers.count(compounds, "usable compound")
                    + " with a reference index on the second column (RI2) or a known structure, and a fit needs "
                    + FEWEST_COMPOUNDS);
        }
    }

    private FitException unlessOnlyAlkanes(String problem) {
        return new FitException(
                samples.stream()
                                .allMatch(
                                        one -> one.id() < 0 || NamedPeak.isOf(one.compound(), Homologue.Series.ALKANE))
                        ? "only n-alkanes have a reference index on the second column (RI2), and they do not show how"
                                + " it retains other compounds"
                        : problem);
    }

    private static List<NamedPeak> markers(Optional<Ladder> ladder, List<NamedPeak> others) {
        int first = others.stream()
                .mapToInt(sample -> Math.max(sample.claim(), sample.place()) + 1)
                .max()
                .orElse(0);
        List<NamedPeak> markers = new ArrayList<>();
        for (Ladder.Rung rung : ladder.map(Ladder::rungs).orElse(List.of())) {
            if (rung.isAlkane() && rung.time2().isPresent()) {
                Optional<ReferenceIndex> index = Optional.of(new ReferenceIndex(rung.index(), 1, "ladder"));
                Peak peak = Peak.at(Compound.named("").withIndices(index, index), rung.time1(), rung.time2());
                markers.add(new NamedPeak(peak, -1, first + markers.size(), first + markers.size()));
            }
        }
        return markers;
    }

    /** Passes each name's held-out residual to the probabilities. */
    void passResiduals(NameProbabilities names) {
        for (int row = 0; row < samples.size() && samples.get(row).id() >= 0; row++) {
            Residual residual = fit.residual(row);
            names.observe(
                    samples.get(row).id(),
                    2,
                    Optional.of(new Likelihoods.Distance(residual.z(), residual.spread()))
                            .filter(distance -> IsovolatilityCurves.resolves(distance.spread(), regression.period())));
        }
    }

    /** Removes those residuals again, after this dimension has failed. */
    void clearResiduals(NameProbabilities names) {
        samples.stream()
                .filter(sample -> sample.id() >= 0)
                .forEach(sample -> names.observe(sample.id(), 2, Optional.empty()));
    }

    /** Continues the fit under a newer scale of the first dimension. */
    void follow(AlkaneTimes alkanes) {
        regression = regression.of(samples, alkanes);
        fit.use(regression);
    }

    double step(NameProbabilities names) {
        return fit.step(row -> names.fitWeight(samples.get(row).id()));
    }

    void weigh(NameProbabilities names) {
        fit.weigh(row -> names.fitWeight(samples.get(row).id()));
    }

    /** Converges the fit, and finds the range of its polarities. */
    void finish(IntPredicate wanted) {
        fit.finish(wanted);
        double[] parameters = fit.estimate().values();
        polarities = new LeaveOneOutRange();
        for (int row = 0; row < samples.size(); row++) {
            if (fit.probability(row) > 0.5) {
                Surface.Point point = regression.points().get(row);
                double slope = regression.surface().at(parameters, point).slope();
                polarities.add(
                        samples.get(row).claim(),
                        point.polarity().orElseThrow() + Surface.PER_SHARED * fit.sharedError(row) / slope);
            }
        }
    }

    /** Refuses a finished fit that explains too little. */
    void check(NameProbabilities names) throws FitException {
        passResiduals(names);
        double evidence = likely.stream()
                .filter(row -> samples.get(row).id() >= 0)
                .mapToDouble(row -> {
                    double share = Math.min(before[row], 0.9);
                    return Math.log(1
                            - share
                            + share * names.secondRatio(samples.get(row).id()));
                })
                .sum();
        if (evidence < LEAST_EVIDENCE + LEAST_EVIDENCE_EACH * likely.size()
                || !regression.isByStructure()
                        && !followsReferences(fit.estimate().values())) {
            throw unlessOnlyAlkanes(
                    regression.isByStructure()
                            ? "the compounds' structures do not explain the second-dimension times; check the"
                                    + " modulation period"
                            : "the reference indices on the second column (RI2) do not explain the second-dimension"
                                    + " times; check that they belong to that column's phase, and the modulation"
                                    + " period");
        }
    }

    /**
     * Whether the second indices predict better than a constant. Errors are compared at their 45th percentile, which
     * wrong names hardly affect.
     */
    private boolean followsReferences(double[] parameters) {
        double[] times =
                likely.stream().mapToDouble(row -> samples.get(row).time2()).toArray();
        double median = Statistics.median(Arrays.stream(times));
        double[] byConstant =
                Arrays.stream(times).map(time -> Math.abs(time - median)).toArray();
        double[] byFit = likely.stream()
                .mapToDouble(row ->
                        Math.abs(fit.residual(row).z() * fit.residual(row).spread()))
                .toArray();
        Surface.Point centre = new Surface.Point(0, layout.temperature(), layout.index(), OptionalDouble.empty(), 0);
        return StatUtils.percentile(byFit, 45) < LARGEST_ERROR_RATIO * StatUtils.percentile(byConstant, 45)
                && fit.sizes().scatter().index() <= LARGEST_SCATTER
                && regression.surface().at(parameters, centre).slope() >= LEAST_SLOPE;
    }

    /** The log likelihood of the held-out residuals, by which fits to the same peaks can be compared. */
    double likelihood() {
        double wrongNameDensity = regression.wrongNameDensity();
        return IntStream.range(0, samples.size())
                .mapToDouble(row -> {
                    double share = Math.min(before[row], 0.9);
                    return Math.log(1 - share + share * fit.residual(row).density() / wrongNameDensity);
                })
                .sum();
    }

    boolean isByStructure() {
        return regression.isByStructure();
    }

    private IsovolatilityCurves curves(RobustFit.Outcome outcome, Optional<Range> fitted) {
        return IsovolatilityCurves.of(
                layout,
                outcome.estimate(),
                new IsovolatilityCurves.Corrections(
                        outcome.spread().applyAsDouble(AdaptiveSurface.DRIFT),
                        outcome.spread().applyAsDouble(AdaptiveSurface.POLARITY)),
                outcome.scatter(),
                fitted.orElse(new Range(0, 0)));
    }

    IsovolatilityCurves curves() {
        return curves(fit.outcome(), polarities.whole());
    }

    /**
     * The curves as fitted without a peak and its compound; nothing if those have no weight in the fit, or if its
     * shared error already leaves them out.
     */
    Optional<IsovolatilityCurves> without(NamedPeak sample) {
        return ElutionConditions.canPlace(sample.peak()) && !hasSharedError(sample)
                ? fit.without(rowOf[sample.id()]).map(outcome -> curves(outcome, polarities.without(sample.claim())))
                : Optional.empty();
    }

    private static boolean hasSharedError(NamedPeak sample) {
        return ElutionConditions.canPlace(sample.peak())
                && sample.compound().descriptors().isPresent();
    }

    /** The shared error that moves a peak from the whole fit's curves to its held-out prediction. */
    Optional<SharedError> sharedError(NamedPeak sample, AlkaneTimes alkanes) {
        if (!hasSharedError(sample)) {
            return Optional.empty();
        }
        int row = rowOf[sample.id()];
        Posterior.HeldOut held = fit.heldOut(row);
        double expected = regression.adjustedTime(row, fit.row(row), held.residual());
        double onCurve = regression
                .surface()
                .at(
                        fit.estimate().values(),
                        ElutionConditions.withStructure(alkanes, sample.time1(), sample.compound()))
                .adjusted();
        return Optional.of(new SharedError(
                Math.log(expected / onCurve) / Surface.PER_SHARED,
                held.variance() / Statistics.square(fit.row(row).perShared())));
    }

    OptionalDouble addedVariance(NamedPeak sample) {
        return ElutionConditions.canPlace(sample.peak())
                ? fit.addedVariance(rowOf[sample.id()])
                : OptionalDouble.empty();
    }

    int wraps(NamedPeak sample) {
        return ElutionConditions.canPlace(sample.peak())
                ? fit.residual(rowOf[sample.id()]).wraps()
                : 0;
    }

    double predictionScale() {
        return fit.sizes().predictions();
    }
}
