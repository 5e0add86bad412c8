package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.io.ProjectFile;
import org.isovol.library.References;
import org.isovol.model.Trace;
import org.isovol.ui.internal.Projects;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Brings a project up to date with its chromatogram, off the UI thread. */
record Refresh(HostChromatogram chromatogram, Work work, Review review, Project wanted, References references) {

    /** The same project if its peaks are as they were; otherwise a new one with the decisions that still apply. */
    Work run() {
        Snapshot snapshot = chromatogram.snapshot();
        if (snapshot.equals(work.snapshot())) {
            return work;
        }
        Optional<Trace> signal =
                snapshot.signalPrint() == work.snapshot().signalPrint() ? work.signal() : chromatogram.trace();
        Work same = new Work(work.project(), snapshot, signal, work.table());
        if (same.placed(review).run().peaks().equals(work.placed(review).run().peaks())) {
            return same;
        }
        Project changed = new ChromatogramSource(snapshot).moved(wanted, work.snapshot(), wanted.method());
        Review fresh = Review.of(Projects.completed(changed, references));
        Work renewed = Work.of(new ProjectFile(fresh, work.project().sources()), snapshot, signal, work.table());
        renewed.placement().set(same.placement().get());
        return renewed;
    }
}
