package org.isovol.model;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A compound in a sample that is to be simulated.
 *
 * @param area the area its peak shall have, in any unit
 */
public record Component(Compound compound, OptionalDouble area) {
    public Component {
        Objects.requireNonNull(compound);
        area.ifPresent(value -> Checks.notNegative(value, "an area"));
    }
}
