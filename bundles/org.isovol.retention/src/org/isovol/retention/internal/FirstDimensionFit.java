package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.FitException;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Range;
import org.isovol.retention.Scatter;
import org.isovol.retention.ThermalScale;

/** The alkane times fitted to a run. */
public final class FirstDimensionFit {
    private static final int FEWEST_COMPOUNDS = IndexModelFit.FEWEST_COMPOUNDS;
    private static final double NARROWEST_SPAN = 120;
    private static final double LARGEST_SCATTER = 50;
    private static final double LEAST_SHARE = 0.25;

    /** As a log likelihood ratio. Lists with shuffled names stay below it. */
    private static final double LEAST_EVIDENCE = 8;

    /** Wrong names are mostly near misses, however long the run: the width in index units that they spread over. */
    private static final Range STRAY_WIDTH = new Range(300, 600);

    private static final int STARTS = 3;
    private static final int TRIAL_ROUNDS = 12;
    private static final int ROUNDS = 60;
    private static final double START_SCATTER = 20;

    /** In seconds, for a run that is not cut into modulations. */
    private static final double UNMODULATED_TIMING = 0.5;

    private final AlkaneRegression regression;
    private final RobustFit fit;
    private final Extent trustedIndices = new Extent();
    private final Range fitted;
    private final boolean ovenStated;

    private FirstDimensionFit(AlkaneRegression regression, RobustFit fit, boolean ovenStated) throws FitException {
        this.ovenStated = ovenStated;
        this.regression = regression;
        this.fit = fit;
        AlkaneCurve curve = curve(fit.estimate().values());
        for (int row = 0; row < regression.samples().size(); row++) {
            Sample sample = regression.samples().get(row);
            if (trusted(row)) {
                trustedIndices.add(sample.claim(), curve.index(sample.time1()));
            }
        }
        regression.rungs().forEach(rung -> trustedIndices.add(Sample.markerClaim(rung), rung.index()));
        fitted = trustedIndices.whole().orElseThrow(FirstDimensionFit::unexplained);
    }

    public static FirstDimensionFit of(List<Sample> all, Method method, boolean ovenStated, Optional<Ladder> ladder)
            throws FitException {
        List<Sample> samples = all.stream()
                .filter(s -> s.peak().compound().index1().isPresent())
                .toList();
        if (ladder.isEmpty()) {
            requireEnough(samples);
        }
        List<Ladder.Rung> rungs = ladder.map(Ladder::rungs).orElse(List.of());
        ThermalScale scale = RunScale.of(method, samples, rungs);
        // A peak's first time is that of a modulation, so it is off by up to half a period, evenly.
        double timing = Math.max(method.modulationPeriod().orElse(0) / Math.sqrt(12), UNMODULATED_TIMING);
        double breadth = Statistics.breadth(samples.stream().mapToDouble(Sample::reference1));
        double stray = 1 / Math.clamp(breadth, STRAY_WIDTH.from(), STRAY_WIDTH.to());
        double[] even = DoubleStream.generate(() -> 1).limit(samples.size()).toArray();
        Optional<RobustFit> best = Optional.empty();
        Optional<AlkaneRegression> chosen = Optional.empty();
        for (Trend trend :
                ladder.map(l -> List.of(Trend.of(l, scale))).orElseGet(() -> Trend.consensus(samples, scale, STARTS))) {
            int[] carbons = carbons(trend, scale, samples, rungs);
            AlkaneRegression regression = new AlkaneRegression(samples, rungs, scale, carbons[0], timing, stray);
            double[] start = Arrays.stream(carbons)
                    .mapToDouble(n -> trend.progressAt(n * Units.CARBON))
                    .toArray();
            if (regression.allows(start)) {
                RobustFit fit = new RobustFit(regression, start, new Scatter(START_SCATTER, timing), even, false)
                        .run(TRIAL_ROUNDS);
                if (best.isEmpty() || fit.evidence() > best.get().evidence()) {
                    best = Optional.of(fit);
                    chosen = Optional.of(regression);
                }
            }
        }
        FirstDimensionFit result = new FirstDimensionFit(
                chosen.orElseThrow(FirstDimensionFit::unexplained),
                best.orElseThrow().run(ROUNDS),
                ovenStated);
        if (ladder.isEmpty()) {
            result.requireExplained();
        }
        return result;
    }

    /** The same fit, with the odds of each name multiplied by what the second dimension says of it. */
    public FirstDimensionFit supportedBy(ToDoubleFunction<Sample> support) throws FitException {
        double[] factors = regression.samples().stream().mapToDouble(support).toArray();
        return new FirstDimensionFit(
                regression,
                new RobustFit(regression, fit.estimate().values(), fit.scale(), factors, false).run(ROUNDS),
                ovenStated);
    }

    /** The carbon numbers of the knots: around every peak and marker, and at least three. */
    private static int[] carbons(Trend trend, ThermalScale scale, List<Sample> samples, List<Ladder.Rung> rungs) {
        Range claims = Range.of(DoubleStream.concat(
                samples.stream().mapToDouble(Sample::reference1), rungs.stream().mapToDouble(Ladder.Rung::index)));
        Range reach = claims.widened(Units.CARBON);
        Range places = Range.of(DoubleStream.concat(
                samples.stream()
                        .mapToDouble(
                                s -> Math.clamp(trend.indexAt(scale.progress(s.time1())), reach.from(), reach.to())),
                rungs.stream().mapToDouble(Ladder.Rung::index)));
        int first = (int) Math.floor(places.from() / Units.CARBON) - 1;
        return IntStream.rangeClosed(first, (int) Math.ceil(places.to() / Units.CARBON) + 1)
                .toArray();
    }

    private static void requireEnough(List<Sample> samples) throws FitException {
        long compounds = Sample.distinctClaims(samples);
        if (compounds < FEWEST_COMPOUNDS) {
            throw new FitException("too few identifications: the list has " + Numbers.count(compounds, "compound")
                    + " with a reference index on the first column (RI1), and a fit needs " + FEWEST_COMPOUNDS
                    + " or a measured alkane ladder");
        }
        if (Range.of(samples.stream().mapToDouble(Sample::reference1)).span() < NARROWEST_SPAN
                || Range.of(samples.stream().mapToDouble(Sample::time1)).span() == 0) {
            throw clustered();
        }
    }

    private void requireExplained() throws FitException {
        if (agrees() && fitted.span() < NARROWEST_SPAN && trustedCount() >= FEWEST_COMPOUNDS) {
            throw clustered();
        }
        if (!agrees() || fitted.span() < NARROWEST_SPAN || gainOverChance() < LEAST_EVIDENCE) {
            throw unexplained();
        }
    }

    private long trustedCount() {
        return IntStream.range(0, regression.samples().size())
                .filter(this::trusted)
                .count();
    }

    private boolean agrees() {
        return trustedCount() >= LEAST_SHARE * regression.samples().size()
                && fit.scatter().index() <= LARGEST_SCATTER;
    }

    /** Whether a ladder pinned the fit where most reference indices say otherwise. */
    public boolean contradictsLadder() {
        return !regression.rungs().isEmpty()
                && !agrees()
                && Sample.distinctClaims(regression.samples()) >= FEWEST_COMPOUNDS;
    }

    /** The evidence, less what any curve gains in a list whose claims are narrower than wrong names usually are. */
    private double gainOverChance() {
        double breadth = Statistics.breadth(regression.samples().stream().mapToDouble(Sample::reference1));
        double narrowness = Math.max(0, -Math.log(regression.strayDensity() * breadth));
        return fit.evidence() - narrowness * Sample.distinctClaims(regression.samples());
    }

    private static FitException clustered() {
        return new FitException("the identified peaks are too clustered: a fit needs them to span at least "
                + Numbers.plain(NARROWEST_SPAN) + " index units in the first dimension, or a measured alkane ladder");
    }

    private static FitException unexplained() {
        return new FitException("the fit explains nothing: the reference indices (RI1) do not rise with first-dimension"
                + " time closely enough; check that they belong to the first column's phase");
    }

    private boolean trusted(int row) {
        return fit.trust(row) > 0.5;
    }

    private AlkaneCurve curve(double[] knots) {
        return new AlkaneCurve(regression.scale(), regression.firstCarbon(), knots);
    }

    private AlkaneTimes times(RobustFit.Outcome outcome, Range range) {
        return AlkaneTimes.of(
                regression.scale(),
                regression.firstCarbon(),
                ovenStated
                        ? outcome.estimate()
                        : UnknownHolds.allowedFor(outcome.estimate(), regression.firstCarbon(), range),
                outcome.spread().applyAsDouble(AlkaneRegression.ROUGHNESS),
                outcome.scatter(),
                range);
    }

    public AlkaneTimes times() {
        return times(fit.outcome(), fitted);
    }

    /** As fitted without the peaks of one claim. */
    public AlkaneTimes without(int claim) {
        return times(fit.without(claim), trustedIndices.without(claim).orElse(fitted));
    }

    /** For each peak with a first index, the probability that its name is right. */
    public Map<Sample, Double> trust() {
        Map<Sample, Double> trust = new HashMap<>();
        for (int row = 0; row < regression.samples().size(); row++) {
            trust.put(regression.samples().get(row), fit.trust(row));
        }
        return trust;
    }
}
