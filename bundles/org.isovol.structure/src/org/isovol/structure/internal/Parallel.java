package org.isovol.structure.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** Work on many compounds, on all cores, that an interrupt of the calling thread still ends. */
public final class Parallel {
    /** What is remembered of whole runs needs room for one on each core, and for one that has just ended on each. */
    public static final int RUNS_AT_ONCE = 2 * Runtime.getRuntime().availableProcessors();

    private Parallel() {}

    /** In the order of the items. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Thread caller = Thread.currentThread();
        return items.parallelStream()
                .map(item -> {
                    if (caller.isInterrupted()) {
                        throw new CancellationException();
                    }
                    return work.apply(item);
                })
                .toList();
    }
}
