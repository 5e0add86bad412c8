package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IsovolatilityCurves;
import org.isovol.retention.Layout;
import org.isovol.retention.Range;
import org.isovol.retention.Scatter;

/** The isovolatility curves fitted to a run. */
public final class SecondDimensionFit {
    private static final int FEWEST_COMPOUNDS = 10;
    private static final double LARGEST_SCATTER = 80;
    private static final double LEAST_SHARE = 0.4;
    private static final double LEAST_EVIDENCE = 5;
    private static final double LARGEST_ERROR_RATIO = 0.65;

    /** Per index unit. Any real column separates neighbouring alkanes by more. */
    private static final double LEAST_SLOPE = 0.0008;

    private static final int ROUNDS = 60;

    /** In index units: about the width of a chemical class. */
    private static final double POLARITY_SPACING = 80;

    /** In index units of the first dimension. */
    private static final double DRIFT_SPACING = 130;

    /** Isomers share a second index more often than chance has it, so agreement there is worth only this much. */
    private static final double STRONGEST_SUPPORT = 5;

    private final SurfaceRegression regression;
    private final Layout layout;
    private final RobustFit fit;
    private final Extent polarities = new Extent();

    private SecondDimensionFit(SurfaceRegression regression, Layout layout, RobustFit fit) {
        this.regression = regression;
        this.layout = layout;
        this.fit = fit;
        trusted()
                .forEach(row -> polarities.add(
                        regression.samples().get(row).claim(),
                        regression.points().get(row).polarity().orElseThrow()));
    }

    /** Ladder markers that have a second time take part as peaks whose names are sure. */
    public static SecondDimensionFit of(List<Sample> all, FirstDimensionFit first, Method method, FitOptions options)
            throws FitException {
        Map<Sample, Double> trust = first.trust();
        List<Sample> samples =
                new ArrayList<>(all.stream().filter(Sample::hasSecondDimension).toList());
        samples.addAll(markers(options.ladder()));
        double[] support = samples.stream()
                .mapToDouble(s -> odds(trust.getOrDefault(s, 1.0)))
                .toArray();
        List<Integer> likely = IntStream.range(0, support.length)
                .filter(row -> support[row] >= 1)
                .boxed()
                .toList();
        requireEnough(
                samples, Sample.distinctClaims(likely.stream().map(samples::get).toList()));
        AlkaneTimes alkanes = first.times();
        List<Surface.Point> points = samples.stream()
                .map(s -> Entry.of(alkanes, s.time1(), s.peak().compound()))
                .toList();
        Layout layout = layout(likely.stream().map(points::get).toList(), alkanes);
        double period = method.modulationPeriod().orElse(0);
        double[] times =
                likely.stream().mapToDouble(row -> samples.get(row).time2()).toArray();
        double typical = Math.max(Statistics.median(Arrays.stream(times)), Math.max(0.3 * period, 0.01));
        double breadth = Math.max(Statistics.breadth(Arrays.stream(times)), 0.1 * typical);
        SurfaceRegression regression = new SurfaceRegression(
                samples,
                points,
                Surface.of(layout),
                period,
                typical,
                1 / (period > 0 ? Math.min(1.5 * breadth, period) : 1.5 * breadth));

        SurfaceStart start = SurfaceStart.of(regression, layout, likely, alkanes.scale());
        if (options.curve() == CurveForm.PUBLISHED) {
            Layout published = new Layout(
                    CurveForm.PUBLISHED, layout.index(), layout.temperature(), Layout.Grid.NONE, Layout.Grid.NONE);
            PublishedSurface surface = new PublishedSurface(published);
            Scatter wide = new Scatter(
                    Math.max(SurfaceStart.WIDE_SCATTER, start.scatter().index()),
                    start.scatter().time());
            return finish(
                    regression.with(surface, start.typicalTime()),
                    published,
                    surface.resembling(start.parameters()),
                    wide,
                    support);
        }
        return finish(
                regression.with(regression.surface(), start.typicalTime()),
                layout,
                start.parameters(),
                start.scatter(),
                support);
    }

    private static void requireEnough(List<Sample> samples, long compounds) throws FitException {
        if (samples.isEmpty()) {
            throw new FitException("no compound has a reference index on the second column (RI2)");
        }
        if (compounds < FEWEST_COMPOUNDS) {
            throw onlyAlkanes(samples)
                    ? onlyAlkanes()
                    : new FitException("the list has " + Numbers.count(compounds, "usable compound")
                            + " with a reference index on the second column (RI2), and a fit needs "
                            + FEWEST_COMPOUNDS);
        }
    }

    /** Agreement in the first dimension is no evidence against an isomer, so it never raises the odds above even. */
    private static double odds(double trust) {
        return trust >= 0.5 ? 1 : trust / (1 - trust);
    }

    private static SecondDimensionFit finish(
            SurfaceRegression regression, Layout layout, double[] start, Scatter scatter, double[] support)
            throws FitException {
        RobustFit fit = new RobustFit(regression, start, scatter, support, false).run(ROUNDS);
        SecondDimensionFit result = new SecondDimensionFit(regression, layout, fit);
        Surface.Point centre = new Surface.Point(0, layout.temperature(), layout.index(), OptionalDouble.empty(), 0);
        if (fit.evidence() < LEAST_EVIDENCE
                || !result.beatsAConstant(support)
                || fit.scatter().index() > LARGEST_SCATTER
                || result.trusted().count()
                        < LEAST_SHARE * Arrays.stream(support).sum()
                || regression.surface().at(fit.estimate().values(), centre).slope() < LEAST_SLOPE) {
            throw onlyAlkanes(regression.samples())
                    ? onlyAlkanes()
                    : new FitException(
                            "the reference indices on the second column (RI2) do not explain the second-dimension"
                                    + " times; check that they belong to that column's phase, and the modulation"
                                    + " period");
        }
        return result;
    }

    private static boolean onlyAlkanes(List<Sample> samples) {
        return samples.stream().allMatch(sample -> sample.claim() < 0 || sample.isOf(Homologue.Series.ALKANE));
    }

    private static FitException onlyAlkanes() {
        return new FitException(
                "only n-alkanes have a reference index on the second column (RI2), and they do not show how it"
                        + " retains other compounds");
    }

    /** Compares lower quantiles, which wrong names do not reach. */
    private boolean beatsAConstant(double[] support) {
        int[] rows = IntStream.range(0, support.length)
                .filter(row -> support[row] >= 1)
                .toArray();
        double[] times = Arrays.stream(rows)
                .mapToDouble(row -> regression.samples().get(row).time2())
                .toArray();
        double median = Statistics.median(Arrays.stream(times));
        double[] byConstant =
                Arrays.stream(times).map(time -> Math.abs(time - median)).toArray();
        double[] byFit = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(fit.residual(row)))
                .toArray();
        return StatUtils.percentile(byFit, 45) < LARGEST_ERROR_RATIO * StatUtils.percentile(byConstant, 45);
    }

    private static List<Sample> markers(Optional<Ladder> ladder) {
        return ladder.stream()
                .flatMap(present -> present.rungs().stream())
                .filter(rung -> rung.isAlkane() && rung.time2().isPresent())
                .map(rung -> {
                    Optional<ReferenceIndex> index = Optional.of(new ReferenceIndex(rung.index(), 1, "ladder"));
                    Peak peak = Peak.at(Compound.named("").withIndices(index, index), rung.time1(), rung.time2());
                    return new Sample(peak, Sample.markerClaim(rung));
                })
                .toList();
    }

    /** Rounded, so that a peak more or less seldom changes it. */
    private static Layout layout(List<Surface.Point> points, AlkaneTimes alkanes) {
        Range times = Range.of(points.stream().mapToDouble(Surface.Point::time1));
        double middle = Statistics.median(points.stream().mapToDouble(Surface.Point::time1));
        double index = alkanes.index(middle).orElse(alkanes.fitted().from());
        double spacing = Math.max(
                alkanes.time(index + DRIFT_SPACING / 2) - alkanes.time(index - DRIFT_SPACING / 2), times.span() / 30);
        Range polarities = Range.of(
                points.stream().mapToDouble(p -> Math.clamp(p.polarity().orElseThrow(), -2000, 2000)));
        return new Layout(
                CurveForm.ADAPTIVE,
                Math.rint(Statistics.median(points.stream().mapToDouble(Surface.Point::index))),
                Math.rint(alkanes.scale().temperature(middle)),
                Layout.Grid.covering(times, Math.pow(2, Math.rint(2 * Math.log(spacing) / Math.log(2)) / 2)),
                Layout.Grid.covering(polarities, POLARITY_SPACING));
    }

    private IntStream trusted() {
        return IntStream.range(0, regression.samples().size()).filter(row -> fit.trust(row) > 0.5);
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

    /** The log likelihood of the held-out residuals, by which fits to the same peaks can be compared. */
    public double likelihood() {
        return fit.evidence() + Math.log(regression.strayDensity()) * Sample.distinctClaims(regression.samples());
    }

    public IsovolatilityCurves curves() {
        return curves(fit.outcome(), polarities.whole());
    }

    /** As fitted without the peaks of one claim. */
    public IsovolatilityCurves without(int claim) {
        return curves(fit.without(claim), polarities.without(claim));
    }

    /** For each peak with a second index, the probability that its name is right. */
    public Map<Sample, Double> trust() {
        return byPeak(fit::trust);
    }

    /** For each of those peaks, the factor by which the second dimension alone changes the odds of its name. */
    public Map<Sample, Double> support() {
        return byPeak(row -> Math.clamp(fit.likelihoodRatio(row), 0.05, STRONGEST_SUPPORT));
    }

    private Map<Sample, Double> byPeak(IntToDoubleFunction value) {
        Map<Sample, Double> values = new HashMap<>();
        for (int row = 0; row < regression.samples().size(); row++) {
            values.put(regression.samples().get(row), value.applyAsDouble(row));
        }
        return values;
    }
}
