package org.isovol.chemclipse.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.retention.ModulationPeriod;

/** Finds the peaks of a vendor's table in the host's chromatogram. */
final class TableMatching {

    /** The periods, to either side of a peak, over which slices of it are looked for at least. */
    private static final double LEAST_TURNS = 2.5;

    private static final double MOST_TURNS = 200;

    /** In seconds: tables round their times. */
    private static final double LEAST_TOLERANCE = 0.05;

    private static final double LEAST_COHERENCE = 0.8;
    private static final double CLEARLY_HIGHER = 1.5;

    private TableMatching() {}

    /** Each of the host's peaks goes to the table's nearest, if one is within its width. */
    static PlacedRun of(Snapshot snapshot, PeakList table, OptionalDouble period, Optional<Trace> signal) {
        ToDoubleFunction<Peak> detected = detectorTime(table, period, new Samples(signal));
        double[] times = table.peaks().stream().mapToDouble(detected).toArray();
        List<HostPeak> active =
                snapshot.peaks().stream().filter(HostPeak::active).toList();
        int[] rows = nearestRows(active, table, times, period);
        Map<Integer, List<HostPeak>> slices = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            slices.computeIfAbsent(rows[i], key -> new ArrayList<>()).add(active.get(i));
        }
        return new PlacedRun(
                table,
                IntStream.range(0, times.length)
                        .mapToObj(i -> new Place(times[i], Place.highestFirst(slices.getOrDefault(i, List.of()))))
                        .toList());
    }

    /** The row of each slice, or -1. A row is compared only with the slices near its time in each turn. */
    private static int[] nearestRows(List<HostPeak> slices, PeakList table, double[] times, OptionalDouble period) {
        int[] rows = new int[slices.size()];
        double[] least = new double[slices.size()];
        Arrays.fill(rows, -1);
        Arrays.fill(least, 1);
        double widest = slices.stream().mapToDouble(TableMatching::tolerance).reduce(0, Math::max);
        double length = period.orElse(0);
        double window = period.isPresent() ? Math.min(widest, length / 2) : widest;
        for (int row = 0; row < times.length; row++) {
            double width = table.peaks().get(row).width1().orElse(0);
            double reach = period.isPresent() ? Math.clamp(width / length, LEAST_TURNS, MOST_TURNS) : 0;
            for (int turn = -(int) reach; turn <= reach; turn++) {
                double time = times[row] + turn * length;
                int i = Samples.before(slices.size(), at -> slices.get(at).time(), time - window);
                for (; i < slices.size() && slices.get(i).time() <= time + window; i++) {
                    double offset = slices.get(i).time() - time;
                    double distance = Math.hypot(offset / tolerance(slices.get(i)), turn == 0 ? 0 : turn / reach / 2);
                    if (distance < least[i] && Math.abs(offset) <= window) {
                        least[i] = distance;
                        rows[i] = row;
                    }
                }
            }
        }
        return rows;
    }

    private static double tolerance(HostPeak slice) {
        return Math.max(slice.width().orElse(0), LEAST_TOLERANCE);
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
                        .map(time -> signal.highest(time, LEAST_TOLERANCE) - signal.lowest(time, length / 2))
                        .toArray(),
                50);
        return Stream.of(start, whole, centre)
                .max(Comparator.comparingDouble(height))
                .filter(best -> height.applyAsDouble(best) > CLEARLY_HIGHER * height.applyAsDouble(likely))
                .orElse(likely);
    }

    private static boolean isLattice(PeakList table, ToDoubleFunction<Peak> time, double period) {
        return ModulationPeriod.coherence(
                        table.peaks().stream().map(time::applyAsDouble).toList(), period)
                > LEAST_COHERENCE;
    }
}
