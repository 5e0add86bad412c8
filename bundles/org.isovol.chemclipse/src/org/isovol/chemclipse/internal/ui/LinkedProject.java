package org.isovol.chemclipse.internal.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.chemclipse.internal.run.PeakConversion;
import org.isovol.core.PeakSource;
import org.isovol.core.ValidationRequest;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.Trace;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.UserSettings;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * A project with the state of the chromatogram that it was last checked against.
 *
 * @param table the attached table that its peaks are from
 * @param placement caches the last result of {@link #placed}, for any thread
 */
record LinkedProject(
        OpenProject project,
        Snapshot snapshot,
        Optional<Trace> signal,
        Optional<Path> table,
        AtomicReference<Optional<LinkedProject.Placement>> placement) {

    /** Where the peaks lie in the chromatogram, with the inputs that this was computed from. */
    record Placement(List<Object> basis, LocatedPeakList placed) {}

    LinkedProject(OpenProject project, Snapshot snapshot, Optional<Trace> signal, Optional<Path> table) {
        this(project, snapshot, signal, table, new AtomicReference<>(Optional.empty()));
    }

    /** A new project, whose peaks are the table's if there is one, and else the snapshot's. */
    static LinkedProject of(
            IsovolViews views, ProjectFile content, Snapshot snapshot, Optional<Trace> signal, Optional<Path> table) {
        PeakSource source = table.isPresent() ? PeakSource.FIXED : new ChromatogramSource(snapshot);
        return new LinkedProject(views.newProject(content, source), snapshot, signal, table);
    }

    /** Where the peaks of a review of this project are in the chromatogram. No decision changes that. */
    LocatedPeakList placed(Review review) {
        List<Object> basis = table.isPresent()
                ? List.of(review.project().run(), review.validation().method())
                : List.of(review.project().assumedMethod());
        Placement known = placement
                .get()
                .filter(last -> last.basis().equals(basis))
                .orElseGet(() -> new Placement(
                        basis,
                        table.isPresent()
                                ? PeakConversion.ofTable(snapshot, review, signal)
                                : PeakConversion.ofChromatogram(
                                        snapshot, review.project().assumedMethod())));
        placement.set(Optional.of(known));
        return known.placed();
    }

    /**
     * Off the UI thread: the same project if the chromatogram's peaks, period and ladder are as they were, and
     * otherwise a new one with the decisions that still apply.
     *
     * @param review the project's, taken like {@code latest} on the UI thread
     */
    LinkedProject refreshed(IsovolViews views, ChromatogramCopy read, Review review, Project latest) {
        Snapshot now = read.snapshot();
        Optional<Trace> trace = read.signal();
        if (now.equals(snapshot) && trace.equals(signal)) {
            return this;
        }
        LinkedProject same = new LinkedProject(project, now, trace, table);
        List<Peak> peaks = same.placed(review).run().peaks();
        if (table.isPresent()) {
            return same;
        }
        Project changed = new ChromatogramSource(now).updated(latest, snapshot);
        if (peaks.equals(placed(review).run().peaks())
                && changed.method().equals(latest.method())
                && changed.options().equals(latest.options())) {
            return same;
        }
        return judged(views, changed, project.sources(), read);
    }

    /** Judges a chromatogram again as its marks were made, with the decisions that they hold. Off the UI thread. */
    static LinkedProject resumed(IsovolViews views, ChromatogramCopy read) {
        Method method = read.setup().method();
        Project project = read.setup()
                .project(PeakConversion.ofChromatogram(read.snapshot(), method), method)
                .withThresholds(UserSettings.values().thresholds());
        return judged(views, project, ChromatogramSetup.sources(read.snapshot(), method), read);
    }

    /** Judges a project of the chromatogram's own peaks, off the UI thread. */
    static LinkedProject judged(IsovolViews views, Project project, Sources sources, ChromatogramCopy read) {
        Snapshot now = read.snapshot();
        Review review = ValidationRequest.of(project, PeakSource.FIXED)
                .withReferences(UserSettings.referenceData())
                .withUnconfirmedLadder(read.setup().ladder())
                .call()
                .review();
        Sources folded = sources.withPhaseShift(ChromatogramSetup.phaseShift(now, project.method()));
        LinkedProject linked = of(views, new ProjectFile(review, folded), now, read.signal(), Optional.empty());
        // This fills the cache here, and not on the UI thread.
        linked.placed(review);
        return linked;
    }
}
