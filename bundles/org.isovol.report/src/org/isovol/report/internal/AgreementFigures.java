package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isovol.model.Numbers;
import org.isovol.retention.Range;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** Correlation and residual plots, one of each for every dimension that was judged. */
public final class AgreementFigures {
    private static final int WIDTH = 440;
    private static final int CORRELATION_HEIGHT = 350;
    private static final int RESIDUAL_HEIGHT = 270;
    private static final int FEWEST_PEAKS = 3;

    /** Residual axes reach this many times the largest residual of a peak that is not rejected. */
    private static final double REACH = 2;

    private static final Canvas.Pen GUIDE = new Canvas.Pen(Plot.MUTED, 0.9, true);

    private AgreementFigures() {}

    public static Html of(Validation validation) {
        List<Html> correlations = new ArrayList<>();
        List<Html> residuals = new ArrayList<>();
        for (int dimension : new int[] {1, 2}) {
            List<PeakRow> entries = PeakRow.of(validation).stream()
                    .filter(entry -> entry.isCompared(dimension))
                    .toList();
            if (entries.size() >= FEWEST_PEAKS) {
                correlations.add(correlation(entries, dimension));
                residuals.add(residuals(entries, dimension));
            }
        }
        if (correlations.isEmpty()) {
            return Html.empty();
        }
        return Html.of("""
                <section class="whole"><h2>Correlation</h2>
                <figure><div class="pair">{}</div>
                <figcaption>Each expected time comes from a fit that did not see that peak.
                The dashed line is perfect agreement.</figcaption></figure></section>
                <section class="whole"><h2>Residuals</h2>
                <figure><div class="pair">{}</div>
                <figcaption>Measured minus expected time. A mark on the frame lies beyond it.</figcaption>
                </figure></section>
                """, Html.join(correlations.stream()), Html.join(residuals.stream()));
    }

    private static String symbol(int dimension) {
        return dimension == 1 ? "¹t" : "²t";
    }

    private static Html correlation(List<PeakRow> entries, int dimension) {
        ToDoubleFunction<PeakRow> measured = entry -> entry.measured(dimension).orElseThrow();
        ToDoubleFunction<PeakRow> expected = entry -> entry.expected(dimension).orElseThrow();
        Range range = Axis.around(DoubleStream.concat(
                entries.stream().mapToDouble(measured), kept(entries).stream().mapToDouble(expected)));
        PeakFigure figure = new PeakFigure(
                WIDTH,
                CORRELATION_HEIGHT,
                Axis.time("Measured " + symbol(dimension), range),
                Axis.time("Expected " + symbol(dimension), range));
        figure.plot().curve(range, time -> time, 1, GUIDE);
        String all = "R² = " + rSquared(entries, measured, expected);
        figure.plot()
                .caption(
                        kept(entries).size() == entries.size()
                                ? all
                                : all + "; without the rejected peaks " + rSquared(kept(entries), measured, expected));
        return figure.finish(entries, measured, expected, "Expected against measured " + symbol(dimension));
    }

    private static String rSquared(List<PeakRow> entries, ToDoubleFunction<PeakRow> x, ToDoubleFunction<PeakRow> y) {
        double r = entries.size() < FEWEST_PEAKS
                ? Double.NaN
                : new PearsonsCorrelation()
                        .correlation(
                                entries.stream().mapToDouble(x).toArray(),
                                entries.stream().mapToDouble(y).toArray());
        return Double.isNaN(r) ? "undefined" : Numbers.fixed(r * r, 4);
    }

    private static Html residuals(List<PeakRow> entries, int dimension) {
        ToDoubleFunction<PeakRow> size = entry -> Math.abs(entry.residual(dimension));
        double largest = entries.stream().mapToDouble(size).max().orElseThrow();
        double limit = Math.max(
                1.1
                        * Math.min(
                                largest,
                                REACH
                                        * kept(entries).stream()
                                                .mapToDouble(size)
                                                .max()
                                                .orElse(largest)),
                1e-3);
        Axis x = Axis.minutes(
                "Measured ¹t",
                Axis.around(entries.stream().mapToDouble(entry -> entry.peak().time1())));
        PeakFigure figure = new PeakFigure(
                WIDTH, RESIDUAL_HEIGHT, x, new Axis(symbol(dimension) + " residual (s)", new Range(-limit, limit), 1));
        figure.plot().curve(x.range(), time -> 0, 1, GUIDE);
        figure.plot()
                .caption("Median absolute residual "
                        + Numbers.duration(StatUtils.percentile(
                                entries.stream().mapToDouble(size).toArray(), 50)));
        return figure.finish(
                entries,
                entry -> entry.peak().time1(),
                entry -> entry.residual(dimension),
                "Residuals of " + symbol(dimension));
    }

    private static List<PeakRow> kept(List<PeakRow> entries) {
        return entries.stream()
                .filter(entry -> entry.judgement().verdict() != Verdict.REJECTED)
                .toList();
    }
}
