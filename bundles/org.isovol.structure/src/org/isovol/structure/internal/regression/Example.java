package org.isovol.structure.internal.regression;

/**
 * A value to learn from.
 *
 * @param variance of the value, beyond what all values have
 * @param kept whether a model may hold this row, rather than only coefficients that were fitted to it
 */
public record Example(Features features, double value, double variance, boolean kept) {
    Example withVariance(double other) {
        return new Example(features, value, other, kept);
    }
}
