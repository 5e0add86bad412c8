package org.isovol.ui.internal.commands;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.Settings;
import org.isovol.model.Numbers;
import org.isovol.structure.PredictedReferences;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Thresholds;

/** Edits the thresholds, the libraries and the index predictors. */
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
        Widgets.label(scores, Settings.DOUBTFUL);
        doubtful = Widgets.numberField(scores, "doubtful", this::check);
        Widgets.label(scores, Settings.REJECTED);
        rejected = Widgets.numberField(scores, "rejected", this::check);
        doubtful.setText(Numbers.plain(UserPreferences.settings().thresholds().doubtful()));
        rejected.setText(Numbers.plain(UserPreferences.settings().thresholds().rejected()));

        Group files = Widgets.group(content, "Libraries", 1);
        Widgets.fill(files, 520, 250);
        Widgets.paragraph(files, Settings.LIBRARIES.help() + " Your own values go ahead of all.");
        libraries = new FileList(
                files,
                session,
                "Library",
                "File",
                Settings.LIBRARIES,
                FileChooser.Kind.LIBRARY,
                UserPreferences::openLibrary);
        builtIn = Widgets.checkBox(files, "builtIn", Settings.BUILT_IN_LIBRARY, this::check);
        builtIn.setSelection(UserPreferences.get(Settings.BUILT_IN_LIBRARY));
        Group predictions = Widgets.group(content, "Predictions", 1);
        Widgets.fill(predictions, 520, 170);
        predicts = Widgets.checkBox(predictions, "predicts", Settings.PREDICTIONS, this::check);
        predicts.setSelection(UserPreferences.get(Settings.PREDICTIONS));
        predictors = new FileList(
                predictions,
                session,
                "Predictor",
                "Your own models, which go ahead of the built-in ones",
                Settings.PREDICTORS,
                FileChooser.Kind.JSON,
                PredictedReferences::check);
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
        if (session.review().isPresent()
                && !thresholds.equals(UserPreferences.settings().thresholds())) {
            session.edit(project -> project.withThresholds(
                    thresholds.withCertainty(project.thresholds().certainty())));
        }
        UserPreferences.set(Settings.DOUBTFUL, thresholds.doubtful());
        UserPreferences.set(Settings.REJECTED, thresholds.rejected());
        UserPreferences.set(Settings.LIBRARIES, libraries.files());
        UserPreferences.set(Settings.BUILT_IN_LIBRARY, builtIn.getSelection());
        UserPreferences.set(Settings.PREDICTIONS, predicts.getSelection());
        UserPreferences.set(Settings.PREDICTORS, predictors.files());
        if (!UserPreferences.flush()) {
            Widgets.showError(
                    "Preferences",
                    "The preferences could not be saved, and hold only until the program ends. The log says why.");
        }
        session.libraries().load();
        super.okPressed();
    }
}
