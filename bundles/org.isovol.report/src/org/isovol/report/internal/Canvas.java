package org.isovol.report.internal;

import java.util.List;

/** What figures draw on. Coordinates are points from the top left; colours are 0xRRGGBB. */
public interface Canvas {
    /** The height of all text. */
    int FONT_SIZE = 12;

    /** A place on the canvas. */
    record Point(double x, double y) {}

    /** How a line is drawn. */
    record Pen(int colour, double width, boolean dashed) {
        static Pen solid(int colour, double width) {
            return new Pen(colour, width, false);
        }
    }

    /** Which part of a text lies at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** The middle of a text that reads upwards. */
        UPRIGHT
    }

    void line(List<Point> points, Pen pen);

    /** The point is on the baseline. */
    void text(Point at, String text, Anchor anchor, int colour);
}
