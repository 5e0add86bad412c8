package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.isovol.io.internal.tables.DecimalMarkVote;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.model.Numbers;
import org.isovol.model.Units;

/** Reads a table's retention times, from two columns or as pairs in one, and finds their units. */
final class PeakTimes {
    /** A unit is inferred only from this many times or more, since fewer do not show how long the run is. */
    private static final int FEWEST_TO_INFER = 8;

    /**
     * Times that end between these two values are in seconds: the run would be too long in minutes and too short in
     * milliseconds.
     */
    private static final double SURELY_SECONDS = 400;

    private static final double SURELY_NOT_MILLISECONDS = 30_000;

    /**
     * Times that end below this are in minutes, since no run is so few seconds long. For GC×GC the bound is three times
     * as high.
     */
    private static final double SURELY_MINUTES = 60;

    /** In seconds: the range in which the latest second time of a modulated run lies. */
    private static final double SHORTEST_MODULATION = 0.6;

    private static final double LONGEST_MODULATION = 30;

    private final PeakColumns columns;
    private final boolean unitCanBeChosen;
    private final Optional<DecimalMark> pairMark;
    private final List<String> notes = new ArrayList<>();
    private final TimeUnit unit1;
    private final TimeUnit unit2;
    private final boolean hoursAreMinutes;

    /**
     * Finds the units.
     *
     * @param heartCut asked only if the second time has no unit
     * @param unitCanBeChosen whether the user can give this table a unit by other means than its heading
     */
    PeakTimes(
            PeakColumns columns,
            SheetTable table,
            ColumnMapping mapping,
            BooleanSupplier heartCut,
            boolean unitCanBeChosen) {
        this.columns = columns;
        this.unitCanBeChosen = unitCanBeChosen;
        // A pair of times is text to a spreadsheet, which therefore leaves its decimal mark alone when it changes that
        // of the numbers. So pairs get a mark of their own.
        pairMark = columns.hasBothTimesInOneColumn()
                ? Optional.of(DecimalMarkVote.of(
                        columns.cells(ColumnRole.TIME1).stream()
                                .flatMap(cell -> TimeCell.split(cell).stream())
                                .map(TimeCell::number),
                        ';'))
                : Optional.empty();
        Heading first = columns.heading(ColumnRole.TIME1).orElseThrow();
        unit1 = mapping.unit1()
                .or(() -> unit(first))
                .orElseGet(() -> inferFirst(first, withoutUnit(table, ColumnRole.TIME1)));
        Heading second = columns.heading(ColumnRole.TIME2).orElse(first);
        unit2 = mapping.unit2()
                .or(() -> unit(second).filter(unit -> columns.has(ColumnRole.TIME2) || unit != TimeUnit.MIN))
                .orElseGet(() -> inferSecond(second, withoutUnit(table, ColumnRole.TIME2), heartCut));
        hoursAreMinutes = hoursAreMinutes(columns.cells(ColumnRole.TIME1));
        if (hoursAreMinutes) {
            notes.add("The times in " + Faults.quote(first.text()) + " would last many hours and have no seconds, so"
                    + " they were read as minutes and seconds.");
        }
    }

    /** A spreadsheet takes a typed "8:54" for hours and minutes, and writes it back as "8:54:00". */
    private static boolean hoursAreMinutes(List<String> cells) {
        double[] clocks = cells.stream()
                .flatMapToDouble(cell -> TimeCell.split(cell).getFirst().clock().stream())
                .toArray();
        return DoubleStream.of(clocks).allMatch(time -> time % Units.MINUTE == 0)
                && DoubleStream.of(clocks).anyMatch(time -> time > SURELY_SECONDS * Units.MINUTE);
    }

    private static Optional<TimeUnit> unit(Heading heading) {
        return heading.seconds().stream().mapToObj(TimeUnit::of).findAny();
    }

    /** The times that have no unit of their own. */
    private DoubleSummaryStatistics withoutUnit(SheetTable table, ColumnRole role) {
        return table
                .map(row -> cell(row, role).filter(cell -> cell.unit().isEmpty() && !row.isTotal()).stream()
                        .flatMapToDouble(cell -> parse(row, role, cell.number()).stream())
                        .boxed()
                        .findAny())
                .stream()
                .flatMap(Optional::stream)
                .filter(time -> time > 0)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private TimeUnit inferFirst(Heading heading, DoubleSummaryStatistics times) {
        if (times.getCount() == 0) {
            return TimeUnit.S;
        }
        double latest = times.getMax();
        boolean seconds = latest > SURELY_SECONDS && latest < SURELY_NOT_MILLISECONDS;
        boolean minutes = latest < SURELY_MINUTES * (columns.has(ColumnRole.TIME2) || pairMark.isPresent() ? 3 : 1);
        if (times.getCount() < FEWEST_TO_INFER || !seconds && !minutes) {
            throw needsUnit(heading, "--rt1-unit");
        }
        return inferred("first", heading, seconds ? TimeUnit.S : TimeUnit.MIN, latest, "--rt1-unit");
    }

    private TimeUnit inferSecond(Heading heading, DoubleSummaryStatistics times, BooleanSupplier heartCut) {
        if (times.getCount() == 0) {
            return TimeUnit.S;
        }
        if (times.getCount() < FEWEST_TO_INFER && columns.has(ColumnRole.TIME2)
                || times.getMax() < SHORTEST_MODULATION
                || times.getMax() > LONGEST_MODULATION
                || heartCut.getAsBoolean()) {
            throw needsUnit(heading, "--rt2-unit");
        }
        return inferred("second", heading, TimeUnit.S, times.getMax(), "--rt2-unit");
    }

    private TimeUnit inferred(String dimension, Heading heading, TimeUnit unit, double latest, String flag) {
        notes.add("The " + dimension + "-dimension times in " + Faults.quote(heading.text())
                + " have no unit. They end at " + Numbers.significant(latest, 3) + ", so they were read as "
                + (unit == TimeUnit.S ? "seconds" : "minutes") + "; choose another unit " + ColumnMapping.how(flag)
                + ".");
        return unit;
    }

    private BadInputException needsUnit(Heading heading, String flag) {
        return new BadInputException(
                "column " + Faults.quote(heading.text()) + " needs a unit: end its heading in (min) or (s)"
                        + (unitCanBeChosen ? ", or give it " + ColumnMapping.how(flag) : ""));
    }

    List<String> notes() {
        return notes;
    }

    private TimeUnit unit(ColumnRole role) {
        return role == ColumnRole.TIME1 ? unit1 : unit2;
    }

    private ColumnRole source(ColumnRole role) {
        return columns.has(role) ? role : ColumnRole.TIME1;
    }

    private Optional<TimeCell> cell(SheetRow row, ColumnRole role) {
        int part = source(role) == role ? 0 : 1;
        return row.text(source(role).field())
                .map(TimeCell::split)
                .filter(parts -> part < parts.size())
                .map(parts -> parts.get(part));
    }

    private OptionalDouble parse(SheetRow row, ColumnRole role, String number) {
        return pairMark.isPresent() && source(role) == ColumnRole.TIME1
                ? pairMark.get().parse(number)
                : row.parse(source(role).field(), number);
    }

    /**
     * A row's time in seconds. Empty where it is missing, -1, or a first time of 0. Text that is not a time is an
     * error.
     */
    OptionalDouble seconds(SheetRow row, ColumnRole role) {
        Optional<TimeCell> cell = cell(row, role);
        if (cell.isEmpty()) {
            return OptionalDouble.empty();
        }
        Field field = source(role).field();
        double written = cell.get()
                .seconds(number -> parse(row, role, number), unit(role))
                .orElseThrow(() -> row.notANumber(field));
        if (written < 0 && (parse(row, role, cell.get().number()).orElseThrow() != -1 || columns.isStrict(role))) {
            throw row.fault(field, Faults.quote(row.raw(field)) + " is negative");
        }
        double seconds = hoursAreMinutes
                        && role == ColumnRole.TIME1
                        && cell.get().clock().isPresent()
                ? written / Units.MINUTE
                : written;
        if (seconds > Limit.TIME_HOURS.most() * Units.HOUR) {
            throw row.fault(
                    field,
                    Faults.quote(row.raw(field)) + " is too large for a retention time; the limit is "
                            + Limit.TIME_HOURS);
        }
        return seconds < 0 || seconds == 0 && role == ColumnRole.TIME1
                ? OptionalDouble.empty()
                : OptionalDouble.of(seconds);
    }
}
