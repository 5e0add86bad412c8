package org.isovol.ui.host;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Display;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;

/**
 * Runs long work as jobs that can be cancelled, and hands the results back to the UI thread. Nobody waits for work that
 * has been cancelled: its thread is interrupted, and whatever it still returns is dropped.
 */
public final class BackgroundJobs {
    /** Progress is reported in so many steps, at intervals of so many milliseconds. */
    private static final int STEPS = 1000;

    private static final int INTERVAL_MS = 100;

    private final Display display;
    private final Runnable changed;
    private final List<InterruptibleJob<?>> running = new ArrayList<>();

    /** The callback is run whenever a job starts or ends. */
    public BackgroundJobs(Display display, Runnable changed) {
        this.display = display;
        this.changed = changed;
    }

    /** Starts work whose failure is shown in a dialog. */
    public <T> Job run(String name, Supplier<T> work, Consumer<T> done) {
        return start(name, work, outcome -> outcome.orShowError(name).ifPresent(done));
    }

    /** Starts work, and calls back on the UI thread however it ends. */
    public <T> Job start(String name, Supplier<T> work, Consumer<JobOutcome<T>> ended) {
        return startWithProgress(name, progress -> work.get(), ended);
    }

    /** The same for work that tells which share of it is done, from 0 to 1. */
    public <T> Job startWithProgress(String name, Function<DoubleConsumer, T> work, Consumer<JobOutcome<T>> ended) {
        InterruptibleJob<T> job = new InterruptibleJob<>(name, work);
        job.outcome.thenAccept(outcome -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    running.remove(job);
                    changed.run();
                    ended.accept(outcome);
                });
            }
        });
        running.add(job);
        changed.run();
        job.schedule();
        return job;
    }

    /** Runs work while a wizard or dialog shows its progress and offers to cancel it. */
    public static <T> JobOutcome<T> await(IRunnableContext context, String name, Supplier<T> work) {
        InterruptibleJob<T> job = new InterruptibleJob<>(name, progress -> work.get());
        try {
            context.run(true, true, monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                job.runUnder(monitor);
            });
        } catch (InvocationTargetException | InterruptedException e) {
            job.cancel();
        }
        return job.outcome.getNow(JobOutcome.none());
    }

    /** The same under a monitor that a workstation gives, for work that tells which share of it is done. */
    public static <T> JobOutcome<T> await(IProgressMonitor monitor, String name, Function<DoubleConsumer, T> work) {
        InterruptibleJob<T> job = new InterruptibleJob<>(name, work);
        job.runUnder(SubMonitor.convert(monitor, name, STEPS));
        return job.outcome.join();
    }

    /** The name of the latest work that is still under way. */
    public Optional<String> current() {
        return running.stream().map(Job::getName).reduce((earlier, later) -> later);
    }

    /** Whether work of this name is under way. */
    public boolean isRunning(String name) {
        return running.stream().map(Job::getName).anyMatch(name::equals);
    }

    boolean isUnderWay(Job job) {
        return running.stream().anyMatch(job::equals);
    }

    /** The share of that work which is done, if it tells. */
    public OptionalDouble progress() {
        return running.isEmpty() ? OptionalDouble.empty() : running.getLast().done;
    }

    public void cancelAll() {
        running.forEach(Job::cancel);
    }

    /** A job that interrupts its thread when it is cancelled, which ends a fit or the reading of a file. */
    private static final class InterruptibleJob<T> extends Job {
        private final Function<DoubleConsumer, T> work;
        private volatile OptionalDouble done = OptionalDouble.empty();
        private volatile JobOutcome<T> result = JobOutcome.none();
        private final CompletableFuture<JobOutcome<T>> outcome = new CompletableFuture<>();

        /** Keeps an interrupt from arriving after the work has ended, when the pooled thread runs another job. */
        private final Object lock = new Object();

        private boolean ended;

        InterruptibleJob(String name, Function<DoubleConsumer, T> work) {
            super(name);
            this.work = work;
            addJobChangeListener(IJobChangeListener.onDone(event -> outcome.complete(result)));
        }

        /** Returns once there is an outcome. Until then it passes progress to a monitor, and that one's cancel back. */
        void runUnder(IProgressMonitor monitor) {
            schedule();
            int reported = 0;
            try {
                while (!outcome.isDone() && !join(INTERVAL_MS, monitor)) {
                    int steps = Math.max(reported, (int) (STEPS * done.orElse(0)));
                    monitor.worked(steps - reported);
                    reported = steps;
                }
                outcome.complete(result);
            } catch (OperationCanceledException | InterruptedException e) {
                outcome.complete(JobOutcome.none());
                cancel();
            }
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
            JobOutcome<T> attempted = attempt();
            synchronized (lock) {
                ended = true;
                Thread.interrupted();
            }
            if (monitor.isCanceled()) {
                return Status.CANCEL_STATUS;
            }
            result = attempted;
            return Status.OK_STATUS;
        }

        private JobOutcome<T> attempt() {
            try {
                return JobOutcome.of(work.apply(share -> done = OptionalDouble.of(share)));
            } catch (CancellationException e) {
                return JobOutcome.none();
            } catch (BadInputException e) {
                return failed(FaultText.sentence(e));
            } catch (OutOfMemoryError e) {
                return failed(FaultText.sentence(Limit.outOfMemory(e)));
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                ILog.of(BackgroundJobs.class).error(getName(), e);
                return failed(WorkstationMessages.BackgroundJobs_isovolMetFault);
            }
        }

        private JobOutcome<T> failed(String sentence) {
            return new JobOutcome<>(Optional.empty(), Optional.of(sentence));
        }

        @Override
        protected void canceling() {
            synchronized (lock) {
                Optional.ofNullable(getThread()).filter(thread -> !ended).ifPresent(Thread::interrupt);
            }
            outcome.complete(JobOutcome.none());
        }
    }
}
