package org.isovol.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isovol.model.PeakList;
import org.isovol.ui.host.SessionChange;
import org.isovol.validation.Project;

/** Changes projects at once, has them judged in the background, and tells the views of both. For the UI thread only. */
final class ProjectEdits {
    private final Session session;
    private final Map<ProjectState, Refit> refits = new HashMap<>();

    ProjectEdits(Session session) {
        this.session = session;
    }

    void edit(ProjectState open, UnaryOperator<Project> change, Runnable then) {
        Project wanted = change.apply(open.latest());
        double certainty = wanted.thresholds().certainty();
        if (Double.compare(certainty, open.latest().thresholds().certainty()) != 0) {
            open.history().setCertainty(certainty);
        }
        if (!wanted.equals(open.latest())) {
            open.history().add(new UndoHistory.Step(wanted, open.review(), false));
            startRefit(open);
        } else if (!isRefitting(open)) {
            startRefit(open);
        }
        session.fire(SessionChange.VERDICTS);
        if (open.isJudged()) {
            then.run();
        } else {
            refit(open).whenJudged(then);
        }
    }

    /** Selects the peaks whose decision changes. With other peaks, as at another period, the views start afresh. */
    void move(ProjectState open, Consumer<UndoHistory> move) {
        Project earlier = open.latest();
        PeakList before = open.review().project().run();
        refit(open).cancel();
        move.accept(open.history());
        startRefit(open);
        if (!announce(open, before)
                && earlier.run().peaks().size() == open.latest().run().peaks().size()) {
            Optional.of(open.decidedOtherwiseThan(earlier))
                    .filter(decided -> !decided.isEmpty())
                    .ifPresent(session::select);
        }
    }

    /** Tells the views of the present review, and returns whether it has other peaks than those shown before. */
    private boolean announce(ProjectState open, PeakList before) {
        PeakList after = open.review().project().run();
        boolean otherPeaks =
                before.peaks().size() != after.peaks().size() || before.isTwoDimensional() != after.isTwoDimensional();
        if (otherPeaks) {
            open.select(List.of());
        }
        session.updateLibraries();
        session.fire(otherPeaks ? SessionChange.OPENED : SessionChange.VERDICTS);
        return otherPeaks;
    }

    /** Judges the present state, unless it has its verdicts. */
    void startRefit(ProjectState open) {
        PeakList before = open.review().project().run();
        refit(open).start(due -> {
            announce(open, before);
            if (session.project().equals(Optional.of(open))) {
                due.forEach(Runnable::run);
            }
        });
    }

    private Refit refit(ProjectState open) {
        return refits.computeIfAbsent(open, key -> new Refit(session.jobs(), open.history()));
    }

    boolean isRefitting(ProjectState open) {
        return refits.containsKey(open) && refits.get(open).isRunning();
    }

    /** Ends the work on every project that is no longer open. */
    void cancelUnless(Predicate<ProjectState> isOpen) {
        List.copyOf(refits.keySet()).stream()
                .filter(isOpen.negate())
                .forEach(closed -> refits.remove(closed).cancel());
    }
}
