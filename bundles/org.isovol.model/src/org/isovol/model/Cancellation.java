package org.isovol.model;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread, and looks for that at short intervals. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a {@link CancellationException} if this thread was interrupted. */
    public static void check() {
        check(Thread.currentThread());
    }

    /** The same for the thread that the work is done for. */
    public static void check(Thread thread) {
        if (thread.isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }
}
