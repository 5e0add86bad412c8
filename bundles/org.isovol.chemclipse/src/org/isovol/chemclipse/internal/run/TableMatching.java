package org.isovol.chemclipse.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;

/** Finds the peaks of a vendor's table in the host's chromatogram. */
final class TableMatching {

    /** The periods, to either side of a peak, over which slices of it are looked for at least. */
    private static final double LEAST_TURNS = 2.5;

    /** In seconds: tables round their times. */
    private static final double LEAST_TOLERANCE = 0.05;

    private static final double LEAST_COHERENCE = 0.8;

    private TableMatching() {}

    /** Each of the host's peaks goes to the table's nearest, if one is within its width. */
    static PlacedRun of(Snapshot snapshot, PeakList table, OptionalDouble period) {
        ToDoubleFunction<Peak> detected = detectorTime(table, period);
        double[] times = table.peaks().stream().mapToDouble(detected).toArray();
        Map<Integer, List<HostPeak>> slices = new HashMap<>();
        for (HostPeak slice : snapshot.peaks()) {
            int nearest = -1;
            double least = 1;
            for (int i = 0; i < times.length && slice.active(); i++) {
                double distance = distance(slice, table.peaks().get(i), times[i], period);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
            slices.computeIfAbsent(nearest, key -> new ArrayList<>()).add(slice);
        }
        return new PlacedRun(
                table,
                IntStream.range(0, times.length)
                        .mapToObj(i -> new Place(times[i], Place.highestFirst(slices.getOrDefault(i, List.of()))))
                        .toList());
    }

    /** In units of what is tolerated. */
    private static double distance(HostPeak slice, Peak peak, double time, OptionalDouble period) {
        double tolerance = Math.max(slice.width().orElse(0), LEAST_TOLERANCE);
        double offset = slice.time() - time;
        if (period.isEmpty()) {
            return Math.abs(offset) / tolerance;
        }
        double length = period.getAsDouble();
        double turns = Math.rint(offset / length);
        double reach = Math.max(LEAST_TURNS, peak.width1().orElse(0) / length);
        return Math.abs(turns) > reach
                ? Double.POSITIVE_INFINITY
                : Math.hypot((offset - turns * length) / tolerance, turns / reach / 2);
    }

    /**
     * As its first time, a table gives the start of a peak's modulation, or that plus its second time, or its centre.
     */
    private static ToDoubleFunction<Peak> detectorTime(PeakList table, OptionalDouble period) {
        ToDoubleFunction<Peak> second = peak -> peak.time2().orElse(0);
        if (period.isEmpty() || isLattice(table, Peak::time1, period.getAsDouble())) {
            return peak -> peak.time1() + second.applyAsDouble(peak);
        }
        double length = period.getAsDouble();
        if (isLattice(table, peak -> peak.time1() - second.applyAsDouble(peak), length)) {
            return Peak::time1;
        }
        return peak -> length * Math.rint(peak.time1() / length) + second.applyAsDouble(peak);
    }

    private static boolean isLattice(PeakList table, ToDoubleFunction<Peak> time, double period) {
        double[] phases = table.peaks().stream()
                .mapToDouble(time)
                .map(value -> 2 * Math.PI * value / period)
                .toArray();
        return Math.hypot(
                        DoubleStream.of(phases).map(Math::cos).sum(),
                        DoubleStream.of(phases).map(Math::sin).sum())
                > LEAST_COHERENCE * phases.length;
    }
}
