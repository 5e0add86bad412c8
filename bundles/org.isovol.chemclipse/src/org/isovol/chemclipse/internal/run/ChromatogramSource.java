package org.isovol.chemclipse.internal.run;

import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.core.PeakSource;
import org.isovol.core.Projects;
import org.isovol.model.Method;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Project;

/** The peaks of a host's chromatogram, folded anew for each method. */
public record ChromatogramSource(Snapshot snapshot) implements PeakSource {
    @Override
    public Project reread(Project project, Method readUnder, Method wanted) {
        return withPresentPeaks(project, PeakConversion.ofChromatogram(snapshot, readUnder), wanted);
    }

    /**
     * A project that was made from an earlier state of the chromatogram, with the peaks as they are now. It
     * follows the chromatogram's period if that was set anew, and its ladder unless the analyst chose another.
     */
    public Project updated(Project project, Snapshot earlier) {
        Project next = HeaderEntries.folding(snapshot)
                .filter(now -> HeaderEntries.folding(earlier).stream()
                        .noneMatch(before -> Double.compare(before.period(), now.period()) == 0))
                .map(now -> Projects.withMethod(project, project.method().withModulationPeriod(now.period())))
                .orElse(project);
        FitOptions options = project.options();
        if (project.savedModel().isEmpty() && options.ladder().equals(ChromatogramSetup.ladder(earlier))) {
            next = Projects.withFit(
                    next,
                    new FitOptions(options.curve(), ChromatogramSetup.ladder(snapshot), options.thermodynamics()));
        }
        return withPresentPeaks(
                next, PeakConversion.ofChromatogram(earlier, project.assumedMethod()), next.assumedMethod());
    }

    private Project withPresentPeaks(Project project, LocatedPeakList before, Method method) {
        LocatedPeakList now = PeakConversion.ofChromatogram(snapshot, method);
        return Projects.withPeaks(
                project, project.run().withPeaks(now.run().peaks()), now.carried(before, project.decisions()));
    }
}
