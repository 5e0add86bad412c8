package org.isovol.ui.internal.wizard;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.isovol.report.plot.Axis;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.ui.internal.widgets.Charts;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Verdict;

/** A small chart of the wizard, in the theme's colours. */
final class SmallChart {
    private final Chart chart;
    private Axis x;
    private Axis y;

    SmallChart(Composite parent, String id) {
        chart = Charts.create(parent, id);
        clear();
    }

    void clear() {
        Stream.of(chart.getSeriesSet().getSeries()).map(ISeries::getId).forEach(chart.getSeriesSet()::deleteSeries);
        chart.setVisible(false);
    }

    /** Empties the chart and gives it axes. */
    void start(String title, Axis horizontal, Axis vertical) {
        clear();
        x = horizontal;
        y = vertical;
        Palette palette = Widgets.palette(chart.getParent());
        chart.setBackground(chart.getParent().getBackground());
        chart.getPlotArea().setBackground(Widgets.colour(palette.background()));
        chart.getTitle().setText(title);
        chart.getTitle().setVisible(!title.isEmpty());
        chart.getTitle().setFont(JFaceResources.getDialogFont());
        chart.getTitle().setForeground(Widgets.colour(palette.ink()));
        style(chart.getAxisSet().getXAxis(0), x, palette);
        style(chart.getAxisSet().getYAxis(0), y, palette);
        chart.setVisible(true);
    }

    private static void style(IAxis axis, Axis values, Palette palette) {
        axis.getTitle().setText(values.title());
        Charts.style(axis, palette);
        axis.setRange(new org.eclipse.swtchart.Range(
                values.range().from() / values.unit(), values.range().to() / values.unit()));
    }

    void line(double[] xs, double[] ys, boolean dashed) {
        Palette palette = Widgets.palette(chart.getParent());
        ILineSeries<?> series = series("line", xs, ys);
        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        series.setLineStyle(dashed ? LineStyle.DASH : LineStyle.SOLID);
        series.setLineWidth(dashed ? 1 : 2);
        series.setLineColor(Widgets.colour(dashed ? palette.muted() : palette.of(Symbol.CONSISTENT)));
    }

    /** A point beyond the axes is put on the frame. */
    void points(Verdict verdict, double[] xs, double[] ys) {
        ILineSeries<?> series = series(
                verdict.id(),
                xs,
                Arrays.stream(ys)
                        .map(value ->
                                Math.clamp(value, y.range().from(), y.range().to()))
                        .toArray());
        series.setLineStyle(LineStyle.NONE);
        series.setSymbolColor(Widgets.colour(Widgets.palette(chart.getParent()).of(Symbol.of(verdict))));
        series.setSymbolSize(verdict == Verdict.CONSISTENT ? 2 : 4);
        series.setSymbolType(
                switch (verdict) {
                    case CONSISTENT -> ILineSeries.PlotSymbolType.CIRCLE;
                    case DOUBTFUL -> ILineSeries.PlotSymbolType.TRIANGLE;
                    case REJECTED -> ILineSeries.PlotSymbolType.CROSS;
                    case UNCHECKED -> ILineSeries.PlotSymbolType.SQUARE;
                });
    }

    private ILineSeries<?> series(String id, double[] xs, double[] ys) {
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setXSeries(Arrays.stream(xs).map(value -> value / x.unit()).toArray());
        series.setYSeries(Arrays.stream(ys).map(value -> value / y.unit()).toArray());
        series.setAntialias(SWT.ON);
        chart.updateLayout();
        chart.redraw();
        return series;
    }
}
