package org.isovol.retention;

import java.util.OptionalDouble;

/**
 * A compound's peak as a model predicts it: a Gaussian in each dimension.
 *
 * @param wraps the whole modulation periods in its second time
 * @param sigma1 in seconds
 * @param sigma2 in seconds; empty without a second time
 */
public record SimulatedPeak(Position position, int wraps, double sigma1, OptionalDouble sigma2, double area) {
    /** With the widths and wraps that belong to its position. */
    public static SimulatedPeak of(Position position, PeakWidths widths, OptionalDouble period, double area) {
        double sigma1 = widths.first().sigma(position.first().time());
        if (position.second().isEmpty()) {
            return new SimulatedPeak(position, 0, sigma1, OptionalDouble.empty(), area);
        }
        double time2 = position.second().get().time();
        int wraps = period.isPresent() ? (int) (time2 / period.getAsDouble()) : 0;
        return new SimulatedPeak(
                position, wraps, sigma1, OptionalDouble.of(widths.second().sigma(time2)), area);
    }

    SimulatedPeak wrappedAt(double period) {
        int turns =
                position.second().map(second -> (int) (second.time() / period)).orElse(0);
        return new SimulatedPeak(position, turns, sigma1, sigma2, area);
    }
}
