package org.isovol.report.internal.render;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.isovol.model.Numbers;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;

/** A canvas that becomes SVG, within a page or as a file. */
public final class SvgCanvas implements Canvas.Raster {
    private static final Point ORIGIN = new Point(0, 0);
    private static final double LARGEST_QUICK = 1e8;
    private static final double NEAR_TIE = 1e-6;
    private static final Map<Symbol, String> OUTLINES = new ConcurrentHashMap<>();

    private final int width;
    private final int height;
    private final Html.Sequence elements = new Html.Sequence("\n");

    /** The latest marks that look alike and have no tip. They become one path, since a page is slow with thousands. */
    private final StringBuilder gathered = new StringBuilder();

    private Optional<Look> gatheredLook = Optional.empty();

    private record Look(Symbol symbol, Palette palette) {}

    public SvgCanvas(int width, int height) {
        this.width = width;
        this.height = height;
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String pair(Point point) {
        return tenths(point.x()) + " " + tenths(point.y());
    }

    /**
     * A number with one decimal, exactly as {@link Numbers#fixed} gives it. That is too slow for the millions of
     * coordinates of a large report, so it is called only near a rounding tie.
     */
    private static String tenths(double value) {
        double scaled = 10 * Math.abs(value);
        if (!(scaled < LARGEST_QUICK) || Math.abs(scaled - Math.floor(scaled) - 0.5) < NEAR_TIE) {
            return Numbers.fixed(value, 1);
        }
        long rounded = Math.round(scaled);
        return (value < 0 && rounded > 0 ? "-" : "") + rounded / 10 + "." + rounded % 10;
    }

    private static String path(List<Point> points) {
        StringJoiner path = new StringJoiner(" ", "M", "");
        points.forEach(point -> path.add(pair(point)));
        return path.toString();
    }

    /** A symbol by itself, to stand in a line of text. */
    public static Html icon(Symbol symbol) {
        return Html.of(
                "<svg class=\"icon\" viewBox=\"-6 -6 12 12\" aria-hidden=\"true\">{}</svg>",
                shape(outline(ORIGIN, symbol), new Look(symbol, Palette.LIGHT), Html.empty()));
    }

    private static String outline(Point at, Symbol symbol) {
        return "M" + pair(at) + OUTLINES.computeIfAbsent(symbol, SvgCanvas::steps);
    }

    /** A symbol as steps from its centre. The corners are rounded first, so that the errors do not add up. */
    private static String steps(Symbol symbol) {
        StringJoiner steps = new StringJoiner(" ", "m", "z");
        Point from = ORIGIN;
        for (Point corner : symbol.outline(ORIGIN)) {
            Point to = new Point(Math.rint(10 * corner.x()) / 10, Math.rint(10 * corner.y()) / 10);
            steps.add(Numbers.rounded(to.x() - from.x(), 1)).add(Numbers.rounded(to.y() - from.y(), 1));
            from = to;
        }
        return steps.toString().replace(" -", "-");
    }

    private static Html shape(String outline, Look look, Html content) {
        String paint = colour(look.palette().of(look.symbol()));
        return Html.of(
                "<path d=\"{}\" fill=\"{}\" stroke=\"{}\" stroke-width=\"{}\" paint-order=\"stroke\">{}</path>",
                outline,
                look.symbol().filled() ? paint : "none",
                look.symbol().filled() ? colour(look.palette().background()) : paint,
                look.symbol().stroke(),
                content);
    }

    /** Ends the path of the gathered marks, and gives all elements so far. */
    private Html.Sequence flush() {
        gatheredLook.ifPresent(look -> elements.add(shape(gathered.toString(), look, Html.empty())));
        gatheredLook = Optional.empty();
        gathered.setLength(0);
        return elements;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        flush().add(Html.of(
                "<path d=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{}{}/>",
                path(points),
                colour(pen.colour()),
                pen.width(),
                Html.of(pen.dashed() ? " stroke-dasharray=\"5 4\"" : ""),
                pen.opacity() < 1 ? Html.of(" opacity=\"{}\"", Numbers.fixed(pen.opacity(), 2)) : Html.empty()));
    }

    @Override
    public void text(Point at, String text, Anchor anchor, int colour) {
        flush().add(Html.of(
                "<text transform=\"translate({}){}\" text-anchor=\"{}\" fill=\"{}\">{}</text>",
                pair(at),
                anchor == Anchor.UPRIGHT ? " rotate(-90)" : "",
                anchor == Anchor.UPRIGHT ? "middle" : anchor.name().toLowerCase(Locale.ROOT),
                colour(colour),
                text));
    }

    @Override
    public void mark(Point at, Symbol symbol, Palette palette, String tip) {
        Look look = new Look(symbol, palette);
        if (!tip.isEmpty()) {
            flush().add(shape(outline(at, symbol), look, Html.of("<title>{}</title>", tip)));
            return;
        }
        if (!gatheredLook.equals(Optional.of(look))) {
            flush();
            gatheredLook = Optional.of(look);
        }
        gathered.append(outline(at, symbol));
    }

    @Override
    public double scale() {
        return ImageCanvas.SCALE;
    }

    @Override
    public void picture(Box box, int columns, int[] pixels) {
        flush().add(Html.of(
                "<image x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\""
                        + " xlink:href=\"data:image/png;base64,{}\"/>",
                box.left(),
                box.top(),
                box.width(),
                box.height(),
                Base64.getEncoder().encodeToString(ImageCanvas.png(ImageCanvas.image(columns, pixels)))));
    }

    /** The svg element, for use within an HTML page. */
    public Html svg(String description) {
        return Html.of(
                "<svg class=\"plot\" viewBox=\"0 0 {} {}\" font-size=\"{}\" role=\"img\" aria-label=\"{}\">\n{}"
                        + "\n</svg>",
                width,
                height,
                FONT_SIZE,
                description,
                flush().html());
    }

    /** A stand-alone SVG file with a white background. */
    public byte[] file() {
        return Html.of("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
                  width="{}" height="{}" viewBox="0 0 {} {}" font-family="sans-serif" font-size="{}">
                <rect width="100%" height="100%" fill="#ffffff"/>
                {}
                </svg>
                """, width, height, width, height, FONT_SIZE, flush().html())
                .utf8();
    }
}
