package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.ui.internal.FileChooser;
import org.isovol.ui.internal.LatestTask;
import org.isovol.ui.internal.ParameterShelf;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Tasks;
import org.isovol.ui.internal.Widgets;

/** A line that names the user's files of thermodynamic parameters, and reads them in the background. */
final class ParameterChoice {
    private final Session session;
    private final Runnable changed;
    private final LatestTask reading;
    private final Composite line;
    private final Label names;
    private boolean cleared;
    private Tasks.Outcome<ParameterLibrary> outcome = Tasks.Outcome.none();

    /** Takes one cell of a grid. */
    ParameterChoice(Composite parent, Session session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        reading = new LatestTask(session.tasks());
        line = Widgets.wide(Widgets.grid(parent, 3));
        names = Widgets.id(Widgets.wide(Widgets.label(line, "")), "parameterFiles");
        Widgets.button(line, SWT.PUSH, "addParameters", "Add a file…", this::add)
                .setToolTipText("A table of A, B and C, one of Leppert's, or parameters that Isovol has fitted");
        Widgets.button(line, SWT.PUSH, "clearParameters", "Built-in only", () -> {
            ParameterShelf.set(List.of());
            cleared = true;
            read();
            changed.run();
        });
        line.addListener(SWT.Dispose, event -> reading.cancel());
        read();
    }

    private void add() {
        session.files()
                .open("Add thermodynamic parameters", FileChooser.Kind.TABLE)
                .ifPresent(file -> session.tasks().run("Reading the parameters", () -> doubts(file), notes -> {
                    notes.forEach(
                            note -> MessageDialog.openWarning(Widgets.shell(), "Parameters", Widgets.literal(note)));
                    ParameterShelf.add(file);
                    if (!line.isDisposed()) {
                        read();
                        changed.run();
                    }
                }));
    }

    /** Fails if the file cannot be read at all. */
    private static List<String> doubts(Path file) {
        ParameterFiles.read(file);
        return ParameterFiles.notes(List.of(file));
    }

    private void read() {
        names.setText(Widgets.literal(Stream.concat(
                        ParameterShelf.files().stream().map(file -> String.valueOf(file.getFileName())),
                        Stream.of("the built-in library"))
                .collect(Collectors.joining(", then ", "Parameters: ", ""))));
        outcome = Tasks.Outcome.none();
        reading.start("Reading the parameters", ParameterShelf::read, ended -> {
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

    /** The library, or else the reason that there is none. */
    ParameterLibrary checked() {
        return outcome.checked().orElseThrow(() -> new StepPage.Pending("Reading the parameters…"));
    }
}
