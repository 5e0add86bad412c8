package org.isovol.retention.internal;

import org.apache.commons.math3.special.Gamma;

/**
 * What one residual says of its peak, in a mixture of right names (Student's t about the model, after any whole number
 * of periods) and wrong ones (spread evenly).
 *
 * @param wraps the most likely number of periods
 * @param z the residual with those, in scale units
 * @param density of the residual if the name is right
 * @param certainty the share of that density which belongs to the most likely number of periods
 */
record Belief(int wraps, double z, double density, double certainty) {
    /** Reference values have heavier tails than a normal distribution, but not so heavy as to hide wrong names. */
    static final double DEGREES = 7;

    private static final double PEAK =
            Math.exp(Gamma.logGamma((DEGREES + 1) / 2) - Gamma.logGamma(DEGREES / 2)) / Math.sqrt(DEGREES * Math.PI);
    private static final int MOST_WRAPS = 100;

    /** With a period of zero nothing wraps. Fewer than zero wraps are allowed while the phase is still unknown. */
    static Belief of(double residual, double scale, double period, boolean circular) {
        if (period == 0) {
            return new Belief(0, residual / scale, density(residual / scale) / scale, 1);
        }
        int least = circular ? -MOST_WRAPS : 0;
        int wraps = Math.clamp(Math.round(-residual / period), least, MOST_WRAPS);
        double z = (residual + wraps * period) / scale;
        double others = density(z + period / scale) + (wraps > least ? density(z - period / scale) : 0);
        double total = density(z) + others;
        return new Belief(wraps, z, total / scale, total > 0 ? density(z) / total : 1);
    }

    /** The weight that turns least squares into the fit of Student's t. */
    static double weight(double z) {
        return (DEGREES + 1) / (DEGREES + z * z);
    }

    private static double density(double z) {
        // The power is (DEGREES + 1)/2, and squaring twice is far cheaper than a general one.
        return PEAK / Statistics.square(Statistics.square(1 + z * z / DEGREES));
    }
}
