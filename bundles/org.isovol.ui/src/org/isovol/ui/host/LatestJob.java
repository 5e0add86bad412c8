package org.isovol.ui.host;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;

/** Runs one job at a time: starting one cancels the one before, whose result is dropped. */
public final class LatestJob {
    private final BackgroundJobs jobs;
    private Optional<Job> job = Optional.empty();
    private int requests;

    public LatestJob(BackgroundJobs jobs) {
        this.jobs = jobs;
    }

    public <T> void start(String name, Supplier<T> work, Consumer<JobOutcome<T>> ended) {
        cancel();
        int request = requests;
        job = Optional.of(jobs.start(name, work, outcome -> {
            if (request == requests) {
                ended.accept(outcome);
            }
        }));
    }

    /** The name of the job, while it is under way. */
    public Optional<String> current() {
        return job.filter(jobs::isUnderWay).map(Job::getName);
    }

    /** Cancels the running job, without calling back. */
    public void cancel() {
        requests++;
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }
}
