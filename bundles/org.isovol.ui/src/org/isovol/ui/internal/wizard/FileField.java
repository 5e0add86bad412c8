package org.isovol.ui.internal.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.BadInputException;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.Widgets;

/**
 * A file's name with a button to browse for it. The file is read in the background as the name is typed.
 *
 * @param <T> what is read from it
 */
final class FileField<T> {
    private static final int PAUSE_MS = 250;

    private final Text text;
    private final Button browse;
    private final LatestJob reading;
    private final Function<Path, T> reader;
    private final Runnable changed;
    private final Runnable read = this::read;
    private JobOutcome<T> outcome = JobOutcome.none();

    /** Takes two cells of a grid. */
    FileField(
            Composite parent,
            String id,
            Session session,
            FileChooser.Kind kind,
            Function<Path, T> reader,
            Runnable changed) {
        this.reader = reader;
        this.changed = changed;
        reading = new LatestJob(session.jobs());
        text = Widgets.id(Widgets.wide(new Text(parent, SWT.BORDER)), id);
        browse = Widgets.button(
                parent,
                SWT.PUSH,
                id + "Browse",
                WizardMessages.FileField_browse,
                () -> session.files()
                        .open(WizardMessages.FileField_chooseAFile, kind)
                        .ifPresent(this::set));
        text.addListener(SWT.Modify, event -> {
            reading.cancel();
            outcome = JobOutcome.none();
            changed.run();
            text.getDisplay().timerExec(PAUSE_MS, read);
        });
        text.addListener(SWT.Dispose, event -> {
            reading.cancel();
            text.getDisplay().timerExec(-1, read);
        });
    }

    void set(Path file) {
        text.setText(file.toString());
        text.setSelection(text.getCharCount());
        text.getDisplay().timerExec(-1, read);
        read();
    }

    /** What to show while the field is blank. */
    void setHint(String hint) {
        text.setMessage(hint);
    }

    void setEnabled(boolean enabled) {
        text.setEnabled(enabled);
        browse.setEnabled(enabled);
    }

    private void read() {
        String name = text.getText().strip();
        if (!name.isEmpty()) {
            reading.start(NLS.bind(WizardMessages.FileField_reading, name), () -> reader.apply(path(name)), ended -> {
                outcome = ended;
                changed.run();
            });
        }
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(WizardMessages.FileField_notFilesName, e);
        }
    }

    boolean isBlank() {
        return text.getText().isBlank();
    }

    Optional<T> value() {
        return outcome.value();
    }

    /** What was read; empty if the field is blank. Throws if the file is bad or is still being read. */
    Optional<T> valueOrThrow() {
        if (outcome.orThrow().isEmpty() && !isBlank()) {
            throw new StepPage.Pending(WizardMessages.FileField_readingTheFile);
        }
        return value();
    }
}
