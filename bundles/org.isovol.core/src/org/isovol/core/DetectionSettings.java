package org.isovol.core;

import java.util.List;
import org.isovol.core.Setting.ValueType;
import org.isovol.detection.PeakDetector;
import org.isovol.model.Method;

/**
 * The settings of a peak detection, each declared once. It also takes the method and the period of {@link Settings}.
 */
public final class DetectionSettings {
    public static final String PHASE_SHIFT_LABEL = "Phase shift";
    public static final String PHASE_SHIFT_HELP = "The seconds after each whole period at which a modulation begins.";
    public static final Setting<Double> PHASE_SHIFT = new Setting<>(
                    "phaseShift",
                    "--phase-shift",
                    PHASE_SHIFT_LABEL,
                    ValueType.number("SECONDS", Method.UNKNOWN::withPhaseShift),
                    PHASE_SHIFT_HELP)
            .byDefault(0.0);

    public static final String SIGNAL_TO_NOISE_LABEL = "Least S/N";
    public static final String SIGNAL_TO_NOISE_HELP = "The signal-to-noise ratio below which a peak is left out.";
    public static final Setting<Double> SIGNAL_TO_NOISE = new Setting<>(
                    "signalToNoise",
                    "--min-sn",
                    SIGNAL_TO_NOISE_LABEL,
                    ValueType.number("RATIO", PeakDetector::requireSignalToNoise),
                    SIGNAL_TO_NOISE_HELP)
            .byDefault(PeakDetector.USUAL_SIGNAL_TO_NOISE);

    public static final Setting<Boolean> REFINE_PERIOD = new Setting<>(
                    "refinePeriod",
                    "--no-refine",
                    "Refine the period",
                    ValueType.SWITCH,
                    "Refine a stated period if the signal shows that it is only rounded.")
            .byDefault(true);

    /** All that bear on a detection, in the order of a usage message. */
    public static final List<Setting<?>> ALL =
            List.of(Settings.METHOD, Settings.PERIOD, REFINE_PERIOD, PHASE_SHIFT, SIGNAL_TO_NOISE);

    private DetectionSettings() {}
}
