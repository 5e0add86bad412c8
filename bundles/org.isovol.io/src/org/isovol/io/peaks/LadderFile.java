package org.isovol.io.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isovol.io.internal.files.TextLines;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Ladder;
import org.isovol.model.Limit;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.math.Statistics;

/** Reads a ladder from a table, a data system's export of the marker run, an AMDIS calibration or MSP records. */
public final class LadderFile {
    /** A ladder and a run of one method overlap, so their median times differ by less than this factor. */
    private static final double LARGEST_TIME_RATIO = 5;

    private final PeakList run;
    private final IntToDoubleFunction esters;

    private LadderFile(PeakList run, IntToDoubleFunction esters) {
        this.run = run;
        this.esters = esters;
    }

    /**
     * Reads a ladder. Other bundles call {@code Ladders.read}, which supplies the esters and names the file in errors.
     *
     * @param run settles whether times without a unit are minutes or seconds
     * @param esters the index of a fatty acid methyl ester by the carbons of its acid
     */
    public static Ladder read(Path file, PeakList run, IntToDoubleFunction esters) {
        return new LadderFile(run, esters).ladder(file);
    }

    private Ladder ladder(Path file) {
        List<String> lines = TextLines.all(file).stream().map(String::strip).toList();
        if (LadderRecords.areRecords(lines)) {
            return of(LadderRecords.records(lines));
        }
        Sheet sheet = Sheet.read(file, LadderColumns::headerScore).stream()
                .min(Comparator.comparingInt(candidate -> -LadderColumns.headerScore(candidate.headings())))
                .orElseThrow();
        List<LadderRecords.TimedMarker> bare =
                LadderColumns.times(sheet.headings()).isEmpty() ? LadderRecords.withoutHeader(lines) : List.of();
        if (!bare.isEmpty()) {
            return of(bare);
        }
        List<LadderRecords.TimedMarker> calibration =
                ColumnRole.TIME1.field().in(sheet.headings()).isEmpty() ? LadderRecords.calibration(lines) : List.of();
        return calibration.isEmpty() ? sheet.within(() -> table(sheet)) : of(calibration);
    }

    private Ladder of(List<LadderRecords.TimedMarker> markers) {
        Limit.MARKERS.require(markers.size(), "the ladder has");
        TimeUnit usual = unitThatFitsTheRun(markers.stream().mapToDouble(LadderRecords.TimedMarker::time))
                .orElse(TimeUnit.MIN);
        return new Ladder(markers.stream()
                .map(timed -> Faults.in(
                        "line " + timed.line(),
                        () -> new Ladder.Rung(
                                timed.marker().retentionIndex(esters).orElseThrow(timed.marker()::unknownIndex),
                                SheetRow.seconds(
                                        timed.time(), timed.unit().orElse(usual).seconds()),
                                OptionalDouble.empty())))
                .toList());
    }

    private Optional<TimeUnit> unitThatFitsTheRun(DoubleStream times) {
        double ladder = Statistics.median(times.filter(time -> time > 0));
        double peaks = Statistics.median(run.peaks().stream().mapToDouble(Peak::time1));
        return Stream.of(TimeUnit.S, TimeUnit.MIN)
                .filter(unit -> Math.abs(Math.log(ladder * unit.seconds() / peaks)) < Math.log(LARGEST_TIME_RATIO))
                .findFirst();
    }

    /** A ladder has few columns, so one that only looks like a time is taken where a peak table's would not be. */
    private static PeakColumns columns(Sheet sheet) {
        PeakColumns known = new PeakColumns(sheet, ColumnMapping.DETECTED);
        List<Heading> times = LadderColumns.times(sheet.headings());
        if (known.has(ColumnRole.TIME1) || times.size() != 1) {
            return known;
        }
        Map<ColumnRole, String> chosen =
                Map.of(ColumnRole.TIME1, String.valueOf(times.getFirst().column() + 1));
        return new PeakColumns(
                sheet,
                new ColumnMapping(
                        Optional.empty(),
                        chosen,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()));
    }

    private Ladder table(Sheet sheet) {
        PeakColumns columns = columns(sheet);
        Heading time = columns.heading(ColumnRole.TIME1)
                .orElseThrow(() -> new BadInputException("no column \"RT1 (min)\" or \"RT1 (s)\"; " + sheet.header()));
        if (columns.isAmbiguous(ColumnRole.TIME1)) {
            throw new BadInputException("two columns could be RT1; remove or rename one");
        }
        Map<Field, Heading> further = LadderColumns.markers(sheet, columns);
        if (further.isEmpty() && !columns.has(ColumnRole.NAME)) {
            throw new BadInputException("no column \"Carbon number\", \"Name\" or \"RI\"; " + sheet.header());
        }
        sheet.requireResults(
                Stream.concat(further.values().stream(), Stream.of(time)).toList());
        SheetTable table = RunTable.table(columns, further, ColumnMapping.DETECTED);
        Field first = ColumnRole.TIME1.field();
        ColumnMapping units = time.seconds().isPresent()
                ? ColumnMapping.DETECTED
                : unitThatFitsTheRun(table.map(row -> row.parse(first, row.raw(first))).stream()
                                .flatMapToDouble(OptionalDouble::stream))
                        .map(ColumnMapping.DETECTED::withUnit1)
                        .orElse(ColumnMapping.DETECTED);
        PeakTimes times = new PeakTimes(columns, table, units, () -> false, false);
        boolean allEsters = Stream.concat(further.values().stream(), columns.heading(ColumnRole.NAME).stream())
                .anyMatch(heading -> heading.key().contains("fame"));
        boolean vendorExport = columns.dataSystem().isPresent() && !further.containsKey(LadderColumns.CARBON);
        Map<Ladder.Rung, Double> areas = new LinkedHashMap<>();
        OptionalCells cells = new OptionalCells();
        List<Ladder.Rung> rungs = new ArrayList<>();
        table.forEach(row -> rung(row, times, allEsters, vendorExport).ifPresent(rung -> {
            rungs.add(rung);
            areas.put(rung, cells.amount(row, ColumnRole.AREA.field(), false).orElse(0));
        }));
        Limit.MARKERS.require(rungs.size(), "the ladder has");
        return new Ladder(vendorExport ? smoothestMarkers(areas) : rungs);
    }

    /**
     * Picks the markers from a data system's export, which also has their tails and slices, and other peaks under their
     * names. Larger peaks are preferred. Of the alkanes and the other markers, the longer series is taken.
     */
    private static List<Ladder.Rung> smoothestMarkers(Map<Ladder.Rung, Double> areas) {
        return areas.keySet().stream()
                .sorted(Comparator.comparingDouble((Ladder.Rung rung) -> -areas.get(rung))
                        .thenComparingDouble(Ladder.Rung::time1))
                .collect(Collectors.partitioningBy(Ladder.Rung::isAlkane))
                .values()
                .stream()
                .map(Ladder::smoothest)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** Empty for a marker without a time, which was not detected, and for an export's peaks that are no markers. */
    private Optional<Ladder.Rung> rung(SheetRow row, PeakTimes times, boolean allEsters, boolean vendorExport) {
        OptionalDouble time =
                row.isRemark() || row.isTotal() ? OptionalDouble.empty() : times.seconds(row, ColumnRole.TIME1);
        if (time.isEmpty()) {
            return Optional.empty();
        }
        LadderMarker marker = new LadderMarker(
                name(row, allEsters), vendorExport ? OptionalDouble.empty() : row.number(LadderColumns.INDEX));
        OptionalDouble index = row.build(ColumnRole.NAME.field(), () -> marker.retentionIndex(esters));
        if (index.isEmpty() && !vendorExport) {
            throw row.fault(ColumnRole.NAME.field(), marker.unknownIndex().getMessage());
        }
        OptionalDouble time2 = times.seconds(row, ColumnRole.TIME2);
        return index.stream()
                .mapToObj(value ->
                        row.build(ColumnRole.TIME1.field(), () -> new Ladder.Rung(value, time.getAsDouble(), time2)))
                .findAny();
    }

    /** The marker's name. A bare carbon number means an alkane, unless the row's name or a heading mentions esters. */
    private static String name(SheetRow row, boolean allEsters) {
        List<String> names = Stream.of(ColumnRole.NAME.field(), LadderColumns.MARKER, LadderColumns.CARBON)
                .flatMap(field -> row.text(field).stream()
                        .map(text -> field == ColumnRole.NAME.field()
                                ? text
                                : text.replaceFirst("^(\\d{1,3})(?:[.,]0+)?$", "C$1")))
                .toList();
        boolean ester =
                allEsters || names.stream().anyMatch(name -> name.matches("(?i).*(fame|ester|methyl \\w+ate).*"));
        return names.stream()
                .map(name -> ester && name.matches("(?i)c ?\\d+") ? name + ":0" : name)
                .filter(LadderColumns::isMarker)
                .findFirst()
                .orElse(names.isEmpty() ? "" : names.getFirst());
    }
}
