package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.report.plane.SimulatedTrace;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.LatestJob;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Keeps what is drawn on a chromatogram's chart in step with its project. For the UI thread only. */
final class OverlayContent {

    /** The simulated trace and the piles, with the states of the project and the chromatogram that they are from. */
    record Drawing(Review review, Project latest, Snapshot snapshot, SimulatedTrace trace, Piles piles) {}

    private final LatestJob job;
    private Optional<Drawing> drawing = Optional.empty();

    OverlayContent(BackgroundJobs jobs) {
        job = new LatestJob(jobs);
    }

    Optional<Drawing> drawing() {
        return drawing;
    }

    /** Works the drawing out again if the project or the chromatogram has changed. Calls back for each repaint. */
    void update(Optional<LinkedProject> linked, Runnable repaint) {
        if (linked.isEmpty()) {
            job.cancel();
            drawing = Optional.empty();
        } else if (!isFrom(linked.get())) {
            LinkedProject open = linked.get();
            Review review = open.project().review();
            Project latest = open.project().latest();
            Optional<SimulatedTrace> unchanged = drawing.filter(shown ->
                            shown.review().validation() == review.validation() && shown.snapshot() == open.snapshot())
                    .map(Drawing::trace);
            job.start(
                    HostUiMessages.OverlayContent_drawingChromatogram,
                    () -> new Drawing(
                            review,
                            latest,
                            open.snapshot(),
                            unchanged.orElseGet(() -> new SimulatedTrace(
                                    review.validation(), open.placed(review).apexes(), open.signal())),
                            Piles.of(review, latest)),
                    outcome -> {
                        drawing = outcome.value();
                        repaint.run();
                    });
        }
        repaint.run();
    }

    private boolean isFrom(LinkedProject open) {
        return drawing.filter(shown -> shown.review() == open.project().review()
                        && shown.latest().equals(open.project().latest())
                        && shown.snapshot() == open.snapshot())
                .isPresent();
    }
}
