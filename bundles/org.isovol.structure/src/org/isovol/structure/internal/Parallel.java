package org.isovol.structure.internal;

import java.util.List;
import java.util.function.Function;
import org.isovol.model.Cancellation;

/** Maps items on all cores, in a way that an interrupt of the calling thread still cancels. */
public final class Parallel {
    /** The size for a cache of whole runs: one in progress and one just finished for each core. */
    public static final int RUNS_AT_ONCE = 2 * Runtime.getRuntime().availableProcessors();

    private Parallel() {}

    /** In the order of the items. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Thread caller = Thread.currentThread();
        return items.parallelStream()
                .map(item -> {
                    Cancellation.check(caller);
                    return work.apply(item);
                })
                .toList();
    }
}
