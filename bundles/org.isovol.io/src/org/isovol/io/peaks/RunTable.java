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
import java.util.stream.DoubleStream;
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

/** One run's table: a text file, a sheet of a workbook, or one of the samples that are stacked in either. */
public final class RunTable {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:(?:group|sub|grand|class)[- ]?)?(?:totals?|sum)(?:\\b.*)?|.*[\\s(-](?:sub)?totals?\\)?:?");

    /** ChromSpace marks the total of a group where its peaks have their number. */
    private static final Field KIND_OF_ROW = Field.text("Peak #", "peak no", "peak number");

    private static final Pattern GROUP = Pattern.compile("(?i)(?:group|total|sum).*");

    private final RunsInFile.Place place;
    private final Sheet sheet;
    private final ColumnMapping mapping;

    private RunTable(RunsInFile.Place place, ColumnMapping mapping) {
        this.place = place;
        this.mapping = mapping;
        sheet = place.table().only(place.rows());
    }

    /** The runs in a file: each sample of each sheet that has peaks, unless the mapping chooses among them. */
    public static List<RunTable> in(Path file, ColumnMapping mapping) {
        return new RunsInFile(file, mapping)
                .places().stream().map(place -> new RunTable(place, mapping)).toList();
    }

    /** The only run in a file. */
    public static RunTable single(Path file, ColumnMapping mapping) {
        List<RunsInFile.Place> places = new RunsInFile(file, mapping).places();
        if (places.size() > 1) {
            throw RunsInFile.needsChoice(places);
        }
        return new RunTable(places.getFirst(), mapping);
    }

    /** The file's name, with the sheet's and the sample's where there are several. */
    public String name() {
        return place.name();
    }

    /** The names of all sheets in the workbook, whether they hold a run or not. */
    public List<String> sheetNames() {
        return List.copyOf(place.sheetNames());
    }

    /** Which of its sheet's samples this is; empty if the sheet is one run. */
    public Optional<String> sample() {
        return place.sample();
    }

    /** The names of all samples in its sheet; none if the sheet is one run. */
    public List<String> sampleNames() {
        return List.copyOf(place.sampleNames());
    }

    /** The data row of the whole sheet for a row of this run. Both count from 1. */
    public int sourceRow(int row) {
        return place.rows().get(row - 1) + 1;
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

    RunsInFile.Place place() {
        return place;
    }

    DecimalMark mark() {
        return table(new PeakColumns(sheet, mapping), Map.of(), mapping).decimalMark();
    }

    /** The columns that are taken for each role, also where the table cannot be read. */
    public Map<ColumnRole, Heading> columns() {
        PeakColumns columns = new PeakColumns(sheet, mapping);
        if (columns.indexMayBeReference() && !IndexColumn.isMeasured(columns)) {
            columns.takeIndexAsReference();
        }
        return columns.all();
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
            List<String> all = new ArrayList<>(place.notes());
            all.addAll(sheet.notes());
            if (columns.indexMayBeReference() && !IndexColumn.isMeasured(columns)) {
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
        TimeChecks checks = checks(columns, table, times, heartCut);
        double matchScale = hits.matchScale(table);
        OptionalCells cells = new OptionalCells();
        List<Peak> peaks = new ArrayList<>();
        List<Reading.Untimed> untimed = new ArrayList<>();
        List<IndexPoint> measured = new ArrayList<>();
        table.forEach(row -> {
            Optional<String> reason = whyNoPeak(row, columns, times)
                    .or(() -> checks.whyNotUsed(
                            times.seconds(row, ColumnRole.TIME1).orElseThrow()));
            int number = peaks.size() + untimed.size() + 1;
            reason.ifPresentOrElse(why -> untimed.add(new Reading.Untimed(number, label(row), why)), () -> {
                Peak peak = peak(row, columns, times, checks, cells, hits.read(row, cells, matchScale));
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
        allNotes.addAll(checks.notes());
        allNotes.addAll(cells.notes());
        if (peaks.stream().anyMatch(peak -> sheet.mayGarble(peak.compound().name()))) {
            allNotes.add(Faults.notUnicode("The file") + "choose an encoding " + ColumnMapping.how("--encoding") + ".");
        }
        MeasuredIndices indices = new MeasuredIndices(measured);
        columns.heading(ColumnRole.MEASURED_INDEX)
                .flatMap(heading -> indices.note(heading.text()))
                .ifPresent(allNotes::add);
        return new PeakList(name(), peaks, new Reading(allNotes, untimed, indices.ladder()));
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

    private TimeChecks checks(PeakColumns columns, SheetTable table, PeakTimes times, BooleanSupplier heartCut) {
        DoubleStream.Builder first = DoubleStream.builder();
        DoubleStream.Builder second = DoubleStream.builder();
        table.forEach(row -> {
            if (whyNoPeak(row, columns, times).isEmpty()) {
                times.seconds(row, ColumnRole.TIME1).ifPresent(first);
                times.seconds(row, ColumnRole.TIME2).ifPresent(second);
            }
        });
        return new TimeChecks(
                columns, mapping, first.build().toArray(), second.build().toArray(), heartCut);
    }

    private Optional<String> whyNoPeak(SheetRow row, PeakColumns columns, PeakTimes times) {
        boolean total =
                isGroup(row) || TOTAL.matcher(row.raw(ColumnRole.NAME.field())).matches();
        // In a plain list, "Total xylenes" with a time is a peak.
        boolean peak = !isText(row)
                && !isGroup(row)
                && !(total && columns.dataSystem().isPresent())
                && times.seconds(row, ColumnRole.TIME1).isPresent();
        return peak ? Optional.empty() : Optional.of(total ? "a total, not a peak" : "the row has no retention time");
    }

    private boolean isText(SheetRow row) {
        return row.isRemark() || place.table().isTitle(row.number() - 1);
    }

    private static boolean isGroup(SheetRow row) {
        return row.isTotal() || GROUP.matcher(row.raw(KIND_OF_ROW)).matches();
    }

    /** What a row without a peak is listed as. */
    private String label(SheetRow row) {
        String name = row.raw(ColumnRole.NAME.field());
        return name.isEmpty() && (isGroup(row) || isText(row)) ? row.firstText() : name;
    }

    private static Peak peak(
            SheetRow row,
            PeakColumns columns,
            PeakTimes times,
            TimeChecks checks,
            OptionalCells cells,
            List<Hit> hits) {
        return new Peak(
                hits.getFirst().compound(),
                times.seconds(row, ColumnRole.TIME1).orElseThrow(),
                times.seconds(row, ColumnRole.TIME2).stream()
                        .filter(checks::keepsSecond)
                        .findAny(),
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
