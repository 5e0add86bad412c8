package org.isovol.io.internal.tables;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isovol.io.internal.files.TextFile;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;

/** Splits text into cells with Commons CSV. The header line and the separator are those that score best as a header. */
final class DelimitedText {
    /** The header is looked for in this many lines, since an export may have a title above it. */
    static final int MOST_TITLE_LINES = 100;

    private static final char[] SEPARATORS = {',', ';', '\t', '|'};

    /** A heading in quotation marks may hold line breaks. */
    private static final int MOST_HEADER_LINES = 12;

    private final char separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** The lines above the header. */
    private final List<String> above;

    /** The characters that the parser has taken since it last gave a row. */
    private long pendingCharacters;

    /** The header is row 0. */
    private int row;

    private int width;

    private DelimitedText(TextFile text, char separator, List<String> above) throws IOException {
        this.above = above;
        this.separator = separator;
        // The parser has no limit on a cell's length, so a rough one is enforced here. It reads ahead, so the exact
        // limit is checked on each row.
        Reader bounded = new FilterReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                pendingCharacters += count;
                if (pendingCharacters > 2L * Limit.CELL_LENGTH.most()) {
                    throw tooLong();
                }
                return count;
            }
        };
        parser = parser(bounded, separator);
        records = parser.iterator();
    }

    /** Finds the header and the separator. The first row that the result gives is the header. */
    static DelimitedText of(TextFile text, ToIntFunction<List<Heading>> headerScore) throws IOException {
        List<String> top = top(text);
        int best = -1;
        int start = 0;
        char separator = ',';
        for (int line = 0; line < top.size() && best < Integer.MAX_VALUE; line++) {
            for (char candidate : SEPARATORS) {
                int found = header(top, line, candidate)
                        .map(header -> headerScore.applyAsInt(header.asHeadings()))
                        .orElse(-1);
                if (found > best) {
                    best = found;
                    start = line;
                    separator = candidate;
                }
            }
        }
        if (best < 0) {
            throw new BadInputException("there is no header in the first " + MOST_TITLE_LINES + " lines");
        }
        text.unread(String.join("\n", top.subList(start, top.size())) + "\n");
        return new DelimitedText(text, separator, top.subList(0, start));
    }

    private static List<String> top(TextFile text) throws IOException {
        List<String> top = new ArrayList<>();
        int length = 0;
        while (top.size() < MOST_TITLE_LINES && length <= Limit.CELL_LENGTH.most()) {
            Optional<String> line = text.line(top.size() + 1);
            if (line.isEmpty()) {
                break;
            }
            top.add(line.get());
            length += line.get().length();
        }
        return top;
    }

    private static Optional<RowCells> header(List<String> top, int first, char separator) {
        String text = top.get(first);
        if (text.indexOf('"') < 0) {
            return Optional.of(new RowCells(List.of(text.split(separator == '|' ? "\\|" : String.valueOf(separator)))))
                    .filter(line -> !line.isBlank());
        }
        text = String.join("\n", top.subList(first, Math.min(top.size(), first + MOST_HEADER_LINES)));
        try (CSVParser parser = parser(new StringReader(text), separator)) {
            // A title with a stray quotation mark swallows the lines below it, separators and all.
            return parser.stream()
                    .findFirst()
                    .map(record -> new RowCells(record.toList()))
                    .filter(line -> !line.isBlank()
                            && line.cells().stream()
                                    .noneMatch(cell -> cell.contains("\n") && cell.indexOf(separator) >= 0));
        } catch (IOException | UncheckedIOException openQuote) {
            return Optional.empty();
        }
    }

    char separator() {
        return separator;
    }

    /** The lines above the header that are not blank. */
    List<RowCells> titles() {
        return IntStream.range(0, above.size())
                .mapToObj(line -> header(above.subList(line, line + 1), 0, separator))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The next lines that are not blank, up to a number; none after the last. */
    List<RowCells> next(int most) throws IOException {
        List<RowCells> lines = new ArrayList<>();
        TableSize size = new TableSize();
        try {
            for (int start = nextLine(); lines.size() < most && records.hasNext(); start = nextLine()) {
                RowCells line = checked(records.next().values(), start);
                if (!line.isBlank()) {
                    width = row++ == 0 ? line.width() : width;
                    lines.add(size.count(line));
                }
            }
            return lines;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw openQuote();
            }
            throw e.getCause();
        }
    }

    private int nextLine() {
        return above.size() + (int) parser.getCurrentLineNumber() + 1;
    }

    private RowCells checked(String[] cells, int line) {
        pendingCharacters = 0;
        long length = cells.length - 1;
        for (String cell : cells) {
            if (row > 0 && holdsRows(cell)) {
                throw openQuote();
            }
            length += cell.length();
        }
        if (length > Limit.CELL_LENGTH.most()) {
            throw tooLong();
        }
        return new RowCells(Arrays.asList(cells), line);
    }

    /**
     * Whether a cell seems to hold whole rows. A stray quotation mark is closed by the next one in the file, and the
     * rows between would be lost without a word.
     */
    private boolean holdsRows(String cell) {
        return cell.indexOf('\n') >= 0
                && width > 1
                && cell.chars().filter(c -> c == separator).count() >= width - 1
                && Pattern.compile("(?m)\\Q" + separator + "\\E ?[\\d.,]{1,40}(?:\\Q" + separator + "\\E|$)")
                        .matcher(cell)
                        .find();
    }

    private BadInputException openQuote() {
        return new BadInputException("row " + row + ": a quotation mark opens a cell and none closes it");
    }

    private BadInputException tooLong() {
        return Limit.CELL_LENGTH.exceeded("row " + row + " leaves a quotation mark open, or has");
    }

    private static CSVParser parser(Reader text, char separator) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get()
                .parse(text);
    }
}
