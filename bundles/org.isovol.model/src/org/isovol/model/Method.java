package org.isovol.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a run was made, as far as it is known.
 *
 * @param modulationPeriod in seconds; empty for heart-cutting, for one column, or where it is not known
 */
public record Method(
        OptionalDouble modulationPeriod, Optional<Oven> oven, List<Column> columns, Optional<Carrier> carrier) {
    /** A method of which nothing is known. */
    public static final Method UNKNOWN =
            new Method(OptionalDouble.empty(), Optional.empty(), List.of(), Optional.empty());

    public Method {
        modulationPeriod.ifPresent(period -> Checks.that(
                period >= 0.1 && period <= 600, "the modulation period must lie between 0.1 and 600 seconds"));
        columns = List.copyOf(columns);
    }

    /** Two columns and no modulation period: nothing wraps. */
    public boolean isHeartCut() {
        return columns.size() > 1 && modulationPeriod.isEmpty();
    }

    /** The column of dimension 1 or 2. */
    public Column column(int dimension) {
        return dimension <= columns.size() ? columns.get(dimension - 1) : Column.UNKNOWN;
    }

    public Method withOven(Oven program) {
        return new Method(modulationPeriod, Optional.of(program), columns, carrier);
    }

    public Method withModulationPeriod(double seconds) {
        return new Method(OptionalDouble.of(seconds), oven, columns, carrier);
    }
}
