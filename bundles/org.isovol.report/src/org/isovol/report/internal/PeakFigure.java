package org.isovol.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A figure with a mark for each peak. Suspects are drawn last and carry their row numbers. */
final class PeakFigure {
    private final SvgCanvas canvas;
    private final Plot plot;

    PeakFigure(int width, int height, Axis x, Axis y) {
        canvas = new SvgCanvas(width, height);
        plot = new Plot(canvas, width, height, x, y);
        plot.drawAxes(true);
    }

    SvgCanvas canvas() {
        return canvas;
    }

    Plot plot() {
        return plot;
    }

    Html finish(List<PeakRow> entries, ToDoubleFunction<PeakRow> x, ToDoubleFunction<PeakRow> y, String description) {
        Function<PeakRow, Canvas.Point> place = entry -> plot.at(x.applyAsDouble(entry), y.applyAsDouble(entry));
        entries.stream()
                .sorted(Comparator.comparing(entry -> entry.judgement().isSuspect()))
                .forEach(entry -> canvas.mark(
                        place.apply(entry), Symbol.of(entry.judgement().verdict()), entry.tip()));
        List<PeakRow> suspects = PeakTables.suspects(entries);
        suspects.forEach(entry -> plot.reserve(place.apply(entry)));
        suspects.forEach(entry -> plot.label(place.apply(entry), String.valueOf(entry.row()), Plot.INK));
        return canvas.svg(description);
    }
}
