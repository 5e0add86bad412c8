package org.isovol.retention.modulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;

/**
 * Infers the modulation period from a peak list. As ¹t, software reports either the start of a peak's modulation or
 * that plus ²t. So either ¹t or ¹t − ²t lies on a lattice whose spacing is the period; in an averaged, aligned or
 * rounded table only roughly or in part. The second times bound the period, and give it where no lattice is left.
 */
public final class PeakListPeriod {
    /** In seconds: the range of periods. */
    private static final double SHORTEST = 1;

    private static final double LONGEST = 30;

    /** In seconds: a little over 0.01 min, to which first times are often rounded. */
    private static final double RESOLUTION = 0.62;

    /** Means over three runs lie on a third of the period, so lattices are sought down to this share of it. */
    private static final double LEAST_SHARE = 1 / 3.5;

    /** Second times that fill this share of a multiple of the lattice point to that multiple. */
    private static final double FILLED = 0.93;

    /** A lattice that is this many times wider than wrapped second times allow is not the modulator's. */
    private static final double IMPLAUSIBLE = 1.5;

    /** Periods that differ by less than this share are one, rounded differently. */
    private static final double SAME = 0.02;

    private PeakListPeriod() {}

    /** The period in seconds; empty if the peaks leave it in doubt. */
    public static OptionalDouble infer(PeakList list) {
        List<Peak> peaks =
                list.peaks().stream().filter(peak -> peak.time2().isPresent()).toList();
        if (peaks.isEmpty()) {
            return OptionalDouble.empty();
        }
        SecondTimes second = new SecondTimes(
                peaks.stream().mapToDouble(peak -> peak.time2().getAsDouble()).toArray());
        double finest = Math.max(SHORTEST, LEAST_SHARE * second.shortestPeriodIfUnwrapped());
        for (ToDoubleFunction<Peak> time : List.<ToDoubleFunction<Peak>>of(
                Peak::time1, peak -> peak.time1() - peak.time2().getAsDouble())) {
            TimeLattice times = new TimeLattice(peaks.stream().mapToDouble(time));
            OptionalDouble grid = times.spacing(finest, LONGEST, RESOLUTION);
            if (grid.isPresent()) {
                return period(times, grid.getAsDouble(), second);
            }
        }
        return second.period();
    }

    /** The period that the peaks show, if they lie on no lattice of the stated one nor of a whole fraction of it. */
    public static OptionalDouble contradicting(PeakList list, double stated) {
        double[] times = list.peaks().stream().mapToDouble(Peak::time1).toArray();
        if (MeanPhase.of(times, stated).coherence() > MeanPhase.LATTICE_COHERENCE) {
            return OptionalDouble.empty();
        }
        return infer(list).stream()
                .filter(found -> Math.abs(Math.IEEEremainder(stated, found)) > SAME * stated)
                .findAny();
    }

    /** The period, given the clearest lattice of the first times. */
    private static OptionalDouble period(TimeLattice times, double grid, SecondTimes second) {
        double shortest = second.shortestPeriod();
        double longest = Math.min(LONGEST, IMPLAUSIBLE * second.longestPeriod().orElse(LONGEST));
        if (grid > longest || isRounding(times, grid, second)) {
            return second.period();
        }
        if (grid >= shortest) {
            return OptionalDouble.of(grid);
        }
        // The lattice is too fine. Either it comes from rounding or averaging, or some second times are unwrapped.
        OptionalDouble wider = times.spacing(shortest, Math.min(longest, 2 * shortest), grid);
        if (wider.isPresent()) {
            return wider;
        }
        if (second.longestPeriod().isPresent()) {
            return second.period();
        }
        double multiple = grid * Math.ceil(shortest / grid);
        return grid >= second.shortestPeriodIfUnwrapped()
                ? OptionalDouble.of(grid)
                : DoubleStream.of(TimeLattice.rounded(multiple, 0.001))
                        .filter(period -> shortest > FILLED * period && grid > LEAST_SHARE * period)
                        .findAny();
    }

    /**
     * Times that are rounded to 0.1 min or to whole seconds form a lattice too. Such a spacing is no period if the
     * second times wrap below it, or fill less than half of it.
     */
    private static boolean isRounding(TimeLattice times, double spacing, SecondTimes second) {
        return (spacing == 6 || spacing == 1)
                && times.isRoundedTo(spacing)
                && (second.longestPeriod().orElse(spacing) < spacing
                        || second.shortestPeriodIfUnwrapped() < spacing / 2);
    }
}
