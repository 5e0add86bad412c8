package org.isovol.chemclipse.internal.process;

import java.nio.file.Path;
import java.util.Optional;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.PeakReplacement;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Trace;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** The host's editors, as the process steps see them. It is called on a step's thread. */
public interface OpenChromatograms {
    /**
     * The project on a chromatogram that is open in an editor.
     *
     * @param snapshot the state of the chromatogram that the project was made from
     * @param table the attached peak table, if the project's peaks are from one
     */
    record State(Project project, Snapshot snapshot, Optional<Trace> signal, Optional<Path> table) {}

    Optional<State> project(HostChromatogram chromatogram);

    /** Lets the analyst undo a step's new peaks, if the chromatogram is open. */
    void replaced(HostChromatogram chromatogram, PeakReplacement replacement);

    /** Shows the step's result in the views, if the chromatogram is open. */
    void show(HostChromatogram chromatogram, Review review, Snapshot snapshot, Optional<Path> table);
}
