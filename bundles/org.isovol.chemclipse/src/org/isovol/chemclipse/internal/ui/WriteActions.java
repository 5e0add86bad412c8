package org.isovol.chemclipse.internal.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.chemclipse.internal.run.MarkWriter;
import org.isovol.model.PeakList;
import org.isovol.ui.Dialogs;
import org.isovol.validation.Review;

/** Writes to a chromatogram at the user's request, from a fresh reading of it and all at once. */
record WriteActions(HostEvents events) {

    /** Writes the verdicts on the peaks at these positions or, if none are given, on all. */
    void write(EditorLink link, Optional<List<Integer>> positions) {
        PeakList peaksWhenAsked = link.project().orElseThrow().latest().run();
        link.refresh(Optional.of(() -> link.linked().ifPresent(linked -> {
            Supplier<Review> verdicts = linked.project().latestReview();
            link.run(
                    HostUiMessages.WriteActions_writingVerdicts,
                    progress -> {
                        Review review = verdicts.get();
                        return positions.isEmpty() || review.project().run().equals(peaksWhenAsked)
                                ? writing(link, linked, review, positions)
                                : remark(link, HostUiMessages.WriteActions_peaksChangedMeanwhile);
                    },
                    Runnable::run);
        })));
    }

    /** Works the marks out, off the UI thread. The result must be run on it. */
    private Runnable writing(EditorLink link, LinkedProject linked, Review review, Optional<List<Integer>> positions) {
        LocatedPeakList placed = linked.placed(review);
        Optional<String> refusal = review.validation().refusal();
        if (refusal.isPresent()) {
            return remark(link, NLS.bind(HostUiMessages.WriteActions_thereNoVerdicts, refusal.get()));
        }
        if (placed.places().stream().allMatch(place -> place.slices().isEmpty())) {
            return remark(link, HostUiMessages.WriteActions_chromatogramNoPeaks);
        }
        HostEdit marks = positions
                .map(some ->
                        MarkWriter.some(link.chromatogram(), linked.snapshot(), placed, review, linked.table(), some))
                .orElseGet(
                        () -> MarkWriter.all(link.chromatogram(), linked.snapshot(), placed, review, linked.table()));
        return () -> {
            if (link.linked().map(LinkedProject::snapshot).equals(Optional.of(linked.snapshot()))) {
                changeAndRedraw(link, marks);
            } else {
                link.setRemark(Optional.of(HostUiMessages.WriteActions_peaksChangedMeanwhile));
            }
        };
    }

    private static Runnable remark(EditorLink link, String sentences) {
        return () -> link.setRemark(Optional.of(sentences));
    }

    void remove(EditorLink link) {
        HostChromatogram chromatogram = link.chromatogram();
        link.run(
                HostUiMessages.WriteActions_removingTheMarks,
                progress -> MarkWriter.remove(chromatogram, chromatogram.snapshot()),
                removal -> {
                    if (!changeAndRedraw(link, removal)) {
                        Dialogs.showInformation(
                                HostUiMessages.WriteActions_removeMarks,
                                NLS.bind(HostUiMessages.WriteActions_noMarksIsovols, chromatogram.name()));
                    }
                });
    }

    /** Makes the change and has the host redraw, even after a failure, since some marks may have been made. */
    private boolean changeAndRedraw(EditorLink link, HostEdit change) {
        try {
            return change.apply();
        } finally {
            events.changed();
            // The host's list of targets redraws only when a peak is selected.
            Optional.of(link)
                    .filter(any -> link.chromatogram().host().has(Feature.FOLLOW))
                    .flatMap(any -> link.selection().peak())
                    .ifPresent(events::selected);
            link.refresh(Optional.empty());
        }
    }
}
