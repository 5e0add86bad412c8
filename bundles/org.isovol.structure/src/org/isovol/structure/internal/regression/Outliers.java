package org.isovol.structure.internal.regression;

import java.util.concurrent.CancellationException;

/** How a fit treats a value that the others contradict, such as a misprint or a wrong name. */
final class Outliers {
    /** In standard deviations. */
    private static final double TOLERATED = 3;

    private Outliers() {}

    /** Grows with the square of the excess, so that the wilder a value is the less it pulls. */
    static double extraVariance(double heldOutError, double heldOutVariance) {
        double excess = Math.abs(heldOutError) - TOLERATED * Math.sqrt(Math.max(0, heldOutVariance));
        return excess > 0 ? excess * excess : 0;
    }

    static void requireNotCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
