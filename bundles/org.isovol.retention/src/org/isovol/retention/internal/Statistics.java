package org.isovol.retention.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Robust summaries. */
public final class Statistics {
    private Statistics() {}

    public static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }

    /** The width of the even distribution that has the same 10th and 90th percentiles. */
    static double breadth(DoubleStream values) {
        double[] array = values.toArray();
        return array.length == 0 ? 0 : (StatUtils.percentile(array, 90) - StatUtils.percentile(array, 10)) / 0.8;
    }

    /** At most so many of the items, evenly spread. */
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
