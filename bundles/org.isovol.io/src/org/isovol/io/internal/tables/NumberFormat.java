package org.isovol.io.internal.tables;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.Units;

/** What a workbook's number format makes of a number. Dates and times are stored as days. */
enum NumberFormat {
    NUMBER,
    DATE,
    /** A date with the time of day. */
    TIME_STAMP,
    /** With hours, minutes and perhaps seconds. */
    HOURS,
    /** With minutes or seconds alone. */
    MINUTES;

    /** Quoted and escaped text, padding, and colours, conditions and locales, but not the "[mm]" of elapsed time. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^]]*]");

    /** The built-in formats, which a workbook gives by number alone (ECMA-376, 18.8.30), the Asian ones too. */
    private static final Map<NumberFormat, Set<Integer>> BUILT_IN = Map.of(
            DATE, Set.of(14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81),
            TIME_STAMP, Set.of(22, 77),
            HOURS, Set.of(18, 19, 20, 21, 32, 33, 34, 35, 46, 55, 56, 75, 76, 79),
            MINUTES, Set.of(45, 47, 78, 80));

    /** Scripts store a time of day on the first or second day of the calendar. */
    private static final int FIRST_REAL_DAY = 2;

    /** No run lasts this many days, so a larger value in a time format is a date whose day is hidden. */
    private static final int SURELY_A_DATE = 10_000;

    private static final double DAY = 24 * Units.HOUR;

    /** From the format's code, or where there is none from its number. */
    static NumberFormat of(int id, String code) {
        if (code.isEmpty()) {
            return Stream.of(values())
                    .filter(kind -> BUILT_IN.getOrDefault(kind, Set.of()).contains(id))
                    .findAny()
                    .orElse(NUMBER);
        }
        String first = LITERALS.matcher(code.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceAll("(?s);.*|general|am/pm|a/p", "")
                .replaceAll("(s]?)[.,]0+", "$1");
        boolean time = first.matches(".*(?:[hs]|\\[m).*");
        if (first.matches(".*[0#?].*") || !time && !first.matches(".*[dmy].*")) {
            return NUMBER;
        }
        if (!time || first.matches(".*[dy].*")) {
            return time ? TIME_STAMP : DATE;
        }
        return first.contains("h") ? HOURS : MINUTES;
    }

    /** The value as a time span, such as "8:54.6" or "0:08:54.6"; empty if it is a plain number or a date. */
    Optional<String> clock(double days) {
        if (this == NUMBER || this == DATE || days < 0 || this == TIME_STAMP && days >= FIRST_REAL_DAY) {
            return Optional.empty();
        }
        boolean dated = this == TIME_STAMP || days >= SURELY_A_DATE;
        // A spreadsheet keeps milliseconds. Rounding to them removes the error of the binary representation.
        Duration span = Duration.ofMillis(Math.round((dated ? days % 1 : days) * DAY * 1000));
        String minutes = this == MINUTES
                ? String.valueOf(span.toMinutes())
                : String.format(Locale.ROOT, "%d:%02d", span.toHours(), span.toMinutesPart());
        String seconds = String.format(Locale.ROOT, ":%02d.%03d", span.toSecondsPart(), span.toMillisPart());
        return Optional.of(minutes + seconds.replaceFirst("\\.?0{1,3}$(?<=\\.\\d{3})", ""));
    }
}
