package org.isovol.report.plot;

/** The colours of figures. Those with a meaning are from Okabe and Ito's colour-blind-safe set. */
public enum Palette {
    LIGHT(0xFFFFFF, 0x1F2933, 0x66707C, 0xE8EBEF, 0x0072B2, 0x009E73, 0xB0458A),
    DARK(0x1E2126, 0xE8EAED, 0xA3ABB5, 0x33383F, 0x56B4E9, 0x2FC99C, 0xE59BC8);

    private final int background;
    private final int ink;
    private final int muted;
    private final int grid;
    private final int blue;
    private final int curve;
    private final int contour;

    Palette(int background, int ink, int muted, int grid, int blue, int curve, int contour) {
        this.background = background;
        this.ink = ink;
        this.muted = muted;
        this.grid = grid;
        this.blue = blue;
        this.curve = curve;
        this.contour = contour;
    }

    public int background() {
        return background;
    }

    /** The colour of text. */
    public int ink() {
        return ink;
    }

    /** The colour of axes and secondary text. */
    public int muted() {
        return muted;
    }

    public int grid() {
        return grid;
    }

    /** The colour of the isovolatility curves. */
    public int curve() {
        return curve;
    }

    /** The colour of the simulated signal. */
    public int contour() {
        return contour;
    }

    public int of(Symbol symbol) {
        return switch (symbol) {
            case CONSISTENT, TRUST -> blue;
            case LOOK -> this == LIGHT ? 0xD97C00 : 0xF2B13C;
            case DROP -> this == LIGHT ? 0x868E99 : 0x7D8590;
            case UNNAMED -> contour;
            case DOUBTFUL -> 0xE69F00;
            case DETECTED -> 0xE8710A;
            case REJECTED -> this == LIGHT ? 0xD55E00 : 0xFF6E3A;
            case UNCHECKED -> 0x8A8F98;
            case EXPECTED -> muted;
            case RELATED -> mix(background, muted, 0.6);
            case SELECTED, SOUGHT -> ink;
        };
    }

    /** A colour that is part of the way from one to another. */
    public static int mix(int from, int to, double part) {
        int share = (int) (256 * part);
        int redBlue = ((from & 0xFF00FF) * (256 - share) + (to & 0xFF00FF) * share) >>> 8 & 0xFF00FF;
        int green = ((from & 0xFF00) * (256 - share) + (to & 0xFF00) * share) >>> 8 & 0xFF00;
        return redBlue | green;
    }
}
