package org.isovol.io.peaks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Heading;

/**
 * One time as it is written: "555", "389.979 s", "9:15.5".
 *
 * @param number still as text, since the decimal mark may not be known yet; empty for a clock's reading
 * @param clock in seconds, if it is written in minutes and seconds
 */
record TimeCell(String number, Optional<TimeUnit> unit, OptionalDouble clock) {
    private static final int LONGEST = 80;
    private static final String TIME = "(\\d[\\d.,:]*?(?: ?(?:ms|s|secs?|mins?))?)";

    /**
     * Both times in one cell. A comma separates them only if a space is beside it, or if it cannot be a decimal mark or
     * group thousands.
     */
    private static final List<Pattern> PAIRS = Stream.of(
                    TIME + "(?: ?[;/] ?| ?, | ,|(?<=[a-z]),)" + TIME,
                    "([\\d:]+(?:\\.\\d+)?),(\\d{1,2}\\.\\d+)",
                    "(\\d+\\.\\d{1,2}|\\d+\\.\\d{4,}|\\d{4,}\\.\\d+),(\\d{1,2})",
                    "(\\d+(?:,\\d+)?),(\\d{1,2},\\d+)")
            .map(Pattern::compile)
            .toList();

    /** A bare number, as most cells are. It is tried first, for speed. */
    private static final Pattern PLAIN = Pattern.compile("[\\d.]++");

    /** What scripts put around a pair, and the deviation that follows an average. */
    private static final Pattern ENCLOSED = Pattern.compile("[\"(\\[] ?(\\d.*?) ?[\")\\]]");

    private static final Pattern DEVIATION = Pattern.compile("(?<=\\d) ?(?:±|\\+/?-) ?\\d[\\d.,]*+");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(ms|s|secs?|mins?)");

    /** A spreadsheet's first day, or none, which scripts and spreadsheets write before a duration. */
    private static final String DAY_ZERO = "(?:(?:1899-12-3[01]|1900-01-0[01]|19(?:04|70)-01-01|0 days?,?)[ t])?";

    /** Each has the groups hours, minutes, seconds and fraction. */
    private static final List<Pattern> CLOCKS = Stream.of(
                    "()(\\d{1,4}):([0-5]?\\d):(\\d{3})",
                    DAY_ZERO + "(?:(\\d{1,2}):)?(\\d{1,4}):([0-5]?\\d)(?:[.,](\\d+))?(?:z| ?(?:s|secs?|mins?))?",
                    "(?:12|0?(\\d)):(\\d\\d):([0-5]\\d)(?:[.,](\\d+))? ?am",
                    "(?:pt)?(?:(\\d{1,2}) ?h ?)?(\\d{1,4}) ?(?:mins?|m|['′’]) ?([0-5]?\\d)(?:[.,](\\d+))?"
                            + " ?(?:s|secs?|[\"″”]|'')?")
            .map(Pattern::compile)
            .toList();

    /** The one or two times in a cell. */
    static List<TimeCell> split(String cell) {
        if (cell.length() > LONGEST || PLAIN.matcher(cell).matches()) {
            return List.of(new TimeCell(cell, Optional.empty(), OptionalDouble.empty()));
        }
        String spaced = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
        Matcher enclosed = ENCLOSED.matcher(spaced);
        String text = DEVIATION
                .matcher(enclosed.matches() ? enclosed.group(1) : spaced)
                .replaceAll("");
        return firstMatch(PAIRS, text)
                .map(both -> List.of(of(both.group(1)), of(both.group(2))))
                .orElseGet(() -> List.of(of(text)));
    }

    /** The first time in a cell, in seconds, with either decimal mark. It serves before the table's mark is known. */
    static OptionalDouble firstSeconds(String cell, Heading heading) {
        return split(cell)
                .getFirst()
                .seconds(
                        number -> DecimalMark.POINT.parse(number.replace(',', '.')),
                        TimeUnit.of(heading.seconds().orElse(1)));
    }

    private static Optional<Matcher> firstMatch(List<Pattern> patterns, String text) {
        return patterns.stream()
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static TimeCell of(String text) {
        Optional<Matcher> clock = firstMatch(CLOCKS, text);
        if (clock.isPresent()) {
            return new TimeCell("", Optional.of(TimeUnit.S), OptionalDouble.of(seconds(clock.get())));
        }
        Matcher unit = WITH_UNIT.matcher(text);
        return unit.matches()
                ? new TimeCell(
                        unit.group(1), Optional.of(TimeUnit.of(Heading.seconds(unit.group(2)))), OptionalDouble.empty())
                : new TimeCell(text, Optional.empty(), OptionalDouble.empty());
    }

    private static double seconds(Matcher clock) {
        int whole = 0;
        for (int part = 1; part <= 3; part++) {
            whole = 60 * whole + Integer.parseInt(digits(clock, part));
        }
        return new BigDecimal(whole + "." + digits(clock, 4)).doubleValue();
    }

    private static String digits(Matcher clock, int group) {
        return clock.group(group) == null || clock.group(group).isEmpty() ? "0" : clock.group(group);
    }

    /** The time in seconds; empty if it is no number. The cell's own unit goes ahead of the column's. */
    OptionalDouble seconds(Function<String, OptionalDouble> parser, TimeUnit ofColumn) {
        return clock.isPresent()
                ? clock
                : parser.apply(number).stream()
                        .map(value ->
                                SheetRow.seconds(value, unit.orElse(ofColumn).seconds()))
                        .findAny();
    }
}
