package org.isovol.io.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Hit;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.model.ReferenceIndex;

/** One run's table: a text file, or a sheet of a workbook. */
public final class RunTable {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:(?:group|sub|grand|class)[- ]?)?(?:totals?|sum)(?:\\b.*)?|.*[\\s(-](?:sub)?totals?\\)?:?");

    /** ChromSpace marks the total of a group where its peaks have their number. */
    private static final Field KIND_OF_ROW = Field.text("Peak #", "peak no", "peak number");

    private static final Pattern GROUP = Pattern.compile("(?i)(?:group|total|sum).*");

    /**
     * With this many indices, all in the order of their peaks, the column is measured: library values would not all be.
     */
    private static final int SURELY_MEASURED = 40;

    private final String name;
    private final Sheet sheet;
    private final ColumnMapping mapping;
    private final List<String> notes;
    private final List<String> sheetNames;

    private RunTable(String name, Sheet sheet, ColumnMapping mapping, List<String> notes, List<String> sheetNames) {
        this.sheetNames = sheetNames;
        this.name = name;
        this.sheet = sheet;
        this.mapping = mapping;
        this.notes = notes;
    }

    /** The runs in a file: the chosen sheet, else every sheet with times and rows, else the first. */
    public static List<RunTable> in(Path file, ColumnMapping mapping) {
        List<Sheet> sheets =
                Sheet.read(file, mapping.encoding(), headings -> PeakColumns.headerScore(headings, mapping));
        List<Sheet> runs = mapping.sheet().isPresent()
                ? List.of(named(sheets, mapping.sheet().get()))
                : sheets.stream().filter(sheet -> isRun(sheet, mapping)).toList();
        List<String> notes = new ArrayList<>();
        if (mapping.sheet().isEmpty() && !runs.isEmpty() && runs.size() < sheets.size()) {
            notes.add("Sheets without a peak table were passed over: "
                    + names(sheets.stream()
                            .filter(sheet -> !runs.contains(sheet))
                            .toList()) + ".");
        }
        String fileName = String.valueOf(file.getFileName());
        return (runs.isEmpty() ? sheets.subList(0, 1) : runs)
                .stream()
                        .map(sheet -> new RunTable(
                                sheets.size() > 1
                                        ? fileName + ", " + sheet.name().orElseThrow()
                                        : fileName,
                                sheet,
                                mapping,
                                notes,
                                sheets.stream()
                                        .flatMap(any -> any.name().stream())
                                        .toList()))
                        .toList();
    }

    /** The only run in a file. */
    public static RunTable single(Path file, ColumnMapping mapping) {
        List<RunTable> runs = in(file, mapping);
        if (runs.size() > 1) {
            throw new BadInputException("the workbook has a run on each of the sheets "
                    + names(runs.stream().map(run -> run.sheet).toList()) + "; choose one "
                    + ColumnMapping.how("--sheet"));
        }
        return runs.getFirst();
    }

    private static boolean isRun(Sheet sheet, ColumnMapping mapping) {
        PeakColumns columns = new PeakColumns(sheet, mapping);
        return !columns.cells(ColumnRole.TIME1).isEmpty()
                && (columns.has(ColumnRole.NAME) || mapping.columns().containsKey(ColumnRole.NAME));
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        if (sheets.getFirst().name().isEmpty()) {
            return sheets.getFirst();
        }
        return sheets.stream()
                .filter(sheet -> sheet.name().orElseThrow().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "no sheet " + Faults.quote(wanted) + "; the sheets are " + names(sheets)));
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.name().stream())
                .map(Faults::quote)
                .collect(Collectors.joining(", "));
    }

    /** The file's name, with the sheet's where there are several. */
    public String name() {
        return name;
    }

    /** The names of all sheets in the workbook, whether they hold a run or not. */
    public List<String> sheetNames() {
        return List.copyOf(sheetNames);
    }

    /**
     * What a user needs to see of a sheet in order to choose its columns.
     *
     * @param name empty for a text file
     */
    public record SheetHeader(Optional<String> name, List<Heading> headings) {
        public SheetHeader {
            headings = List.copyOf(headings);
        }
    }

    public SheetHeader sheet() {
        return new SheetHeader(sheet.name(), sheet.headings());
    }

    Sheet cells() {
        return sheet;
    }

    DecimalMark mark() {
        return table(new PeakColumns(sheet, mapping), Map.of(), mapping).decimalMark();
    }

    /** The columns that are taken for each role, also where the table cannot be read. */
    public Map<ColumnRole, Heading> columns() {
        PeakColumns columns = new PeakColumns(sheet, mapping);
        if (columns.indexMayBeReference() && !isMeasured(columns)) {
            columns.takeIndexAsReference();
        }
        return columns.all();
    }

    /**
     * Whether a column headed "RI" or the like holds measured indices and not reference values. Measured ones rise with
     * time, and are there for unnamed peaks too.
     */
    private static boolean isMeasured(PeakColumns columns) {
        List<String> names = columns.cells(ColumnRole.NAME);
        List<String> times = columns.cells(ColumnRole.TIME1);
        List<String> indices = columns.cells(ColumnRole.MEASURED_INDEX);
        List<IndexPoint> points = new ArrayList<>();
        boolean unnamed = false;
        for (int row = 0; row < times.size(); row++) {
            Optional<ReferenceIndex> index = IndexCell.plain(indices.get(row));
            TimeCell time = TimeCell.split(times.get(row)).getFirst();
            OptionalDouble value = DecimalMark.POINT.parse(time.number().replace(',', '.'));
            if (index.isPresent() && value.isPresent()) {
                points.add(new IndexPoint(
                        time.seconds(value.getAsDouble(), TimeUnit.S),
                        index.get().value()));
                unnamed |= row < names.size() && !Peak.isName(names.get(row));
            }
        }
        MeasuredIndices measured = new MeasuredIndices(points);
        boolean spelledOut =
                columns.heading(ColumnRole.MEASURED_INDEX).orElseThrow().key().length() > "lri".length();
        // Values off the curve may be errors in measured indices, or the reference values of wrong names. Only an index
        // on an unnamed peak shows the former.
        return measured.followTime()
                ? unnamed || spelledOut || measured.size() >= SURELY_MEASURED
                : unnamed && measured.lieOnACurve();
    }

    /**
     * Reads the run.
     *
     * @param heartCut whether its method is a heart-cut, whose second times may well be in minutes
     */
    public PeakList read(BooleanSupplier heartCut) {
        return sheet.within(() -> {
            sheet.requirePeakCount();
            PeakColumns columns = new PeakColumns(sheet, mapping);
            columns.check();
            List<String> all = new ArrayList<>(notes);
            all.addAll(sheet.notes());
            if (columns.indexMayBeReference() && !isMeasured(columns)) {
                columns.takeIndexAsReference();
            } else if (columns.indexMayBeReference()) {
                all.add("The column "
                        + Faults.quote(columns.heading(ColumnRole.MEASURED_INDEX)
                                .orElseThrow()
                                .text())
                        + " follows the times exactly, so it was taken as measured. If it holds reference values,"
                        + " head it \"RI1\".");
            }
            return read(columns, heartCut, all);
        });
    }

    private PeakList read(PeakColumns columns, BooleanSupplier heartCut, List<String> allNotes) {
        HitColumns hits = new HitColumns(columns);
        Map<Field, Heading> further = new HashMap<>(hits.headings());
        KIND_OF_ROW.in(sheet.headings()).forEach(heading -> further.putIfAbsent(KIND_OF_ROW, heading));
        SheetTable table = table(columns, further, mapping);
        PeakTimes times = new PeakTimes(columns, table, mapping, heartCut, true);
        double matchScale = hits.matchScale(table);
        OptionalCells cells = new OptionalCells();
        List<Peak> peaks = new ArrayList<>();
        List<Reading.Untimed> untimed = new ArrayList<>();
        List<IndexPoint> measured = new ArrayList<>();
        table.forEach(row -> {
            Optional<Reading.Untimed> other = untimed(row, columns, times);
            other.ifPresentOrElse(untimed::add, () -> {
                Peak peak = peak(row, columns, times, cells, hits.read(row, cells, matchScale));
                peaks.add(peak);
                IndexCell.plain(row.raw(ColumnRole.MEASURED_INDEX.field()))
                        .ifPresent(index -> measured.add(new IndexPoint(peak.time1(), index.value())));
            });
        });
        if (peaks.isEmpty()) {
            throw new BadInputException("column "
                    + Faults.quote(
                            columns.heading(ColumnRole.TIME1).orElseThrow().text()) + " has no time in any row");
        }
        columns.dataSystem().ifPresent(dataSystem -> allNotes.addFirst(formatNote(dataSystem, columns)));
        allNotes.addAll(times.notes());
        allNotes.addAll(cells.notes());
        if (peaks.stream().anyMatch(peak -> sheet.mayGarble(peak.compound().name()))) {
            allNotes.add(Faults.notUnicode("The file") + "choose an encoding " + ColumnMapping.how("--encoding") + ".");
        }
        MeasuredIndices indices = new MeasuredIndices(measured);
        columns.heading(ColumnRole.MEASURED_INDEX)
                .flatMap(heading -> indices.note(heading.text()))
                .ifPresent(allNotes::add);
        return new PeakList(name, peaks, new Reading(allNotes, untimed, indices.ladder()));
    }

    /**
     * Gives the columns their fields and finds the decimal mark. In a plain list, unknown columns do not count for the
     * mark.
     */
    static SheetTable table(PeakColumns columns, Map<Field, Heading> further, ColumnMapping mapping) {
        Map<Field, Heading> fields = new HashMap<>(further);
        Map<Field, Heading> voting = new HashMap<>();
        columns.all().forEach((role, heading) -> {
            fields.put(role.field(), heading);
            if (columns.dataSystem().isPresent()
                    || columns.isStrict(role)
                    || role == ColumnRole.TIME1
                    || role == ColumnRole.TIME2) {
                voting.put(role.field(), heading);
            }
        });
        return new SheetTable(columns.sheet(), fields, mapping.mark().orElseGet(() -> mark(columns, voting)));
    }

    /** The decimal mark. No second-dimension time reaches 1000 s, so a comma in that column is a decimal mark. */
    private static DecimalMark mark(PeakColumns columns, Map<Field, Heading> voting) {
        List<String> seconds = columns.cells(ColumnRole.TIME2);
        boolean milliseconds = columns.heading(ColumnRole.TIME2)
                .filter(heading -> heading.seconds().orElse(1) < 1)
                .isPresent();
        if (!milliseconds
                && seconds.stream().anyMatch(cell -> cell.matches("\\d+,\\d+.*"))
                && seconds.stream().noneMatch(cell -> cell.matches(".*\\d\\.\\d.*"))) {
            return DecimalMark.COMMA;
        }
        try {
            return SheetTable.mark(
                    columns.sheet(),
                    voting,
                    cell -> TimeCell.split(cell).getFirst().number());
        } catch (BadInputException unclear) {
            throw new BadInputException(
                    unclear.getMessage() + ", or give the mark " + ColumnMapping.how("--decimal"), unclear);
        }
    }

    private static Optional<Reading.Untimed> untimed(SheetRow row, PeakColumns columns, PeakTimes times) {
        String name = row.raw(ColumnRole.NAME.field());
        boolean group = row.isTotal() || GROUP.matcher(row.raw(KIND_OF_ROW)).matches();
        boolean total = group || TOTAL.matcher(name).matches();
        // In a plain list, "Total xylenes" with a time is a peak.
        boolean peak = !row.isRemark()
                && !group
                && !(total && columns.dataSystem().isPresent())
                && times.seconds(row, ColumnRole.TIME1).isPresent();
        return peak
                ? Optional.empty()
                : Optional.of(new Reading.Untimed(
                        row.number(),
                        name.isEmpty() && (group || row.isRemark()) ? row.firstText() : name,
                        total ? "a total, not a peak" : "the row has no retention time"));
    }

    private static Peak peak(SheetRow row, PeakColumns columns, PeakTimes times, OptionalCells cells, List<Hit> hits) {
        return new Peak(
                hits.getFirst().compound(),
                times.seconds(row, ColumnRole.TIME1).orElseThrow(),
                times.seconds(row, ColumnRole.TIME2),
                cells.amount(row, ColumnRole.AREA.field(), columns.isStrict(ColumnRole.AREA)),
                width(row, ColumnRole.WIDTH1, columns, cells),
                width(row, ColumnRole.WIDTH2, columns, cells),
                hits.getFirst().match(),
                hits.subList(1, hits.size()),
                cells.spectrum(row, ColumnRole.SPECTRUM.field()));
    }

    /** Integrators write zero for a width that they could not measure. */
    private static OptionalDouble width(SheetRow row, ColumnRole role, PeakColumns columns, OptionalCells cells) {
        boolean strict = columns.isStrict(role);
        return columns
                .heading(role)
                .filter(heading -> strict || heading.seconds().isPresent())
                .stream()
                .flatMapToDouble(heading -> cells.amount(row, role.field(), strict).stream()
                        .map(width -> SheetRow.seconds(width, heading.requireUnit())))
                .filter(width -> width > 0)
                .findAny();
    }

    private static String formatNote(String dataSystem, PeakColumns columns) {
        return "Read as a " + dataSystem + " table"
                + columns.heading(ColumnRole.INDEX1)
                        .map(heading -> ", with reference indices from " + Faults.quote(heading.text()))
                        .orElse("")
                + "."
                + columns.heading(ColumnRole.MEASURED_INDEX)
                        .map(heading -> " " + Faults.quote(heading.text())
                                + " is the run's own measurement, and no reference value.")
                        .orElse("");
    }
}
