package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.chemclipse.internal.run.PlacedRun;
import org.isovol.io.ProjectFile;
import org.isovol.library.References;
import org.isovol.model.Method;
import org.isovol.model.Trace;
import org.isovol.ui.internal.Projects;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Brings a project up to date with its chromatogram, off the UI thread. */
record Refresh(HostChromatogram chromatogram, Link.Work work, Review review, Project wanted, References references) {

    /** The same project if its peaks are as they were; otherwise a new one with the decisions that still apply. */
    Link.Work run() {
        Snapshot snapshot = chromatogram.snapshot();
        Optional<Trace> signal = chromatogram.trace();
        boolean sameSignal = signal.isPresent() == work.signal().isPresent()
                && signal.map(now -> isSame(now, work.signal().get())).orElse(true);
        Method method = wanted.method();
        if (work.table().isPresent()
                || PlacedRun.of(snapshot, method)
                        .run()
                        .peaks()
                        .equals(PlacedRun.of(work.snapshot(), method).run().peaks())) {
            return with(sameSignal ? Optional.empty() : Optional.of(review.revised(wanted)), snapshot, signal);
        }
        Project changed = new ChromatogramSource(snapshot).moved(wanted, work.snapshot(), method);
        return with(Optional.of(Review.of(Projects.completed(changed, references))), snapshot, signal);
    }

    private Link.Work with(Optional<Review> renewed, Snapshot snapshot, Optional<Trace> signal) {
        return renewed.map(fresh ->
                        Link.Work.of(new ProjectFile(fresh, work.project().sources()), snapshot, signal, work.table()))
                .orElseGet(() -> new Link.Work(work.project(), snapshot, signal, work.table()));
    }

    private static boolean isSame(Trace one, Trace other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i -> Float.compare(one.value(i), other.value(i)) == 0
                                && Double.compare(one.time(i), other.time(i)) == 0);
    }
}
