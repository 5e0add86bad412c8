package org.isovol.retention.internal;

import org.isovol.model.math.Statistics;
import org.isovol.retention.Scatter;

/**
 * How a compound's reference value may be off in one dimension: by loadings·w, for weights w that all compounds share,
 * and by an error of its own. Everything is in index units.
 *
 * @param predicted whether its size goes with that of the run's predictions, and not with the run's scatter
 * @param isShared whether like compounds share it
 * @param own the variance of its own error, for a size of one
 * @param stated a further variance, which the value states for itself
 */
record ReferenceError(boolean predicted, boolean isShared, double[] loadings, double own, double stated) {
    /**
     * The sizes of a run's errors, as standard deviations.
     *
     * @param scatter of measured reference values, and of times
     * @param predictions as a multiple of their prior
     */
    record Sizes(Scatter scatter, double predictions) {
        Sizes times(double factor) {
            return new Sizes(new Scatter(factor * scatter.index(), factor * scatter.time()), factor * predictions);
        }

        double of(boolean predicted) {
            return predicted ? predictions : scatter.index();
        }
    }

    /** The variance that a row shares with no other, in the unit of its residual. */
    double noise(Regression.Row row, Sizes sizes) {
        return scaledNoise(row, sizes) + Statistics.square(row.perIndex()) * stated + timing(row, sizes);
    }

    /** The part of that which grows with the size of its kind of value. */
    double scaledNoise(Regression.Row row, Sizes sizes) {
        return Statistics.square(row.perIndex() * sizes.of(predicted)) * own;
    }

    static double timing(Regression.Row row, Sizes sizes) {
        return Statistics.square(row.perSecond() * sizes.scatter().time());
    }
}
