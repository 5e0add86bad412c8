package org.isovol.ui.internal.details;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.isovol.model.Numbers;
import org.isovol.model.Spectrum;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.ui.internal.widgets.Charts;
import org.isovol.ui.internal.widgets.Widgets;

/** A measured mass spectrum above the axis, and the library's below it. */
final class MirrorPlot {
    /** The base peak is 999, and its label needs room beyond it. */
    private static final int REACH = 1400;

    /** Weaker ions, of 999, neither get a label nor widen the axis. Noise reaches to the end of the scan. */
    private static final int NOTABLE = 25;

    private static final int MOST_LABELS = 8;
    private static final int MARGIN = 4;
    private static final int TICK_SPACING = 60;

    private final Chart chart;
    private Optional<Spectrum> measured = Optional.empty();
    private Optional<Spectrum> library = Optional.empty();

    MirrorPlot(Composite parent) {
        chart = Charts.create(parent, "spectrum");
        chart.getTitle().setVisible(false);
        IAxis intensity = chart.getAxisSet().getYAxis(0);
        intensity.getTitle().setVisible(false);
        intensity.getTick().setVisible(false);
        intensity.getGrid().setStyle(LineStyle.NONE);
        masses().getTitle().setVisible(false);
        masses().getGrid().setStyle(LineStyle.NONE);
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                label(event.gc);
            }

            @Override
            public boolean drawBehindSeries() {
                return false;
            }
        });
    }

    Control control() {
        return chart;
    }

    private IAxis masses() {
        return chart.getAxisSet().getXAxis(0);
    }

    /** At least one of the two must be present. */
    void show(Optional<Spectrum> upper, Optional<Spectrum> lower) {
        measured = upper;
        library = lower;
        Palette palette = Widgets.palette(chart.getParent());
        chart.suspendUpdate(true);
        chart.setBackground(chart.getParent().getBackground());
        chart.getPlotArea().setBackground(Widgets.colour(palette.background()));
        Stream.of(chart.getSeriesSet().getSeries()).map(ISeries::getId).forEach(chart.getSeriesSet()::deleteSeries);
        upper.ifPresent(spectrum -> sticks("measured", spectrum, 1, palette.ink()));
        lower.ifPresent(spectrum -> sticks("library", spectrum, -1, palette.of(Symbol.TRUST)));
        IntSummaryStatistics notable = Stream.concat(upper.stream(), lower.stream())
                .flatMapToInt(spectrum -> notableIons(spectrum).map(spectrum::mass))
                .summaryStatistics();
        Charts.style(masses(), palette);
        masses().getTick().setTickMarkStepHint(TICK_SPACING);
        masses().setRange(new Range(Math.max(0, notable.getMin() - 12), 1.08 * notable.getMax() + 10));
        chart.getAxisSet()
                .getYAxis(0)
                .setRange(new Range(lower.isPresent() ? -REACH : 0, upper.isPresent() ? REACH : 0));
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private static IntStream notableIons(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size()).filter(ion -> spectrum.intensity(ion) >= NOTABLE);
    }

    /** One line that leaves the axis and returns to it at each ion. */
    private void sticks(String id, Spectrum spectrum, int sign, int colour) {
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        int points = 3 * spectrum.size();
        series.setXSeries(IntStream.range(0, points)
                .mapToDouble(i -> spectrum.mass(i / 3))
                .toArray());
        series.setYSeries(IntStream.range(0, points)
                .mapToDouble(i -> i % 3 == 1 ? sign * spectrum.intensity(i / 3) : 0)
                .toArray());
        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        series.setLineColor(Widgets.colour(colour));
    }

    private void label(GC gc) {
        gc.setFont(masses().getTick().getFont());
        gc.setForeground(Widgets.colour(Widgets.palette(chart.getParent()).muted()));
        int baseline = chart.getAxisSet().getYAxis(0).getPixelCoordinate(0);
        gc.drawLine(0, baseline, chart.getPlotArea().getSize().x, baseline);
        measured.ifPresent(spectrum -> label(gc, spectrum, 1, DetailsMessages.MirrorPlot_measuredMZ));
        library.ifPresent(
                spectrum -> label(gc, spectrum, -1, NLS.bind(DetailsMessages.MirrorPlot_library, similarity())));
    }

    /** The caption takes whichever corner the ions' labels leave free. */
    private void label(GC gc, Spectrum spectrum, int sign, String caption) {
        List<Rectangle> taken = new ArrayList<>();
        labelIons(gc, spectrum, sign, taken);
        Point size = chart.getPlotArea().getSize();
        Point extent = gc.stringExtent(caption);
        int y = sign > 0 ? 0 : size.y - extent.y;
        if (!write(gc, caption, size.x - extent.x - MARGIN, y, taken)) {
            write(gc, caption, MARGIN, y, taken);
        }
    }

    private String similarity() {
        return measured.map(own -> NLS.bind(
                        DetailsMessages.MirrorPlot_alike,
                        Numbers.fixed(100 * own.similarity(library.orElseThrow()), 0)))
                .orElse("");
    }

    private void labelIons(GC gc, Spectrum spectrum, int sign, List<Rectangle> taken) {
        List<Integer> strongestFirst = notableIons(spectrum)
                .boxed()
                .sorted(Comparator.comparingInt(ion -> -spectrum.intensity(ion)))
                .toList();
        IAxis intensity = chart.getAxisSet().getYAxis(0);
        for (int ion : strongestFirst) {
            String text = String.valueOf(spectrum.mass(ion));
            Point extent = gc.stringExtent(text);
            int x = masses().getPixelCoordinate(spectrum.mass(ion)) - extent.x / 2;
            int tip = intensity.getPixelCoordinate(sign * spectrum.intensity(ion));
            boolean crossed = strongestFirst.stream()
                    .filter(other -> spectrum.intensity(other) > spectrum.intensity(ion))
                    .map(other -> masses().getPixelCoordinate(spectrum.mass(other)))
                    .anyMatch(stick -> stick >= x && stick <= x + extent.x);
            if (!crossed && taken.size() < MOST_LABELS) {
                write(gc, text, x, sign > 0 ? tip - extent.y : tip, taken);
            }
        }
    }

    /** Writes a text unless it would cover an earlier one, and tells whether it did. */
    private static boolean write(GC gc, String text, int x, int y, List<Rectangle> taken) {
        Point extent = gc.stringExtent(text);
        Rectangle box = new Rectangle(x, y, extent.x + MARGIN, extent.y);
        boolean free = taken.stream().noneMatch(box::intersects);
        if (free) {
            taken.add(box);
            gc.drawString(text, x, y, true);
        }
        return free;
    }
}
