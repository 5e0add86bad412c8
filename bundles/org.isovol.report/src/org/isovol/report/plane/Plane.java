package org.isovol.report.plane;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.report.plot.Axis;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.TimeWords;
import org.isovol.retention.IndexScales;
import org.isovol.retention.Range;
import org.isovol.validation.Piles;

/**
 * Everything that can be shown in the plane of the two retention times. A model without a second dimension gives the
 * plane of time and reference index instead.
 */
public final class Plane {
    /** Curves are drawn up to this multiple of the highest second time. */
    private static final double CURVE_HEADROOM = 1.3;

    private final PlaneContent content;
    private final List<PlottedPeak> items;
    private final Optional<FoldedSignal> signal;
    private final List<Curve> curves;
    private final Range times;
    private final Range heights;

    Plane(PlaneContent content, List<PlottedPeak> items, Optional<FoldedSignal> signal) {
        this.content = content;
        this.items = List.copyOf(items);
        this.signal = signal.filter(present -> content.twoDimensional());
        times = content.fixedAxes().map(Viewport::x).orElseGet(() -> range(PlanePoint::x));
        heights = content.fixedAxes().map(Viewport::y).orElseGet(() -> range(PlanePoint::y));
        curves =
                items.isEmpty() ? List.of() : content.scales().map(this::curves).orElse(List.of());
    }

    private List<Curve> curves(IndexScales scales) {
        if (!content.twoDimensional()) {
            return List.of(Curve.ladder(scales.first(), times));
        }
        double lowest = items.stream()
                .filter(PlottedPeak::isCredible)
                .mapToDouble(item -> item.spot().y())
                .min()
                .orElse(0);
        double highest = Math.max(heights.to(), content.period().orElse(0));
        return scales.second().isPresent()
                ? Curve.isovolatility(scales, new Range(0.97 * lowest, CURVE_HEADROOM * highest))
                : List.of();
    }

    public Plane withSignal(Optional<FoldedSignal> folded) {
        return new Plane(content, items, folded);
    }

    /** The same plane with the mark of a compound that the user is looking for, in place of any earlier such mark. */
    public Plane withSought(Optional<PlottedPeak> sought) {
        return new Plane(
                content,
                Stream.concat(items.stream().filter(item -> item.symbol() != Symbol.SOUGHT), sought.stream())
                        .toList(),
                signal);
    }

    /** The same plane with its peaks in other piles, as after a decision that has not been fitted yet. */
    public Plane withPiles(Piles piles) {
        return new Plane(
                content,
                items.stream()
                        .map(item -> item.position().isPresent()
                                ? item.withSymbol(
                                        Symbol.of(piles, item.position().getAsInt()))
                                : item)
                        .toList(),
                signal);
    }

    /** The layers to show at first. Contours, curves and peak shapes would hide a measured run's marks. */
    public Set<Layer> usualLayers() {
        Set<Layer> layers = EnumSet.allOf(Layer.class);
        if (isMeasured() && isTwoDimensional()) {
            layers.removeAll(Set.of(Layer.CONTOURS, Layer.CURVES));
            layers.removeIf(layer -> layer == Layer.SIGNAL && signal.isEmpty());
        }
        return layers;
    }

    boolean isMeasured() {
        return !items.isEmpty() && items.getFirst().measured().isPresent();
    }

    PlaneContent content() {
        return content;
    }

    public List<PlottedPeak> items() {
        return items;
    }

    public Optional<FoldedSignal> signal() {
        return signal;
    }

    Legend legend(PlaneStyle style, int width) {
        return new Legend(this, style, width);
    }

    List<Curve> curves() {
        return curves;
    }

    public boolean isTwoDimensional() {
        return content.twoDimensional();
    }

    /** Whether second times can wrap. */
    public boolean isModulated() {
        return content.twoDimensional() && content.period().isPresent();
    }

    /** The period in seconds at which this style wraps the second times; zero if it shows them unwrapped. */
    double wrapPeriod(PlaneStyle style) {
        return style.wrapped() && isModulated() ? content.period().getAsDouble() : 0;
    }

    /** The y value at which a point is shown, after wrapping. */
    public double height(PlanePoint spot, PlaneStyle style) {
        return wrapPeriod(style) > 0 ? spot.y() % wrapPeriod(style) : spot.y();
    }

    /** The text for the pointer's position: the times there, and the signal if there is one. */
    public String describe(double x, double y) {
        if (!content.twoDimensional()) {
            return TimeWords.first(x) + (content.trace().isPresent() ? "" : ", index " + Numbers.fixed(y, 0));
        }
        return "¹t " + TimeWords.first(x) + ", ²t " + TimeWords.second(y)
                + signal.stream()
                        .flatMapToDouble(folded -> folded.at(x, y).stream())
                        .mapToObj(value -> ", signal " + Numbers.significant(value, 4))
                        .findAny()
                        .orElse("");
    }

    /** The view that shows everything. */
    public Viewport whole(PlaneStyle style) {
        Range x = signal.map(FoldedSignal::times)
                .map(span -> items.isEmpty()
                        ? span
                        : Range.of(DoubleStream.of(times.from(), times.to(), span.from(), span.to())))
                .orElse(times);
        if (wrapPeriod(style) > 0) {
            return new Viewport(x, new Range(0, wrapPeriod(style)));
        }
        return new Viewport(
                x,
                signal.map(folded -> new Range(0, Math.max(items.isEmpty() ? 0 : heights.to(), folded.period())))
                        .orElse(heights));
    }

    private Range range(ToDoubleFunction<PlanePoint> axis) {
        return items.isEmpty()
                ? new Range(0, 1)
                : Axis.around(items.stream().map(PlottedPeak::spot).mapToDouble(axis));
    }

    /** The frames in an area: one, or the measured and the simulated side by side. */
    public List<Frame> frames(int width, int height, PlaneStyle style, Viewport view) {
        Axis x = Axis.minutes(content.twoDimensional() ? "First-dimension time" : "Retention time", view.x());
        Axis whole = content.twoDimensional()
                ? Axis.time("Second-dimension time", whole(style).y())
                : new Axis(content.trace().isPresent() ? "Signal (%)" : "Reference index", view.y(), 1);
        Axis y = new Axis(whole.title(), view.y(), whole.unit());
        int bottom = height - (style.shows(Layer.LEGEND) ? legend(style, width).height() : 0);
        int middle = width / 2;
        return style.sideBySide()
                ? List.of(
                        Frame.within(new Canvas.Box(0, 0, middle, bottom), x, y),
                        Frame.within(new Canvas.Box(middle, 0, width, bottom), x, y))
                : List.of(Frame.within(new Canvas.Box(0, 0, width, bottom), x, y));
    }

    /**
     * The item nearest to a point, within a distance. Measured peaks come before expected positions.
     *
     * @param frame the one that the point is in
     */
    public Optional<PlottedPeak> itemAt(Frame frame, PlaneStyle style, Canvas.Point point, double reach) {
        Function<Function<PlottedPeak, Optional<PlanePoint>>, Optional<PlottedPeak>> nearest = place -> {
            ToDoubleFunction<PlottedPeak> distance = item -> place.apply(item)
                    .map(spot -> frame.at(spot.x(), height(spot, style)))
                    .map(at -> Math.sqrt(Math.pow(at.x() - point.x(), 2) + Math.pow(at.y() - point.y(), 2)))
                    .orElse(Double.MAX_VALUE);
            return items.stream()
                    .filter(item -> distance.applyAsDouble(item) <= reach)
                    .min(Comparator.comparingDouble(distance));
        };
        return nearest.apply(PlottedPeak::measured).or(() -> nearest.apply(PlottedPeak::expected));
    }
}
