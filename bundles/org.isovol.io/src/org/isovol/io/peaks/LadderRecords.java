package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.text.DecimalMark;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Words;

/** Reads ladders that are not tables: AMDIS calibrations, and the records of an MSP or MSL file. */
final class LadderRecords {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";

    /** Time in minutes, index, two figures of merit and the name. */
    private static final List<Pattern> CALIBRATION = Stream.of(
                    NUMBER + "[\\s;]+" + NUMBER + "(?:[\\s;]+-?[\\d.,]+[\\s;]+-?[\\d.,]+)(?:[\\s;]+(.*?))?[\\s;]*",
                    "([\\d.]+), ?([\\d.]+), ?-?[\\d.]+, ?-?[\\d.]+(?:, ?(.*))?",
                    NUMBER + "\\s+" + NUMBER + "(?:\\s+(\\D.*))?")
            .map(Pattern::compile)
            .toList();

    private static final Pattern PAIR =
            Pattern.compile("(?![^;\\t]*,.*,\\d)(\\d{1,2}|\\p{L}[^,;\\t]*?) *[,;\\t ] *" + NUMBER + "[,;]*");
    private static final int LONGEST_LINE = 500;
    private static final Pattern NAME = Pattern.compile("(?i)(compound_?)?name\\s*:.*");
    private static final Pattern ENTRY =
            Pattern.compile("(?i)(name|compound_?name|rt|retention[ _]?time|ri|retention[ _]?index)\\s*:\\s*(.*)");

    /**
     * A marker with its time as written.
     *
     * @param line where it starts, counted from 1
     */
    record TimedMarker(int line, LadderMarker marker, double time, Optional<TimeUnit> unit) {}

    private LadderRecords() {}

    static boolean areRecords(List<String> lines) {
        return lines.stream().filter(NAME.asMatchPredicate()).count() > 1;
    }

    /** The markers of a text whose every line is a carbon number or a name, and then a time; empty for any other. */
    static List<TimedMarker> withoutHeader(List<String> lines) {
        List<TimedMarker> markers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher pair = PAIR.matcher(Words.abridged(lines.get(i), LONGEST_LINE));
            String name = pair.matches() ? pair.group(1).replaceFirst("^(?=\\d+$)", "C") : "";
            // An AMDIS calibration may be a whole number of minutes and an index.
            if (LadderColumns.isMarker(name) && !lines.get(i).matches("\\d+\\s+\\d+00")) {
                markers.add(new TimedMarker(
                        i + 1,
                        new LadderMarker(name, OptionalDouble.empty()),
                        number(pair.group(2), i),
                        Optional.empty()));
            } else if (!lines.get(i).matches("[\\s,;]*|#.*")) {
                return List.of();
            }
        }
        return markers;
    }

    /** The markers of an AMDIS calibration; empty if the text is not one. Lines above the first marker are a title. */
    static List<TimedMarker> calibration(List<String> lines) {
        List<TimedMarker> markers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = Words.abridged(lines.get(i), LONGEST_LINE);
            Optional<Matcher> fields = CALIBRATION.stream()
                    .map(pattern -> pattern.matcher(line))
                    .filter(Matcher::matches)
                    .findFirst();
            if (fields.isPresent()) {
                String name = Objects.requireNonNullElse(fields.get().group(3), "");
                LadderMarker marker = new LadderMarker(
                        name, OptionalDouble.of(number(fields.get().group(2), i)));
                markers.add(
                        new TimedMarker(i + 1, marker, number(fields.get().group(1), i), Optional.of(TimeUnit.MIN)));
            } else if (!markers.isEmpty() && !line.matches("[\\s,;]*|#.*")) {
                throw new BadInputException(
                        "line " + (i + 1) + ": " + Faults.quote(line) + " does not start with a time and an index");
            }
        }
        return markers;
    }

    /** The markers of the MSP or MSL records that have a retention time. A record starts with its name. */
    static List<TimedMarker> records(List<String> lines) {
        List<TimedMarker> records = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher entry = ENTRY.matcher(lines.get(i));
            if (!entry.matches() || entry.group(2).isEmpty()) {
                continue;
            }
            String key = entry.group(1).toLowerCase(Locale.ROOT);
            if (key.endsWith("name")) {
                records.add(new TimedMarker(
                        i + 1, new LadderMarker(entry.group(2), OptionalDouble.empty()), 0, Optional.empty()));
            } else if (!records.isEmpty()) {
                records.add(with(records.removeLast(), key, entry.group(2), i));
            }
        }
        List<TimedMarker> timed =
                records.stream().filter(record -> record.time() > 0).toList();
        if (timed.isEmpty()) {
            throw new BadInputException("no record has a retention time, so this is a library and no ladder");
        }
        return timed;
    }

    private static TimedMarker with(TimedMarker record, String key, String value, int line) {
        if (key.equals("rt") || key.endsWith("time")) {
            TimeCell cell = TimeCell.split(value).getFirst();
            double time = cell.clock().orElseGet(() -> number(cell.number(), line));
            return new TimedMarker(record.line(), record.marker(), time, cell.unit());
        }
        // A library's indices by phase, such as "StdPolar=1053/14/2", are not the ladder's.
        OptionalDouble index = value.contains("=") ? OptionalDouble.empty() : OptionalDouble.of(number(value, line));
        return new TimedMarker(
                record.line(), new LadderMarker(record.marker().name(), index), record.time(), record.unit());
    }

    private static double number(String text, int line) {
        return DecimalMark.POINT
                .parse(text.contains(".") ? text : text.replace(',', '.'))
                .orElseThrow(() ->
                        new BadInputException("line " + (line + 1) + ": " + Faults.quote(text) + " is not a number"));
    }
}
