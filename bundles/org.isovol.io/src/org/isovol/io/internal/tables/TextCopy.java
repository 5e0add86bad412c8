package org.isovol.io.internal.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isovol.io.internal.files.VerbatimText;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.model.SpreadsheetText;

/**
 * Writes a text table again with columns added. Every byte of the original is kept, and the new cells follow its
 * separator, quoting, decimal mark and encoding. Commons CSV cannot serve: it gives no cell as it was written.
 */
public final class TextCopy {
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");

    /** A byte-order mark, also as its bytes in UTF-8, and zero bytes. The reader passes over them. */
    private static final String PADDING = "(?:\uFEFF|ï»¿|\\x00)*+";

    private final AddedCells added;
    private final DecimalMark mark;
    private final VerbatimText text;
    private final String separator;
    private final Pattern quotedCell;

    /** A row as it is written, with the line that it starts on and the characters that end it. */
    private record WrittenRow(int line, List<String> cells, String end) {}

    private TextCopy(VerbatimText text, AddedCells added, DecimalMark mark) {
        this.added = added;
        this.mark = mark;
        this.text = text;
        separator = String.valueOf(added.sheet().separator());
        quotedCell = Pattern.compile(PADDING + (separator.equals("\t") ? "" : "[ \t]*+") + "(?:\"[^\"]*+\")++");
    }

    /** The file's new content. */
    public static byte[] of(byte[] original, Optional<Charset> encoding, AddedCells added, DecimalMark mark) {
        return new TextCopy(VerbatimText.of(original, encoding), added, mark).write();
    }

    private byte[] write() {
        String whole = text.characters();
        int end = whole.length();
        while (end > 0 && (whole.charAt(end - 1) == 0 || whole.charAt(end - 1) == '\032')) {
            end--;
        }
        Matcher lineEnd = LINE_END.matcher(whole);
        int start = 0;
        for (int line = 1; line < added.headerLines().getFirst() && lineEnd.find(); line++) {
            start = lineEnd.end();
        }
        StringBuilder copy = new StringBuilder(whole.substring(0, start));
        append(rows(whole.substring(start, end)), copy);
        return text.bytes(copy.append(whole, end, whole.length()).toString());
    }

    /** Splits the text from the header on. */
    private List<WrittenRow> rows(String table) {
        Matcher quoted = quotedCell.matcher(table);
        Matcher cellEnd = Pattern.compile(Pattern.quote(separator) + "|" + LINE_END + "|\\z")
                .matcher(table);
        List<WrittenRow> rows = new ArrayList<>();
        int line = added.headerLines().getFirst();
        int at = 0;
        while (at < table.length()) {
            int start = at;
            List<String> cells = new ArrayList<>();
            do {
                cellEnd.find(quoted.region(at, table.length()).lookingAt() ? quoted.end() : at);
                cells.add(table.substring(at, cellEnd.start()));
                at = cellEnd.end();
            } while (cellEnd.group().equals(separator));
            rows.add(new WrittenRow(line, cells, cellEnd.group()));
            line += (int) LINE_END.matcher(table).region(start, at).results().count();
        }
        return rows;
    }

    private void append(List<WrittenRow> rows, StringBuilder copy) {
        Set<Integer> headerLines = added.headerLines();
        // R writes no heading over its row numbers, so its header is one cell short.
        int shift = added.sheet().hasUnheadedRowNumbers() ? 1 : 0;
        int width = rows.stream()
                .mapToInt(row -> row.cells().size() + (headerLines.contains(row.line()) ? shift : 0))
                .max()
                .orElseThrow();
        List<Integer> places = added.places(width);
        boolean quoteText = isAllQuoted(rows.getFirst());
        boolean quoteNumbers = quoteText
                && rows.stream()
                        .filter(row -> added.cells().containsKey(row.line()))
                        .allMatch(this::isAllQuoted);
        for (WrittenRow row : rows) {
            List<String> cells = new ArrayList<>(row.cells());
            for (int column = 0; column < places.size(); column++) {
                Field field = added.columns().get(column);
                int place = places.get(column);
                if (headerLines.contains(row.line())) {
                    if (place >= width) {
                        set(cells, place - shift, quoted(field.title(), quoteText));
                    }
                } else if (added.cells().containsKey(row.line())) {
                    String cell = added.cells().get(row.line()).get(column);
                    set(cells, place, field.isNumeric() ? number(cell, quoteNumbers) : words(cell, quoteText));
                } else if (place >= width && row.cells().size() > 1) {
                    set(cells, place, "");
                }
            }
            if (!added.omitted().contains(row.line())) {
                copy.append(String.join(separator, cells)).append(row.end());
            }
        }
    }

    private static void set(List<String> cells, int place, String cell) {
        cells.addAll(Collections.nCopies(Math.max(0, place + 1 - cells.size()), ""));
        cells.set(place, cell);
    }

    private boolean isAllQuoted(WrittenRow row) {
        return row.cells().stream()
                .allMatch(cell -> cell.isBlank() || quotedCell.matcher(cell).lookingAt());
    }

    private String number(String cell, boolean quote) {
        return quoted(mark == DecimalMark.COMMA ? cell.replace('.', ',') : cell, quote);
    }

    private String words(String cell, boolean quote) {
        return quoted(SpreadsheetText.inCsv(text.spelled(cell)), quote);
    }

    private String quoted(String cell, boolean always) {
        boolean needed = cell.contains(separator) || cell.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r');
        return text.asStored(always || needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
}
