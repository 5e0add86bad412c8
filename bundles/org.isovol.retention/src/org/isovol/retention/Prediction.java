package org.isovol.retention;

/**
 * A predicted time in one dimension.
 *
 * @param time in seconds; unwrapped in the second dimension
 * @param uncertainty the standard deviation of a right identification about that time
 * @param extrapolated whether the compound lies outside the peaks that the model was fitted to
 */
public record Prediction(double time, double uncertainty, boolean extrapolated) {}
