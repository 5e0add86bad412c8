package org.isovol.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.core.DetectionResult;
import org.isovol.core.FoldedRun;
import org.isovol.retention.modulation.Folding;

/**
 * A run that the views show without verdicts.
 *
 * @param file its signal, if the views have opened that themselves; empty for a workstation's chromatogram
 * @param detection the peaks that the views have found in that file
 */
public record ShownRun(FoldedRun folded, Optional<Path> file, Optional<DetectionResult> detection) {
    public ShownRun withDetection(DetectionResult result) {
        return new ShownRun(folded.withPeaks(result.peakList().peaks()), file, Optional.of(result));
    }

    /** Detected peaks follow a new phase shift. At another period they must be detected again. */
    public ShownRun withFolding(Folding folding) {
        ShownRun moved = new ShownRun(
                (detection.isPresent() ? folded.withPeaks(List.of()) : folded).withFolding(folding),
                file,
                Optional.empty());
        return detection
                .filter(found -> Double.compare(found.folding().period(), folding.period()) == 0)
                .map(found -> moved.withDetection(found.withPhaseShift(folding.phaseShift())))
                .orElse(moved);
    }
}
