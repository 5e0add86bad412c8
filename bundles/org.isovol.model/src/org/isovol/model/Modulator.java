package org.isovol.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What lies between the two columns.
 *
 * @param capillary the stretch before the point of reinjection. What it does not state is as in the second column
 * @param secondFlow through the second column under flow modulation, in cubic metres per second at 25 °C and 1 atm
 * @param delay from the start of a period to the reinjection, in seconds; it is added to every second time
 */
public record Modulator(Optional<Column> capillary, OptionalDouble secondFlow, double delay) {
    /** A thermal modulator of no length. */
    public static final Modulator IDEAL = new Modulator(Optional.empty(), OptionalDouble.empty(), 0);

    public Modulator {
        Checks.positive(secondFlow, "the second flow");
        Checks.that(Math.abs(delay) <= 600, "the modulator's delay must lie between -600 and 600 seconds");
    }

    public Modulator withDelay(double seconds) {
        return new Modulator(capillary, secondFlow, seconds);
    }
}
