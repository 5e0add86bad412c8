package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Numbers;
import org.isovol.ui.internal.prediction.PredictorList;
import org.isovol.validation.Thresholds;

/** The thresholds and the libraries. */
final class PreferencesDialog extends FormDialog {
    private final Session session;
    private final List<Path> libraries = new ArrayList<>(Settings.libraries());
    private Text doubtful;
    private Text rejected;
    private Columns<Path> table;
    private Button builtIn;
    private PredictorList predictions;

    PreferencesDialog(Session session) {
        super("Isovol preferences");
        this.session = session;
    }

    @Override
    protected void fill(Composite content) {
        setTitle("Thresholds and libraries");
        setMessage("New thresholds apply to the open project too. Libraries apply to the lists that you open next.");
        Group scores = Widgets.group(content, "Score, in standard deviations", 4);
        Widgets.label(scores, "Doubtful from");
        doubtful = Widgets.numberField(scores, "doubtful", this::check);
        Widgets.label(scores, "Rejected from");
        rejected = Widgets.numberField(scores, "rejected", this::check);
        doubtful.setText(Numbers.plain(Settings.thresholds().doubtful()));
        rejected.setText(Numbers.plain(Settings.thresholds().rejected()));

        Group files = Widgets.group(content, "Libraries", 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 230).applyTo(files);
        Widgets.paragraph(
                files,
                "Tables, MSP, MSL, CAL or MassBank files. They supply the indices that a peak list lacks. The first"
                        + " that has a compound on a phase counts, after your own values.");
        table = Columns.table(files, SWT.SINGLE, "libraries", Path.class);
        table.stretch(table.text("File", 30, Path::toString));
        Widgets.fill(table.viewer().getTable());
        table.viewer().setInput(libraries);
        Composite buttons = Widgets.row(files);
        Widgets.button(buttons, SWT.PUSH, "addLibrary", "Add…", this::add);
        Widgets.button(buttons, SWT.PUSH, "removeLibrary", "Remove", () -> {
            libraries.removeIf(
                    file -> file.equals(table.viewer().getStructuredSelection().getFirstElement()));
            table.viewer().refresh();
        });
        builtIn = Widgets.button(files, SWT.CHECK, "builtIn", "Then use the built-in library", this::check);
        builtIn.setSelection(Settings.usesBuiltIn());
        predictions = new PredictorList(content, session);
    }

    private void add() {
        session.files()
                .open("Add library", Holdings.FILES)
                .filter(file -> !libraries.contains(file))
                .ifPresent(file -> session.tasks().run("Reading the library", () -> Holdings.check(file), read -> {
                    if (!table.viewer().getTable().isDisposed()) {
                        libraries.add(file);
                        table.viewer().refresh();
                    }
                }));
    }

    private Thresholds thresholds() {
        return new Thresholds(
                Widgets.required(doubtful, "the score for doubtful"),
                Widgets.required(rejected, "the score for rejected"));
    }

    @Override
    protected void check() {
        allowIf(this::thresholds);
    }

    @Override
    protected void okPressed() {
        Thresholds thresholds = thresholds();
        if (session.review().isPresent() && !thresholds.equals(Settings.thresholds())) {
            session.edit(project -> project.withThresholds(thresholds));
        }
        Settings.set(thresholds, libraries);
        Settings.setSources(builtIn.getSelection(), predictions.isOn());
        Settings.setPredictors(predictions.files());
        session.shelf().load();
        super.okPressed();
    }
}
