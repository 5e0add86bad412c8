package org.isovol.io.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.isovol.model.BadInputException;

/** Splits text into cells, from the line and by the separator that give the best header. */
final class DelimitedText {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};

    /** A heading in quotation marks may hold line breaks. */
    private static final int MOST_HEADER_LINES = 12;

    private DelimitedText() {}

    static Sheet read(String text, ToIntFunction<List<Heading>> merit) {
        List<String> top = text.lines().limit(Sheet.MOST_TITLE_LINES).toList();
        int best = -1;
        int start = 0;
        char separator = ',';
        int offset = 0;
        for (int line = 0; line < top.size(); line++) {
            for (char candidate : SEPARATORS) {
                int found = header(top, line, candidate)
                        .map(header -> merit.applyAsInt(header.asHeadings()))
                        .orElse(-1);
                if (found > best) {
                    best = found;
                    start = offset;
                    separator = candidate;
                }
            }
            offset += top.get(line).length() + 1;
        }
        if (best < 0) {
            throw new BadInputException("there is no header in the first " + Sheet.MOST_TITLE_LINES + " lines");
        }
        return Sheet.of(Optional.empty(), lines(text.substring(start), separator), separator);
    }

    private static Optional<Line> header(List<String> top, int first, char separator) {
        if (top.get(first).isBlank()) {
            return Optional.empty();
        }
        String text = String.join("\n", top.subList(first, Math.min(top.size(), first + MOST_HEADER_LINES)));
        try (CSVParser parser = parser(text, separator)) {
            // A title with a stray quotation mark swallows the lines below it, separators and all.
            return parser.stream()
                    .findFirst()
                    .map(record -> new Line(record.toList()))
                    .filter(line -> !line.isBlank()
                            && line.cells().stream()
                                    .noneMatch(cell -> cell.contains("\n") && cell.indexOf(separator) >= 0));
        } catch (IOException | UncheckedIOException openQuote) {
            return Optional.empty();
        }
    }

    private static List<Line> lines(String text, char separator) {
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = parser(text, separator)) {
            parser.forEach(record -> {
                Line line = new Line(record.toList());
                if (!lines.isEmpty() && line.cells().stream().anyMatch(cell -> holdsRows(cell, separator, lines))) {
                    throw openQuote(lines);
                }
                if (!line.isBlank()) {
                    lines.add(line);
                }
            });
        } catch (IOException | UncheckedIOException e) {
            throw openQuote(lines);
        }
        return lines;
    }

    /** A stray quotation mark is closed by the next one in the file, and the rows between would be lost. */
    private static boolean holdsRows(String cell, char separator, List<Line> above) {
        if (cell.indexOf('\n') < 0) {
            return false;
        }
        int separators = above.getFirst().cells().size() - 1;
        return separators > 0
                && cell.chars().filter(c -> c == separator).count() >= separators
                && cell.lines()
                        .anyMatch(line ->
                                line.matches(".*\\Q" + separator + "\\E ?[\\d.,]+(\\Q" + separator + "\\E.*)?"));
    }

    private static BadInputException openQuote(List<Line> above) {
        return new BadInputException("row " + above.size() + ": a quotation mark opens a cell and none closes it");
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text));
    }
}
