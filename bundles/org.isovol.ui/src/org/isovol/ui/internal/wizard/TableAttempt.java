package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.io.Methods;
import org.isovol.io.Sources;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.ui.host.WizardStart;
import org.isovol.validation.Project;

/**
 * A peak table under one mapping of its columns. Where it cannot be read, its headings are still at hand.
 *
 * @param runs how many runs the file has under this mapping, of which the table is the first
 * @param read the peaks, with the method that lies beside the file; empty if there is a fault
 */
record TableAttempt(
        Path file,
        ColumnMapping mapping,
        int runs,
        RunTable table,
        Optional<WizardStart> read,
        Optional<BadInputException> fault) {
    /** Reads a table. Of a workbook with several runs it takes the first, unless the mapping names a sheet. */
    static TableAttempt of(Path file, ColumnMapping mapping) {
        List<RunTable> all = Faults.in(file, () -> RunTable.in(file, mapping));
        RunTable table = all.getFirst();
        try {
            Optional<Method> method = Methods.beside(file).map(Methods::read);
            PeakList run = table.read(() -> method.filter(Method::isHeartCut).isPresent());
            Sources files = Sources.ofTable(file, mapping.withSample(table.sample()));
            WizardStart read =
                    new WizardStart(Project.of(run, method.orElse(Method.UNKNOWN)), files, method.isPresent());
            return new TableAttempt(file, mapping, all.size(), table, Optional.of(read), Optional.empty());
        } catch (BadInputException e) {
            return new TableAttempt(
                    file,
                    mapping,
                    all.size(),
                    table,
                    Optional.empty(),
                    Optional.of(new BadInputException(ColumnMapping.inWizard(e.getMessage()), e)
                            .in(String.valueOf(file.getFileName()))));
        }
    }
}
