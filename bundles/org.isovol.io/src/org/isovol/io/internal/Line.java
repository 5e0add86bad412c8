package org.isovol.io.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row of a file, trimmed, and without the empty ones at its end. */
final class Line {
    private static final BitSet NO_NUMBERS = new BitSet();

    private final List<String> cells;
    private final BitSet numbers;

    Line(List<String> cells) {
        this(cells, NO_NUMBERS);
    }

    /** With the positions of the cells that a workbook holds as numbers, which are written with a decimal point. */
    Line(List<String> cells, BitSet numbers) {
        List<String> trimmed = new ArrayList<>(cells);
        trimmed.replaceAll(Line::trim);
        while (!trimmed.isEmpty() && trimmed.getLast().isEmpty()) {
            trimmed.removeLast();
        }
        this.cells = List.copyOf(trimmed);
        this.numbers = numbers;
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

    List<String> cells() {
        return cells;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
        return numbers.get(column);
    }

    boolean isBlank() {
        return cells.isEmpty();
    }

    List<Heading> asHeadings() {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> Heading.of(column, cells.get(column)))
                .toList();
    }
}
