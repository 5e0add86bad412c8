package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.math.Statistics;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.FitException;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Range;
import org.isovol.retention.Scatter;
import org.isovol.retention.SharedError;

/** The first dimension of a run: reference index = f(time) + shared error + own error. */
final class FirstDimensionFit {
    /** In index units. Measured values that scatter more belong to another phase. */
    private static final double LARGEST_SCATTER = 50;

    /**
     * The log likelihood ratio that a fit needs: for the shortest list, and its growth with the log of the length. A
     * curve through shuffled names seldom reaches it.
     */
    private static final double LEAST_EVIDENCE = 8;

    private static final double EVIDENCE_GROWTH = 2;

    /** The same under a ladder, where no curve has been searched for. */
    private static final double LEAST_EVIDENCE_ON_LADDER = 3;

    private static final int MOST_PLACES = 300;
    private static final double START_SCATTER = 20;

    /** In seconds, for a run that is not cut into modulations. */
    private static final double UNMODULATED_TIMING = 0.5;

    private final FirstDimensionStart start;
    private final List<NamedPeak> samples;
    private final int[] rowOf;
    private final ErrorModel.Offsets offsets;
    private final AlkaneRegression regression;
    private final RobustFit fit;
    private final HoldUncertainty outside;
    private LeaveOneOutRange trustedIndices = new LeaveOneOutRange();

    FirstDimensionFit(FirstDimensionStart start, List<NamedPeak> all, Method method, boolean ovenStated) {
        this.start = start;
        outside = ovenStated ? HoldUncertainty.STATED_OVEN : HoldUncertainty.ASSUMED_OVEN;
        samples = all.stream().filter(NamedPeak::hasFirstDimension).toList();
        rowOf = NamedPeak.rows(samples, all.size());
        offsets = new ErrorModel.Offsets(!start.floating() && !samples.isEmpty(), false);
        // A peak's first time is that of a modulation, so it is off by up to half a period, evenly.
        double timing = Math.max(method.modulationPeriod().orElse(0) / Math.sqrt(12), UNMODULATED_TIMING);
        regression = new AlkaneRegression(samples, start, timing, ovenStated);
        fit = new RobustFit(
                regression,
                ErrorModel.of(1, offsets, samples, sample -> 0),
                GaussNewton.State.start(regression, start.knots(), new double[samples.size()]),
                new Scatter(START_SCATTER, timing));
    }

    /** Starts where another ended. */
    FirstDimensionFit(FirstDimensionFit from, List<NamedPeak> all) {
        start = from.start;
        outside = from.outside;
        offsets = from.offsets;
        samples = all.stream().filter(NamedPeak::hasFirstDimension).toList();
        rowOf = NamedPeak.rows(samples, all.size());
        regression = new AlkaneRegression(samples, start, from.regression.timing(), from.regression.ovenStated());
        fit = new RobustFit(from.fit, regression);
    }

    /** Passes each name's held-out residual to the probabilities. */
    void passResiduals(NameProbabilities names) {
        for (int row = 0; row < samples.size(); row++) {
            Residual residual = fit.residual(row);
            names.observe(
                    samples.get(row).id(),
                    1,
                    Optional.of(new Likelihoods.Distance(
                            residual.z(), residual.spread() / fit.row(row).perSecond())));
        }
    }

    void weigh(NameProbabilities names) {
        fit.weigh(row -> names.fitWeight(samples.get(row).id()));
    }

    double step(NameProbabilities names) {
        return fit.step(row -> names.fitWeight(samples.get(row).id()));
    }

    /**
     * Switches on the errors that similar compounds share. The probable compounds become the pivots of their kernel.
     */
    void shareErrors(NameProbabilities names) {
        fit.use(ErrorModel.of(1, offsets, samples, sample -> names.fitWeight(sample.id())));
    }

    boolean usesStructures() {
        return fit.errorModel().usesStructures();
    }

    boolean hasLadderOffset() {
        return offsets.ladder();
    }

    List<Ladder.Rung> rungs() {
        return start.rungs();
    }

    /** Converges the fit under the present weights, and finds the range of indices that its probable peaks span. */
    void finish(IntPredicate wanted) throws FitException {
        fit.finish(wanted);
        AlkaneCurve curve = curve();
        trustedIndices = new LeaveOneOutRange();
        double sure = Math.min(
                0.5,
                IntStream.range(0, samples.size())
                                .mapToDouble(fit::probability)
                                .max()
                                .orElse(0)
                        / 2);
        for (int row = 0; row < samples.size(); row++) {
            if (fit.probability(row) > sure) {
                trustedIndices.add(
                        samples.get(row).claim(), curve.index(samples.get(row).time1()));
            }
        }
        start.rungs().forEach(rung -> trustedIndices.add(-(int) rung.index(), rung.index()));
        if (trustedIndices.whole().isEmpty()) {
            throw FirstDimensionStart.unexplained();
        }
    }

    /**
     * Whether the names contradict the ladder that the fit follows.
     *
     * @param claims the ids of the peaks' own names
     * @throws FitException if there is no ladder, and the names hold no scale
     */
    boolean checked(IntPredicate claims) throws FitException {
        int[] rows = IntStream.range(0, samples.size())
                .filter(row -> claims.test(samples.get(row).id()))
                .toArray();
        List<NamedPeak> own = Arrays.stream(rows).mapToObj(samples::get).toList();
        if (!start.rungs().isEmpty() && FirstDimensionStart.tooLittleData(own).isPresent()) {
            return false;
        }
        double evidence = fit.sizes().scatter().index() > LARGEST_SCATTER ? 0 : evidence(rows, own);
        if (!start.rungs().isEmpty()) {
            return start.contradicted() || evidence < LEAST_EVIDENCE_ON_LADDER;
        }
        boolean narrow = trustedIndices.whole().orElseThrow().span() < FirstDimensionStart.NARROWEST_SPAN;
        if (narrow && Arrays.stream(rows).mapToDouble(fit::probability).sum() > rows.length / 2.0) {
            throw FirstDimensionStart.clustered();
        }
        if (narrow
                || evidence
                        < LEAST_EVIDENCE
                                + EVIDENCE_GROWTH * Math.log((double) rows.length / IndexModelFit.FEWEST_COMPOUNDS)) {
            throw FirstDimensionStart.unexplained();
        }
        return false;
    }

    /**
     * The log likelihood of the held-out residuals over that of shuffled names, at the best share of right ones. A
     * shuffled name is as likely at any of the run's peaks, so its density is the mean over them.
     */
    private double evidence(int[] rows, List<NamedPeak> own) {
        AlkaneCurve curve = curve();
        double[] places = Statistics.thinned(own, MOST_PLACES).stream()
                .mapToDouble(sample -> curve.index(sample.time1()))
                .toArray();
        IntToDoubleFunction ratio = row -> {
            Residual residual = fit.residual(row);
            double expected = curve.index(samples.get(row).time1()) + residual.z() * residual.spread();
            double sum = 0;
            for (double place : places) {
                sum += Residual.of(expected - place, residual.spread(), 0, false)
                        .density();
            }
            return residual.density() * places.length / Math.max(sum, residual.density());
        };
        Collection<Double> ratios = Arrays.stream(rows)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> samples.get(row).claim(), Collectors.averagingDouble(ratio::applyAsDouble)))
                .values();
        return DoubleStream.of(0.05, 0.1, 0.2, 0.4, 0.7, 0.95)
                .map(share -> ratios.stream()
                        .mapToDouble(one -> Math.log(1 - share + share * one))
                        .sum())
                .max()
                .orElseThrow();
    }

    private AlkaneCurve curve() {
        return new AlkaneCurve(
                start.scale(), start.firstCarbon(), fit.estimate().values());
    }

    private AlkaneTimes times(RobustFit.Outcome outcome, Range range) {
        return AlkaneTimes.of(
                start.scale(),
                start.firstCarbon(),
                outside.allowedFor(outcome.estimate(), start.firstCarbon(), range),
                outcome.spread().applyAsDouble(AlkaneRegression.ROUGHNESS),
                outcome.scatter(),
                range);
    }

    AlkaneTimes times() {
        return times(fit.outcome(), trustedIndices.whole().orElseThrow());
    }

    /** The alkane times as fitted without a peak and its compound; nothing if those have no weight in the fit. */
    Optional<AlkaneTimes> without(NamedPeak sample) {
        return sample.hasFirstDimension()
                ? fit.without(rowOf[sample.id()])
                        .map(outcome -> times(
                                outcome,
                                trustedIndices
                                        .without(sample.claim())
                                        .or(trustedIndices::whole)
                                        .orElseThrow()))
                : Optional.empty();
    }

    /**
     * The error of a peak's reference value as the other compounds predict it, against the scale that was fitted
     * without that peak.
     */
    Optional<SharedError> sharedError(NamedPeak sample, AlkaneTimes without) {
        if (!sample.hasFirstDimension() || fit.errorModel().columns() == 0) {
            return Optional.empty();
        }
        Posterior.HeldOut held = fit.heldOut(rowOf[sample.id()]);
        double measured = new AlkaneCurve(
                        start.scale(), start.firstCarbon(), without.knots().values())
                .index(sample.time1());
        return Optional.of(SharedErrorPosterior.first(
                sample.compound(), sample.reference1() - measured - held.residual(), held.variance(), false));
    }

    OptionalDouble addedVariance(NamedPeak sample) {
        return sample.hasFirstDimension() ? fit.addedVariance(rowOf[sample.id()]) : OptionalDouble.empty();
    }

    double predictionScale() {
        return fit.sizes().predictions();
    }
}
