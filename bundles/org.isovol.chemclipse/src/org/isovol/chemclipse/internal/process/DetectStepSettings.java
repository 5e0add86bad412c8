package org.isovol.chemclipse.internal.process;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Optional;
import org.isovol.core.DetectionSettings;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.detection.PeakDetector;

/** The settings of "Detect GC×GC peaks". Like {@link StepSettings}, their names must never change. */
public final class DetectStepSettings {

    @JsonProperty(value = "Modulation period in s (0: as stated or found)", defaultValue = "0")
    @JsonPropertyDescription(
            "With 0, the chromatogram's own, else the one that its signal shows. A rounded period is refined.")
    private double period;

    @JsonProperty(value = "Phase shift in s (0: as stated)", defaultValue = "0")
    @JsonPropertyDescription(DetectionSettings.PHASE_SHIFT_HELP)
    private double phaseShift;

    @JsonProperty(value = "Least S/N", defaultValue = "" + PeakDetector.USUAL_SIGNAL_TO_NOISE)
    @JsonPropertyDescription(DetectionSettings.SIGNAL_TO_NOISE_HELP)
    private double signalToNoise = PeakDetector.USUAL_SIGNAL_TO_NOISE;

    public DetectStepSettings() {}

    DetectStepSettings(double period, double phaseShift, double signalToNoise) {
        this.period = period;
        this.phaseShift = phaseShift;
        this.signalToNoise = signalToNoise;
    }

    SettingValues values() {
        return SettingValues.DEFAULTS
                .withOptional(Settings.PERIOD, Optional.of(period).filter(seconds -> seconds != 0))
                .withOptional(
                        DetectionSettings.PHASE_SHIFT, Optional.of(phaseShift).filter(seconds -> seconds != 0))
                .with(DetectionSettings.SIGNAL_TO_NOISE, signalToNoise);
    }
}
