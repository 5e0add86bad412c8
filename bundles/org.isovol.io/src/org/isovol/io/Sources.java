package org.isovol.io;

import java.nio.file.Path;
import java.util.Optional;
import org.isovol.io.peaks.ColumnMapping;

/**
 * The files behind a project.
 *
 * @param peaks where the peak list was read from; the project holds the peaks themselves
 * @param peaksSha256 that file's fingerprint at the time
 * @param signal the measured signal, which stays in its own file
 * @param phaseShift the seconds by which the signal's modulations begin after whole multiples of the period
 * @param mapping how the peak table was read; empty if the peaks are not from a table
 */
public record Sources(
        Path peaks, String peaksSha256, Optional<Path> signal, double phaseShift, Optional<ColumnMapping> mapping) {
    /** For peaks that are not from a table, such as a chromatogram's own. */
    public Sources(Path peaks, String peaksSha256, Optional<Path> signal, double phaseShift) {
        this(peaks, peaksSha256, signal, phaseShift, Optional.empty());
    }

    /** For a peak table as it is now. */
    public static Sources ofTable(Path table, ColumnMapping mapping) {
        return new Sources(table, Fingerprint.sha256(table), Optional.empty(), 0, Optional.of(mapping));
    }

    public Sources withSignal(Optional<Path> file) {
        return new Sources(peaks, peaksSha256, file, 0, mapping);
    }

    public Sources withPhaseShift(double seconds) {
        return new Sources(peaks, peaksSha256, signal, seconds, mapping);
    }
}
