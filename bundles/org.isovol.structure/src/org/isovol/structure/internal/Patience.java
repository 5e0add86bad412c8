package org.isovol.structure.internal;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs work of OPSIN and CDK, which cannot be interrupted, on a thread that can be left behind. */
public final class Patience {
    /** Real names and molecules take milliseconds. */
    private static final int SECONDS = 20;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("Isovol structures").daemon().factory());

    private Patience() {}

    /** Empty if the work fails in any way or takes too long. */
    public static <T> Optional<T> within(Callable<Optional<T>> work) {
        Future<Optional<T>> result = THREADS.submit(work);
        try {
            return result.get(SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        }
    }
}
