package org.isovol.chemclipse.internal.process;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Trace;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Where a process step meets the window, if the host has one. */
public final class Desk {

    /** A project on an open chromatogram, and the state of that chromatogram which it was made from. */
    public record Open(Project project, Snapshot snapshot, Optional<Trace> signal, Optional<Path> table) {}

    /** The window's side. It is called on the step's thread. */
    public interface Viewer {
        Optional<Open> project(HostChromatogram chromatogram);

        void show(HostChromatogram chromatogram, Review review, Snapshot snapshot, Optional<Path> table);
    }

    private static final AtomicReference<Optional<Viewer>> VIEWER = new AtomicReference<>(Optional.empty());

    private Desk() {}

    public static void join(Optional<Viewer> viewer) {
        VIEWER.set(viewer);
    }

    static Optional<Viewer> viewer() {
        return VIEWER.get();
    }
}
