package org.isovol.io.peaks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.Homologue;

/** Finds the columns of a ladder's table: by their headings, or where those are not known by what they hold. */
final class LadderColumns {
    static final Field CARBON = Field.number(
            "Carbon number",
            "carbons",
            "carbon",
            "carbon no",
            "No C",
            "C number",
            "C no",
            "nC",
            "Cn",
            "C",
            "chain length");
    static final Field MARKER = Field.text("Alkane", "n-alkane", "FAME", "marker", "standard");
    static final Field INDEX = Field.number("RI1", "RI", "Retention index", "index", "LRI", "KI", "Kovats index");

    private static final Pattern TIME = Pattern.compile(
            "(?!.*(?:2|second|ii|sd|dev|width|start|end|dead|void)).*(?:time|zeit|temps|tiempo|tempo|apex|minut).*"
                    + "|(?:1d?|ret|mean|avg|average)?(?:r?t|tr)(?:1d?|r|mean|avg)?|min|mins|s|secs?|seconds");

    /** Whole numbers under these headings count something else than carbons. */
    private static final Pattern COUNTER = Pattern.compile("id|.*(?:peak|blob|row|scan|vial|area|height).*");

    /** A count that starts lower numbers the rows: no ladder starts below butane. */
    private static final int FEWEST_CARBONS = 4;

    private LadderColumns() {}

    /** How much a line looks like a ladder's header. */
    static int headerScore(List<Heading> headings) {
        int known = SheetTable.countFound(
                List.of(CARBON, MARKER, INDEX, ColumnRole.NAME.field(), ColumnRole.TIME2.field()), headings);
        boolean timed = !times(headings).isEmpty();
        return 2 * known + (timed ? 2 : 0) + (timed && headings.size() > 1 ? 1 : 0);
    }

    /** The headings that may be the first-dimension time's. */
    static List<Heading> times(List<Heading> headings) {
        List<Heading> known = ColumnRole.TIME1.field().in(headings);
        return known.isEmpty()
                ? headings.stream()
                        .filter(heading ->
                                ColumnRole.TIME2.field().in(List.of(heading)).isEmpty())
                        .filter(heading -> TIME.matcher(heading.key()).matches()
                                || heading.key().isEmpty() && heading.seconds().isPresent())
                        .toList()
                : known;
    }

    /** The columns that say which marker a row is, besides that of the names. */
    static Map<Field, Heading> markers(Sheet sheet, PeakColumns columns) {
        Map<Field, Heading> found = new HashMap<>();
        Stream.of(CARBON, MARKER, INDEX)
                .forEach(field ->
                        field.in(sheet.headings()).stream().limit(1).forEach(first -> found.put(field, first)));
        // A table that was saved from a data frame has its row numbers under "index".
        found.computeIfPresent(INDEX, (field, heading) -> sheet.column(heading).contains("1") ? null : heading);
        if (!found.isEmpty() || columns.cells(ColumnRole.NAME).stream().anyMatch(LadderColumns::isMarker)) {
            return found;
        }
        List<Heading> free = sheet.headings().stream()
                .filter(heading -> Stream.of(ColumnRole.TIME1, ColumnRole.TIME2, ColumnRole.AREA, ColumnRole.MATCH)
                        .noneMatch(role -> columns.heading(role).equals(Optional.of(heading))))
                .filter(heading -> !COUNTER.matcher(heading.key()).matches())
                .toList();
        return holding(sheet, free, MARKER, LadderColumns::isMarker)
                .or(() -> holding(sheet, free, INDEX, cell -> cell.matches("[1-9]\\d?00(?:[.,]0{1,2})?")))
                .or(() -> holding(sheet, free, CARBON, LadderColumns::isCarbonNumber))
                .orElse(found);
    }

    static boolean isMarker(String name) {
        return Homologue.named(name)
                .filter(member -> member.series().isMarker())
                .isPresent();
    }

    private static boolean isCarbonNumber(String cell) {
        return cell.matches("\\d{1,2}(?:[.,]0+)?") && Integer.parseInt(cell.split("[.,]")[0]) >= FEWEST_CARBONS;
    }

    /** The only column whose cells are different and of a kind, in all rows but those of totals and remarks. */
    private static Optional<Map<Field, Heading>> holding(
            Sheet sheet, List<Heading> headings, Field field, Predicate<String> kind) {
        List<Boolean> data =
                new SheetTable(sheet, Map.of(), DecimalMark.POINT).map(row -> !row.isTotal() && !row.isRemark());
        List<Heading> fitting = headings.stream()
                .filter(heading -> {
                    List<String> column = sheet.column(heading);
                    List<String> cells = IntStream.range(0, column.size())
                            .filter(data::get)
                            .mapToObj(column::get)
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    return cells.size() > 1
                            && cells.stream().allMatch(kind)
                            && Set.copyOf(cells).size() == cells.size();
                })
                .toList();
        // Two columns of names are two spellings of the same markers.
        return fitting.size() == 1 || field == MARKER && !fitting.isEmpty()
                ? Optional.of(Map.of(field, fitting.getFirst()))
                : Optional.empty();
    }
}
