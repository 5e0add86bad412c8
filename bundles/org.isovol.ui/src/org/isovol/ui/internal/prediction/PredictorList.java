package org.isovol.ui.internal.prediction;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.isovol.structure.internal.runs.Sources;
import org.isovol.ui.internal.Columns;
import org.isovol.ui.internal.FileChooser;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Settings;
import org.isovol.ui.internal.Widgets;

/** The preferences for prediction: whether it is used, and with which of the lab's own models. */
public final class PredictorList {
    private final Session session;
    private final List<Path> files = new ArrayList<>(Settings.predictors());
    private final Button predicts;
    private final Columns<Path> table;

    public PredictorList(Composite parent, Session session) {
        this.session = session;
        Group group = Widgets.group(parent, "Predictions", 1);
        predicts = Widgets.button(group, SWT.CHECK, "predicts", "Predict the indices that no library has", () -> {});
        predicts.setSelection(Settings.predicts());
        table = Columns.table(group, SWT.SINGLE, "predictors", Path.class);
        table.stretch(table.text("Your own models, which go ahead of the built-in ones", 30, Path::toString));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 80)
                .applyTo(table.viewer().getTable());
        table.viewer().setInput(files);
        Composite buttons = Widgets.row(group);
        Widgets.button(buttons, SWT.PUSH, "addPredictor", "Add model…", this::add);
        Widgets.button(buttons, SWT.PUSH, "removePredictor", "Remove model", () -> {
            files.removeIf(
                    file -> file.equals(table.viewer().getStructuredSelection().getFirstElement()));
            table.viewer().refresh();
        });
    }

    private void add() {
        session.files()
                .open("Add index model", FileChooser.Kind.JSON)
                .filter(file -> !files.contains(file))
                .ifPresent(file -> session.tasks().run("Reading the model", () -> Sources.readOwn(file), model -> {
                    if (!table.viewer().getTable().isDisposed()) {
                        files.add(file);
                        table.viewer().refresh();
                    }
                }));
    }

    public boolean isOn() {
        return predicts.getSelection();
    }

    public List<Path> files() {
        return List.copyOf(files);
    }
}
