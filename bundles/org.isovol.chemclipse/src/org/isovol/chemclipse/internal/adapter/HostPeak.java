package org.isovol.chemclipse.internal.adapter;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isovol.model.Spectrum;

/**
 * A copy of one of the host's peaks, which in a modulated run is one slice of a compound. Times are in seconds.
 *
 * @param time of its apex, since the injection
 * @param columnTimes the two times, where the host has them
 * @param width at half height
 * @param width1 the same in the first dimension, which only the peaks that Isovol made have
 * @param detected whether it is from Isovol's detection, so that its column times are its time, folded
 * @param spectrum at its apex, if it is an MSD peak
 * @param active whether the host has it in its analysis
 * @param targets as the host would rank them if none were verified
 */
public record HostPeak(
        Handle handle,
        double time,
        Optional<ColumnTimes> columnTimes,
        double height,
        OptionalDouble area,
        OptionalDouble width,
        OptionalDouble width1,
        boolean detected,
        Optional<Spectrum> spectrum,
        boolean active,
        List<HostTarget> targets,
        Set<String> classifiers) {

    /** The retention time on each column, in seconds. */
    public record ColumnTimes(double first, double second) {}

    public HostPeak {
        targets = List.copyOf(targets);
        classifiers = Set.copyOf(classifiers);
    }
}
