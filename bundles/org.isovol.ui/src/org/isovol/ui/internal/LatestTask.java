package org.isovol.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;

/** Work of which only the newest request counts: each one cancels the one before. */
public final class LatestTask {
    private final Tasks tasks;
    private Optional<Job> job = Optional.empty();
    private int requests;

    public LatestTask(Tasks tasks) {
        this.tasks = tasks;
    }

    public <T> void start(String name, Supplier<T> work, Consumer<Tasks.Outcome<T>> ended) {
        cancel();
        int request = requests;
        job = Optional.of(tasks.start(name, work, outcome -> {
            if (request == requests) {
                ended.accept(outcome);
            }
        }));
    }

    /** Drops the request that is under way, without a call back. */
    public void cancel() {
        requests++;
        job.ifPresent(Job::cancel);
    }
}
