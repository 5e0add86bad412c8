package org.isovol.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The GOOD outlier test of Goodner, LWT 41 (2008) 951: a value is an outlier only if Grubbs's test, Dixon's test and
 * the modified "huge" rule all say so. Each tail is tested at the stated level.
 */
public final class GoodTest {
    private static final int FEWEST_VALUES = 3;

    private final double alpha;

    private GoodTest(double alpha) {
        this.alpha = alpha;
    }

    /** At a significance level for each tail, such as 0.05. */
    public static GoodTest at(double alpha) {
        if (!(alpha > 0 && alpha < 0.5)) {
            throw new IllegalArgumentException("the significance level must lie between 0 and 0.5");
        }
        return new GoodTest(alpha);
    }

    /** The positions of the outliers, found by removing one at a time until neither extreme is one. */
    public Set<Integer> outliers(double[] values) {
        List<Integer> kept = new ArrayList<>(IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList());
        Set<Integer> outliers = new TreeSet<>();
        while (true) {
            if (flagsLargest(kept.stream().mapToDouble(i -> values[i]).toArray())) {
                outliers.add(kept.removeLast());
            } else if (flagsLargest(kept.stream().mapToDouble(i -> -values[i]).toArray())) {
                outliers.add(kept.removeFirst());
            } else {
                return outliers;
            }
        }
    }

    /** Whether the largest value is an outlier by all three tests. */
    public boolean flagsLargest(double[] values) {
        if (!grubbsFlagsLargest(values)) {
            return false;
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return huge(sorted) && Dixon.probability(sorted.length, Dixon.ratio(sorted)) < alpha;
    }

    /**
     * Whether the largest value is an outlier by Grubbs's test alone: G > (n − 1)/√n · √(t²/(n − 2 + t²)), t at α/n.
     */
    public boolean grubbsFlagsLargest(double[] values) {
        int n = values.length;
        if (n < FEWEST_VALUES) {
            return false;
        }
        double g = (StatUtils.max(values) - StatUtils.mean(values)) / Math.sqrt(StatUtils.variance(values));
        double share = Math.min(g * g * n / ((n - 1.0) * (n - 1)), 1);
        return g > 0 && upperTail(Math.sqrt((n - 2) * share / (1 - share)), n - 2) < alpha / n;
    }

    /**
     * The mean and SD are those of the other values. The limit is Student's t at α/10, two-sided with n − 1 degrees of
     * freedom, which is the reading that gives the paper's false-alarm rates.
     */
    private boolean huge(double[] sorted) {
        int others = sorted.length - 1;
        double distance =
                (sorted[others] - StatUtils.mean(sorted, 0, others)) / Math.sqrt(StatUtils.variance(sorted, 0, others));
        return 2 * upperTail(distance, others) < alpha / 10;
    }

    private static double upperTail(double t, int degrees) {
        return Beta.regularizedBeta(degrees / (degrees + t * t), degrees / 2.0, 0.5) / 2;
    }
}
