package org.isovol.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.peaks.SourceTable;
import org.isovol.io.text.Field;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.report.PlainTable;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/**
 * The analyst's own table with each peak's verdict, probability and final name added. Peaks that have no table, or
 * whose table is gone or has changed, give a plain peak list with those columns. Immutable.
 */
public final class CleanedTable {
    /** What {@link #fileName} adds to the name of the table. */
    public static final String NAME_SUFFIX = "-cleaned";

    private static final List<Field> COLUMNS =
            List.of(Field.text("Isovol verdict"), Field.number("Isovol probability"), Field.text("Isovol name"));
    private static final List<String> PLAIN_HEADINGS = List.of("Name", "CAS", "RT1 (s)", "RT2 (s)", "Area");

    private final List<CleanedRun> runs;
    private final Optional<TableOrigin> origin;
    private final List<Path> inputFiles;
    private final boolean withDropped;

    /** A run's rows, which are marked as not kept if their names are dropped, and the same rows as a plain list. */
    private record CleanedRun(SourceTable.AddedRun added, List<List<String>> plain) {}

    private CleanedTable(
            List<CleanedRun> runs, Optional<TableOrigin> origin, List<Path> inputFiles, boolean withDropped) {
        this.runs = runs;
        this.origin = origin;
        this.inputFiles = inputFiles;
        this.withDropped = withDropped;
    }

    static CleanedTable of(Review review, Project latest, Optional<TableOrigin> origin, List<Path> inputFiles) {
        PeakList run = latest.run();
        Piles piles = Piles.of(review, latest);
        SortedMap<Integer, SourceTable.AddedRow> rows = new TreeMap<>();
        SortedMap<Integer, List<String>> plain = new TreeMap<>();
        for (int position = 0; position < run.peaks().size(); position++) {
            OptionalDouble probability = piles.probability(position);
            List<String> cells = List.of(
                    review.validation().judgements().get(position).verdict().id(),
                    probability.isPresent() ? Numbers.probability(probability.getAsDouble()) : "",
                    piles.finalName(position).map(Compound::name).orElse(""));
            boolean dropped = piles.pile(position).equals(Optional.of(Pile.DROP));
            rows.put(run.row(position), new SourceTable.AddedRow(cells, !dropped));
            plain.put(run.row(position), plainCells(run.peaks().get(position)));
        }
        for (Reading.Untimed row : run.reading().untimed()) {
            rows.put(row.row(), new SourceTable.AddedRow(List.of(Verdict.UNCHECKED.id(), "", ""), true));
            plain.put(row.row(), List.of(row.name(), "", "", "", ""));
        }
        CleanedRun cleaned = new CleanedRun(
                new SourceTable.AddedRun(run.name(), List.copyOf(rows.values())), List.copyOf(plain.values()));
        return new CleanedTable(List.of(cleaned), origin, inputFiles, true);
    }

    private static List<String> plainCells(Peak peak) {
        return List.of(
                peak.compound().name(),
                peak.compound().cas().orElse(""),
                Numbers.plain(peak.time1()),
                text(peak.time2()),
                text(peak.area()));
    }

    private static String text(OptionalDouble number) {
        return number.isPresent() ? Numbers.plain(number.getAsDouble()) : "";
    }

    /** Without the rows of the pile "drop". */
    public CleanedTable withoutDropped() {
        return new CleanedTable(runs, origin, inputFiles, false);
    }

    /** Together with another run of the same file: another sheet, or another of its stacked samples. */
    public CleanedTable and(CleanedTable other) {
        return new CleanedTable(
                Stream.concat(runs.stream(), other.runs.stream()).toList(), origin, inputFiles, withDropped);
    }

    /** A name for the file that keeps the table's format, such as "run-cleaned.csv". */
    public String fileName() {
        String name = origin.map(table -> String.valueOf(table.file().getFileName()))
                .orElseGet(() -> runs.getFirst().added().name().replaceAll("[^\\p{L}\\p{N} ._-]", "_"));
        Matcher parts = Pattern.compile(
                        "(?is)(.+?)(?:" + NAME_SUFFIX + ")?(?:(\\.(?:csv|tsv|txt|xls[xm]))|\\.[a-z]\\w{0,4})?")
                .matcher(name);
        return parts.matches()
                ? parts.group(1) + NAME_SUFFIX + Objects.requireNonNullElse(parts.group(2), ".csv")
                : "cleaned.csv";
    }

    /**
     * Writes the table, but never over an input. It keeps its format, unless the name asks for the other.
     *
     * @return sentences on why the file is not a copy of the analyst's table; none if it is
     */
    public List<String> write(Path file) {
        OutputSet output = new OutputSet(Stream.concat(inputFiles.stream(), origin.map(TableOrigin::file).stream())
                .toList());
        List<String> notes = addTo(output, file);
        output.write();
        return notes;
    }

    /** The same as one of several files that are written together. */
    public List<String> addTo(OutputSet output, Path file) {
        List<String> notes = new ArrayList<>();
        output.add(file, content(file, notes));
        return notes;
    }

    private byte[] content(Path file, List<String> notes) {
        List<SourceTable.AddedRun> added = runs.stream().map(this::added).toList();
        Optional<SourceTable> source = source(added, notes);
        if (source.isEmpty()) {
            return PlainTable.content(file, plainTable());
        }
        boolean otherFormat = source.get().isWorkbook()
                ? String.valueOf(file.getFileName()).matches("(?is).*\\.(?:csv|tsv|txt)")
                : PlainTable.isWorkbook(file);
        if (!otherFormat) {
            return source.get().annotated(COLUMNS, added);
        }
        notes.add("The cleaned table has another format than its source, so it keeps only the headings and the rows.");
        return PlainTable.content(file, source.get().cells(COLUMNS, added));
    }

    private SourceTable.AddedRun added(CleanedRun run) {
        return new SourceTable.AddedRun(
                run.added().name(),
                run.added().rows().stream()
                        .map(row -> new SourceTable.AddedRow(row.cells(), row.kept() || withDropped))
                        .toList());
    }

    private Optional<SourceTable> source(List<SourceTable.AddedRun> added, List<String> notes) {
        try {
            Optional<SourceTable> source = origin.map(TableOrigin::reopen);
            if (source.isPresent() && !added.stream().allMatch(source.get()::holds)) {
                throw new BadInputException(origin.orElseThrow().file() + " does not have the rows that were judged");
            }
            return source;
        } catch (BadInputException e) {
            notes.add("The cleaned table is a plain peak list, since " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    private List<List<String>> plainTable() {
        List<List<String>> table = new ArrayList<>();
        table.add(plainRow(
                "Sample", PLAIN_HEADINGS, COLUMNS.stream().map(Field::title).toList()));
        for (CleanedRun run : runs) {
            List<SourceTable.AddedRow> rows = added(run).rows();
            IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).kept())
                    .forEach(row -> table.add(plainRow(
                            run.added().name(),
                            run.plain().get(row),
                            rows.get(row).cells())));
        }
        return table;
    }

    private List<String> plainRow(String sample, List<String> own, List<String> added) {
        return Stream.of(runs.size() > 1 ? List.of(sample) : List.<String>of(), own, added)
                .flatMap(List::stream)
                .toList();
    }
}
