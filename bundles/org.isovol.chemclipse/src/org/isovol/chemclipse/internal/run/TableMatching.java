package org.isovol.chemclipse.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;

/** Finds the peaks of a vendor's table in the host's chromatogram. */
final class TableMatching {

    /** The periods, to either side of a peak, over which slices of it are looked for at least. */
    private static final double LEAST_TURNS = 2.5;

    /** In seconds: tables round their times. */
    private static final double LEAST_TOLERANCE = 0.05;

    private static final double LEAST_COHERENCE = 0.8;
    private static final double CLEARLY_HIGHER = 1.5;

    private TableMatching() {}

    /** Each of the host's peaks goes to the table's nearest, if one is within its width. */
    static PlacedRun of(Snapshot snapshot, PeakList table, OptionalDouble period, Optional<Trace> signal) {
        ToDoubleFunction<Peak> detected = detectorTime(table, period, new Samples(signal));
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
     * The spacing of the times tells which, unless the signal is clearly higher under another reading.
     */
    private static ToDoubleFunction<Peak> detectorTime(PeakList table, OptionalDouble period, Samples signal) {
        ToDoubleFunction<Peak> start = peak -> peak.time1() + peak.time2().orElse(0);
        if (period.isEmpty()) {
            return start;
        }
        double length = period.getAsDouble();
        ToDoubleFunction<Peak> whole = Peak::time1;
        ToDoubleFunction<Peak> centre =
                peak -> length * Math.rint(peak.time1() / length) + peak.time2().orElse(0);
        ToDoubleFunction<Peak> spaced =
                isLattice(table, peak -> peak.time1() - peak.time2().orElse(0), length) ? whole : centre;
        ToDoubleFunction<Peak> likely = isLattice(table, Peak::time1, length) ? start : spaced;
        ToDoubleFunction<ToDoubleFunction<Peak>> height = reading -> StatUtils.percentile(
                table.peaks().stream()
                        .mapToDouble(reading)
                        .map(time -> signal.near(time, LEAST_TOLERANCE).max().orElse(0)
                                - signal.near(time, length / 2).min().orElse(0))
                        .toArray(),
                50);
        return Stream.of(start, whole, centre)
                .max(Comparator.comparingDouble(height))
                .filter(best -> height.applyAsDouble(best) > CLEARLY_HIGHER * height.applyAsDouble(likely))
                .orElse(likely);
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
