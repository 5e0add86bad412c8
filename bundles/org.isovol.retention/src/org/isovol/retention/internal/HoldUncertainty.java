package org.isovol.retention.internal;

import org.isovol.model.Units;
import org.isovol.retention.Estimate;
import org.isovol.retention.Range;

/**
 * Outside the fitted peaks the spacing of the alkanes may change far faster than anywhere between them shows.
 *
 * @param before the part by which it may change with each carbon before the first, as a standard deviation
 * @param after the same after the last
 */
record HoldUncertainty(double before, double after) {
    /** A hold may lie just before the first fitted peak or just after the last. */
    static final HoldUncertainty ASSUMED_OVEN = new HoldUncertainty(0.4, 0.15);

    /** The earliest times still depend on the hold-up time, which is not known. */
    static final HoldUncertainty STATED_OVEN = new HoldUncertainty(0.1, 0);

    /** The knots, with that uncertainty added to those outside the fitted range. */
    Estimate allowedFor(Estimate knots, int firstCarbon, Range fitted) {
        int size = knots.size();
        double[] early = new double[size];
        double[] late = new double[size];
        for (int i = 0; i < size; i++) {
            double index = (double) (firstCarbon + i) * Units.CARBON;
            int inner = Math.clamp(index < fitted.from() ? i : i - 1, 0, size - 2);
            double spacing = knots.value(inner + 1) - knots.value(inner);
            early[i] = before * spacing * displacement(fitted.from() - index);
            late[i] = after * spacing * displacement(index - fitted.to());
        }
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = knots.covariance(i, j) + early[i] * early[j] + late[i] * late[j];
            }
        }
        return Estimate.of(knots.values(), covariance);
    }

    /** How many spacings an alkane moves, this far outside, if each spacing differs from the last by one part. */
    private static double displacement(double indexUnits) {
        double carbons = Math.max(0, indexUnits / Units.CARBON);
        return carbons * (carbons + 1) / 2;
    }
}
