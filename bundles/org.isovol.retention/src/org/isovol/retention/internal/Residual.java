package org.isovol.retention.internal;

import java.util.function.IntFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.isovol.model.math.Statistics;

/**
 * A peak's distance from its claim in one dimension, after the likeliest number of modulation periods. Right names
 * follow Student's t.
 *
 * @param z in units of the spread
 * @param spread the scale of that distribution at the peak
 * @param certainty the share of the density that belongs to this number of periods
 */
public record Residual(int wraps, double z, double spread, double certainty) {
    /** Reference values have heavier tails than a normal distribution, but not so heavy as to hide wrong names. */
    static final double DEGREES = 7;

    private static final double PEAK =
            Math.exp(Gamma.logGamma((DEGREES + 1) / 2) - Gamma.logGamma(DEGREES / 2)) / Math.sqrt(DEGREES * Math.PI);

    /** The odds of one more wrap for a peak of which nothing else is known. */
    public static final double WRAP_ODDS = 0.3;

    private static final int MOST_WRAPS = 100;

    /** With a period of zero nothing wraps. Fewer than zero wraps are allowed while the phase is still unknown. */
    static Residual of(double residual, double spread, double period, boolean circular) {
        if (period == 0) {
            return new Residual(0, residual / spread, spread, 1);
        }
        int least = circular ? -MOST_WRAPS : 0;
        int wraps = Math.clamp(Math.round(-residual / period), least, MOST_WRAPS);
        double z = (residual + wraps * period) / spread;
        double total = density(z) + density(z + period / spread) + (wraps > least ? density(z - period / spread) : 0);
        return new Residual(wraps, z, spread, total > 0 ? density(z) / total : 1);
    }

    /**
     * For an adjusted second time t, whose error is partly in proportion to it. On the scale asinh(t·relative/absolute)
     * that error is even.
     *
     * @param relative the spread of its logarithm
     * @param absolute a further spread in seconds
     */
    public static Residual ofAdjustedTime(
            double measured, double expected, double relative, double absolute, double period) {
        double ratio = relative / absolute;
        double centre = FastMath.asinh(expected * ratio);
        IntFunction<Residual> after = wraps -> new Residual(
                wraps,
                (FastMath.asinh((measured + wraps * period) * ratio) - centre) / relative,
                Math.sqrt(absolute * absolute + Statistics.square(relative * (measured + wraps * period))),
                1);
        if (period == 0) {
            return after.apply(0);
        }
        // Both neighbours count, so that nothing jumps where a peak lies exactly on its expected time.
        int nearest = Math.clamp(Math.round((expected - measured) / period), 0, MOST_WRAPS);
        Residual best = after.apply(nearest);
        double highest = 0;
        double total = 0;
        for (int wraps = Math.max(0, nearest - 1); wraps <= nearest + 1; wraps++) {
            Residual candidate = after.apply(wraps);
            double density = Math.pow(WRAP_ODDS, wraps - nearest) * candidate.density();
            total += density;
            if (density > highest) {
                highest = density;
                best = candidate;
            }
        }
        return new Residual(best.wraps, best.z, best.spread, total > 0 ? highest / total : 1);
    }

    /** The density of the residual if the name is right. */
    double density() {
        return density(z) / spread;
    }

    /** The weight that turns least squares into the fit of Student's t. */
    static double weight(double z) {
        return (DEGREES + 1) / (DEGREES + z * z);
    }

    private static double density(double z) {
        // The power is (DEGREES + 1)/2, and squaring twice is far cheaper than a general one.
        return PEAK / Statistics.square(Statistics.square(1 + z * z / DEGREES));
    }

    /**
     * The factor from Student's scale to a standard deviation. It grows where there are few peaks to estimate the scale
     * from.
     */
    static double widening(double trusted) {
        return Math.sqrt(DEGREES / (DEGREES - 1) * (1 + 4 / Math.max(trusted, 1)));
    }
}
