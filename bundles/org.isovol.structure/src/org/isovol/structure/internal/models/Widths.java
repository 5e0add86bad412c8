package org.isovol.structure.internal.models;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Turns a model's own standard deviations into 95% intervals, by its errors on compounds that it had not seen. */
public final class Widths {
    public static final double COVERAGE = 0.95;

    /** The half-width of a 95% interval of a normal distribution, in standard deviations. */
    public static final double NORMAL = 1.96;

    /** What heavy tails make of it, and how many errors that belief is worth. */
    private static final double USUAL = 2.3;

    private static final double USUAL_COUNT = 30;

    private Widths() {}

    /** For errors in standard deviations: their quantile, which a few errors alone cannot move far from the usual. */
    public static double factor(double[] scores) {
        int n = scores.length;
        return n == 0 ? USUAL : (n * quantile(scores) + USUAL_COUNT * USUAL) / (n + USUAL_COUNT);
    }

    /**
     * The same where some of the errors are those of wrong names: from their 80th percentile, as for Student's t with 4
     * degrees.
     */
    public static double robustFactor(double[] scores) {
        double ratio = 2.776 / 1.533;
        double quantile = ratio
                * StatUtils.percentile(Arrays.stream(scores).map(Math::abs).toArray(), 80);
        return (scores.length * quantile + USUAL_COUNT * USUAL) / (scores.length + USUAL_COUNT);
    }

    /** The size that a further error stays within 19 times in 20: the conformal quantile. */
    public static double quantile(double[] errors) {
        double[] sorted = Arrays.stream(errors).map(Math::abs).sorted().toArray();
        return sorted[Math.min(sorted.length, (int) Math.ceil(COVERAGE * (sorted.length + 1))) - 1];
    }
}
