package org.isovol.report.internal;

import org.isovol.validation.Verdict;

/** The marks of the figures. Verdicts differ in shape as well as in colour (Okabe and Ito's colour-blind-safe set). */
public enum Symbol {
    CONSISTENT(0x0072B2, "m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0 -5.2 0", true),
    DOUBTFUL(0xE69F00, "m0 -5l4.6 8h-9.2z", true),
    REJECTED(0xD55E00, "m0 -2l3 -3l2 2l-3 3l3 3l-2 2l-3 -3l-3 3l-2 -2l3 -3l-3 -3l2 -2z", true),
    UNCHECKED(0x8A8F98, "m-2.3 -2.3h4.6v4.6h-4.6z", true),
    EXPECTED(0x444A52, "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0 -6.8 0", false);

    private final int colour;
    private final String outline;
    private final boolean filled;

    Symbol(int colour, String outline, boolean filled) {
        this.colour = colour;
        this.outline = outline;
        this.filled = filled;
    }

    static Symbol of(Verdict verdict) {
        return switch (verdict) {
            case CONSISTENT -> CONSISTENT;
            case DOUBTFUL -> DOUBTFUL;
            case REJECTED -> REJECTED;
            case UNCHECKED -> UNCHECKED;
        };
    }

    int colour() {
        return colour;
    }

    Html path(String centre, Html content) {
        String paint = SvgCanvas.colour(colour);
        return Html.of(
                "<path d=\"M{}{}\" fill=\"{}\" stroke=\"{}\" stroke-width=\"0.7\">{}</path>",
                centre,
                outline,
                filled ? paint : "none",
                paint,
                content);
    }

    /** The mark by itself, to stand in a line of text. */
    Html icon() {
        return Html.of(
                "<svg class=\"icon\" viewBox=\"-6 -6 12 12\" aria-hidden=\"true\">{}</svg>", path("0 0", Html.empty()));
    }
}
