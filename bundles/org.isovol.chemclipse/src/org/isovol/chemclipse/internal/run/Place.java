package org.isovol.chemclipse.internal.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.isovol.chemclipse.internal.adapter.HostPeak;

/**
 * Where a peak of a run is in the host's chromatogram.
 *
 * @param time of its highest slice, in seconds since the injection
 * @param slices the host's peaks that make it up, the highest first; a peak of an attached table may have none
 */
public record Place(double time, List<HostPeak> slices) {

    public Place {
        slices = List.copyOf(slices);
    }

    static List<HostPeak> highestFirst(Collection<HostPeak> slices) {
        return slices.stream()
                .sorted(Comparator.comparingDouble(slice -> -slice.height()))
                .toList();
    }
}
