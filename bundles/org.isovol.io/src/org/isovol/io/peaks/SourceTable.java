package org.isovol.io.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.internal.files.InputFiles;
import org.isovol.io.internal.tables.AddedCells;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.TextCopy;
import org.isovol.io.internal.tables.WorkbookCopy;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** The file that runs were read from, opened again to be written back with further columns. */
public final class SourceTable {
    private static final Field RANK = Field.text("Hit", "hit no", "hit number", "hit rank", "rank");

    private final Path file;
    private final ColumnMapping mapping;
    private final List<RunTable> runs;

    /**
     * What becomes of one row of a run.
     *
     * @param cells one for each added column; numbers have a decimal point
     */
    public record AddedRow(List<String> cells, boolean kept) {
        public AddedRow {
            cells = List.copyOf(cells);
        }
    }

    /** The rows of a run, in the order in which {@code PeakList.row} counts them. */
    public record AddedRun(String name, List<AddedRow> rows) {
        public AddedRun {
            rows = List.copyOf(rows);
        }
    }

    private SourceTable(Path file, ColumnMapping mapping, List<RunTable> runs) {
        this.file = file;
        this.mapping = mapping;
        this.runs = runs;
    }

    /** Opens every run of the file, whichever one the mapping chooses. */
    public static SourceTable read(Path file, ColumnMapping mapping) {
        ColumnMapping allRuns = new ColumnMapping(
                Optional.empty(),
                mapping.columns(),
                mapping.unit1(),
                mapping.unit2(),
                mapping.mark(),
                mapping.encoding());
        return new SourceTable(file, mapping, Faults.in(file, () -> RunTable.in(file, allRuns)));
    }

    public boolean isWorkbook() {
        return runs.getFirst().cells().name().isPresent();
    }

    /** Whether the file has a table that these rows belong to. */
    public boolean holds(AddedRun run) {
        return table(run).isPresent();
    }

    /** A run's name starts with its file's, which may have been changed since, so the longest common ending decides. */
    private Optional<RunTable> table(AddedRun run) {
        return runs.stream()
                .max(Comparator.comparingInt(table -> commonEnding(table.name(), run.name())))
                .filter(table -> table.cells().size() == run.rows().size());
    }

    private static int commonEnding(String one, String other) {
        int length = 0;
        while (one.regionMatches(one.length() - length - 1, other, other.length() - length - 1, length + 1)) {
            length++;
        }
        return length;
    }

    /**
     * The file's content in its own format, with columns at the end. A column that it has already is filled anew. Rows
     * of other runs, titles and blank rows stay as they are.
     */
    public byte[] annotated(List<Field> columns, List<AddedRun> added) {
        Map<Optional<String>, AddedCells> sheets = new LinkedHashMap<>();
        for (AddedRun run : added) {
            RunTable table = table(run).orElseThrow();
            add(
                    table,
                    run,
                    sheets.computeIfAbsent(table.cells().name(), name -> new AddedCells(table.cells(), columns)));
        }
        return Faults.in(
                file,
                () -> InputFiles.whole(
                        file,
                        in -> isWorkbook()
                                ? WorkbookCopy.of(in.readAllBytes(), sheets.values())
                                : TextCopy.of(
                                        in.readAllBytes(),
                                        mapping.encoding(),
                                        sheets.get(Optional.<String>empty()),
                                        table(added.getFirst()).orElseThrow().mark())));
    }

    /** The titles and the header above a stacked sample are among its rows, and are no peaks. */
    private static void add(RunTable table, AddedRun run, AddedCells cells) {
        Sheet sheet = table.cells();
        List<String> header = sheet.headings().stream().map(Heading::text).toList();
        List<Integer> lines = sheet.lines();
        for (int row = 0; row < lines.size(); row++) {
            if (sheet.cells(row).equals(header)) {
                cells.head(lines.get(row));
            } else if (table.sample().isEmpty()
                    || !table.place().table().isTitle(table.place().rows().get(row))) {
                cells.put(lines.get(row), run.rows().get(row).cells());
            }
        }
        omitted(table, run).stream().map(lines::get).forEach(cells::omit);
    }

    /**
     * The rows to leave out. Further hits under a peak, which have a rank or a match factor and no time, go with it, or
     * they would seem to be hits of the peak above.
     */
    private static BitSet omitted(RunTable table, AddedRun run) {
        Sheet sheet = table.cells();
        Map<ColumnRole, Heading> columns = table.columns();
        List<Heading> ofHits = Stream.concat(
                        RANK.in(sheet.headings()).stream(), Stream.ofNullable(columns.get(ColumnRole.MATCH)))
                .toList();
        IntPredicate furtherHit = row -> sheet.cell(row, columns.get(ColumnRole.TIME1))
                        .isEmpty()
                && ofHits.stream().anyMatch(heading -> !sheet.cell(row, heading).isEmpty());
        BitSet omitted = new BitSet();
        for (int row = 0; row < sheet.size(); row++) {
            omitted.set(row, !run.rows().get(row).kept() || row > 0 && omitted.get(row - 1) && furtherHit.test(row));
        }
        return omitted;
    }

    /**
     * The same as bare cells, for a file of another format: the headings, and then the rows that are kept. Numbers have
     * a decimal point.
     */
    public List<List<String>> cells(List<Field> columns, List<AddedRun> added) {
        RunTable first = table(added.getFirst()).orElseThrow();
        List<Heading> own = new ArrayList<>(first.cells().headings());
        columns.forEach(column -> own.removeAll(column.in(own)));
        DecimalMark mark = first.mark();
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        rows.put(0, joined(own.stream().map(Heading::text), columns.stream().map(Field::title)));
        for (AddedRun run : added) {
            Sheet sheet = table(run).orElseThrow().cells();
            if (!sheet.name().equals(first.cells().name())) {
                throw new BadInputException(file + " has runs on several sheets, which only an xlsx file can hold");
            }
            List<List<String>> cells = own.stream()
                    .map(heading -> withDecimalPoints(sheet.column(heading), mark))
                    .toList();
            List<Integer> lines = sheet.lines();
            BitSet omitted = omitted(table(run).orElseThrow(), run);
            IntStream.range(0, lines.size())
                    .filter(row -> !omitted.get(row))
                    .forEach(row -> rows.put(
                            lines.get(row),
                            joined(
                                    cells.stream().map(column -> column.get(row)),
                                    run.rows().get(row).cells().stream())));
        }
        return List.copyOf(rows.values());
    }

    private static List<String> withDecimalPoints(List<String> cells, DecimalMark mark) {
        return cells.stream()
                .map(cell -> mark == DecimalMark.COMMA && cell.matches("-?\\d+,\\d+(?:[eE][-+]?\\d+)?")
                        ? cell.replace(',', '.')
                        : cell)
                .toList();
    }

    private static List<String> joined(Stream<String> own, Stream<String> added) {
        return Stream.concat(own, added).toList();
    }
}
