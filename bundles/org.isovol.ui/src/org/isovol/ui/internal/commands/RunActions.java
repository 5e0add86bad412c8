package org.isovol.ui.internal.commands;

import org.isovol.core.DetectionRequest;
import org.isovol.core.DetectionResult;
import org.isovol.core.DetectionSettings;
import org.isovol.core.Settings;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;

/** The commands on a raw run that the views have opened themselves. */
record RunActions(Session session) {
    private static final String DETECTING = CommandsMessages.RunActions_detectingPeaks;

    boolean canDetect() {
        return session.run()
                        .filter(run ->
                                run.file().isPresent() && run.folded().folding().isPresent())
                        .isPresent()
                && !session.jobs().isRunning(DETECTING);
    }

    /** The file is read again, since the picture needs no spectra and those take most of the memory. */
    void detect() {
        ShownRun run = session.run().orElseThrow();
        Folding folding = run.folded().folding().orElseThrow();
        DetectionRequest request = DetectionRequest.of(run.file().orElseThrow())
                .with(Settings.PERIOD, folding.period())
                .with(DetectionSettings.REFINE_PERIOD, false);
        session.jobs()
                .startWithProgress(
                        DETECTING,
                        progress -> request.with(DetectionSettings.PHASE_SHIFT, folding.phaseShift())
                                .withProgress(progress)
                                .call(),
                        outcome -> outcome.orShowError(DETECTING).ifPresent(result -> show(run, result)));
    }

    /** Meanwhile the analyst may have opened another run, or folded this one otherwise. */
    private void show(ShownRun detected, DetectionResult result) {
        session.run()
                .filter(shown -> shown.folded().signal() == detected.folded().signal())
                .ifPresent(shown -> session.showRun(shown.withDetection(result)
                        .withFolding(shown.folded().folding().orElseThrow())));
    }

    void exportPeaks() {
        DetectionResult result = session.run().flatMap(ShownRun::detection).orElseThrow();
        session.files()
                .save(
                        CommandsMessages.RunActions_exportDetectedPeaks,
                        FileChooser.Kind.of("CSV", "csv"),
                        result.name() + "-peaks.csv")
                .ifPresent(file -> session.jobs()
                        .run(CommandsMessages.RunActions_exportingThePeaks, () -> result.write(file), written -> {}));
    }
}
