package org.isovol.retention;

import org.isovol.model.ReferenceIndex;

/**
 * How right identifications scatter about a fit in one dimension, as two standard deviations.
 *
 * @param index of the reference values, in index units
 * @param time of the measured times, in seconds
 */
public record Scatter(double index, double time) {
    public Scatter {
        if (!(index > 0 && time > 0)) {
            throw new IllegalArgumentException("a scatter must be greater than zero");
        }
    }

    /** A reference value is trusted no more than it claims, however closely the rest of the run agrees. */
    public double of(ReferenceIndex reference) {
        return Math.max(index, reference.uncertainty());
    }
}
