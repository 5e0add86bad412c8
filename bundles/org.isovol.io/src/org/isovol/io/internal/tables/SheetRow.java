package org.isovol.io.internal.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.io.text.TableRow;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** One data row of a {@link SheetTable}. Faults name the row, counted from 1, and the column. */
public final class SheetRow implements TableRow {
    /** What spreadsheets and scripts write for "no value". */
    private static final Set<String> MISSING =
            Set.of("", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "#n/a", "nan", "nd", "n.d.", "null", "none");

    private static final Pattern TOTAL = Pattern.compile("(?i)(?:(?:group|sub|grand)[- ]?)?(?:total|sum):?");

    private static final Pattern SIGNS_OR_UNIT =
            Pattern.compile("[\\p{Punct}–—]*|[(\\[]?(?:[mµμu]?m|s|min|°C|iu|a\\.?u\\.?|counts)[)\\]]?");

    /** A cell with its decimal mark, which is the file's unless a workbook stores the cell as a number. */
    record Cell(Heading heading, String text, DecimalMark mark) {}

    private final int number;
    private final RowCells line;
    private final Function<Field, Optional<Cell>> cells;

    SheetRow(int number, RowCells line, Function<Field, Optional<Cell>> cells) {
        this.line = line;
        this.number = number;
        this.cells = cells;
    }

    /** The row's number, counted from 1 below the header and without blank rows. */
    public int number() {
        return number;
    }

    /** Parses a part of a cell as a number, by that cell's decimal mark. */
    public OptionalDouble parse(Field field, String part) {
        return cells.apply(field).map(cell -> cell.mark().parse(part)).orElse(OptionalDouble.empty());
    }

    @Override
    public String raw(Field field) {
        return cells.apply(field).map(Cell::text).orElse("");
    }

    @Override
    public Optional<String> text(Field field) {
        return Optional.of(raw(field)).filter(text -> !MISSING.contains(text.toLowerCase(Locale.ROOT)));
    }

    @Override
    public OptionalDouble number(Field field) {
        Optional<String> text = text(field);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble value = parse(field, text.get());
        if (value.isEmpty()) {
            throw notANumber(field);
        }
        return value;
    }

    /** A number that must be there. */
    public double required(Field field) {
        return number(field).orElseThrow(() -> fault(field, "the value is missing"));
    }

    public BadInputException notANumber(Field field) {
        String text = raw(field);
        boolean otherMark = Arrays.stream(DecimalMark.values())
                .anyMatch(other -> other.parse(text).isPresent());
        return fault(
                field,
                Faults.quote(text)
                        + (otherMark ? " has another decimal mark than the rest of the file" : " is not a number"));
    }

    /** Whether the row is a remark: it has only one filled cell, which does not start with a digit. */
    public boolean isRemark() {
        return firstText().length() == line.length()
                && !Character.isDigit(firstText().charAt(0));
    }

    /** Whether the row sums up the others, as a spreadsheet's last row may. */
    public boolean isTotal() {
        return isTotal(firstText());
    }

    /** The same, from a row's first cell that is not empty. */
    public static boolean isTotal(String firstText) {
        return TOTAL.matcher(firstText).matches();
    }

    /** Whether a line is neither a total, nor only signs or units, as a rule or a header's second line is. */
    static boolean isData(RowCells line) {
        String first = line.firstText();
        return Character.isDigit(first.charAt(0))
                || !TOTAL.matcher(first).matches() && !line.cells().stream().allMatch(SIGNS_OR_UNIT.asMatchPredicate());
    }

    /** The first cell that is not empty. */
    public String firstText() {
        return line.firstText();
    }

    /** A number that cannot be negative. */
    public OptionalDouble nonNegative(Field field) {
        OptionalDouble value = number(field);
        if (value.orElse(0) < 0) {
            throw fault(field, Faults.quote(raw(field)) + " is negative");
        }
        return value;
    }

    /** Converts a time to seconds. It multiplies in decimal, so that 11.26 min and 675.6 s give the same double. */
    public static double seconds(double value, double unit) {
        return BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(unit)).doubleValue();
    }

    @Override
    public <T> T build(Field field, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (BadInputException e) {
            throw e.in(place(field));
        }
    }

    public BadInputException fault(Field field, String cause) {
        return new BadInputException(cause).in(place(field));
    }

    private String place(Field field) {
        return "row " + number
                + cells.apply(field)
                        .map(cell -> ", column " + Faults.quote(cell.heading().text()))
                        .orElse("");
    }
}
