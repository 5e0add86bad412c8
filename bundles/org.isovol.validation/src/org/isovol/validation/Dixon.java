package org.isovol.validation;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Dixon's ratio r(j,k) = (x[n] − x[n−j])/(x[n] − x[1+k]) for the largest of n normal values: r10 for 3–7 values, r11
 * for 8–10, r21 for 11–13 and r22 from 14 on.
 *
 * <p>Printed tables end at 30 values and a run has hundreds, so the probability is integrated. Given a = x[1+k] and
 * b = x[n], the values between are independent, and the ratio exceeds r if fewer than j of them lie above b − r·(b −
 * a).
 */
final class Dixon {
    /** The trapezoid rule converges exponentially on a smooth integrand that vanishes at the edges. */
    private static final double STEP = 0.1;

    private static final double LIMIT = 7;
    private static final int POINTS = (int) Math.round(2 * LIMIT / STEP) + 1;
    private static final double NEGLIGIBLE = 1e-10;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double[] CUMULATIVE = IntStream.range(0, POINTS)
            .mapToDouble(i -> NORMAL.cumulativeProbability(node(i)))
            .toArray();
    private static final double[] DENSITY =
            IntStream.range(0, POINTS).mapToDouble(i -> NORMAL.density(node(i))).toArray();

    private Dixon() {}

    static double ratio(double[] sorted) {
        int n = sorted.length;
        return (sorted[n - 1] - sorted[n - 1 - gap(n)]) / (sorted[n - 1] - sorted[skipped(n)]);
    }

    /** The probability that chance gives a larger ratio. */
    static double probability(int n, double ratio) {
        int between = n - skipped(n) - 2;
        double total = 0;
        double beyond = 0;
        double[][] weights = new double[POINTS][POINTS];
        for (int low = 0; low < POINTS; low++) {
            for (int high = low + 1; high < POINTS; high++) {
                weights[low][high] = Math.pow(CUMULATIVE[low], skipped(n))
                        * DENSITY[low]
                        * DENSITY[high]
                        * Math.pow(CUMULATIVE[high] - CUMULATIVE[low], between);
                total += weights[low][high];
            }
        }
        for (int low = 0; low < POINTS; low++) {
            for (int high = low + 1; high < POINTS; high++) {
                if (weights[low][high] > NEGLIGIBLE * total) {
                    double cut = NORMAL.cumulativeProbability(node(high) - ratio * (node(high) - node(low)));
                    double below = (cut - CUMULATIVE[low]) / (CUMULATIVE[high] - CUMULATIVE[low]);
                    double oneAbove = gap(n) == 2 ? between * (1 - below) * Math.pow(below, between - 1) : 0;
                    beyond += weights[low][high] * (Math.pow(below, between) + oneAbove);
                }
            }
        }
        return beyond / total;
    }

    private static double node(int i) {
        return i * STEP - LIMIT;
    }

    private static int gap(int n) {
        return n <= 10 ? 1 : 2;
    }

    private static int skipped(int n) {
        if (n <= 7) {
            return 0;
        }
        return n <= 13 ? 1 : 2;
    }
}
