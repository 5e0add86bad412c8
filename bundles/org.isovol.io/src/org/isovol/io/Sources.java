package org.isovol.io;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The files behind a project.
 *
 * @param peaks where the peak list was read from; the project holds the peaks themselves
 * @param peaksSha256 that file's fingerprint at the time
 * @param signal the measured signal, which stays in its own file
 * @param phaseShift the seconds by which the signal's modulations begin after whole multiples of the period
 */
public record Sources(Path peaks, String peaksSha256, Optional<Path> signal, double phaseShift) {
    public Sources withSignal(Optional<Path> file) {
        return new Sources(peaks, peaksSha256, file, 0);
    }

    public Sources withPhaseShift(double seconds) {
        return new Sources(peaks, peaksSha256, signal, seconds);
    }
}
