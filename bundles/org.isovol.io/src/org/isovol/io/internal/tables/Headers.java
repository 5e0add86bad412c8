package org.isovol.io.internal.tables;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.io.text.Heading;

/** How a header and the rows below it belong together: lines of units, row numbers, and Isovol's own columns. */
final class Headers {
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(?:s|secs?|seconds?|mins?|minutes?|ms)[)\\]]?");

    private Headers() {}

    /** A heading that is merged over both lines is in both. */
    static boolean isUnits(RowCells line, RowCells header) {
        return line.cells().stream().anyMatch(cell -> UNIT.matcher(cell).matches())
                && line.cells().stream()
                        .noneMatch(cell ->
                                cell.matches(".*\\d.*") && !header.cells().contains(cell));
    }

    static List<Heading> withUnits(RowCells header, RowCells units) {
        return header.asHeadings().stream()
                .map(heading -> UNIT.matcher(units.cell(heading.column())).matches()
                                && !heading.seconds()
                                        .equals(Heading.of(0, "t " + units.cell(heading.column()))
                                                .seconds())
                        ? Heading.of(heading.column(), heading.text() + " " + units.cell(heading.column()))
                        : heading)
                .toList();
    }

    /** Empties the columns that Isovol added, so that a cleaned table is read as it was before. */
    static List<RowCells> withoutOwnCells(List<Heading> headings, List<RowCells> rows) {
        Set<Integer> own =
                headings.stream().filter(Headers::isOwn).map(Heading::column).collect(Collectors.toSet());
        return own.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> row.without(own))
                        .filter(row -> !row.isBlank())
                        .toList();
    }

    static boolean isOwn(Heading heading) {
        return heading.key().matches("isovol(?:verdict|probability|name)");
    }

    /**
     * Whether the rows start with a number that has no heading, as R's write.table writes them. In a cleaned table,
     * rows may be missing or end in empty cells.
     */
    static boolean hasRowNumbers(RowCells header, List<RowCells> rows) {
        boolean cleaned = header.asHeadings().stream().anyMatch(Headers::isOwn);
        return rows.size() > 1
                && !header.cell(0).isEmpty()
                && rows.stream().anyMatch(row -> row.width() == header.width() + 1)
                && IntStream.range(0, rows.size())
                        .allMatch(row -> cleaned
                                ? rows.get(row).cell(0).matches("\\d+")
                                : rows.get(row).width() == header.width() + 1
                                        && rows.get(row).cell(0).equals(String.valueOf(row + 1)))
                && !header.cell(0).matches("(?i).*(no|nr|id|#|number|peak|row)\\.?");
    }
}
