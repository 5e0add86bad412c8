package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isovol.model.Numbers;

/**
 * A table whose rows the reader can sort by any column.
 *
 * @param <T> what a row shows
 */
public final class HtmlTable<T> {
    private final List<Html> headings = new ArrayList<>();
    private final List<Function<T, Html>> cells = new ArrayList<>();

    /** A column of text. The style is a class of the style sheet. */
    public HtmlTable<T> text(String heading, String style, Function<T, Object> content) {
        return column(heading, style, row -> Html.of("<td class=\"{}\">{}</td>", style, content.apply(row)));
    }

    /** A column that sorts by a key other than what it shows. */
    public HtmlTable<T> keyed(String heading, ToDoubleFunction<T> key, Function<T, Object> content) {
        return column(
                heading,
                "plain",
                row -> Html.of("<td data-key=\"{}\">{}</td>", key.applyAsDouble(row), content.apply(row)));
    }

    /** A column of numbers, each divided by a unit. */
    public HtmlTable<T> number(String heading, double unit, int decimals, Function<T, OptionalDouble> value) {
        return text(
                heading,
                "number",
                row -> value.apply(row).stream()
                        .mapToObj(present -> Numbers.fixed(present / unit, decimals))
                        .findAny()
                        .orElse(""));
    }

    private HtmlTable<T> column(String heading, String style, Function<T, Html> cell) {
        headings.add(Html.of("<th scope=\"col\" class=\"{}\">{}</th>", style, heading));
        cells.add(cell);
        return this;
    }

    public Html of(String id, List<T> rows) {
        return Html.of(
                "<div class=\"scroll\"><table id=\"{}\" class=\"sortable\">\n<thead><tr>{}</tr></thead>\n<tbody>"
                        + "\n{}\n</tbody></table></div>",
                id,
                Html.join(headings.stream()),
                Html.join(rows.stream()
                        .map(row ->
                                Html.of("<tr>{}</tr>", Html.join(cells.stream().map(cell -> cell.apply(row)))))));
    }
}
