package org.isovol.ui.internal.wizard;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.io.Sources;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.isovol.retention.Calibrant;
import org.isovol.ui.internal.Columns;

/**
 * A peak list as the wizard has read it.
 *
 * @param method that of the file beside it, or of the project it is in
 * @param period inferred from the spacing of its peaks
 */
record Source(PeakList run, Sources files, Optional<Method> method, OptionalDouble period) {
    /** Adds the columns that show a run's peaks as they were read. */
    static <T> void addColumns(Columns<T> table, Function<T, Peak> peak) {
        TableColumn names =
                table.text("Name", 28, row -> peak.apply(row).compound().name());
        table.number(
                "¹t (min)",
                Units.MINUTE,
                2,
                row -> OptionalDouble.of(peak.apply(row).time1()));
        table.number("²t (s)", 1, 2, row -> peak.apply(row).time2());
        table.number("¹I ref.", 1, 0, row -> Calibrant.Key.of(peak.apply(row)).index1());
        table.number("²I ref.", 1, 0, row -> Calibrant.Key.of(peak.apply(row)).index2());
        table.stretch(names);
    }
}
