package org.isovol.io.internal.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.io.internal.files.TextFile;
import org.isovol.io.text.Heading;
import org.isovol.model.Limit;

/**
 * The cells of one row of a file, trimmed and composed, and without the empty ones at its end. They share one string,
 * which takes a quarter of the memory that a string for each would.
 */
final class RowCells {
    private static final BitSet NO_NUMBERS = new BitSet();

    private final String text;
    private final int[] ends;
    private final BitSet numbers;
    private final int line;

    RowCells(List<String> cells) {
        this(cells, 0);
    }

    RowCells(List<String> cells, int line) {
        this(cells, NO_NUMBERS, line);
    }

    /**
     * A workbook's row. {@code numbers} marks the cells that are stored as numbers, whose text always has a decimal
     * point.
     */
    RowCells(List<String> cells, BitSet numbers, int line) {
        int count = cells.size();
        while (count > 0 && trim(cells.get(count - 1)).isEmpty()) {
            count--;
        }
        StringBuilder joined = new StringBuilder();
        ends = new int[count];
        for (int column = 0; column < count; column++) {
            ends[column] =
                    joined.append(TextFile.composed(trim(cells.get(column)))).length();
        }
        text = joined.toString();
        this.numbers = numbers;
        this.line = line;
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
    }

    /** The line of a text file on which the row starts, or its row in a sheet, counted from 1. */
    int line() {
        return line;
    }

    List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
    }

    String cell(int column) {
        return column < ends.length ? text.substring(column == 0 ? 0 : ends[column - 1], ends[column]) : "";
    }

    /** The number of cells. */
    int width() {
        return ends.length;
    }

    /** The number of characters in all cells together. */
    int length() {
        return text.length();
    }

    /** The first cell that is not empty. */
    String firstText() {
        int column = 0;
        while (ends[column] == 0) {
            column++;
        }
        return cell(column);
    }

    boolean isNumber(int column) {
        return numbers.get(column);
    }

    boolean isBlank() {
        return ends.length == 0;
    }

    /** The same row with some columns empty. */
    RowCells without(Set<Integer> columns) {
        return new RowCells(
                IntStream.range(0, width())
                        .mapToObj(column -> columns.contains(column) ? "" : cell(column))
                        .toList(),
                numbers,
                line);
    }

    boolean repeats(RowCells other) {
        return text.equals(other.text) && Arrays.equals(ends, other.ends);
    }

    List<Heading> asHeadings() {
        Limit.COLUMNS.require(width(), "the table has");
        return IntStream.range(0, width())
                .mapToObj(column -> Heading.of(column, cell(column)))
                .toList();
    }
}
