package org.isovol.model;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A measured peak and the compound it is claimed to be. Times and widths are in seconds.
 *
 * @param time2 as the instrument shows it, so possibly short by whole modulation periods; empty with one column
 * @param width1 full width at half height in the first dimension
 * @param width2 the same in the second
 */
public record Peak(
        Compound compound,
        double time1,
        OptionalDouble time2,
        OptionalDouble area,
        OptionalDouble width1,
        OptionalDouble width2) {
    public Peak {
        Objects.requireNonNull(compound);
        Checks.positive(time1, "a first-dimension time");
        time2.ifPresent(time -> Checks.notNegative(time, "a second-dimension time"));
        area.ifPresent(value -> Checks.notNegative(value, "an area"));
        Checks.positive(width1, "a peak width");
        Checks.positive(width2, "a peak width");
    }

    /** A peak of which only the position is known. */
    public static Peak at(Compound compound, double time1, OptionalDouble time2) {
        return new Peak(compound, time1, time2, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The same peak under another identification. */
    public Peak claiming(Compound other) {
        return new Peak(other, time1, time2, area, width1, width2);
    }
}
