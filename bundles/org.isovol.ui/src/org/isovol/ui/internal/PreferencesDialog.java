package org.isovol.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Numbers;
import org.isovol.structure.internal.runs.Sources;
import org.isovol.validation.Thresholds;

/** The thresholds and the libraries. */
final class PreferencesDialog extends FormDialog {
    private final Session session;

    private Text doubtful;
    private Text rejected;
    private FileList libraries;
    private Button builtIn;
    private Button predicts;
    private FileList predictors;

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
        libraries =
                new FileList(files, session, "Library", "File", Settings.libraries(), Holdings.FILES, Holdings::check);
        builtIn = Widgets.button(files, SWT.CHECK, "builtIn", "Then use the built-in library", this::check);
        builtIn.setSelection(Settings.usesBuiltIn());
        Group predictions = Widgets.group(content, "Predictions", 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 170).applyTo(predictions);
        predicts = Widgets.button(
                predictions, SWT.CHECK, "predicts", "Predict the indices that no library has", this::check);
        predicts.setSelection(Settings.predicts());
        predictors = new FileList(
                predictions,
                session,
                "Predictor",
                "Your own models, which go ahead of the built-in ones",
                Settings.predictors(),
                FileChooser.Kind.JSON,
                Sources::readOwn);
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
        Settings.set(thresholds, libraries.files());
        Settings.setSources(builtIn.getSelection(), predicts.getSelection());
        Settings.setPredictors(predictors.files());
        if (!Settings.flush()) {
            Tasks.report(
                    "Preferences",
                    "The preferences could not be saved, and hold only until the program ends. The log says why.");
        }
        session.shelf().load();
        super.okPressed();
    }
}
