package org.isovol.report.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.Range;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class PlaneMarksTest {
    private static final Review SAFFRON = Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method()));
    private static final Plane PLANE = Planes.of(SAFFRON, PeakRow.of(SAFFRON));

    /** Keeps what is drawn. Only an ellipse ends where it began. */
    private static final class Recording implements Canvas {
        private final List<Symbol> marks = new ArrayList<>();
        private int lines;
        private int ellipses;

        @Override
        public void line(List<Point> points, Pen pen) {
            lines++;
            Point first = points.getFirst();
            Point last = points.getLast();
            ellipses += points.size() > 2 && Math.hypot(first.x() - last.x(), first.y() - last.y()) < 1e-6 ? 1 : 0;
        }

        @Override
        public void text(Point at, String text, Anchor anchor, int colour) {}

        @Override
        public void mark(Point at, Symbol symbol, Palette palette, String tip) {
            marks.add(symbol);
        }

        int count(Symbol symbol) {
            return Collections.frequency(marks, symbol);
        }
    }

    private static Recording drawn(Plane plane, Set<Layer> layers, Set<Integer> selected) {
        PlaneStyle style = new PlaneStyle(layers, 1, false, false, false);
        Recording canvas = new Recording();
        new Scene(plane, style, plane.whole(style), selected, Palette.LIGHT).paint(canvas, 900, 500);
        return canvas;
    }

    private static Recording drawn(Plane plane, Integer... selected) {
        Set<Layer> layers = plane.usualLayers();
        layers.remove(Layer.LEGEND);
        return drawn(plane, layers, Set.of(selected));
    }

    private static PlottedPeak peak(int position, Symbol symbol, String compound, String chemicalClass) {
        double time = 100 + 100 * position;
        return new PlottedPeak(
                OptionalInt.of(position),
                "",
                symbol,
                compound,
                chemicalClass,
                Optional.of(new PlanePoint(time, 1 + 0.5 * position, 0, 0)),
                Optional.of(new PlanePoint(time + 5, 1 + 0.5 * position, 10, 0.02)),
                () -> "");
    }

    @Test
    void withoutASelectionThereAreOnlyMarksByPile() {
        Recording canvas = drawn(PLANE);
        for (Pile pile : Pile.values()) {
            assertEquals(Piles.of(SAFFRON).count(pile), canvas.count(Symbol.of(pile)));
        }
        assertEquals(90, canvas.marks.size());
        assertEquals(drawn(PLANE, Set.of(), Set.of()).lines, canvas.lines);
    }

    @Test
    void aSelectionShowsItsNamesakesAndTheTrustedOfItsClass() {
        Plane plane = new Plane(
                PLANE.content(),
                List.of(
                        peak(0, Symbol.LOOK, "a", "esters"),
                        peak(1, Symbol.DROP, "a", "esters"),
                        peak(2, Symbol.TRUST, "b", "esters"),
                        peak(3, Symbol.DROP, "c", "esters"),
                        peak(4, Symbol.TRUST, "d", ""),
                        peak(5, Symbol.TRUST, "e", "")),
                Optional.empty());
        assertEquals(2, drawn(plane, 0).ellipses);
        assertEquals(2, drawn(plane, 0).count(Symbol.RELATED));
        assertEquals(drawn(plane).lines + 5, drawn(plane, 0).lines);
        assertEquals(1, drawn(plane, 4).ellipses);
        assertEquals(0, drawn(plane, 4).count(Symbol.RELATED));
    }

    @Test
    void aDecisionChangesTheMarkBeforeTheNextFit() {
        Project decided =
                SAFFRON.project().deciding(List.of(40), decision -> decision.ruling(Decision.Ruling.REJECTED, ""));
        assertEquals(Symbol.TRUST, PLANE.items().get(40).symbol());
        assertEquals(
                Symbol.DROP,
                PLANE.withPiles(Piles.of(SAFFRON, decided)).items().get(40).symbol());
    }

    @Test
    void pilesDifferInShape() {
        assertEquals(
                4,
                EnumSet.of(Symbol.TRUST, Symbol.LOOK, Symbol.DROP, Symbol.UNNAMED).stream()
                        .map(symbol -> symbol.outline(new Canvas.Point(0, 0)).size())
                        .distinct()
                        .count());
    }

    @Test
    void unnamedPeaksHaveAMarkOfTheirOwn() {
        PeakList unnamed = Runs.map(Example.SAFFRON.peaks(), peak -> peak.claiming(Compound.named("")));
        Review review = Review.of(Project.of(unnamed, Method.UNKNOWN));
        Plane plane = Planes.of(review, PeakRow.of(review));
        assertEquals(90, drawn(plane, 3).count(Symbol.UNNAMED));
        assertEquals(
                1,
                drawn(plane, Set.of(Layer.PEAKS, Layer.LEGEND), Set.of()).marks.size() - 90);
    }

    @Test
    void aSignalWithoutPeaksFillsThePlane() {
        double[] times =
                IntStream.range(0, 5000).mapToDouble(i -> 600 + 0.01 * i).toArray();
        Plane plane = SignalPlanes.of(
                FoldedSignal.of(
                        Trace.of(times, Arrays.stream(times).map(Math::sin).toArray()), 0.5, 0),
                List.of());
        for (boolean wrapped : List.of(true, false)) {
            PlaneStyle style = new PlaneStyle(plane.usualLayers(), 1, true, false, wrapped);
            assertEquals(600, plane.whole(style).x().from(), 0.5);
            assertEquals(650, plane.whole(style).x().to(), 0.5);
            assertEquals(new Range(0, 0.5), plane.whole(style).y());
            String svg = new String(Scene.of(plane, style).svg(600, 400), StandardCharsets.UTF_8);
            assertTrue(svg.contains("<image") && svg.contains(">signal<") && !svg.contains(">trust<"));
        }
    }
}
