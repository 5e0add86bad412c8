package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.isovol.model.Numbers;
import org.isovol.retention.Range;

/** A pair of axes on a canvas: maps values to points, keeps lines inside, and keeps labels apart. */
final class Plot {
    static final int INK = 0x1F2933;
    static final int MUTED = 0x66707C;
    static final int LEFT = 54;
    static final int RIGHT = 14;
    static final int TOP = 22;
    static final int BOTTOM = 42;

    private static final int GRID = 0xE8EBEF;
    private static final double LETTER_WIDTH = 0.6 * Canvas.FONT_SIZE;

    private record Box(double left, double top, double right, double bottom) {
        boolean overlaps(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final Canvas canvas;
    private final Box frame;
    private final Axis x;
    private final Axis y;
    private final List<Box> taken = new ArrayList<>();

    Plot(Canvas canvas, int width, int height, Axis x, Axis y) {
        this.canvas = canvas;
        this.x = x;
        this.y = y;
        frame = new Box(LEFT, TOP, width - RIGHT, height - BOTTOM);
    }

    /** A value outside the axes is put on the frame. */
    Canvas.Point at(double valueX, double valueY) {
        return new Canvas.Point(
                frame.left + Math.clamp(x.fraction(valueX), 0, 1) * (frame.right - frame.left),
                frame.bottom - Math.clamp(y.fraction(valueY), 0, 1) * (frame.bottom - frame.top));
    }

    boolean shows(double valueX, double valueY) {
        return x.range().contains(valueX) && y.range().contains(valueY);
    }

    void drawAxes(boolean grid) {
        Canvas.Pen pen = Canvas.Pen.solid(MUTED, 0.8);
        for (double tick : x.ticks((int) (frame.right - frame.left) / 50)) {
            double at = at(tick * x.unit(), y.range().from()).x();
            segment(at, grid ? frame.top : frame.bottom, at, frame.bottom, Canvas.Pen.solid(GRID, 0.8));
            segment(at, frame.bottom, at, frame.bottom + 4, pen);
            canvas.text(new Canvas.Point(at, frame.bottom + 17), tick(tick), Canvas.Anchor.MIDDLE, MUTED);
        }
        for (double tick : y.ticks((int) (frame.bottom - frame.top) / 32)) {
            double at = at(x.range().from(), tick * y.unit()).y();
            segment(frame.left, at, grid ? frame.right : frame.left, at, Canvas.Pen.solid(GRID, 0.8));
            segment(frame.left - 4, at, frame.left, at, pen);
            canvas.text(new Canvas.Point(frame.left - 7, at + 4), tick(tick), Canvas.Anchor.END, MUTED);
        }
        segment(frame.left, frame.top, frame.right, frame.top, pen);
        segment(frame.left, frame.bottom, frame.right, frame.bottom, pen);
        segment(frame.left, frame.top, frame.left, frame.bottom, pen);
        segment(frame.right, frame.top, frame.right, frame.bottom, pen);
        canvas.text(
                new Canvas.Point((frame.left + frame.right) / 2, frame.bottom + 36),
                x.title(),
                Canvas.Anchor.MIDDLE,
                INK);
        canvas.text(new Canvas.Point(13, (frame.top + frame.bottom) / 2), y.title(), Canvas.Anchor.UPRIGHT, INK);
    }

    /** A line of text above the frame. */
    void caption(String text) {
        canvas.text(new Canvas.Point(frame.left, frame.top - 8), text, Canvas.Anchor.START, INK);
    }

    /**
     * Draws a function where it is inside the axes.
     *
     * @return the first point drawn, if any was
     */
    Optional<Canvas.Point> curve(Range over, DoubleUnaryOperator function, int steps, Canvas.Pen pen) {
        List<Canvas.Point> run = new ArrayList<>();
        Optional<Canvas.Point> first = Optional.empty();
        for (int i = 0; i <= steps; i++) {
            double valueX = Math.min(over.from() + over.span() * i / steps, over.to());
            double valueY = function.applyAsDouble(valueX);
            boolean inside = shows(valueX, valueY);
            if (inside) {
                run.add(at(valueX, valueY));
            }
            if (!inside || i == steps) {
                if (run.size() > 1) {
                    canvas.line(List.copyOf(run), pen);
                    first = first.isPresent() ? first : Optional.of(run.getFirst());
                }
                run.clear();
            }
        }
        return first;
    }

    /** Keeps labels off a mark. */
    void reserve(Canvas.Point point) {
        taken.add(new Box(point.x() - 4, point.y() - 4, point.x() + 4, point.y() + 4));
    }

    /** Writes a text at the first free corner of a point, or not at all. */
    void label(Canvas.Point point, String text, int colour) {
        double width = LETTER_WIDTH * text.length();
        for (double baseline : new double[] {point.y() - 5, point.y() + 3 + Canvas.FONT_SIZE}) {
            for (boolean after : new boolean[] {true, false}) {
                double edge = point.x() + (after ? 5 : -5);
                Box box = new Box(
                        after ? edge : edge - width,
                        baseline - Canvas.FONT_SIZE + 2,
                        after ? edge + width : edge,
                        baseline + 1);
                if (box.left > frame.left
                        && box.right < frame.right
                        && box.top > frame.top
                        && box.bottom < frame.bottom
                        && taken.stream().noneMatch(box::overlaps)) {
                    taken.add(box);
                    canvas.text(
                            new Canvas.Point(edge, baseline),
                            text,
                            after ? Canvas.Anchor.START : Canvas.Anchor.END,
                            colour);
                    return;
                }
            }
        }
    }

    private void segment(double x1, double y1, double x2, double y2, Canvas.Pen pen) {
        canvas.line(List.of(new Canvas.Point(x1, y1), new Canvas.Point(x2, y2)), pen);
    }

    private static String tick(double value) {
        return Numbers.significant(value, 8).replace('-', '−');
    }
}
