package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.io.Fingerprint;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.io.Sources;
import org.isovol.library.Library;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.isovol.retention.Calibrant;
import org.isovol.retention.ModulationPeriod;
import org.isovol.ui.internal.Columns;

/**
 * A peak list as the wizard has read it.
 *
 * @param method that of the file beside it, or of the project it is in
 * @param period inferred from the spacing of its peaks
 */
record Source(PeakList run, Sources files, Optional<Method> method, OptionalDouble period) {
    static Source read(Path file, Library library) {
        PeakList run = library.complete(PeakLists.readPeaks(file));
        return new Source(
                run,
                new Sources(file, Fingerprint.sha256(file), Optional.empty(), 0),
                Methods.beside(file).map(Methods::read),
                ModulationPeriod.infer(run));
    }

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
