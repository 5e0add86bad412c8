package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.retention.CurveForm;
import org.isovol.retention.Layout;
import org.isovol.retention.Scatter;
import org.isovol.retention.ThermalScale;

/**
 * Where the second-dimension fit starts: the best of short trial fits from the starts of a {@link WrapSearch}.
 *
 * @param parameters of the adaptive surface
 * @param typicalTime the median second time, unwrapped
 */
record SurfaceStart(double[] parameters, Scatter scatter, double typicalTime) {
    /** In index units: how far right names may lie from a rough start. */
    static final double WIDE_SCATTER = 35;

    private static final int MOST_PEAKS = 120;
    private static final int WRAPPED_STARTS = 5;
    private static final int ROUNDS = 12;
    private static final double SURE = 0.9;

    /** In log likelihood: of two readings that fit alike, the one with fewer wrapped peaks wins. */
    private static final double WRAP_COST = 0.1;

    /** The trials leave out the polarity correction, which could otherwise follow a wrongly wrapped class. */
    static SurfaceStart of(SurfaceRegression full, Layout layout, List<Integer> likely, ThermalScale scale) {
        Surface plain = Surface.of(
                new Layout(CurveForm.ADAPTIVE, layout.index(), layout.temperature(), layout.drift(), Layout.Grid.NONE));
        SurfaceRegression trial =
                full.rows(Statistics.thinned(likely, MOST_PEAKS)).with(plain, full.typicalTime());
        WrapSearch search = new WrapSearch(trial, scale);
        List<double[]> starts = new ArrayList<>();
        starts.add(search.unwrapped());
        if (trial.period() > 0) {
            starts.addAll(search.wrapped(WRAPPED_STARTS));
        }
        double[] even =
                DoubleStream.generate(() -> 1).limit(trial.samples().size()).toArray();
        Scatter wide = new Scatter(WIDE_SCATTER, 3 * trial.usualScatter().time());
        RobustFit best = starts.stream()
                .map(start -> new RobustFit(trial, start, wide, even, true).run(ROUNDS))
                .max(Comparator.comparingDouble(fit -> merit(fit, trial)))
                .orElseThrow();
        double[] parameters =
                Arrays.copyOf(best.estimate().values(), full.surface().size());
        parameters[Surface.HOLD_UP] = holdUp(best, trial);
        double typical = Statistics.median(trial.points().stream()
                .mapToDouble(point -> plain.at(parameters, point).time()));
        return new SurfaceStart(parameters, best.scale(), Math.max(full.typicalTime(), typical));
    }

    /**
     * Times alone cannot show a wrap that every peak shares. The least wrapped of the sure peaks count as not wrapped,
     * unless the hold-up time would then be clearly negative.
     */
    private static double holdUp(RobustFit fit, SurfaceRegression trial) {
        double holdUp = fit.estimate().value(Surface.HOLD_UP) - trial.period() * fewestWraps(fit, trial);
        double highest = holdUp + 2 * Math.sqrt(fit.estimate().covariance(Surface.HOLD_UP, Surface.HOLD_UP));
        return trial.period() > 0 && highest < 0
                ? holdUp + trial.period() * Math.ceil(-highest / trial.period())
                : holdUp;
    }

    private static double merit(RobustFit fit, SurfaceRegression trial) {
        int fewest = fewestWraps(fit, trial);
        double wraps = IntStream.range(0, trial.samples().size())
                .mapToDouble(row -> fit.trust(row) * Math.abs(fit.wraps(row) - fewest))
                .sum();
        return fit.evidence() - fit.implausibility() - WRAP_COST * wraps;
    }

    private static int fewestWraps(RobustFit fit, SurfaceRegression trial) {
        return IntStream.range(0, trial.samples().size())
                .filter(row -> fit.trust(row) > SURE)
                .map(fit::wraps)
                .min()
                .orElse(0);
    }
}
