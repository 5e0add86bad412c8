package org.isovol.retention.modulation;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a peak list's second times say of its modulation period, in seconds. They lie below it. And where peaks wrap,
 * the latest times go on at zero as densely, so the period cannot lie far beyond them.
 */
final class SecondTimes {
    /** How many distinct times at each end give the density there. */
    private static final int AT_EDGE = 8;

    /** The greatest ratio of the two densities that is put down to chance. */
    private static final double UNEVENNESS = 4;

    /** Times that are spread over more than this share of their range show no edge. */
    private static final double WIDEST_EDGES = 0.35;

    /** One over the chance that the period lies beyond {@link #longestPeriod}. */
    private static final double ODDS = 100;

    /** Allows for the rounding of the times. */
    private static final double ROUNDING = 0.05;

    /** A table whose times are unwrapped in part has at least this percentage below the period. */
    private static final double MOST = 90;

    private final double[] distinct;
    private final double usual;

    /** From one time or more. */
    SecondTimes(double[] seconds) {
        distinct = DoubleStream.of(seconds).distinct().sorted().toArray();
        usual = StatUtils.percentile(seconds, MOST);
    }

    /** The shortest period that holds every time. */
    double shortestPeriod() {
        return distinct[distinct.length - 1] - ROUNDING;
    }

    /** The shortest period that holds most times. */
    double shortestPeriodIfUnwrapped() {
        return Math.min(usual, shortestPeriod());
    }

    /**
     * Nothing unless peaks wrap. If 2k times span D across the wrap, the chance of a further gap g without any is (1 +
     * g/D) to the power −2k.
     */
    OptionalDouble longestPeriod() {
        int last = distinct.length - 1;
        if (last < 2 * AT_EDGE) {
            return OptionalDouble.empty();
        }
        double early = distinct[AT_EDGE - 1];
        double late = distinct[last] - distinct[last - AT_EDGE];
        boolean wraps = early + late <= WIDEST_EDGES * distinct[last]
                && distinct[0] <= early / 2
                && Math.max(early, late) <= UNEVENNESS * Math.min(early, late);
        return wraps
                ? OptionalDouble.of(distinct[last] + ROUNDING + (early + late) * (Math.pow(ODDS, 0.5 / AT_EDGE) - 1))
                : OptionalDouble.empty();
    }

    /** The roundest period between the two bounds, if only one is so round. */
    OptionalDouble period() {
        double longest = longestPeriod().orElse(Double.POSITIVE_INFINITY);
        for (double step : new double[] {1, 0.5, 0.1}) {
            double first = TimeLattice.rounded(Math.ceil(shortestPeriod() / step) * step, step);
            if (first <= longest) {
                return first > 0 && first + step > longest ? OptionalDouble.of(first) : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }
}
