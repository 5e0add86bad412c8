package org.isovol.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.isovol.model.Numbers;

/**
 * A CSV table whose text cells no spreadsheet takes for a formula.
 *
 * @param <T> what a row shows
 */
public final class CsvTable<T> {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private final Map<String, Function<T, String>> columns = new LinkedHashMap<>();

    /** Text that starts like a formula gets an apostrophe before it. */
    public CsvTable<T> text(String heading, Function<T, String> value) {
        return column(heading, value.andThen(text -> FORMULA.matcher(text).lookingAt() ? "'" + text : text));
    }

    public CsvTable<T> number(String heading, int decimals, Function<T, OptionalDouble> value) {
        return number(heading, present -> Numbers.fixed(present, decimals), value);
    }

    public CsvTable<T> number(String heading, DoubleFunction<String> format, Function<T, OptionalDouble> value) {
        return column(
                heading,
                row -> value.apply(row).stream().mapToObj(format).findAny().orElse(""));
    }

    public CsvTable<T> integer(String heading, Function<T, OptionalInt> value) {
        return number(
                heading, 0, row -> value.apply(row).stream().asDoubleStream().findAny());
    }

    public CsvTable<T> flag(String heading, Function<T, Optional<Boolean>> value) {
        return column(heading, row -> value.apply(row).map(String::valueOf).orElse(""));
    }

    private CsvTable<T> column(String heading, Function<T, String> cell) {
        columns.put(heading, cell);
        return this;
    }

    public String of(List<T> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(text)) {
            printer.printRecord(columns.keySet());
            for (T row : rows) {
                printer.printRecord(
                        columns.values().stream().map(cell -> cell.apply(row)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
