package org.isovol.model;

import java.util.List;
import java.util.Objects;

/**
 * The peaks of one run, in the order of their source.
 *
 * @param name what the user calls the run, such as its file name
 */
public record PeakList(String name, List<Peak> peaks) {
    public PeakList {
        Objects.requireNonNull(name);
        peaks = List.copyOf(peaks);
    }

    public boolean isTwoDimensional() {
        return peaks.stream().anyMatch(peak -> peak.time2().isPresent());
    }
}
