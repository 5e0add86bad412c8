package org.isovol.chemclipse.internal.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.chemclipse.internal.run.MarkWriter;
import org.isovol.model.PeakList;
import org.isovol.ui.Dialogs;
import org.isovol.validation.Review;

/** Writes to a chromatogram at the user's request, on the UI thread and from a fresh reading of it. */
record WriteActions(HostEvents events) {

    /** Writes the verdicts on the peaks at these positions or, if none are given, on all. */
    void write(EditorLink link, Optional<List<Integer>> positions) {
        PeakList peaksWhenAsked = link.project().orElseThrow().latest().run();
        link.refresh(Optional.of(() -> link.linked().ifPresent(linked -> {
            Supplier<Review> verdicts = linked.project().latestReview();
            link.run(HostUiMessages.WriteActions_writingVerdicts, progress -> verdicts.get(), review -> {
                boolean samePeaks =
                        positions.isEmpty() || review.project().run().equals(peaksWhenAsked);
                if (samePeaks && link.linked().map(LinkedProject::snapshot).equals(Optional.of(linked.snapshot()))) {
                    write(link, linked, review, positions);
                } else {
                    link.setRemark(Optional.of(HostUiMessages.WriteActions_peaksChangedMeanwhile));
                }
            });
        })));
    }

    private void write(EditorLink link, LinkedProject linked, Review review, Optional<List<Integer>> positions) {
        LocatedPeakList placed = linked.placed(review);
        Optional<String> refusal = review.validation().refusal();
        if (refusal.isPresent()) {
            link.setRemark(Optional.of(NLS.bind(HostUiMessages.WriteActions_thereNoVerdicts, refusal.get())));
        } else if (placed.places().stream().allMatch(place -> place.slices().isEmpty())) {
            link.setRemark(Optional.of(HostUiMessages.WriteActions_chromatogramNoPeaks));
        } else {
            changeAndRedraw(
                    link,
                    () -> positions
                            .map(some -> MarkWriter.some(
                                    link.chromatogram(), linked.snapshot(), placed, review, linked.table(), some))
                            .orElseGet(() -> MarkWriter.all(
                                    link.chromatogram(), linked.snapshot(), placed, review, linked.table())));
        }
    }

    void remove(EditorLink link) {
        HostChromatogram chromatogram = link.chromatogram();
        link.run(HostUiMessages.WriteActions_removingTheMarks, progress -> chromatogram.snapshot(), snapshot -> {
            if (!changeAndRedraw(link, () -> MarkWriter.remove(chromatogram, snapshot))) {
                Dialogs.showInformation(
                        HostUiMessages.WriteActions_removeMarks,
                        NLS.bind(HostUiMessages.WriteActions_noMarksIsovols, snapshot.name()));
            }
        });
    }

    /** Makes the change and has the host redraw, even after a failure, since some marks may have been made. */
    private boolean changeAndRedraw(EditorLink link, BooleanSupplier change) {
        try {
            return change.getAsBoolean();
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
