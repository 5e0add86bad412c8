package org.isovol.retention;

import java.util.OptionalDouble;

/**
 * A compound's peak as a model predicts it: a Gaussian in each dimension.
 *
 * @param wraps the whole modulation periods in its second time
 * @param sigma1 in seconds
 * @param sigma2 in seconds; empty without a second time
 */
public record SimulatedPeak(Position position, int wraps, double sigma1, OptionalDouble sigma2, double area) {}
