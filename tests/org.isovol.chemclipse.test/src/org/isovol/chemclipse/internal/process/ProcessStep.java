package org.isovol.chemclipse.internal.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.doubles.FakeChromatogram;

/** Runs the process steps for the tests of other packages. */
public final class ProcessStep {
    private ProcessStep() {}

    /** Detects peaks at a period in seconds, or at the chromatogram's if that is 0. Returns the step's messages. */
    public static List<String> detect(FakeChromatogram fake, double period) {
        return DetectPeaksTest.detect(fake, new DetectStepSettings(period, 0, 5));
    }

    /** Writes the report beside the chromatogram, and nothing into it. Returns the step's messages. */
    public static List<String> report(FakeChromatogram fake, Optional<Path> savedModel) {
        return ValidateAllTest.apply(
                ValidateAllTest.supplier(),
                fake,
                new StepSettings(null, 0, savedModel.map(Path::toFile).orElse(null), false, true));
    }
}
