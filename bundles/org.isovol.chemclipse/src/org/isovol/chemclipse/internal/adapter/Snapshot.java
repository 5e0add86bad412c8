package org.isovol.chemclipse.internal.adapter;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A copy of a chromatogram, without its signal.
 *
 * @param fingerprint the chromatogram's, taken before the copy
 * @param signalPrint a hash of evenly spread scans, which changes if the signal is filtered, shifted or cut
 * @param peaks in order of time
 * @param ladder the host's index calibration, which is not checked
 */
public record Snapshot(
        String name,
        Revision revision,
        long fingerprint,
        long signalPrint,
        Optional<Path> file,
        Map<String, String> header,
        HostColumn column,
        List<Marker> ladder,
        List<HostPeak> peaks) {

    /**
     * Cheap hints that a chromatogram has changed.
     *
     * @param changes the host's modification count, which rises with most changes but not with all
     * @param peaks the number of peaks
     */
    public record Revision(int changes, int peaks) {}

    /** An entry of the index calibration, with its time in seconds. */
    public record Marker(double index, double time) {}

    public Snapshot {
        header = Map.copyOf(header);
        ladder = List.copyOf(ladder);
        peaks = List.copyOf(peaks);
    }
}
