package org.isovol.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.io.internal.AlkaneNames;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.Field;
import org.isovol.io.internal.Heading;
import org.isovol.io.internal.Table;
import org.isovol.io.internal.TableRow;
import org.isovol.model.Ladder;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Units;

/** Reads a measured ladder: a table of times, each with an index, a carbon number or an n-alkane's name. */
public final class Ladders {
    private static final Set<Field> FIELDS = Set.of(Field.NAME, Field.CARBON, Field.INDEX1, Field.TIME1, Field.TIME2);

    /** A ladder and a run of one method overlap, so their median times differ by less than this factor. */
    private static final double SAME_UNIT = 5;

    private Ladders() {}

    /**
     * Reads the ladder for a run.
     *
     * @param run settles whether times under a heading without a unit are minutes or seconds
     */
    public static Ladder read(Path file, PeakList run) {
        return Faults.in(file, () -> {
            Table table = Table.read(file, FIELDS);
            Heading heading = table.require(Field.TIME1, "\"RT1 (min)\" or \"RT1 (s)\"");
            double unit = heading.seconds().orElseGet(() -> unit(table, heading, run));
            return new Ladder(table.map(row -> rung(row, unit)).stream()
                    .flatMap(Optional::stream)
                    .toList());
        });
    }

    private static double unit(Table table, Heading heading, PeakList run) {
        double ladder = StatUtils.percentile(
                table.map(row -> row.amount(Field.TIME1)).stream()
                        .flatMapToDouble(OptionalDouble::stream)
                        .toArray(),
                50);
        double peaks = StatUtils.percentile(
                run.peaks().stream().mapToDouble(Peak::time1).toArray(), 50);
        return DoubleStream.of(1, Units.MINUTE)
                .filter(unit -> Math.abs(Math.log(ladder * unit / peaks)) < Math.log(SAME_UNIT))
                .findFirst()
                .orElseGet(heading::requireUnit);
    }

    /** Nothing for a marker without a time, which was not seen. */
    private static Optional<Ladder.Rung> rung(TableRow row, double unit) {
        OptionalDouble time = row.amount(Field.TIME1);
        if (time.isEmpty()) {
            return Optional.empty();
        }
        double index = index(row);
        OptionalDouble time2 = row.seconds(Field.TIME2);
        return Optional.of(row.build(
                Field.TIME1, () -> new Ladder.Rung(index, TableRow.seconds(time.getAsDouble(), unit), time2)));
    }

    private static double index(TableRow row) {
        OptionalDouble index = row.amount(Field.INDEX1);
        if (index.isPresent()) {
            return index.getAsDouble();
        }
        OptionalInt named = AlkaneNames.carbonNumber(row.raw(Field.CARBON));
        OptionalDouble carbons = named.isPresent() ? OptionalDouble.of(named.getAsInt()) : row.amount(Field.CARBON);
        return Units.CARBON
                * carbons.orElseGet(() -> AlkaneNames.carbonNumber(row.raw(Field.NAME))
                        .orElseThrow(() -> row.fault(
                                Field.NAME,
                                Faults.quote(row.raw(Field.NAME))
                                        + " is not an n-alkane; give its index in a column \"RI\"")));
    }
}
