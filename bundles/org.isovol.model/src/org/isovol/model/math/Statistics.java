package org.isovol.model.math;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Robust summaries of a sample. */
public final class Statistics {
    /** The full width at half height of a Gaussian, over its σ. */
    public static final double HALF_HEIGHT_WIDTH = 2 * Math.sqrt(2 * Math.log(2));

    /** The standard deviation of a normal distribution over its median absolute deviation, which NIST states. */
    public static final double DEVIATION_PER_MAD = 1.4826;

    private Statistics() {}

    /** The median; NaN for no values. */
    public static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }

    /** The standard deviation of normal residuals, from their median absolute value. NaN for none. */
    public static double robustDeviation(DoubleStream residuals) {
        return DEVIATION_PER_MAD * median(residuals.map(Math::abs));
    }

    /** The width of the uniform distribution that has the same 10th and 90th percentiles. Zero for no values. */
    public static double robustRange(DoubleStream values) {
        double[] array = values.toArray();
        return array.length == 0 ? 0 : (StatUtils.percentile(array, 90) - StatUtils.percentile(array, 10)) / 0.8;
    }

    /** A systematic sample: at most so many of the items, evenly spread. */
    public static <T> List<T> thinned(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) ((i + 0.5) * items.size() / most)))
                        .toList();
    }

    public static double square(double value) {
        return value * value;
    }
}
