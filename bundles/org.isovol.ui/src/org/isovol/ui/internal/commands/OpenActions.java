package org.isovol.ui.internal.commands;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isovol.core.FoldedRun;
import org.isovol.core.Simulations;
import org.isovol.io.Models;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.io.Traces;
import org.isovol.library.Library;
import org.isovol.library.References;
import org.isovol.model.PeakList;
import org.isovol.retention.IndexModel;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Examples;
import org.isovol.ui.internal.session.Preview;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.wizard.FitWizard;
import org.isovol.validation.Validation;

/** The commands that open files. */
public record OpenActions(Session session) {
    /** Opens a project, which is known by its extension, or anything else as a peak list in the wizard. */
    public void open(Path file) {
        if (!new SaveActions(session).confirmClose()) {
            return;
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION)) {
            session.jobs().run("Opening the project", () -> ProjectFile.read(file), content -> {
                session.open(Optional.of(content), Optional.of(file));
                content.sources().signal().ifPresent(signal -> readSignal(signal, UnaryOperator.identity()));
            });
        } else {
            FitWizard.open(session, file);
        }
    }

    void openPeakList() {
        session.files().open("Open peak list", FileChooser.Kind.TABLE).ifPresent(this::open);
    }

    void openExample() {
        session.jobs().run("Opening the example", () -> Examples.file(Examples.NAMES.getFirst()), this::open);
    }

    void openProject() {
        session.files().open("Open project", FileChooser.Kind.PROJECT).ifPresent(this::open);
    }

    void openRun() {
        session.files()
                .open("Open raw run", FileChooser.Kind.SIGNAL)
                .filter(any -> new SaveActions(session).confirmClose())
                .ifPresent(file -> session.jobs()
                        .run(
                                "Reading the signal",
                                () -> FoldedRun.read(file),
                                run -> session.showRun(new ShownRun(run, Optional.of(file), Optional.empty()))));
    }

    void close() {
        if (new SaveActions(session).confirmClose()) {
            session.open(Optional.empty(), Optional.empty());
        }
    }

    void openSignal() {
        Validation validation = session.review().orElseThrow().validation();
        if (validation.method().modulationPeriod().isEmpty()
                || !validation.run().isTwoDimensional()) {
            Widgets.showError(
                    "Open signal",
                    "A signal is folded at the modulation period, and this run has none. For a GC×GC run, enter it"
                            + " under Method and fit.");
            return;
        }
        session.files()
                .open("Open signal", FileChooser.Kind.SIGNAL)
                .ifPresent(file -> readSignal(file, sources -> sources.withSignal(Optional.of(file))));
    }

    private void readSignal(Path file, UnaryOperator<Sources> change) {
        Optional<PeakList> run = session.review().map(review -> review.project().run());
        session.jobs().run("Reading the signal", () -> Traces.read(file), trace -> {
            if (session.review().map(review -> review.project().run()).equals(run)) {
                session.setSignal(trace, change.apply(session.sources().orElseThrow()));
            }
        });
    }

    /** Simulates a compound list by the open project's model or, without one, by a saved model. */
    void simulateCompounds() {
        Optional<Path> list = session.files().open("Choose the compounds to simulate", FileChooser.Kind.TABLE);
        Optional<IndexModel> own =
                session.review().flatMap(review -> review.validation().model());
        Optional<Path> saved = list.filter(file -> own.isEmpty())
                .flatMap(
                        file -> session.files().open("Choose the saved model to simulate with", FileChooser.Kind.JSON));
        if (list.isEmpty() || own.isEmpty() && saved.isEmpty()) {
            return;
        }
        Library known = session.knownCompounds();
        session.jobs()
                .run(
                        "Simulating",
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
