package org.isovol.structure.internal.runs;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is computed when it is first asked for. */
final class Lazy<T> {
    private final Supplier<T> compute;
    private Optional<T> value = Optional.empty();

    Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(compute.get());
        }
        return value.orElseThrow();
    }
}
