package org.isovol.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.isovol.io.internal.Andi;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.Field;
import org.isovol.io.internal.Table;
import org.isovol.io.internal.TableRow;
import org.isovol.model.Trace;

/** Reads a measured signal from ANDI netCDF, classic or netCDF-4, or from a table of times and intensities. */
public final class Traces {
    private Traces() {}

    public static Trace read(Path file) {
        return Faults.in(file, () -> Andi.read(file).orElseGet(() -> table(file)));
    }

    private static Trace table(Path file) {
        Table table = Table.read(file, Set.of(Field.TIME, Field.INTENSITY));
        double unit =
                table.require(Field.TIME, "\"Time (s)\" or \"Time (min)\"").requireUnit();
        table.require(Field.INTENSITY, "\"Intensity\"");
        List<double[]> points =
                table.map(row -> new double[] {unit * required(row, Field.TIME), required(row, Field.INTENSITY)});
        return Trace.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private static double required(TableRow row, Field field) {
        return row.number(field).orElseThrow(() -> row.fault(field, "the value is missing"));
    }
}
