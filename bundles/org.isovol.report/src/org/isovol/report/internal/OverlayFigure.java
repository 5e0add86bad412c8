package org.isovol.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isovol.model.Units;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexScales;
import org.isovol.retention.Range;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** Measured and expected positions together, over the curves that the model consists of. */
public final class OverlayFigure {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 470;
    private static final int STEPS = 300;
    private static final int CURVE = 0x009E73;
    private static final Canvas.Pen CURVE_PEN = Canvas.Pen.solid(0x8FD0BD, 0.9);

    /** A wild claim must not squeeze the run: axes grow by at most this part of the measured span to show it. */
    private static final double LARGEST_GROWTH = 0.3;

    private OverlayFigure() {}

    /** The section, or nothing for a one-dimensional run that was not judged. */
    public static Html of(Validation validation) {
        List<PeakRow> entries = PeakRow.of(validation);
        Optional<IndexScales> scales = validation
                .model()
                .filter(model -> validation.refusal().isEmpty())
                .map(IndexModel::scales);
        if (scales.isPresent()
                && !(validation.run().isTwoDimensional()
                        && scales.get().second().isPresent())) {
            return ladder(entries, scales.get().first());
        }
        return validation.run().isTwoDimensional()
                ? plane(entries, scales, validation.method().modulationPeriod())
                : Html.empty();
    }

    private static Html plane(List<PeakRow> all, Optional<IndexScales> scales, OptionalDouble period) {
        List<PeakRow> entries =
                all.stream().filter(entry -> entry.measured(2).isPresent()).toList();
        Axis x = Axis.minutes("First-dimension time", range(entries, 1));
        Axis y = Axis.time("Second-dimension time", range(entries, 2));
        PeakFigure figure = new PeakFigure(WIDTH, HEIGHT, x, y);
        Plot plot = figure.plot();
        scales.ifPresent(fitted -> isovolatility(plot, fitted, x.range(), floor(entries)));
        for (int turn = 1; period.isPresent() && turn <= 20; turn++) {
            double edge = turn * period.getAsDouble();
            plot.curve(x.range(), time -> edge, 1, new Canvas.Pen(Plot.MUTED, 0.8, true));
        }
        entries.stream().filter(entry -> entry.expected(2).isPresent()).forEach(entry -> link(figure, entry));
        Html svg = figure.finish(
                entries,
                entry -> entry.peak().time1(),
                entry -> entry.measured(2).orElseThrow(),
                "The peaks in the plane of both retention times");
        if (scales.isEmpty()) {
            return section("Measured positions", svg, Html.of("The peaks as they were read."));
        }
        return section(
                "Measured and expected positions",
                svg,
                Html.of(
                        "{} {} expected position, joined to its peak. Green lines are the isovolatility curves of"
                                + " the n-alkanes.{} Numbers are rows.",
                        legend(entries),
                        Symbol.EXPECTED.icon(),
                        period.isPresent() && y.range().contains(period.getAsDouble())
                                ? " Times are unwrapped; a dashed line marks the end of a modulation period."
                                : ""));
    }

    private static void link(PeakFigure figure, PeakRow entry) {
        double time1 = entry.expected(1).orElse(entry.peak().time1());
        double time2 = entry.expected(2).orElseThrow();
        double fromX = entry.peak().time1();
        double fromY = entry.measured(2).orElseThrow();
        double reach = 1;
        while (reach > 0.01 && !figure.plot().shows(fromX + reach * (time1 - fromX), fromY + reach * (time2 - fromY))) {
            reach *= 0.98;
        }
        Canvas.Point end = figure.plot().at(fromX + reach * (time1 - fromX), fromY + reach * (time2 - fromY));
        Symbol symbol = Symbol.of(entry.judgement().verdict());
        figure.canvas()
                .line(
                        List.of(figure.plot().at(fromX, fromY), end),
                        Canvas.Pen.solid(symbol.colour(), entry.judgement().isSuspect() ? 1.1 : 0.6));
        if (reach == 1) {
            figure.canvas().mark(end, Symbol.EXPECTED, entry.tip());
        }
    }

    /** Below the lowest sound peak the curves crowd into the hold-up time and tell nothing. */
    private static double floor(List<PeakRow> entries) {
        return 0.97
                * entries.stream()
                        .filter(entry -> entry.judgement().verdict() == Verdict.CONSISTENT)
                        .mapToDouble(entry -> entry.measured(2).orElseThrow())
                        .min()
                        .orElse(0);
    }

    private static void isovolatility(Plot plot, IndexScales scales, Range times, double floor) {
        Range fitted = scales.first().fitted();
        Range polarities = scales.second().orElseThrow().polarities();
        int first = Math.max(1, (int) Math.floor((fitted.from() + polarities.from()) / Units.CARBON));
        int last = (int) Math.ceil((fitted.to() + polarities.to()) / Units.CARBON);
        for (int carbon = first; carbon <= last; carbon++) {
            double index = (double) carbon * Units.CARBON;
            // Only where compounds of the run's polarities can have this index: elsewhere the curve is mere
            // extrapolation.
            double from = Math.max(
                    times.from(),
                    scales.first().time(Math.max(index - polarities.to(), fitted.from()) - 2 * Units.CARBON));
            double to = Math.min(
                    times.to(), scales.first().time(Math.min(index - polarities.from(), fitted.to()) + Units.CARBON));
            String name = "C" + carbon;
            if (from < to) {
                plot.curve(
                                new Range(from, to),
                                time -> scales.time2(time, index).stream()
                                        .filter(time2 -> time2 >= floor)
                                        .findAny()
                                        .orElse(Double.NaN),
                                STEPS,
                                CURVE_PEN)
                        .ifPresent(start -> plot.label(start, name, CURVE));
            }
        }
    }

    private static Html ladder(List<PeakRow> all, AlkaneTimes alkanes) {
        List<PeakRow> entries = all.stream()
                .filter(entry ->
                        entry.reference(1).isPresent() || entry.measuredIndex(1).isPresent())
                .toList();
        if (entries.isEmpty()) {
            return Html.empty();
        }
        ToDoubleFunction<PeakRow> index = entry ->
                entry.reference(1).orElseGet(() -> entry.measuredIndex(1).orElseThrow());
        Axis x = Axis.minutes("Retention time", range(entries, 1));
        Axis y = new Axis("Reference index", Axis.around(entries.stream().mapToDouble(index)), 1);
        PeakFigure figure = new PeakFigure(WIDTH, HEIGHT, x, y);
        Plot plot = figure.plot();
        plot.curve(x.range(), time -> alkanes.index(time).orElse(Double.NaN), STEPS, Canvas.Pen.solid(CURVE, 1.1));
        for (int carbon = 1; carbon * Units.CARBON <= y.range().to(); carbon++) {
            double alkane = (double) carbon * Units.CARBON;
            if (plot.shows(alkanes.time(alkane), alkane)) {
                figure.canvas().mark(plot.at(alkanes.time(alkane), alkane), Symbol.EXPECTED, "C" + carbon);
            }
        }
        Html svg = figure.finish(
                entries, entry -> entry.peak().time1(), index, "Reference indices against retention time");
        return section(
                "Measured and expected positions",
                svg,
                Html.of(
                        "{} A right name lies on the green line, which joins the n-alkanes {}. Numbers are rows.",
                        legend(entries),
                        Symbol.EXPECTED.icon()));
    }

    private static Range range(List<PeakRow> entries, int dimension) {
        Range measured = Range.of(
                entries.stream().mapToDouble(entry -> entry.measured(dimension).orElseThrow()));
        Range limit = measured.widened(LARGEST_GROWTH * measured.span());
        return Axis.around(DoubleStream.concat(
                DoubleStream.of(measured.from(), measured.to()),
                entries.stream()
                        .flatMapToDouble(entry -> entry.expected(dimension).stream())
                        .filter(limit::contains)));
    }

    private static Html legend(List<PeakRow> entries) {
        return Html.join(entries.stream()
                .map(entry -> entry.judgement().verdict())
                .distinct()
                .sorted()
                .map(PeakTables::verdict));
    }

    private static Html section(String heading, Html svg, Html caption) {
        return Html.of(
                "<section class=\"whole\"><h2>{}</h2>\n<figure>{}<figcaption>{}</figcaption></figure></section>",
                heading,
                svg,
                caption);
    }
}
