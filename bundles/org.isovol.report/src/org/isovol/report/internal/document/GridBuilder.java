package org.isovol.report.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.isovol.model.Numbers;

/**
 * Builds a document's table column by column.
 *
 * @param <T> what a row shows
 */
public final class GridBuilder<T> {
    private final List<Block.Heading> headings = new ArrayList<>();
    private final List<Function<T, Block.Cell>> cells = new ArrayList<>();

    public GridBuilder<T> cell(String heading, Block.Kind kind, Function<T, Block.Cell> cell) {
        headings.add(new Block.Heading(heading, kind));
        cells.add(cell);
        return this;
    }

    public GridBuilder<T> text(String heading, Block.Kind kind, Function<T, String> text) {
        return cell(heading, kind, text.andThen(Block.Cell::of));
    }

    /** The first column of a table of peaks. */
    public GridBuilder<T> row(ToLongFunction<T> number) {
        return text("Row", Block.Kind.ROW, row -> String.valueOf(number.applyAsLong(row)));
    }

    /** A probability is never shown as 0 or 1, since retention proves nothing. */
    public GridBuilder<T> probability(Function<T, OptionalDouble> value) {
        return number(
                "Probability",
                chance -> chance < 0.01 ? "<0.01" : chance > 0.99 ? ">0.99" : Numbers.fixed(chance, 2),
                value);
    }

    public GridBuilder<T> integer(String heading, ToLongFunction<T> value) {
        return text(heading, Block.Kind.NUMBER, row -> String.valueOf(value.applyAsLong(row)));
    }

    /** A column of numbers, each divided by a unit. */
    public GridBuilder<T> number(String heading, double unit, int decimals, Function<T, OptionalDouble> value) {
        return number(heading, present -> Numbers.fixed(present / unit, decimals), value);
    }

    private GridBuilder<T> number(String heading, DoubleFunction<String> format, Function<T, OptionalDouble> value) {
        return text(heading, Block.Kind.NUMBER, row -> {
            OptionalDouble number = value.apply(row);
            return number.isPresent() ? format.apply(number.getAsDouble()) : "";
        });
    }

    public Block.Grid of(String id, List<T> rows) {
        return new Block.Grid(
                id,
                headings,
                rows.stream()
                        .map(row -> cells.stream().map(cell -> cell.apply(row)).toList())
                        .toList());
    }
}
