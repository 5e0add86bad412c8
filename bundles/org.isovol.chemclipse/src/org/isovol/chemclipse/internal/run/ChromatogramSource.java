package org.isovol.chemclipse.internal.run;

import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Method;
import org.isovol.ui.internal.PeakSource;
import org.isovol.ui.internal.Projects;
import org.isovol.validation.Project;

/** The peaks of a host's chromatogram, folded anew for each method. */
public record ChromatogramSource(Snapshot snapshot) implements PeakSource {

    @Override
    public Project under(Project earlier, Method method) {
        return moved(earlier, snapshot, method);
    }

    /** A project that was made from an earlier state of the chromatogram, with its peaks as they are now. */
    public Project moved(Project earlier, Snapshot then, Method method) {
        PlacedRun now = PlacedRun.of(snapshot, method);
        return Projects.with(
                earlier,
                earlier.run().withPeaks(now.run().peaks()),
                method,
                now.carried(PlacedRun.of(then, earlier.method()), earlier.decisions()));
    }
}
