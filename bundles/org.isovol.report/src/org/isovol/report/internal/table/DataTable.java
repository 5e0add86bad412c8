package org.isovol.report.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.isovol.model.Numbers;
import org.isovol.model.SpreadsheetText;
import org.isovol.report.internal.render.UserText;

/**
 * Typed columns, written as CSV or as a worksheet. In neither can a text be taken for a formula.
 *
 * @param <T> what a row shows
 */
public final class DataTable<T> {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\\n\\r]|^[\\s!#]|\\s$");
    private static final int WIDEST_COLUMN = 60;

    private enum Type {
        TEXT,
        NUMBER,
        FLAG
    }

    private record DataColumn<T>(String heading, Type type, Function<T, String> cell) {}

    private final List<DataColumn<T>> columns = new ArrayList<>();

    public DataTable<T> text(String heading, Function<T, String> value) {
        return column(heading, Type.TEXT, value.andThen(UserText::clean));
    }

    public DataTable<T> number(String heading, int decimals, Function<T, OptionalDouble> value) {
        return number(heading, present -> Numbers.fixed(present, decimals), value);
    }

    public DataTable<T> number(String heading, DoubleFunction<String> format, Function<T, OptionalDouble> value) {
        return number(heading, row -> value.apply(row).stream().mapToObj(format).findAny());
    }

    /** A number that is already written out. */
    public DataTable<T> number(String heading, Function<T, Optional<String>> digits) {
        return column(heading, Type.NUMBER, row -> digits.apply(row).orElse(""));
    }

    /** A width or an uncertainty, whose size varies too much for a fixed number of decimals. */
    public <V> DataTable<T> significant(
            String heading, int digits, Function<T, Optional<V>> part, ToDoubleFunction<V> value) {
        return number(
                heading,
                row -> part.apply(row).map(present -> Numbers.significant(value.applyAsDouble(present), digits)));
    }

    /** A number that only the rows with a certain part have. */
    public <V> DataTable<T> number(
            String heading, int decimals, Function<T, Optional<V>> part, ToDoubleFunction<V> value) {
        return number(
                heading,
                decimals,
                row -> part.apply(row).stream().mapToDouble(value).findAny());
    }

    /** A number that every row has. */
    public DataTable<T> requiredNumber(String heading, int decimals, ToDoubleFunction<T> value) {
        return number(heading, decimals, Optional::of, value);
    }

    public DataTable<T> requiredNumber(String heading, DoubleFunction<String> format, ToDoubleFunction<T> value) {
        return column(heading, Type.NUMBER, row -> format.apply(value.applyAsDouble(row)));
    }

    public DataTable<T> integer(String heading, ToIntFunction<T> value) {
        return requiredNumber(heading, 0, value::applyAsInt);
    }

    public DataTable<T> flag(String heading, Function<T, Optional<Boolean>> value) {
        return column(
                heading, Type.FLAG, row -> value.apply(row).map(String::valueOf).orElse(""));
    }

    /**
     * The same columns for a mix of rows. Where {@code usual} gives no value for a row, {@code other} gives its cells
     * by heading.
     */
    public <R> DataTable<R> orElse(Function<R, Optional<T>> usual, Function<R, Map<String, String>> other) {
        DataTable<R> table = new DataTable<>();
        columns.forEach(column -> table.column(
                column.heading(),
                column.type(),
                row -> usual.apply(row)
                        .map(column.cell())
                        .orElseGet(() -> UserText.clean(other.apply(row).getOrDefault(column.heading(), "")))));
        return table;
    }

    private DataTable<T> column(String heading, Type type, Function<T, String> cell) {
        columns.add(new DataColumn<>(heading, type, cell));
        return this;
    }

    /** Writes CSV. Text that starts like a formula gets an apostrophe before it. */
    public String csv(List<T> rows) {
        return lines(rows).collect(Collectors.joining());
    }

    /** The header and the records of {@link #csv}, each with its line end. */
    public Stream<String> lines(List<T> rows) {
        return Stream.concat(
                        Stream.of(columns.stream().map(DataColumn::heading)),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .map(column -> guarded(
                                                column.type(), column.cell().apply(row)))))
                .map(cells -> cells.map(DataTable::quoted).collect(Collectors.joining(",", "", "\n")));
    }

    private static String quoted(String cell) {
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static String guarded(Type type, String cell) {
        return type == Type.TEXT ? SpreadsheetText.inCsv(cell) : cell;
    }

    /** Fills a worksheet, with a header that stays in view and has filters. */
    public void fill(Worksheet sheet, List<T> rows) {
        for (int c = 0; c < columns.size(); c++) {
            DataColumn<T> column = columns.get(c);
            sheet.value(0, c, column.heading());
            int widest = column.heading().length() + 3;
            for (int r = 0; r < rows.size(); r++) {
                String cell = column.cell().apply(rows.get(r));
                widest = Math.max(widest, cell.length());
                if (!cell.isEmpty()) {
                    put(sheet, r + 1, c, column.type(), cell);
                }
            }
            sheet.width(c, Math.min(widest + 2, WIDEST_COLUMN));
        }
        sheet.range(0, 0, 0, columns.size() - 1).style().bold().set();
        sheet.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
        sheet.freezePane(0, 1);
    }

    private static void put(Worksheet sheet, int row, int column, Type type, String cell) {
        switch (type) {
            case TEXT -> sheet.value(row, column, SpreadsheetText.inWorkbook(cell));
            case NUMBER -> sheet.value(row, column, new BigDecimal(cell));
            case FLAG -> sheet.value(row, column, Boolean.valueOf(cell));
        }
    }
}
