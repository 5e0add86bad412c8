package org.isovol.chemclipse.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakePeak;
import org.isovol.model.Method;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;

/** A double as the adapter shows it. */
record Hosted(FakeChromatogram fake) {

    static final Path FILE = Path.of("run.ocb");

    HostChromatogram chromatogram() {
        return Host.running().selection(fake).orElseThrow().chromatogram();
    }

    Snapshot snapshot() {
        return chromatogram().snapshot();
    }

    ChromatogramSetup setup() {
        return ChromatogramSetup.of(snapshot(), chromatogram()::trace, Optional.empty());
    }

    LocatedPeakList placed(Method method) {
        return PeakConversion.ofChromatogram(snapshot(), method);
    }

    Project project(Method method) {
        return new Project(
                placed(method).run(),
                method,
                FitOptions.DEFAULT,
                Optional.empty(),
                Thresholds.DEFAULT,
                placed(method).written());
    }

    /** The position of the peak that one of the host's is part of. */
    int position(Method method, FakePeak slice) {
        return placed(method).position(Host.running().peak(slice).orElseThrow()).orElseThrow();
    }

    boolean write(Review review) {
        return MarkWriter.all(
                        chromatogram(), snapshot(), placed(review.project().method()), review, Optional.empty())
                .apply();
    }

    boolean remove() {
        return MarkWriter.remove(chromatogram(), snapshot()).apply();
    }
}
