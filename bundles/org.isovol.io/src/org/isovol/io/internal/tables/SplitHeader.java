package org.isovol.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.isovol.io.text.Heading;

/** Joins a header that takes two lines, such as "RT1 (s)" over "Mean" and "SD", and drops the rule below a header. */
final class SplitHeader {
    /** A cell of the line that Markdown and plain text draw below the header. */
    private static final Pattern RULE = Pattern.compile(":?-{3,}:?|:-+:?|-+:|={3,}|");

    private SplitHeader() {}

    /**
     * Gives the lines with one header at their start, and in place of each repeat of it.
     *
     * @param titles the lines above the header
     */
    static List<RowCells> joined(
            List<RowCells> titles, List<RowCells> lines, ToIntFunction<List<Heading>> headerScore) {
        RowCells header = lines.getFirst();
        int score = headerScore.applyAsInt(header.asHeadings());
        if (lines.size() > 1) {
            RowCells below = lines.get(1);
            if (below.cells().stream().allMatch(RULE.asMatchPredicate())) {
                return replaced(lines, header, below);
            }
            RowCells both = join(header, below, header.line());
            if (fit(header, below) && headerScore.applyAsInt(both.asHeadings()) >= score) {
                return replaced(lines, both, below);
            }
        }
        if (!titles.isEmpty() && fit(titles.getLast(), header)) {
            RowCells both = join(titles.getLast(), header, header.line());
            if (headerScore.applyAsInt(both.asHeadings()) > score) {
                return replaced(lines, both, titles.getLast());
            }
        }
        return lines;
    }

    /**
     * Whether the lower line divides a heading of the upper into several words. The first heading, as that of names, is
     * not divided: its lower cell is empty, or merged with it.
     */
    private static boolean fit(RowCells upper, RowCells lower) {
        boolean divides = false;
        for (int column = 1; column < lower.width(); column++) {
            divides |= !lower.cell(column).isEmpty()
                    && !lower.cell(column - 1).isEmpty()
                    && (upper.cell(column).isEmpty() || upper.cell(column).equals(upper.cell(column - 1)));
        }
        return divides
                && !upper.cell(0).isEmpty()
                && (lower.cell(0).isEmpty() || lower.cell(0).equals(upper.cell(0)))
                && lower.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || cell.chars().anyMatch(Character::isLetter));
    }

    /** An upper heading holds for the lower ones up to the next, or up to the columns that Isovol added. */
    private static RowCells join(RowCells upper, RowCells lower, int line) {
        List<String> cells = new ArrayList<>();
        String above = "";
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String below = lower.cell(column);
            boolean divided = !below.isEmpty() && !Headers.isOwn(Heading.of(column, below));
            above = upper.cell(column).isEmpty() && divided ? above : upper.cell(column);
            cells.add(above.equals(below) ? above : above + " " + below);
        }
        return new RowCells(cells, line);
    }

    private static List<RowCells> replaced(List<RowCells> lines, RowCells header, RowCells dropped) {
        return lines.stream()
                .filter(line -> !line.repeats(dropped))
                .map(line -> line.repeats(lines.getFirst()) ? new RowCells(header.cells(), line.line()) : line)
                .toList();
    }
}
