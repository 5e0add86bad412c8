package org.isovol.model;

import java.util.OptionalDouble;

/** Argument checks whose messages a user can act on. */
final class Checks {
    private Checks() {}

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }

    static void positive(double value, String what) {
        that(Double.isFinite(value) && value > 0, what + " must be greater than zero");
    }

    static void positive(OptionalDouble value, String what) {
        value.ifPresent(present -> positive(present, what));
    }

    static void notNegative(double value, String what) {
        that(Double.isFinite(value) && value >= 0, what + " must not be negative");
    }
}
