package org.isovol.ui.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.isovol.core.FoldedRun;
import org.isovol.core.Projects;
import org.isovol.core.Simulations;
import org.isovol.io.FileNames;
import org.isovol.io.Models;
import org.isovol.io.ProjectFile;
import org.isovol.io.Traces;
import org.isovol.library.Library;
import org.isovol.library.References;
import org.isovol.model.Method;
import org.isovol.retention.IndexModel;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalAgreement;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.internal.session.Examples;
import org.isovol.ui.internal.session.Preview;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.wizard.TableOpening;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;

/** The commands that open files. */
public record OpenActions(Session session) {
    /** The name of the job that reads a project's signal. */
    public static final String READING_SIGNAL = CommandsMessages.OpenActions_readingTheSignal;

    /** Opens a project, which is known by its extension, a raw run, or anything else as a peak list. */
    public void open(Path file) {
        open(file, () -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION)) {
                return readProject(file);
            }
            return Traces.isSignal(file) ? readRun(file) : showing(TableOpening.of(file, UnaryOperator.identity()));
        });
    }

    /**
     * Reads a file in the background, which gives what shows it. The question on unsaved decisions comes only then,
     * since more may be made meanwhile.
     */
    private void open(Path file, Supplier<Runnable> reading) {
        String name = NLS.bind(CommandsMessages.OpenActions_opening, file.getFileName());
        session.opening()
                .start(
                        name,
                        reading,
                        outcome -> outcome.orShowError(name)
                                .filter(any -> new SaveActions(session).confirmClose())
                                .ifPresent(Runnable::run));
        session.commandsChanged();
    }

    private Runnable readProject(Path file) {
        ProjectFile content = ProjectFile.read(file);
        Optional<Path> signal = content.sources().signal().filter(Files::exists);
        return () -> {
            session.open(Optional.of(content), Optional.of(file));
            ProjectState open = session.project().orElseThrow();
            signal.ifPresent(present -> session.jobs()
                    .run(
                            READING_SIGNAL,
                            () -> Traces.read(present),
                            trace -> session.setTrace(open, Optional.of(trace))));
        };
    }

    private Runnable readRun(Path file) {
        FoldedRun run = FoldedRun.read(file);
        return () -> session.showRun(new ShownRun(run, Optional.of(file), Optional.empty()));
    }

    private Runnable showing(TableOpening table) {
        return () -> table.finish(session).ifPresent(project -> session.showProject(Optional.of(project)));
    }

    private Optional<Path> choosePeakList() {
        return session.files().open(CommandsMessages.OpenActions_openPeakList, FileChooser.Kind.TABLE);
    }

    void openPeakList() {
        choosePeakList().ifPresent(this::open);
    }

    void openInWizard() {
        choosePeakList().ifPresent(file -> open(file, () -> showing(TableOpening.byWizard(file))));
    }

    /** Judges a peak list over the raw run that is shown, and at that run's period unless its method has another. */
    void addPeakList() {
        ShownRun run = session.run().orElseThrow();
        UnaryOperator<WizardStart> atPeriod = start -> {
            Method own = start.project().method();
            return own.modulationPeriod().isPresent()
                            || own.isHeartCut()
                            || !start.project().run().isTwoDimensional()
                    ? start
                    : new WizardStart(
                            Projects.withMethod(start.project(), run.folded().applyTo(own)), start.files(), true);
        };
        choosePeakList()
                .ifPresent(file -> open(file, () -> {
                    TableOpening table = TableOpening.of(file, atPeriod);
                    return () -> table.finish(session).ifPresent(project -> {
                        session.showProject(Optional.of(project));
                        if (canOpenSignal()) {
                            addSignal(run.file().orElseThrow(), run::folded);
                        }
                    });
                }));
    }

    void openExample() {
        session.jobs()
                .run(
                        CommandsMessages.OpenActions_openingTheExample,
                        () -> Examples.file(Examples.NAMES.getFirst()),
                        this::open);
    }

    void openProject() {
        session.files()
                .open(CommandsMessages.OpenActions_openProject, FileChooser.Kind.PROJECT)
                .ifPresent(this::open);
    }

    void openRun() {
        session.files()
                .open(CommandsMessages.OpenActions_openRawRun, FileChooser.Kind.SIGNAL)
                .ifPresent(this::openRun);
    }

    public void openRun(Path file) {
        open(file, () -> readRun(file));
    }

    void close() {
        if (new SaveActions(session).confirmClose()) {
            session.open(Optional.empty(), Optional.empty());
        }
    }

    /** Only a modulated run has a plane to draw a signal in. */
    boolean canOpenSignal() {
        return session.review()
                .map(Review::validation)
                .filter(shown ->
                        shown.run().isTwoDimensional() && !shown.method().isHeartCut())
                .isPresent();
    }

    void openSignal() {
        Method method = session.review().orElseThrow().validation().method();
        session.files()
                .open(CommandsMessages.OpenActions_openSignal, FileChooser.Kind.SIGNAL)
                .ifPresent(
                        file -> addSignal(file, () -> FoldedRun.of(FileNames.stem(file), Traces.read(file), method)));
    }

    /** Draws a signal under the shown project's peaks. A project without a period takes the signal's. */
    private void addSignal(Path file, Supplier<FoldedRun> reading) {
        ProjectState open = session.project().orElseThrow();
        Validation shown = open.review().validation();
        session.jobs().run(READING_SIGNAL, () -> linedUp(reading.get(), shown), run -> {
            if (run.folding().isEmpty()) {
                MessageDialog.openInformation(
                        Widgets.shell(),
                        CommandsMessages.OpenActions_openSignal,
                        CommandsMessages.OpenActions_neitherPeaksNor);
            } else if (session.project().equals(Optional.of(open))) {
                if (shown.method().modulationPeriod().isEmpty()) {
                    session.edit(project -> Projects.withMethod(project, run.applyTo(project.method())));
                }
                session.setSignal(
                        run.signal(),
                        open.sources()
                                .withSignal(Optional.of(file))
                                .withPhaseShift(run.folding().get().phaseShift()));
            }
        });
    }

    /** At the table's period if it has one, and at the phase shift that puts its rows on their peaks if any does. */
    private static FoldedRun linedUp(FoldedRun run, Validation table) {
        return run.folding()
                .map(own -> new Folding(table.method().modulationPeriod().orElse(own.period()), own.phaseShift()))
                .map(folding -> {
                    SignalAgreement agreement = SignalAgreement.of(table.run(), run.signal(), Optional.of(folding));
                    return agreement.warning().isEmpty()
                            ? new Folding(folding.period(), agreement.phaseShift())
                            : folding;
                })
                .map(run::withFolding)
                .orElse(run);
    }

    /** Simulates a compound list by the open project's model or, without one, by a saved model. */
    void simulateCompounds() {
        Optional<Path> list =
                session.files().open(CommandsMessages.OpenActions_chooseCompoundsSimulate, FileChooser.Kind.TABLE);
        Optional<IndexModel> own =
                session.review().flatMap(review -> review.validation().model());
        Optional<Path> saved = list.filter(file -> own.isEmpty())
                .flatMap(file ->
                        session.files().open(CommandsMessages.OpenActions_chooseSavedModel, FileChooser.Kind.JSON));
        if (list.isEmpty() || own.isEmpty() && saved.isEmpty()) {
            return;
        }
        Library known = session.knownCompounds();
        session.jobs()
                .run(
                        CommandsMessages.OpenActions_simulating,
                        () -> simulate(list.get(), own.orElseGet(() -> Models.read(saved.orElseThrow())), known),
                        preview -> session.showPreview(Optional.of(preview)));
    }

    private static Preview simulate(Path list, IndexModel model, Library known) {
        References references = UserPreferences.referenceData().references();
        return Preview.of(
                String.valueOf(list.getFileName()),
                model,
                Simulations.fromIndices(list, model, model.widths(), references, known));
    }
}
