package org.isovol.ui.internal.plane;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.isovol.core.FoldedRun;
import org.isovol.library.Background;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.report.plane.FoldedSignal;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.Planes;
import org.isovol.report.plane.SignalPlanes;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalAgreement;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Works out the plane of the shown project or run in the background, and of that only what has changed. */
final class RunDrawing {
    private final Session session;
    private final LatestJob job;
    private final BiConsumer<Plane, Optional<String>> shown;
    private Optional<Subject> requested = Optional.empty();
    private Optional<Drawn> drawn = Optional.empty();

    /** What is to be drawn: a review with the decisions made since, or a run; with any signal. */
    private record Subject(
            Optional<Review> review,
            Optional<Project> latest,
            Optional<FoldedRun> run,
            Set<Background> hidden,
            Optional<Trace> trace,
            Optional<Folding> folding) {
        /** Reviews are compared by identity, since comparing their thousands of peaks would take as long as drawing. */
        boolean hasMarksOf(Subject other) {
            return review.map(Review::validation).orElse(null)
                            == other.review.map(Review::validation).orElse(null)
                    && run.orElse(null) == other.run.orElse(null)
                    && hidden.equals(other.hidden);
        }

        boolean isSameAs(Subject other) {
            return hasMarksOf(other) && hasSignalOf(other) && latest.orElse(null) == other.latest.orElse(null);
        }

        boolean hasSignalOf(Subject other) {
            return trace.equals(other.trace) && folding.equals(other.folding);
        }
    }

    private record Drawn(Subject subject, Plane plane, Optional<String> warning) {}

    /** The listener gets each new plane, and a warning if its peak table does not fit its signal. */
    RunDrawing(Session session, BiConsumer<Plane, Optional<String>> shown) {
        this.session = session;
        this.shown = shown;
        job = new LatestJob(session.jobs());
    }

    /** Makes the next {@link #refresh} show a plane even if nothing has changed. */
    void cancel() {
        job.cancel();
        requested = Optional.empty();
    }

    void refresh() {
        Optional<FoldedRun> run = session.run().map(ShownRun::folded);
        if (session.preview().isPresent() || session.review().isEmpty() && run.isEmpty()) {
            cancel();
            drawn = drawn.filter(any -> session.preview().isPresent());
            return;
        }
        Subject subject = new Subject(
                session.review(),
                session.project().map(ProjectState::latest),
                run,
                session.hidden(),
                run.map(FoldedRun::signal).or(session::trace),
                FoldingControls.folding(session));
        if (requested.filter(subject::isSameAs).isPresent()) {
            return;
        }
        requested = Optional.of(subject);
        Optional<Drawn> before = drawn;
        job.start(PlaneMessages.RunDrawing_drawing, () -> draw(subject, before), outcome -> {
            requested = outcome.value().map(Drawn::subject);
            outcome.orShowError(PlaneMessages.RunDrawing_drawing).ifPresent(built -> {
                drawn = Optional.of(built);
                shown.accept(built.plane(), built.warning());
            });
        });
    }

    /** The last plane at another phase shift. It is quick enough to follow the pointer. */
    Optional<Plane> atPhaseShift(double seconds) {
        return drawn.flatMap(last -> last.plane().signal().map(signal -> {
            FoldedSignal shifted = signal.withPhaseShift(seconds);
            return last.subject()
                    .run()
                    .map(run -> SignalPlanes.of(shifted, run.peaks()))
                    .orElseGet(() -> last.plane().withSignal(Optional.of(shifted)));
        }));
    }

    /** The peaks by their piles, in which the decisions count that have not been judged yet. */
    private static Plane marks(Subject subject, Optional<Drawn> sameVerdicts) {
        Review review = subject.review().orElseThrow();
        Project latest = subject.latest().orElseThrow();
        Plane plane =
                sameVerdicts.map(Drawn::plane).orElseGet(() -> Planes.of(review, PeakRow.of(review, subject.hidden())));
        Project marked = sameVerdicts.flatMap(kept -> kept.subject().latest()).orElse(review.project());
        return marked == latest || latest.run() != review.project().run()
                ? plane
                : plane.withPiles(Piles.of(review, latest));
    }

    private static Drawn draw(Subject subject, Optional<Drawn> before) {
        Optional<FoldedSignal> signal = subject.folding()
                .map(folding -> before.filter(kept -> kept.subject().trace().equals(subject.trace()))
                        .flatMap(kept -> kept.plane().signal())
                        .filter(kept -> Double.compare(kept.folding().period(), folding.period()) == 0)
                        .map(kept -> kept.withPhaseShift(folding.phaseShift()))
                        .orElseGet(() -> FoldedSignal.of(
                                subject.trace().orElseThrow(), folding.period(), folding.phaseShift())));
        if (subject.run().isPresent()) {
            FoldedRun run = subject.run().get();
            return new Drawn(
                    subject,
                    signal.map(folded -> SignalPlanes.of(folded, run.peaks()))
                            .orElseGet(() -> SignalPlanes.of(run.signal(), run.peaks())),
                    Optional.empty());
        }
        Plane marks = marks(subject, before.filter(kept -> kept.subject().hasMarksOf(subject)));
        PeakList table = subject.review().orElseThrow().project().run();
        Optional<String> warning = before.filter(kept -> kept.subject().hasSignalOf(subject))
                .filter(kept -> kept.subject()
                        .review()
                        .filter(last -> last.project().run() == table)
                        .isPresent())
                .map(Drawn::warning)
                .orElseGet(() -> subject.trace()
                        .flatMap(trace -> SignalAgreement.of(table, trace, subject.folding())
                                .warning()));
        return new Drawn(subject, marks.withSignal(signal), warning);
    }
}
