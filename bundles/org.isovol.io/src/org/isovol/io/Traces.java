package org.isovol.io;

import java.nio.file.Path;
import java.util.Set;
import org.isovol.io.internal.Andi;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.text.Field;
import org.isovol.model.Faults;
import org.isovol.model.Trace;

/** Reads a measured signal from ANDI netCDF, classic or netCDF-4, or from a table of times and intensities. */
public final class Traces {
    private static final Field TIME = Field.number("Time", "RT", "retention time", "scan acquisition time");
    private static final Field INTENSITY =
            Field.number("Intensity", "total intensity", "TIC", "signal", "abundance", "response");

    private Traces() {}

    public static Trace read(Path file) {
        return Faults.in(file, () -> Andi.read(file).orElseGet(() -> table(file)));
    }

    /** Whether a file holds a signal and not peaks: it is netCDF, or has times and intensities and no names. */
    public static boolean isSignal(Path file) {
        return Faults.in(
                file,
                () -> Andi.isNetCdf(file)
                        || SheetTable.firstRows(file, Set.of(TIME, INTENSITY)).stream()
                                .map(Sheet::headings)
                                .anyMatch(headings -> SheetTable.countFound(Set.of(TIME, INTENSITY), headings) == 2
                                        && ColumnRole.NAME.field().in(headings).isEmpty()));
    }

    private static Trace table(Path file) {
        Trace.Builder trace = new Trace.Builder();
        SheetTable.inParts(file, Set.of(TIME, INTENSITY), table -> {
            double unit = table.require(TIME, "\"Time (s)\" or \"Time (min)\"").requireUnit();
            table.require(INTENSITY, "\"Intensity\"");
            table.forEach(row -> trace.add(unit * row.required(TIME), row.required(INTENSITY)));
        });
        return trace.build();
    }
}
