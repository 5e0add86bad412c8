package org.isovol.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.Field;
import org.isovol.io.internal.Table;
import org.isovol.io.internal.TableRow;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;

/** Reads plain peak lists and compound lists. */
public final class PeakLists {
    /** In seconds: a week. A larger time is a misread or a wrong column. */
    private static final double LATEST = 7 * 24 * 3600;

    private static final Set<Field> COMPOUND =
            Set.of(Field.NAME, Field.CAS, Field.SMILES, Field.INDEX1, Field.INDEX2, Field.AREA);
    private static final Set<Field> PEAK = Set.of(
            Field.NAME,
            Field.CAS,
            Field.SMILES,
            Field.INDEX1,
            Field.INDEX2,
            Field.AREA,
            Field.TIME1,
            Field.TIME2,
            Field.WIDTH1,
            Field.WIDTH2);

    /** The source of reference indices that the list itself carries. */
    private static final String SOURCE = "peak list";

    private PeakLists() {}

    public static PeakList readPeaks(Path file) {
        return Faults.in(file, () -> {
            Table table = Table.read(file, PEAK);
            table.require(Field.TIME1, "\"RT1 (min)\" or \"RT1 (s)\"");
            table.require(Field.NAME, "\"Name\"");
            return new PeakList(String.valueOf(file.getFileName()), table.map(PeakLists::peak));
        });
    }

    /** A compound list is a peak list without times; any that it has are ignored. */
    public static List<Component> readCompounds(Path file) {
        return readCompounds(file, "compound list");
    }

    static List<Component> readCompounds(Path file, String source) {
        return Faults.in(file, () -> {
            Table table = Table.read(file, COMPOUND);
            table.require(Field.NAME, "\"Name\"");
            return table.map(row -> new Component(compound(row, source), row.amount(Field.AREA)));
        });
    }

    private static Peak peak(TableRow row) {
        double time1 = time(row, Field.TIME1).orElseThrow(() -> row.fault(Field.TIME1, "the time is missing"));
        Compound compound = compound(row, SOURCE);
        OptionalDouble time2 = time(row, Field.TIME2);
        OptionalDouble area = row.amount(Field.AREA);
        OptionalDouble width1 = width(row, Field.WIDTH1);
        OptionalDouble width2 = width(row, Field.WIDTH2);
        return row.build(Field.TIME1, () -> new Peak(compound, time1, time2, area, width1, width2));
    }

    private static OptionalDouble time(TableRow row, Field field) {
        OptionalDouble time = row.seconds(field);
        if (time.orElse(0) > LATEST) {
            throw row.fault(field, Faults.quote(row.raw(field)) + " is too large for a retention time");
        }
        return time;
    }

    /** Integrators write zero for a width that they could not measure. */
    private static OptionalDouble width(TableRow row, Field field) {
        return row.seconds(field).stream().filter(width -> width > 0).findAny();
    }

    private static Compound compound(TableRow row, String source) {
        return new Compound(
                row.raw(Field.NAME),
                row.text(Field.CAS),
                row.text(Field.SMILES),
                index(row, Field.INDEX1, source),
                index(row, Field.INDEX2, source));
    }

    /** Libraries write 0 or -1 for an index that they do not have. */
    private static Optional<ReferenceIndex> index(TableRow row, Field field, String source) {
        double value = row.number(field).orElse(0);
        return value == 0 || value == -1
                ? Optional.empty()
                : Optional.of(row.build(field, () -> ReferenceIndex.literature(value, source)));
    }
}
