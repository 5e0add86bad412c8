package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.core.ReferenceData;
import org.isovol.core.Settings;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;

/** A line that names the user's files of thermodynamic parameters, and reads them in the background. */
final class ParameterChoice {
    private final Session session;
    private final Runnable changed;
    private final LatestJob reading;
    private final Composite line;
    private final Label names;
    private boolean cleared;
    private JobOutcome<ParameterLibrary> outcome = JobOutcome.none();

    /** Takes one cell of a grid. */
    ParameterChoice(Composite parent, Session session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        reading = new LatestJob(session.jobs());
        line = Widgets.wide(Widgets.grid(parent, 3));
        names = Widgets.id(Widgets.wide(Widgets.label(line, "")), "parameterFiles");
        Widgets.button(line, SWT.PUSH, "addParameters", WizardMessages.ParameterChoice_addAFile, this::add)
                .setToolTipText(Settings.PARAMETER_FILES.help());
        Widgets.button(line, SWT.PUSH, "clearParameters", WizardMessages.ParameterChoice_builtInOnly, () -> {
            UserPreferences.set(Settings.PARAMETER_FILES, List.of());
            cleared = true;
            read();
            changed.run();
        });
        line.addListener(SWT.Dispose, event -> reading.cancel());
        read();
    }

    private void add() {
        session.files()
                .open(WizardMessages.ParameterChoice_addThermodynamicParameters, FileChooser.Kind.TABLE)
                .ifPresent(file -> session.jobs()
                        .run(WizardMessages.ParameterChoice_readingTheParameters, () -> warnings(file), notes -> {
                            notes.forEach(note -> MessageDialog.openWarning(
                                    Widgets.shell(), WizardMessages.ParameterChoice_parameters, Widgets.literal(note)));
                            UserPreferences.addFirst(Settings.PARAMETER_FILES, file);
                            if (!line.isDisposed()) {
                                read();
                                changed.run();
                            }
                        }));
    }

    /** Reads a file for its warnings. Throws if it cannot be read at all. */
    private static List<String> warnings(Path file) {
        return ParameterFiles.notes(ParameterFiles.open(List.of(file)));
    }

    private void read() {
        names.setText(Widgets.literal(Stream.concat(
                        UserPreferences.get(Settings.PARAMETER_FILES).stream()
                                .map(file -> String.valueOf(file.getFileName())),
                        Stream.of(WizardMessages.ParameterChoice_builtLibrary))
                .collect(Collectors.joining(
                        WizardMessages.ParameterChoice_then + " ", Settings.PARAMETER_FILES.label() + ": ", ""))));
        outcome = JobOutcome.none();
        reading.start(
                WizardMessages.ParameterChoice_readingTheParameters,
                () -> ReferenceData.readParameters(UserPreferences.settings()),
                ended -> {
                    outcome = ended;
                    changed.run();
                });
    }

    /** Whether the user has asked for the built-in library alone. */
    boolean wasCleared() {
        return cleared;
    }

    void setEnabled(boolean enabled) {
        Stream.of(line.getChildren()).forEach(control -> control.setEnabled(enabled));
    }

    /** The parameters. Throws if a file is bad or is still being read. */
    ParameterLibrary valueOrThrow() {
        return outcome.orThrow()
                .orElseThrow(() -> new StepPage.Pending(WizardMessages.ParameterChoice_readingTheParametersAction));
    }
}
