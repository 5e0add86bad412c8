package org.isovol.core;

import java.nio.file.Files;
import java.nio.file.Path;
import org.isovol.io.Fingerprint;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.SourceTable;
import org.isovol.model.BadInputException;

/**
 * The peak table that a run was read from.
 *
 * @param sha256 the file's fingerprint at that time
 */
record TableOrigin(Path file, String sha256, ColumnMapping mapping) {
    /** The file as it is now. A pipe cannot be read twice, and gets no fingerprint. */
    static TableOrigin of(Path file, ColumnMapping mapping, SharedInputs inputs) {
        return new TableOrigin(file, Files.isRegularFile(file) ? inputs.fingerprint(file) : "", mapping);
    }

    /** Opens the table again. If it is not what it was, that is bad input. */
    SourceTable reopen() {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + " is no longer there");
        }
        if (!Fingerprint.sha256(file).equals(sha256)) {
            throw new BadInputException(file + " has changed since it was judged");
        }
        return SourceTable.read(file, mapping);
    }
}
