package org.isovol.io.peaks;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.text.Heading;
import org.isovol.model.Peak;

/** A first look at the rows of a sheet, counted from 0: which are peaks, and which are titles or further headers. */
final class TableRows {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[-+\\d.,eE]*");

    private final Sheet sheet;
    private final ColumnMapping mapping;
    private final String[] names;
    private final double[] times;
    private final BitSet titles = new BitSet();
    private final BitSet headers = new BitSet();
    private final BitSet afterRepeats = new BitSet();

    /** The sheet under each header that has other columns than the one before, by the row of that header. */
    private final NavigableMap<Integer, Sheet> layouts = new TreeMap<>();

    TableRows(Sheet sheet, ColumnMapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
        names = new String[sheet.size()];
        times = new double[sheet.size()];
        layouts.put(-1, sheet);
        sheet.repeatedHeaders().forEach(afterRepeats::set);
        PeakColumns columns = new PeakColumns(sheet, mapping);
        for (int row = 0; row < sheet.size(); row++) {
            if (afterRepeats.get(row) && layouts.size() > 1) {
                columns = under(sheet, row, columns);
            }
            columns = look(row, columns);
        }
    }

    /** Returns the columns that hold below the row. */
    private PeakColumns look(int row, PeakColumns columns) {
        String time = cell(row, columns, ColumnRole.TIME1);
        names[row] = cell(row, columns, ColumnRole.NAME);
        times[row] = columns.heading(ColumnRole.TIME1).stream()
                .filter(any -> !SheetRow.isTotal(sheet.firstText(row)))
                .flatMapToDouble(heading -> TimeCell.firstSeconds(time, heading).stream())
                .findAny()
                .orElse(0);
        // In "Sample,12" the number may stand in the column of times.
        if (sheet.width(row) <= 2 || !isTimed(row)) {
            List<String> text = text(row);
            boolean label = SampleTitles.label(text).isPresent();
            times[row] = label ? 0 : times[row];
            headers.set(
                    row,
                    !isTimed(row)
                            && text.size() > 1
                            && text.stream().noneMatch(TableRows::isNumber)
                            && hasTimeHeading(sheet.headedBy(row)));
            titles.set(row, label || headers.get(row) || !isTimed(row) && text.size() == 1);
        }
        if (isHeaded(row)) {
            markTitlesAbove(row, columns);
        }
        return headers.get(row) ? under(sheet.headedBy(row), row, columns) : columns;
    }

    /** Words in place of a time are a fault, unless a header follows them. */
    private void markTitlesAbove(int header, PeakColumns columns) {
        for (int row = header - 1; row >= 0 && !isTimed(row) && !isHeaded(row); row--) {
            if (WORD.matcher(cell(row, columns, ColumnRole.TIME1)).find()
                    || sheet.firstText(row).endsWith(":")) {
                titles.set(row);
            }
        }
    }

    private String cell(int row, PeakColumns columns, ColumnRole role) {
        return columns.heading(role).map(heading -> sheet.cell(row, heading)).orElse("");
    }

    private static boolean hasTimeHeading(Sheet headed) {
        return !ColumnRole.TIME1.field().in(headed.headings()).isEmpty();
    }

    /** The columns from a further header on. One that agrees with the present columns only repeats them. */
    private PeakColumns under(Sheet headed, int row, PeakColumns present) {
        PeakColumns columns = new PeakColumns(headed, mapping);
        boolean same = headed.headings().size() <= present.sheet().headings().size()
                && columns.all().entrySet().stream()
                        .allMatch(column -> present.heading(column.getKey())
                                .filter(heading -> sameColumn(heading, column.getValue()))
                                .isPresent());
        if (same || !columns.has(ColumnRole.NAME)) {
            return present;
        }
        layouts.put(row, headed);
        return columns;
    }

    private static boolean sameColumn(Heading one, Heading other) {
        return one.column() == other.column() && one.seconds().equals(other.seconds());
    }

    Sheet sheet() {
        return sheet;
    }

    /** The cells of a row that are not empty. */
    List<String> text(int row) {
        return filled(sheet.cells(row));
    }

    /** The same of each line above the first header. */
    List<List<String>> titlesAbove() {
        return sheet.titles().stream().map(TableRows::filled).toList();
    }

    private static List<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean isTimed(int row) {
        return times[row] > 0;
    }

    Stream<Integer> timed(List<Integer> rows) {
        return rows.stream().filter(this::isTimed);
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The first time in seconds, or as it is written if it has no unit. */
    double time(int row) {
        return times[row];
    }

    /** The compound that a timed row claims. */
    Optional<String> name(int row) {
        return Optional.of(names[row]).filter(name -> isTimed(row) && Peak.isName(name));
    }

    boolean isTitle(int row) {
        return titles.get(row);
    }

    /** Whether a row is a further header. The sheet has dropped those that equal the first. */
    boolean isHeader(int row) {
        return headers.get(row);
    }

    /** Whether a row is a header, or follows one that was dropped. */
    boolean isHeaded(int row) {
        return headers.get(row) || afterRepeats.get(row);
    }

    /** The rows at which the columns change. */
    Set<Integer> changesOfLayout() {
        return layouts.tailMap(0).keySet();
    }

    /** A sheet of some rows, under the header that holds for the last of them. */
    Sheet only(List<Integer> rows) {
        return rows.isEmpty()
                ? sheet
                : layouts.floorEntry(rows.getLast()).getValue().only(rows);
    }
}
