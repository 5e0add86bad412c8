package org.isovol.io.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** Finds the runs in a file: its sheets that have peaks, and the samples that are stacked in each. */
final class RunsInFile {
    /** A message lists no more names than this. */
    private static final int MOST_LISTED = 12;

    /**
     * A run's place in its file.
     *
     * @param name the file's, with the sheet's and the sample's where there are several
     * @param sheetNames all of the workbook's, whether they hold a run or not
     * @param sampleNames all of the sheet's; none if it is one run
     * @param rows the run's among the sheet's, counted from 0
     * @param notes sentences on how the run was found
     */
    record Place(
            String name,
            List<String> sheetNames,
            Optional<String> sample,
            List<String> sampleNames,
            TableRows table,
            List<Integer> rows,
            List<String> notes) {}

    private final String fileName;
    private final ColumnMapping mapping;
    private final List<Sheet> sheets;

    RunsInFile(Path file, ColumnMapping mapping) {
        this.mapping = mapping;
        fileName = String.valueOf(file.getFileName());
        sheets = Sheet.read(file, mapping.encoding(), headings -> PeakColumns.headerScore(headings, mapping));
    }

    /** Of the chosen sheet, else of every sheet with times and rows, else of the first: the chosen sample, or each. */
    List<Place> places() {
        List<Sheet> runs = mapping.sheet()
                .map(wanted -> List.of(named(wanted)))
                .orElseGet(() -> sheets.stream().filter(this::isRun).toList());
        List<String> notes = new ArrayList<>();
        if (mapping.sheet().isEmpty() && !runs.isEmpty() && runs.size() < sheets.size()) {
            notes.add("Sheets without a peak table were passed over: "
                    + listed(names(sheets.stream().filter(sheet -> !runs.contains(sheet)))) + ".");
        }
        List<Place> places = (runs.isEmpty() ? sheets.subList(0, 1) : runs)
                .stream().flatMap(sheet -> places(sheet, notes)).toList();
        return mapping.sample().map(wanted -> ofSample(places, wanted)).orElse(places);
    }

    private Stream<Place> places(Sheet sheet, List<String> notes) {
        TableRows table = new TableRows(sheet, mapping);
        Samples samples = new Samples(table, mapping);
        List<String> sheetNames = names(sheets.stream()).toList();
        List<String> sampleNames = samples.parts().stream()
                .map(RowGroups.Part::name)
                .filter(name -> !name.isEmpty())
                .toList();
        String name = sheets.size() > 1 ? fileName + ", " + sheet.name().orElseThrow() : fileName;
        return samples.parts().stream()
                .map(part -> new Place(
                        sampleNames.isEmpty() ? name : name + ", " + part.name(),
                        sheetNames,
                        sampleNames.isEmpty() ? Optional.empty() : Optional.of(part.name()),
                        sampleNames,
                        table,
                        part.rows(),
                        Stream.concat(notes.stream(), samples.notes().stream()).toList()));
    }

    private boolean isRun(Sheet sheet) {
        PeakColumns columns = new PeakColumns(sheet, mapping);
        return !columns.cells(ColumnRole.TIME1).isEmpty()
                && (columns.has(ColumnRole.NAME) || mapping.columns().containsKey(ColumnRole.NAME));
    }

    private Sheet named(String wanted) {
        if (sheets.getFirst().name().isEmpty()) {
            return sheets.getFirst();
        }
        return sheets.stream()
                .filter(sheet -> isCalled(sheet.name(), wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "no sheet " + Faults.quote(wanted) + "; the sheets are " + listed(names(sheets.stream()))));
    }

    private static List<Place> ofSample(List<Place> places, String wanted) {
        List<Place> found =
                places.stream().filter(place -> isCalled(place.sample, wanted)).toList();
        if (found.isEmpty()) {
            String samples = listed(places.stream().flatMap(place -> place.sample.stream()));
            throw new BadInputException("no sample " + Faults.quote(wanted) + "; "
                    + (samples.isEmpty() ? "the table is one run" : "the samples are " + samples));
        }
        return found;
    }

    private static boolean isCalled(Optional<String> name, String wanted) {
        return name.filter(text -> text.strip().equalsIgnoreCase(wanted.strip()))
                .isPresent();
    }

    /** For a caller that can take only one of these runs. */
    static BadInputException needsChoice(List<Place> places) {
        List<Sheet> sheets =
                places.stream().map(place -> place.table.sheet()).distinct().toList();
        return new BadInputException(
                sheets.size() > 1
                        ? "the workbook has a run on each of the sheets " + listed(names(sheets.stream()))
                                + "; choose one " + ColumnMapping.how("--sheet")
                        : "the table holds the samples " + listed(places.getFirst().sampleNames.stream())
                                + "; choose one " + ColumnMapping.how("--sample"));
    }

    private static Stream<String> names(Stream<Sheet> sheets) {
        return sheets.flatMap(sheet -> sheet.name().stream());
    }

    private static String listed(Stream<String> names) {
        List<String> all = names.toList();
        return all.stream().limit(MOST_LISTED).map(Faults::quote).collect(Collectors.joining(", "))
                + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
    }
}
