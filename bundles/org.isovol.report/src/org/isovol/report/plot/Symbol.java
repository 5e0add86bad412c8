package org.isovol.report.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Verdict;

/** The marks of the figures, as outlines around their centres. Their shapes differ as well as their colours. */
public enum Symbol {
    CONSISTENT(true, circle(3.1)),
    DOUBTFUL(true, 0, -6, 5.5, 3.5, -5.5, 3.5),
    REJECTED(
            true, 0, -2.2, 3.2, -5.4, 5.4, -3.2, 2.2, 0, 5.4, 3.2, 3.2, 5.4, 0, 2.2, -3.2, 5.4, -5.4, 3.2, -2.2, 0,
            -5.4, -3.2, -3.2, -5.4),
    UNCHECKED(true, -2.7, -2.7, 2.7, -2.7, 2.7, 2.7, -2.7, 2.7),
    EXPECTED(false, circle(3.4)),
    /** A peak in a signal, before there are verdicts. It is open, so that the peak shows through. */
    DETECTED(false, circle(4.6)),
    SELECTED(false, circle(9)),
    /** Rings a namesake of the selected peak, or a member of its class. */
    RELATED(false, circle(6.5)),
    SOUGHT(false, 0, -8, 8, 0, 0, 8, -8, 0),
    TRUST(true, circle(3.3)),
    LOOK(true, 0, -5, 4.6, 3, -4.6, 3),
    /** Two thin strokes, because most names of an untargeted run are dropped and must not hide the others. */
    DROP(false, -2.5, -2.5, 2.5, 2.5, 0, 0, 2.5, -2.5, -2.5, 2.5, 0, 0),
    UNNAMED(true, -2.2, -2.2, 2.2, -2.2, 2.2, 2.2, -2.2, 2.2);

    /** The order in which measured peaks are drawn, so that the names to look at are never hidden. */
    public static final List<Symbol> DRAWING_ORDER = List.of(DETECTED, DROP, UNNAMED, TRUST, LOOK);

    private final boolean filled;
    private final double[] corners;

    Symbol(boolean filled, double... corners) {
        this.filled = filled;
        this.corners = corners;
    }

    private static double[] circle(double radius) {
        int corners = radius > 5 ? 24 : 12;
        return IntStream.range(0, 2 * corners)
                .mapToDouble(i -> radius * Math.cos(Math.PI * ((i - i % 2) / (double) corners - i % 2 / 2.0)))
                .toArray();
    }

    public static Symbol of(Verdict verdict) {
        return switch (verdict) {
            case CONSISTENT -> CONSISTENT;
            case DOUBTFUL -> DOUBTFUL;
            case REJECTED -> REJECTED;
            case UNCHECKED -> UNCHECKED;
        };
    }

    public static Symbol of(Pile pile) {
        return switch (pile) {
            case TRUST -> TRUST;
            case LOOK -> LOOK;
            case DROP -> DROP;
        };
    }

    /** The symbol of the pile that the peak at a position is in, or that of a peak without a name. */
    public static Symbol of(Piles piles, int position) {
        return piles.pile(position).map(Symbol::of).orElse(UNNAMED);
    }

    /** A filled symbol has a rim in the background's colour, which sets it off from a heat map and its neighbours. */
    public boolean filled() {
        return filled;
    }

    /** The width of its outline or rim. */
    public double stroke() {
        return switch (this) {
            case SELECTED, SOUGHT -> 1.8;
            case DETECTED -> 1.5;
            case DROP -> 1.1;
            default -> 0.8;
        };
    }

    public List<Canvas.Point> outline(Canvas.Point centre) {
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> new Canvas.Point(centre.x() + corners[2 * i], centre.y() + corners[2 * i + 1]))
                .toList();
    }
}
