package org.isovol.report.plane;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.validation.Pile;

/** The key below the plane, in as many lines as its width needs. */
final class Legend {
    private static final int LINE = 18;
    private static final int SAMPLE = 22;

    private interface Sample {
        void draw(Canvas canvas, Canvas.Point centre, Palette palette);
    }

    private record Key(String text, Sample sample) {}

    private final List<Key> keys;
    private final List<Canvas.Point> places;

    /** Lays out the keys for the layers that a style shows. */
    Legend(Plane plane, PlaneStyle style, int width) {
        keys = keys(plane, style);
        places = places(keys, width);
    }

    int height() {
        return places.isEmpty() ? 0 : (int) places.getLast().y() + LINE + 4;
    }

    void draw(Canvas canvas, Palette palette, int bottom) {
        double top = bottom - height() + LINE / 2.0 + 2;
        for (int i = 0; i < keys.size(); i++) {
            Canvas.Point place = places.get(i);
            keys.get(i).sample().draw(canvas, new Canvas.Point(place.x() + SAMPLE / 2.0 - 2, top + place.y()), palette);
            canvas.text(
                    new Canvas.Point(place.x() + SAMPLE, top + place.y() + 4),
                    keys.get(i).text(),
                    Canvas.Anchor.START,
                    palette.ink());
        }
    }

    private static List<Canvas.Point> places(List<Key> keys, int width) {
        List<Canvas.Point> places = new ArrayList<>();
        double x = Frame.LEFT_MARGIN;
        int y = 0;
        for (Key key : keys) {
            double needed = SAMPLE + Canvas.LETTER_WIDTH * key.text().length() + 10;
            if (x + needed > width && x > Frame.LEFT_MARGIN) {
                x = Frame.LEFT_MARGIN;
                y += LINE;
            }
            places.add(new Canvas.Point(x, y));
            x += needed;
        }
        return places;
    }

    private static List<Key> keys(Plane plane, PlaneStyle style) {
        PlaneContent content = plane.content();
        boolean hasSignal = plane.signal().isPresent();
        List<Key> keys = new ArrayList<>();
        if (plane.isMeasured() && style.shows(Layer.PEAKS)) {
            keys.addAll(peakKeys(plane));
        }
        if ((hasSignal || plane.isMeasured()) && content.twoDimensional() && style.shows(Layer.SIGNAL)) {
            keys.add(line(
                    hasSignal ? "signal" : "peak shapes",
                    palette -> Canvas.Pen.solid(palette.muted(), 6).faded(0.6)));
        }
        if (content.model().isPresent()) {
            keys.addAll(modelKeys(content, style));
            if (plane.isMeasured()) {
                keys.add(mark("same name or class", Symbol.RELATED));
            }
        }
        return keys;
    }

    private static Collection<Key> modelKeys(PlaneContent content, PlaneStyle style) {
        Map<Layer, Key> simulated = new EnumMap<>(Map.of(
                Layer.EXPECTED, mark("expected", Symbol.EXPECTED),
                Layer.ELLIPSES,
                        line(
                                Numbers.plain(content.tolerance()) + " SD",
                                palette -> Canvas.Pen.solid(palette.muted(), 0.8)),
                Layer.CURVES,
                        line(
                                content.twoDimensional() ? "isovolatility" : "fitted indices",
                                palette -> Canvas.Pen.solid(palette.curve(), 1.2))));
        if (content.twoDimensional()) {
            simulated.put(Layer.CONTOURS, line("simulated", palette -> Canvas.Pen.solid(palette.contour(), 1.5)));
        }
        simulated.keySet().retainAll(style.layers());
        simulated
                .keySet()
                .removeIf(layer -> layer == Layer.CURVES && content.scales().isEmpty()
                        || layer == Layer.ELLIPSES && content.tolerance() == 0);
        return simulated.values();
    }

    private static List<Key> peakKeys(Plane plane) {
        List<Key> keys = new ArrayList<>();
        Set<Symbol> drawn = plane.items().stream().map(PlottedPeak::symbol).collect(Collectors.toSet());
        if (Stream.of(Pile.values()).map(Symbol::of).anyMatch(drawn::contains)) {
            Stream.of(Pile.values()).forEach(pile -> keys.add(mark(pile.id(), Symbol.of(pile))));
        }
        if (drawn.contains(Symbol.UNNAMED)) {
            keys.add(mark("no name", Symbol.UNNAMED));
        }
        if (drawn.contains(Symbol.DETECTED)) {
            keys.add(mark("peak", Symbol.DETECTED));
        }
        return keys;
    }

    private static Key mark(String text, Symbol symbol) {
        return new Key(text, (canvas, centre, palette) -> canvas.mark(centre, symbol, palette, ""));
    }

    private static Key line(String text, Function<Palette, Canvas.Pen> pen) {
        return new Key(
                text,
                (canvas, centre, palette) -> canvas.line(
                        List.of(
                                new Canvas.Point(centre.x() - 7, centre.y()),
                                new Canvas.Point(centre.x() + 7, centre.y())),
                        pen.apply(palette)));
    }
}
