package org.isovol.chemclipse.internal.process;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Processor;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.PeakWriter;
import org.isovol.core.DetectionSettings;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;
import org.isovol.retention.modulation.Folding;

/** The process step that replaces a chromatogram's peaks by those detected in two dimensions. */
final class DetectPeaks implements Processor<DetectStepSettings> {

    private final Supplier<Optional<OpenChromatograms>> editors;

    DetectPeaks(Supplier<Optional<OpenChromatograms>> editors) {
        this.editors = editors;
    }

    @Override
    public String id() {
        return "org.isovol.chemclipse.detectPeaks";
    }

    @Override
    public String name() {
        return ProcessMessages.DetectPeaks_detectGcxgcPeaks;
    }

    @Override
    public String description() {
        return ProcessMessages.DetectPeaks_replacesAllPeaks;
    }

    @Override
    public Class<DetectStepSettings> settingsType() {
        return DetectStepSettings.class;
    }

    @Override
    public DetectStepSettings defaults() {
        return new DetectStepSettings();
    }

    @Override
    public void run(HostChromatogram chromatogram, DetectStepSettings settings, Messages messages) {
        SettingValues given = settings.values();
        PeakWriter peaks = messages.await(progress -> {
            Snapshot snapshot = chromatogram.snapshot();
            RawRun run = PeakWriter.readSignal(chromatogram);
            Folding folding = folding(snapshot, Optional.of(run.trace()), given);
            return PeakWriter.detect(
                    chromatogram, run, folding, given.get(DetectionSettings.SIGNAL_TO_NOISE), progress);
        });
        if (peaks.rows().isEmpty()) {
            messages.warn(NLS.bind(ProcessMessages.DetectPeaks_noPeakFound, chromatogram.name()));
            return;
        }
        peaks.write();
        editors.get().ifPresent(window -> window.replaced(chromatogram, peaks.replacement()));
        messages.inform(NLS.bind(ProcessMessages.DetectPeaks_period, new Object[] {
            chromatogram.name(),
            Numbers.count(peaks.rows().size(), ProcessMessages.DetectPeaks_peak),
            Numbers.plain(peaks.folding().orElseThrow().period())
        }));
    }

    private static Folding folding(Snapshot snapshot, Optional<Trace> signal, SettingValues given) {
        OptionalDouble stated = given.given(Settings.PERIOD).stream()
                .mapToDouble(Double::doubleValue)
                .findAny();
        ChromatogramSetup setup =
                ChromatogramSetup.of(snapshot, () -> signal.filter(any -> stated.isEmpty()), Optional.empty());
        double period = ChromatogramSetup.refined(stated, () -> signal)
                .orElseGet(() -> setup.folding()
                        .orElseThrow(() -> new BadInputException(
                                NLS.bind(ProcessMessages.DetectPeaks_signalShowsNo, snapshot.name())))
                        .period());
        return new Folding(
                period,
                given.given(DetectionSettings.PHASE_SHIFT).orElse(setup.method().phaseShift()));
    }
}
