package org.isovol.report.internal;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isovol.report.internal.render.Drawing;
import org.isovol.report.internal.render.Plot;
import org.isovol.report.plot.Axis;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;

/** A scatter plot with a mark for each peak. The names to look at are drawn last and carry their row numbers. */
record PeakFigure(
        SortedPeaks peaks,
        List<PeakRow> rows,
        ToDoubleFunction<PeakRow> x,
        ToDoubleFunction<PeakRow> y,
        DoubleUnaryOperator guide) {
    Drawing drawing(int width, int height, Axis xAxis, Axis yAxis, String caption) {
        Frame frame = Frame.within(width, height, xAxis, yAxis);
        Function<PeakRow, Canvas.Point> place = row -> frame.nearest(x.applyAsDouble(row), y.applyAsDouble(row));
        Map<Symbol, List<PeakRow>> bySymbol = rows.stream().collect(Collectors.groupingBy(peaks::symbol));
        List<PeakRow> labelled = bySymbol.getOrDefault(Symbol.LOOK, List.of());
        return new Drawing(width, height, yAxis.title() + " against " + xAxis.title(), canvas -> {
            Plot plot = new Plot(canvas, frame, Palette.LIGHT);
            plot.drawGrid();
            plot.drawAxes();
            plot.caption(caption);
            plot.curve(xAxis.range(), guide, 1, Canvas.Pen.dashed(Palette.LIGHT.muted(), 0.9));
            for (Symbol symbol : Symbol.DRAWING_ORDER) {
                bySymbol.getOrDefault(symbol, List.of())
                        .forEach(row -> plot.mark(place.apply(row), symbol, symbol == Symbol.LOOK ? row.title() : ""));
            }
            rows.stream()
                    .filter(row -> peaks.symbol(row) != Symbol.DROP)
                    .map(place)
                    .forEach(plot::reserve);
            labelled.forEach(row -> plot.label(place.apply(row), String.valueOf(row.tableRow()), Palette.LIGHT.ink()));
        });
    }
}
