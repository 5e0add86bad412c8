package org.isovol.model;

import java.util.Optional;
import java.util.OptionalDouble;

/** A capillary column, as far as it is known. All lengths are in metres. */
public record Column(
        Optional<Phase> phase,
        OptionalDouble length,
        OptionalDouble diameter,
        OptionalDouble film,
        OptionalDouble plateHeight) {
    /** A column of which nothing is known. */
    public static final Column UNKNOWN = new Column(
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    public Column {
        Checks.positive(length, "a column's length");
        Checks.positive(diameter, "a column's diameter");
        film.ifPresent(thickness -> Checks.notNegative(thickness, "a film thickness"));
        Checks.positive(plateHeight, "a plate height");
    }
}
