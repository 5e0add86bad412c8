package org.isovol.model.cache;

import java.util.Objects;
import java.util.function.Supplier;

/**
 * A value that is computed when it is first asked for. Threads that ask meanwhile wait for it. If the computation
 * throws, the next call tries again.
 */
public final class Lazy<T> {
    /** Once the value is known it just returns that, so that what the computation needed can be freed. */
    private Supplier<T> compute;

    private boolean known;

    public Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    public synchronized T get() {
        if (!known) {
            T value = Objects.requireNonNull(compute.get());
            compute = () -> value;
            known = true;
        }
        return compute.get();
    }
}
