package org.isovol.report.internal.document;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isovol.report.internal.render.Drawing;
import org.isovol.report.internal.render.Html;
import org.isovol.report.internal.render.SvgCanvas;

/** Writes a document as one self-contained HTML page, whose security policy forbids loading anything else. */
public final class HtmlWriter {
    private static final Html HINT =
            Html.of("<span class=\"hint\">Click a peak to see where it should be. Drag or scroll to"
                    + " zoom, Shift-drag to move, double-click for all.</span>");

    private HtmlWriter() {}

    public static Html write(Document document) {
        boolean hasOverview = document.overview().isPresent();
        return Html.of(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <title>Isovol: {}</title>
                <style>
                {}</style>
                </head>
                <body>
                <header><h1>{}</h1><p>{}</p></header>
                {}
                {}
                <script>
                {}</script>
                </body>
                </html>
                """,
                document.title(),
                PageAssets.style(hasOverview),
                document.title(),
                Document.SUBTITLE,
                document.overview().map(HtmlWriter::overview).orElse(Html.empty()),
                each(document.sections(), hasOverview ? HtmlWriter::folded : HtmlWriter::section),
                PageAssets.script(hasOverview));
    }

    private static <T> Html each(List<T> items, Function<T, Html> markup) {
        return Html.join(items.stream().map(markup));
    }

    static String style(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static Html overview(Overview overview) {
        return Html.of(
                "{}<div class=\"overview\">{}\n{}\n<ul class=\"caveats\">{}</ul>\n"
                        + "<div class=\"side\"><div class=\"lists\">{}</div></div></div>",
                overview.refusal()
                        .map(why -> Html.of("<p class=\"refusal\">{}</p>", why))
                        .orElse(Html.empty()),
                block(overview.counts()),
                overview.plane()
                        .map(chart -> Html.of("{}{}", figure(chart.figure(), HINT), ChartData.of(chart)))
                        .orElse(Html.empty()),
                each(overview.caveats(), caveat -> Html.of("<li tabindex=\"0\">{}</li>", caveat)),
                each(overview.lists(), HtmlWriter::section));
    }

    private static Html section(Section section) {
        return Html.of(
                "<section><h2>{}</h2>\n{}</section>", section.heading(), each(section.blocks(), HtmlWriter::block));
    }

    private static Html folded(Section section) {
        return Html.of(
                "<details><summary><h2>{}</h2></summary>\n{}</details>",
                section.heading(),
                each(section.blocks(), HtmlWriter::block));
    }

    private static Html block(Block block) {
        return switch (block) {
            case Block.Paragraph paragraph ->
                Html.of("<p class=\"{}\">{}</p>", style(paragraph.tone()), paragraph.text());
            case Block.Tiles tiles ->
                Html.of(
                        "<ul class=\"tiles\">{}</ul>",
                        each(
                                tiles.tiles(),
                                tile -> Html.of(
                                        "<li><b>{}</b>{}<small>{}</small></li>",
                                        tile.count(),
                                        key(tile.key()),
                                        tile.meaning())));
            case Block.Figure figure -> figure(figure, Html.empty());
            case Block.Facts facts ->
                Html.of(
                        "<dl>{}</dl>",
                        each(facts.facts(), fact -> Html.of("<dt>{}</dt><dd>{}</dd>", fact.getKey(), fact.getValue())));
            case Block.Grid grid -> grid(grid);
        };
    }

    private static Html figure(Block.Figure figure, Html hint) {
        return Html.of(
                "<figure><div class=\"{}\">{}</div>\n<figcaption>{} {}{}</figcaption></figure>",
                figure.wide() ? "wide" : "pair",
                each(figure.drawings(), HtmlWriter::drawing),
                each(figure.legend(), HtmlWriter::key),
                figure.caption(),
                hint);
    }

    private static Html key(Block.Key key) {
        return Html.of(
                "<span class=\"key\" data-symbol=\"{}\">{}{}</span>",
                style(key.symbol()),
                SvgCanvas.icon(key.symbol()),
                key.text());
    }

    private static Html drawing(Drawing drawing) {
        SvgCanvas canvas = new SvgCanvas(drawing.width(), drawing.height());
        drawing.painter().accept(canvas);
        return canvas.svg(drawing.description());
    }

    private static Html grid(Block.Grid grid) {
        return Html.of(
                "<div class=\"scroll\"><table id=\"{}\">\n<thead><tr>{}</tr></thead>{}</table></div>",
                grid.id(),
                each(
                        grid.columns(),
                        heading -> Html.of(
                                "<th scope=\"col\" class=\"{}\">{}</th>", style(heading.kind()), heading.text())),
                Html.concat(grid.rows().stream().map(row -> row(grid, row))));
    }

    /** A row and the line below it are one tbody, so that sorting and page breaks keep them together. */
    private static Html row(Block.Grid grid, List<Block.Cell> row) {
        List<Block.Heading> columns = grid.columns();
        return Html.of(
                "<tbody><tr>{}</tr>{}\n</tbody>",
                Html.concat(IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(row.get(i), columns.get(i).kind()))),
                grid.hasLineBelow() && !row.getLast().text().isEmpty()
                        ? Html.of(
                                "<tr><td></td><td class=\"below\" colspan=\"{}\">{}</td></tr>",
                                columns.size() - 1,
                                row.getLast().text())
                        : Html.empty());
    }

    /** Most cells are numbers, which therefore need no class. */
    private static Html cell(Block.Cell cell, Block.Kind kind) {
        if (kind.isNumeric()) {
            return Html.of("<td>{}</td>", cell.text());
        }
        return cell.link()
                .map(link -> Html.of("<td class=\"{}\"><a href=\"{}\">{}</a></td>", style(kind), link, cell.text()))
                .orElseGet(() -> Html.of("<td class=\"{}\">{}</td>", style(kind), cell.text()));
    }
}
