package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.isovol.model.Numbers;

/** A canvas that becomes an SVG element within a page. */
final class SvgCanvas implements Canvas {
    private final int width;
    private final int height;
    private final List<Html> elements = new ArrayList<>();

    SvgCanvas(int width, int height) {
        this.width = width;
        this.height = height;
    }

    static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String pair(Point point) {
        return Numbers.fixed(point.x(), 1) + " " + Numbers.fixed(point.y(), 1);
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        elements.add(Html.of(
                "<path d=\"M{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{}/>",
                points.stream().map(SvgCanvas::pair).collect(Collectors.joining("L")),
                colour(pen.colour()),
                pen.width(),
                Html.of(pen.dashed() ? " stroke-dasharray=\"5 4\"" : "")));
    }

    @Override
    public void text(Point at, String text, Anchor anchor, int colour) {
        elements.add(Html.of(
                "<text transform=\"translate({}){}\" text-anchor=\"{}\" fill=\"{}\">{}</text>",
                pair(at),
                anchor == Anchor.UPRIGHT ? " rotate(-90)" : "",
                anchor == Anchor.UPRIGHT ? "middle" : anchor.name().toLowerCase(Locale.ROOT),
                colour(colour),
                text));
    }

    /** A mark that shows a text when the pointer rests on it. */
    void mark(Point at, Symbol symbol, String tip) {
        elements.add(symbol.path(pair(at), Html.of("<title>{}</title>", tip)));
    }

    Html svg(String description) {
        return Html.of(
                "<svg class=\"plot\" viewBox=\"0 0 {} {}\" font-size=\"{}\" role=\"img\" aria-label=\"{}\">\n{}"
                        + "\n</svg>",
                width,
                height,
                FONT_SIZE,
                description,
                Html.join(elements.stream()));
    }
}
