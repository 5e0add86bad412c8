package org.isovol.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.LatestJob;

/** Judges the present state of one project in the background. For the UI thread only. */
final class Refit {
    private static final String NAME = SessionMessages.Refit_judgingThePeaks;

    private final LatestJob job;
    private final UndoHistory history;
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean running;

    Refit(BackgroundJobs jobs, UndoHistory history) {
        job = new LatestJob(jobs);
        this.history = history;
    }

    boolean isRunning() {
        return running;
    }

    /** Has something run once the present state, or one that is made from it, has its verdicts. */
    void whenJudged(Runnable then) {
        waiting.add(then);
    }

    /**
     * Starts on the present state, in place of any earlier one. If that is cancelled or fails, the state stays, with
     * the earlier verdicts.
     *
     * @param ended is told of the end, with what has waited for the verdicts if there are new ones
     */
    void start(Consumer<List<Runnable>> ended) {
        job.cancel();
        running = !history.present().judged();
        if (running) {
            job.start(NAME, history.present()::ownReview, outcome -> {
                running = false;
                outcome.value().ifPresent(history::setJudged);
                List<Runnable> due = outcome.value().isPresent() ? List.copyOf(waiting) : List.of();
                waiting.removeAll(due);
                ended.accept(due);
                outcome.orShowError(NAME);
            });
        }
    }

    /** Ends the work, and forgets what has waited for it. */
    void cancel() {
        job.cancel();
        running = false;
        waiting.clear();
    }
}
