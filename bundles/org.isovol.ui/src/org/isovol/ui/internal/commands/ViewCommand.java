package org.isovol.ui.internal.commands;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.isovol.core.ResultFile;
import org.isovol.io.Methods;
import org.isovol.model.Method;
import org.isovol.retention.thermo.Calibration;
import org.isovol.ui.host.MenuCommand;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.wizard.FitWizard;
import org.isovol.ui.internal.wizard.RampWizard;
import org.isovol.ui.internal.wizard.SimulationWizard;
import org.isovol.validation.Review;

/** The commands of the views. Each is an e4 command whose id ends in its name, and can make its own button. */
public enum ViewCommand {
    OPEN_PEAKS(CommandsMessages.ViewCommand_openPeakList),
    OPEN_WIZARD(CommandsMessages.ViewCommand_openPeakListWizard),
    OPEN_EXAMPLE(CommandsMessages.ViewCommand_openExample),
    OPEN_PROJECT(CommandsMessages.ViewCommand_openProject),
    OPEN_RUN(CommandsMessages.ViewCommand_openRawRun),
    OPEN_SIGNAL(CommandsMessages.ViewCommand_openSignal),
    ADD_PEAKS(CommandsMessages.ViewCommand_openPeakListAction),
    DETECT(CommandsMessages.ViewCommand_detectPeaks),
    SIMULATE(CommandsMessages.ViewCommand_simulateCompoundList),
    WHAT_IF(CommandsMessages.ViewCommand_simulateUnderMethod),
    MAP(CommandsMessages.ViewCommand_compareColumns),
    SEARCH(CommandsMessages.ViewCommand_searchMethod),
    FIT_RAMPS(CommandsMessages.ViewCommand_fitThermodynamicParameters),
    REFIT(CommandsMessages.ViewCommand_methodAndFit),
    SAVE(CommandsMessages.ViewCommand_saveProject),
    SAVE_AS(CommandsMessages.ViewCommand_saveProjectAs),
    CLOSE(CommandsMessages.ViewCommand_closeProject),
    EXPORT_CLEANED(CommandsMessages.ViewCommand_cleanedTable),
    EXPORT_HTML(CommandsMessages.ViewCommand_reportAsHtml),
    EXPORT_PDF(CommandsMessages.ViewCommand_reportAsPdf),
    EXPORT_CSV(CommandsMessages.ViewCommand_verdictsAsCsv),
    EXPORT_XLSX(CommandsMessages.ViewCommand_verdictsExcelWorkbook),
    EXPORT_MODEL(CommandsMessages.ViewCommand_modelOtherRuns),
    EXPORT_PEAKS(CommandsMessages.ViewCommand_detectedPeaksCsv),
    EXPORT_POSITIONS(CommandsMessages.ViewCommand_simulatedPositionsCsv),
    EXPORT_METHOD(CommandsMessages.ViewCommand_simulatedCalibratedMethod),
    UNDO(CommandsMessages.ViewCommand_undo),
    REDO(CommandsMessages.ViewCommand_redo),
    PREFERENCES(CommandsMessages.ViewCommand_preferences);

    private final String label;

    ViewCommand(String label) {
        this.label = label;
    }

    public static ViewCommand ofCommand(String id) {
        return valueOf(id.substring(id.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
    }

    public String label() {
        return label;
    }

    /** Where it goes in a host's Isovol menu. */
    public Optional<String> submenu() {
        return switch (this) {
            case OPEN_PEAKS,
                    OPEN_WIZARD,
                    OPEN_EXAMPLE,
                    OPEN_PROJECT,
                    OPEN_RUN,
                    OPEN_SIGNAL,
                    SAVE,
                    SAVE_AS,
                    CLOSE,
                    UNDO,
                    REDO -> Optional.of(CommandsMessages.ViewCommand_project);
            case ADD_PEAKS, DETECT, PREFERENCES -> Optional.empty();
            default ->
                Optional.of(
                        name().startsWith("EXPORT")
                                ? CommandsMessages.ViewCommand_export
                                : CommandsMessages.ViewCommand_model);
        };
    }

    public boolean isEnabled(Session session) {
        return switch (this) {
            case OPEN_PEAKS,
                    OPEN_WIZARD,
                    OPEN_EXAMPLE,
                    OPEN_PROJECT,
                    OPEN_RUN,
                    SIMULATE,
                    WHAT_IF,
                    MAP,
                    SEARCH,
                    FIT_RAMPS,
                    PREFERENCES -> true;
            case EXPORT_METHOD -> method(session).isPresent();
            case EXPORT_MODEL ->
                session.review().flatMap(review -> review.validation().model()).isPresent();
            case EXPORT_POSITIONS -> session.preview().isPresent();
            case ADD_PEAKS -> session.run().flatMap(ShownRun::file).isPresent();
            case OPEN_SIGNAL -> new OpenActions(session).canOpenSignal();
            case DETECT -> new RunActions(session).canDetect();
            case EXPORT_PEAKS -> session.run().flatMap(ShownRun::detection).isPresent();
            case CLOSE ->
                session.review().isPresent()
                        || session.run().flatMap(ShownRun::file).isPresent();
            case UNDO, REDO -> session.canStep(this == UNDO);
            default -> session.review().isPresent();
        };
    }

    /** The method to export: the simulation's at the present slider settings, else the run's calibrated one. */
    private static Optional<Method> method(Session session) {
        return session.preview()
                .filter(preview -> preview.input().isPresent())
                .map(preview -> preview.result().model().method())
                .or(() -> session.review().flatMap(Review::calibration).map(Calibration::method));
    }

    public void run(Session session) {
        OpenActions opening = new OpenActions(session);
        SaveActions saving = new SaveActions(session);
        switch (this) {
            case OPEN_PEAKS -> opening.openPeakList();
            case OPEN_EXAMPLE -> opening.openExample();
            case OPEN_PROJECT -> opening.openProject();
            case OPEN_RUN -> opening.openRun();
            case OPEN_WIZARD -> opening.openInWizard();
            case ADD_PEAKS -> opening.addPeakList();
            case DETECT -> new RunActions(session).detect();
            case EXPORT_PEAKS -> new RunActions(session).exportPeaks();
            case OPEN_SIGNAL -> opening.openSignal();
            case SIMULATE -> opening.simulateCompounds();
            case WHAT_IF -> SimulationWizard.open(session, SimulationWizard.Goal.SIMULATE);
            case MAP -> SimulationWizard.open(session, SimulationWizard.Goal.MAP);
            case SEARCH -> SimulationWizard.open(session, SimulationWizard.Goal.SEARCH);
            case FIT_RAMPS -> RampWizard.open(session);
            case EXPORT_METHOD ->
                method(session)
                        .ifPresent(method -> saving.export("method", "method", "json", () -> Methods.json(method)));
            case CLOSE -> opening.close();
            case REFIT -> FitWizard.revise(session);
            case SAVE, SAVE_AS -> saving.save(this == SAVE_AS);
            case EXPORT_CLEANED -> new CleanedExport(session).run();
            case EXPORT_HTML -> saving.export(ResultFile.REPORT_HTML);
            case EXPORT_PDF -> saving.export(ResultFile.REPORT_PDF);
            case EXPORT_CSV -> saving.export(ResultFile.VERDICTS_CSV);
            case EXPORT_XLSX -> saving.export(ResultFile.VERDICTS_XLSX);
            case EXPORT_MODEL -> saving.export(ResultFile.MODEL);
            case EXPORT_POSITIONS -> saving.exportPositions();
            case UNDO, REDO -> session.step(this == UNDO);
            case PREFERENCES -> new PreferencesDialog(session).open();
        }
    }

    /** This command as it is at this moment. */
    public MenuCommand entry(Session session) {
        return new MenuCommand(name(), label, isEnabled(session), () -> run(session));
    }

    /** A button that is enabled whenever this can be done. */
    public Button button(Composite parent, Session session) {
        Button button = Widgets.button(parent, SWT.PUSH, name(), label, () -> run(session));
        button.setEnabled(isEnabled(session));
        session.listen(button, change -> button.setEnabled(isEnabled(session)));
        return button;
    }

    public void addTo(Menu menu, Session session) {
        Widgets.item(menu, name(), label, () -> run(session)).setEnabled(isEnabled(session));
    }
}
