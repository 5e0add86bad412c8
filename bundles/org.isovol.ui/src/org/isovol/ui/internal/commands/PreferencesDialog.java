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
        super(CommandsMessages.PreferencesDialog_isovolPreferences);
        this.session = session;
    }

    @Override
    protected void fill(Composite content) {
        setTitle(CommandsMessages.PreferencesDialog_thresholdsAndLibraries);
        setMessage(CommandsMessages.PreferencesDialog_newThresholdsApply);
        Group scores = Widgets.group(content, CommandsMessages.PreferencesDialog_scoreStandardDeviations, 4);
        Widgets.label(scores, Settings.DOUBTFUL);
        doubtful = Widgets.numberField(scores, "doubtful", this::check);
        Widgets.label(scores, Settings.REJECTED);
        rejected = Widgets.numberField(scores, "rejected", this::check);
        doubtful.setText(Numbers.plain(UserPreferences.settings().thresholds().doubtful()));
        rejected.setText(Numbers.plain(UserPreferences.settings().thresholds().rejected()));

        Group files = Widgets.group(content, CommandsMessages.PreferencesDialog_libraries, 1);
        Widgets.fill(files, 520, 250);
        Widgets.paragraph(files, Settings.LIBRARIES.help() + " " + CommandsMessages.PreferencesDialog_ownValuesGo);
        libraries = new FileList(
                files,
                session,
                CommandsMessages.PreferencesDialog_library,
                CommandsMessages.PreferencesDialog_file,
                Settings.LIBRARIES,
                FileChooser.Kind.LIBRARY,
                UserPreferences::openLibrary);
        builtIn = Widgets.checkBox(files, "builtIn", Settings.BUILT_IN_LIBRARY, this::check);
        builtIn.setSelection(UserPreferences.get(Settings.BUILT_IN_LIBRARY));
        Group predictions = Widgets.group(content, CommandsMessages.PreferencesDialog_predictions, 1);
        Widgets.fill(predictions, 520, 170);
        predicts = Widgets.checkBox(predictions, "predicts", Settings.PREDICTIONS, this::check);
        predicts.setSelection(UserPreferences.get(Settings.PREDICTIONS));
        predictors = new FileList(
                predictions,
                session,
                CommandsMessages.PreferencesDialog_predictor,
                CommandsMessages.PreferencesDialog_ownModelsWhich,
                Settings.PREDICTORS,
                FileChooser.Kind.JSON,
                PredictedReferences::check);
    }

    private Thresholds thresholds() {
        return new Thresholds(
                Widgets.required(doubtful, CommandsMessages.PreferencesDialog_scoreDoubtful),
                Widgets.required(rejected, CommandsMessages.PreferencesDialog_scoreRejected));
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
                    CommandsMessages.PreferencesDialog_preferences,
                    CommandsMessages.PreferencesDialog_preferencesCouldNot);
        }
        session.libraries().load();
        super.okPressed();
    }
}
