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
        PlacedRun before = PlacedRun.of(snapshot, earlier.method());
        PlacedRun now = PlacedRun.of(snapshot, method);
        return Projects.with(earlier, now.run(), method, now.carried(before, earlier.decisions()));
    }
}
