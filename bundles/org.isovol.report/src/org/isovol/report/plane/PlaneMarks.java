package org.isovol.report.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.report.internal.render.Plot;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.retention.Range;

/** Draws a scene's lines, marks and labels into one frame. */
final class PlaneMarks {
    /** With more simulated compounds in view, their names and ellipses would cover one another. */
    private static final int MOST_ANNOTATED = 80;

    private static final int MOST_WRAPS = 20;
    private static final int ELLIPSE_STEPS = 48;

    private final Set<Integer> selected;
    private final Plane plane;
    private final PlaneStyle style;
    private final Palette palette;
    private final Plot plot;
    private final Frame frame;
    private final double wrapPeriod;
    private final boolean tips;

    /**
     * The second time up to which curves are wrapped around. Zero unless trusted peaks go well beyond the period.
     */
    private final double highestCurveTime;

    PlaneMarks(Plane plane, PlaneStyle style, Set<Integer> selected, Palette palette, Plot plot, boolean tips) {
        this.plane = plane;
        this.style = style;
        this.selected = selected;
        this.palette = palette;
        this.plot = plot;
        this.tips = tips;
        frame = plot.frame();
        wrapPeriod = plane.wrapPeriod(style);
        double top = plane.items().stream()
                .filter(PlottedPeak::isCredible)
                .mapToDouble(item -> item.spot().y())
                .max()
                .orElse(0);
        highestCurveTime = top > 1.25 * wrapPeriod ? top : 0;
    }

    void draw(boolean measured, boolean simulated) {
        List<PlottedPeak> inView = plane.items().stream()
                .filter(item -> frame.box().contains(at(item.spot())))
                .toList();
        List<PlottedPeak> annotated = simulated ? annotated(inView) : List.of();
        annotated.forEach(item -> plot.reserve(at(item.spot())));
        periods();
        if (style.shows(Layer.CURVES)) {
            plane.curves().forEach(this::curve);
        }
        if (simulated) {
            plane.content()
                    .trace()
                    .ifPresent(trace -> plot.line(points(trace, 0), Canvas.Pen.solid(palette.contour(), 1.2)));
            annotated.forEach(item -> ellipse(item.spot(), pen(item)));
            expectedMarks(measured);
            selection(measured);
        }
        if (measured && style.shows(Layer.PEAKS)) {
            Symbol.DRAWING_ORDER.forEach(symbol -> inView.stream()
                    .filter(item -> item.symbol() == symbol)
                    .forEach(item -> plot.mark(
                            at(item.spot()), symbol, tips ? item.details().get() : "")));
        }
        inView.stream().filter(this::isSelected).forEach(item -> ring(item, measured));
        annotated.stream()
                .filter(item -> item.symbol() == Symbol.SOUGHT || style.shows(Layer.LABELS))
                .forEach(item -> plot.label(
                        at(item.spot()), item.label(), palette.ink(), item.symbol() == Symbol.SOUGHT ? 8 : 5));
    }

    /** The simulated compounds that get a name and an ellipse: the sought one first, and the rest if there is room. */
    private static List<PlottedPeak> annotated(List<PlottedPeak> inView) {
        List<PlottedPeak> compounds =
                inView.stream().filter(item -> item.symbol() == Symbol.EXPECTED).toList();
        return Stream.concat(
                        inView.stream().filter(item -> item.symbol() == Symbol.SOUGHT),
                        compounds.size() <= MOST_ANNOTATED ? compounds.stream() : Stream.empty())
                .toList();
    }

    /** Marks the simulated compounds and, in a frame without measured marks, every peak's expected position. */
    private void expectedMarks(boolean overlaid) {
        for (PlottedPeak item : plane.items()) {
            if (item.symbol() == Symbol.SOUGHT) {
                plot.mark(at(item.spot()), Symbol.SOUGHT, "");
            } else if (style.shows(Layer.EXPECTED)
                    && (!overlaid || item.measured().isEmpty())) {
                item.expected().ifPresent(spot -> plot.mark(at(spot), Symbol.EXPECTED, ""));
            }
        }
    }

    /**
     * Shows what is expected of the selected peaks, of their namesakes, and of the trusted names of their chemical
     * classes. The others of a class say nothing about where it elutes. A class gets no ellipses, which for a large
     * one would cover the plane.
     */
    private void selection(boolean overlaid) {
        List<PlottedPeak> chosen =
                plane.items().stream().filter(this::isSelected).toList();
        Set<String> compounds = distinct(chosen, PlottedPeak::compound);
        Set<String> classes = distinct(chosen, PlottedPeak::chemicalClass);
        for (PlottedPeak item : plane.items()) {
            boolean own = isSelected(item) || compounds.contains(item.compound());
            if (own || item.isCredible() && classes.contains(item.chemicalClass())) {
                item.expected().ifPresent(spot -> expectation(item, spot, overlaid, own));
                if (!isSelected(item)) {
                    place(item, overlaid).ifPresent(point -> plot.mark(point, Symbol.RELATED, ""));
                }
            }
        }
    }

    private static Set<String> distinct(List<PlottedPeak> items, Function<PlottedPeak, String> group) {
        return items.stream().map(group).filter(name -> !name.isEmpty()).collect(Collectors.toSet());
    }

    private Canvas.Pen pen(PlottedPeak item) {
        return (isSelected(item)
                        ? Canvas.Pen.solid(palette.ink(), 1.6)
                        : Canvas.Pen.solid(palette.of(item.symbol()), 1))
                .faded(style.opacity());
    }

    /** Where an item is in a frame of measured peaks, or in one of expected positions. */
    private Optional<Canvas.Point> place(PlottedPeak item, boolean measured) {
        return (measured ? item.measured() : item.expected()).map(this::at);
    }

    private void ring(PlottedPeak item, boolean measured) {
        place(item, measured).ifPresent(point -> {
            plot.mark(point, Symbol.SELECTED, "");
            if (style.shows(Layer.LABELS)) {
                plot.label(point, item.label(), palette.ink(), 8);
            }
        });
    }

    private boolean isSelected(PlottedPeak item) {
        return item.position().isPresent() && selected.contains(item.position().getAsInt());
    }

    private Canvas.Point at(PlanePoint spot) {
        return frame.at(spot.x(), plane.height(spot, style));
    }

    private void periods() {
        for (int wrap = 1; wrapPeriod == 0 && plane.isModulated() && wrap <= MOST_WRAPS; wrap++) {
            double edge = wrap * plane.content().period().getAsDouble();
            plot.curve(frame.x().range(), time -> edge, 1, Canvas.Pen.dashed(palette.muted(), 0.8));
        }
    }

    /** Draws something once for each period that it reaches into, moved down into the plane. */
    private void eachWrap(double lowest, double highest, DoubleConsumer draw) {
        int first = wrapPeriod > 0 ? (int) Math.floor(lowest / wrapPeriod) : 0;
        int last = wrapPeriod > 0 ? (int) Math.min(Math.floor(highest / wrapPeriod), first + MOST_WRAPS) : 0;
        for (int wrap = first; wrap <= last; wrap++) {
            draw.accept(wrap * wrapPeriod);
        }
    }

    private void curve(Curve curve) {
        double highest = Arrays.stream(curve.y()).filter(Double::isFinite).max().orElse(0);

        eachWrap(0, Math.min(highest, highestCurveTime), shift -> {
            Canvas.Pen pen = new Canvas.Pen(palette.curve(), 0.9, shift > 0, 0.5 * style.opacity());
            plot.line(points(curve, shift), pen)
                    .filter(start -> shift == 0 && !curve.label().isEmpty())
                    .ifPresent(start -> plot.label(start, curve.label(), palette.curve()));
        });
    }

    private List<Canvas.Point> points(Curve curve, double shift) {
        return IntStream.range(0, curve.x().length)
                .mapToObj(i -> frame.at(curve.x()[i], curve.y()[i] - shift))
                .toList();
    }

    private void expectation(PlottedPeak item, PlanePoint spot, boolean overlaid, boolean withEllipse) {
        if (withEllipse) {
            ellipse(spot, pen(item));
        }
        if (overlaid && style.shows(Layer.LINKS)) {
            link(item.spot(), spot, pen(item));
        }
        if (overlaid && isSelected(item) && style.shows(Layer.EXPECTED)) {
            plot.mark(at(spot), Symbol.EXPECTED, "");
        }
    }

    private void link(PlanePoint from, PlanePoint to, Canvas.Pen pen) {
        eachWrap(
                Math.min(from.y(), to.y()),
                Math.max(from.y(), to.y()),
                shift -> plot.line(
                        List.of(frame.at(from.x(), from.y() - shift), frame.at(to.x(), to.y() - shift)), pen));
    }

    private void ellipse(PlanePoint spot, Canvas.Pen pen) {
        Range times = frame.x().range();
        if (!style.shows(Layer.ELLIPSES)
                || spot.radiusX() == 0
                || spot.x() + spot.radiusX() < times.from()
                || spot.x() - spot.radiusX() > times.to()) {
            return;
        }
        eachWrap(spot.y() - spot.radiusY(), spot.y() + spot.radiusY(), shift -> {
            List<Canvas.Point> points = new ArrayList<>(ELLIPSE_STEPS + 1);
            for (int step = 0; step <= ELLIPSE_STEPS; step++) {
                double angle = 2 * Math.PI * step / ELLIPSE_STEPS;
                points.add(frame.at(
                        spot.x() + spot.radiusX() * Math.cos(angle),
                        spot.y() - shift + spot.radiusY() * Math.sin(angle)));
            }
            plot.line(points, pen);
        });
    }
}
