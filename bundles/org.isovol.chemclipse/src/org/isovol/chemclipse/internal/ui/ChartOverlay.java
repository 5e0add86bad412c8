package org.isovol.chemclipse.internal.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.report.plane.SimulatedTrace;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.retention.Range;
import org.isovol.ui.ChartStyle;

/**
 * Draws the simulated trace and each name's pile on the host's chart, whose time axis is in milliseconds. It paints
 * over the chart instead of adding a series, because the host deletes all series with every refresh. It listens to the
 * widget and not to the chart, so that it paints after the host's labels.
 */
final class ChartOverlay implements PaintListener {

    private static final double MILLISECONDS = 1000;

    /** In pixels: the least distance of a symbol from the top, and the radius of the ring around a selected one. */
    private static final int MARGIN = 10;

    private static final int PICK_RADIUS = 8;
    private static final int DISC_RADIUS = 6;
    private static final int OVERLAP_PIXELS = 3;

    private final Control editor;
    private final HostChromatogram chromatogram;
    private final Chart chart;
    private final ChartStyle style;
    private final Supplier<Optional<OverlayContent.Drawing>> drawing;
    private final Supplier<List<Integer>> selection;
    private boolean working = true;

    private ChartOverlay(
            Control editor,
            HostChromatogram chromatogram,
            Chart chart,
            Supplier<Optional<OverlayContent.Drawing>> drawing,
            Supplier<List<Integer>> selection) {
        this.editor = editor;
        this.chromatogram = chromatogram;
        this.chart = chart;
        this.drawing = drawing;
        this.selection = selection;
        style = new ChartStyle(chart.getPlotArea().getControl());
    }

    /**
     * Adds an overlay to an editor's chart. Empty if the editor has no chart that Isovol knows.
     *
     * @param drawing what to draw, if anything
     * @param selection the positions of the selected peaks
     */
    static Optional<ChartOverlay> on(
            Control editor,
            HostChromatogram chromatogram,
            Supplier<Optional<OverlayContent.Drawing>> drawing,
            Supplier<List<Integer>> selection) {
        Optional<ChartOverlay> overlay = Editors.within(editor)
                .filter(control -> chromatogram.host().has(Feature.CHART) && control instanceof Chart)
                .findFirst()
                .map(chart -> new ChartOverlay(editor, chromatogram, (Chart) chart, drawing, selection));
        overlay.ifPresent(painter -> painter.plot().addPaintListener(painter));
        return overlay;
    }

    /** Whether the editor still shows this chromatogram. The user can switch it to a referenced one. */
    private boolean isOnChart() {
        return !chart.isDisposed()
                && chromatogram
                        .host()
                        .selection(editor)
                        .filter(shown -> shown.chromatogram().equals(chromatogram))
                        .isPresent();
    }

    Control plot() {
        return chart.getPlotArea().getControl();
    }

    boolean covers(Control control) {
        return isOnChart() && control == plot();
    }

    boolean isWorking() {
        return working;
    }

    void redraw() {
        if (!chart.isDisposed()) {
            plot().redraw();
        }
    }

    /** The times, in seconds, within a few pixels of a point on the screen. */
    Range timesAt(Point onScreen) {
        int x = plot().toControl(onScreen).x;
        return new Range(time(x - PICK_RADIUS), time(x + PICK_RADIUS));
    }

    private double time(int x) {
        return chart.getAxisSet().getXAxis(0).getDataCoordinate(x) / MILLISECONDS;
    }

    private int x(double time) {
        return chart.getAxisSet().getXAxis(0).getPixelCoordinate(time * MILLISECONDS);
    }

    private int y(double value) {
        IAxis axis = chart.getAxisSet().getYAxis(0);
        return Math.clamp(axis.getPixelCoordinate(value), -1, Short.MAX_VALUE);
    }

    /** All painters of the chart share one graphics context, so its state is restored afterwards. */
    @Override
    public void paintControl(PaintEvent event) {
        GC gc = event.gc;
        Color foreground = gc.getForeground();
        Color background = gc.getBackground();
        LineAttributes line = gc.getLineAttributes();
        int alpha = gc.getAlpha();
        working = working
                && FaultGuard.logFaults(
                        () -> drawing.get().filter(any -> isOnChart()).ifPresent(shown -> paint(gc, shown)));
        gc.setForeground(foreground);
        gc.setBackground(background);
        gc.setLineAttributes(line);
        gc.setAlpha(alpha);
    }

    private void paint(GC gc, OverlayContent.Drawing content) {
        SimulatedTrace trace = content.trace();
        Point size = chart.getPlotArea().getSize();
        if (size.x < 2 || !(time(size.x) > time(0))) {
            return;
        }
        gc.setLineAttributes(new LineAttributes(1));
        gc.setAlpha(200);
        gc.setForeground(style.colour(palette -> palette.of(Symbol.CONSISTENT)));
        int floor = y(trace.floor());
        paintTrace(gc, trace.sample(time(0), time(size.x), size.x), floor);
        Range shown = new Range(time(-PICK_RADIUS), time(size.x + PICK_RADIUS));
        List<SimulatedTrace.Mark> marks = trace.marks().stream()
                .filter(mark -> shown.contains(mark.time()))
                .toList();
        // The host thins out a long signal for drawing, and so cuts off narrow slices. A stem shows their real height.
        List<Point> centres = marks.stream().map(this::centre).toList();
        gc.setAlpha(90);
        gc.setForeground(style.colour(Palette::ink));
        centres.stream()
                .collect(Collectors.toMap(at -> at.x, at -> at.y, Math::min))
                .forEach((x, top) -> gc.drawLine(x, floor, x, top));
        gc.setAlpha(255);
        // Of the symbols of one pile that would cover each other, only the first is drawn.
        for (Symbol symbol : Symbol.DRAWING_ORDER) {
            Set<Point> taken = new HashSet<>();
            IntStream.range(0, marks.size())
                    .filter(i -> Symbol.of(content.piles(), marks.get(i).position()) == symbol)
                    .mapToObj(centres::get)
                    .filter(centre -> taken.add(cell(centre)))
                    .forEach(centre -> paintMark(gc, centre, symbol));
        }
        Set<Point> ringed = new HashSet<>();
        selection.get().stream()
                .filter(position -> position < trace.marks().size())
                .map(trace.marks()::get)
                .filter(mark -> ringed.add(cell(centre(mark))))
                .forEach(mark -> paintSelection(gc, mark, size.x));
        String legend = " " + HostUiMessages.ChartOverlay_simulatedByIsovol + " ";
        gc.setForeground(style.colour(palette -> palette.of(Symbol.CONSISTENT)));
        gc.setBackground(style.colour(Palette::background));
        gc.drawString(legend, size.x - gc.stringExtent(legend).x - PICK_RADIUS, MARGIN);
    }

    /** Draws a line through each stretch of pixels in which something elutes, or sticks if it is very narrow. */
    private void paintTrace(GC gc, double[] values, int floor) {
        for (int from = 0; from < values.length; from++) {
            int to = from;
            while (to < values.length && !Double.isNaN(values[to])) {
                to++;
            }
            if (to - from > 3) {
                gc.drawPolyline(IntStream.range(from, to)
                        .flatMap(x -> IntStream.of(x, y(values[x])))
                        .toArray());
            } else {
                IntStream.range(from, to).forEach(x -> gc.drawLine(x, floor, x, y(values[x])));
            }
            from = to;
        }
    }

    /** On the top of its peak or, if that is cut off, at the top of the chart. */
    private Point centre(SimulatedTrace.Mark mark) {
        return new Point(x(mark.time()), Math.max(y(mark.top()) - OVERLAP_PIXELS, MARGIN));
    }

    private static Point cell(Point centre) {
        return new Point(centre.x / DISC_RADIUS, centre.y / DISC_RADIUS);
    }

    /** A disc of the background's colour keeps the symbol apart from any label behind it. */
    private void paintMark(GC gc, Point at, Symbol symbol) {
        gc.setBackground(style.colour(Palette::background));
        gc.fillOval(at.x - DISC_RADIUS, at.y - DISC_RADIUS, 2 * DISC_RADIUS, 2 * DISC_RADIUS);
        Image icon = style.icon(symbol);
        gc.drawImage(icon, at.x - icon.getBounds().width / 2, at.y - icon.getBounds().height / 2);
    }

    /** Draws a ring around the peak's symbol, and an arrow to where its compound should elute. */
    private void paintSelection(GC gc, SimulatedTrace.Mark mark, int width) {
        IntUnaryOperator near = x -> Math.clamp(x, -4 * MARGIN, width + 4 * MARGIN);
        int x = near.applyAsInt(x(mark.time()));
        int y = centre(mark).y;
        gc.setForeground(style.colour(Palette::ink));
        gc.drawOval(x - MARGIN, y - MARGIN, 2 * MARGIN, 2 * MARGIN);
        mark.expected().stream()
                .mapToInt(time -> near.applyAsInt(x(time)))
                .filter(expected -> Math.abs(expected - x) > 2 * MARGIN)
                .forEach(expected -> {
                    int way = Integer.signum(expected - x);
                    gc.drawLine(x + way * MARGIN, y, expected, y);
                    gc.drawPolyline(new int[] {expected - 6 * way, y - 4, expected, y, expected - 6 * way, y + 4});
                });
    }
}
