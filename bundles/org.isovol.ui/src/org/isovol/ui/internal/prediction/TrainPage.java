package org.isovol.ui.internal.prediction;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isovol.io.FileNames;
import org.isovol.model.Phase;
import org.isovol.model.Words;
import org.isovol.structure.internal.predictors.Algorithm;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.Interval;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.predictors.Training;
import org.isovol.ui.internal.Columns;
import org.isovol.ui.internal.FileChooser;
import org.isovol.ui.internal.LatestTask;
import org.isovol.ui.internal.Saving;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Settings;
import org.isovol.ui.internal.Widgets;

/** Trains a model on a lab's table, shows each row's error when it is left out, and saves the model for use. */
final class TrainPage {
    private static final String INVITATION =
            "Choose a table of indices on one phase, with the columns RI, and Name or SMILES.";

    private final Session session;
    private final LatestTask working;
    private final Consumer<TrainedModel> tryOut;
    private final Combo algorithm;
    private final Text phase;
    private final Button train;
    private final Button cancel;
    private final Label status;
    private final Columns<Integer> rows;
    private final Button save;
    private final Button predict;
    private final Button validate;
    private Optional<Path> table = Optional.empty();
    private Optional<Training> training = Optional.empty();

    TrainPage(Composite page, Session session, Consumer<TrainedModel> tryOut) {
        this.session = session;
        this.tryOut = tryOut;
        working = new LatestTask(session.tasks());
        Composite top = Widgets.row(page);
        Widgets.button(top, SWT.PUSH, "trainingTable", "Choose table…", this::choose);
        Widgets.label(top, "Phase");
        phase = Widgets.id(new Text(top, SWT.BORDER), "trainingPhase");
        phase.setMessage("such as DB-5");
        phase.setLayoutData(new RowData(130, SWT.DEFAULT));
        algorithm = Widgets.id(new Combo(top, SWT.READ_ONLY), "algorithm");
        algorithm.setItems(
                Arrays.stream(Algorithm.values()).map(Algorithm::words).toArray(String[]::new));
        algorithm.select(0);
        train = Widgets.button(top, SWT.PUSH, "train", "Train", this::train);
        cancel = Widgets.button(top, SWT.PUSH, "cancelTraining", "Stop", this::stop);
        status = Widgets.id(Widgets.paragraph(page, INVITATION), "trainingStatus");
        rows = rows(page);
        Composite bottom = Widgets.row(page);
        predict = Widgets.button(bottom, SWT.PUSH, "tryModel", "Predict with it", this::tryOut);
        save = Widgets.button(bottom, SWT.PUSH, "savePredictor", "Save model…", () -> save(false));
        validate = Widgets.button(bottom, SWT.PUSH, "usePredictor", "Save and use in validation…", () -> save(true));
        page.addListener(SWT.Dispose, event -> working.cancel());
        enable(false);
    }

    private Columns<Integer> rows(Composite parent) {
        Columns<Integer> list = Columns.table(parent, SWT.SINGLE, "heldOut", Integer.class);
        list.number("Row", 1, 0, i -> OptionalDouble.of(i + 1));
        list.text("Compound", 32, i -> Sheet.label(analyte(i).compound()));
        list.number("Measured  ", 1, 0, i -> analyte(i).index());
        list.number(
                "Predicted without it",
                1,
                0,
                i -> heldOut(i).stream().mapToDouble(Interval::index).findAny());
        list.number("Error  ", 1, 0, this::error);
        list.stretch(list.text(
                "Remark",
                24,
                i -> training.orElseThrow().remark(i).map(Words::capitalised).orElse("")));
        Widgets.fill(list.viewer().getTable());
        return list;
    }

    private Analyte analyte(int position) {
        return training.orElseThrow().analytes().get(position);
    }

    private Optional<Interval> heldOut(int position) {
        return training.orElseThrow().heldOut().get(position).interval();
    }

    private OptionalDouble error(int position) {
        return heldOut(position).stream()
                .mapToDouble(
                        interval -> interval.index() - analyte(position).index().orElseThrow())
                .findAny();
    }

    private void choose() {
        session.files().open("Open training table", FileChooser.Kind.TABLE).ifPresent(file -> {
            table = Optional.of(file);
            train();
        });
    }

    private void train() {
        Path file = table.orElseThrow();
        Algorithm chosen = Algorithm.values()[algorithm.getSelectionIndex()];
        String name = String.valueOf(file.getFileName());
        show(Optional.empty());
        say("Training on " + name + "…");
        enable(true);
        working.start(
                "Training",
                () -> Training.of(name, AnalyteTables.measured(file), chosen, Optional.empty()),
                outcome -> {
                    show(outcome.value());
                    say(outcome.value()
                            .map(done -> name + ": " + done.model().accuracy().words()
                                    + " Unused rows and the largest errors come first.")
                            .or(outcome::failure)
                            .orElse("Training was stopped."));
                });
    }

    private void stop() {
        working.cancel();
        enable(false);
        say("Training was stopped.");
    }

    private void show(Optional<Training> next) {
        rows.viewer().setInput(List.of());
        training = next;
        rows.viewer()
                .setInput(IntStream.range(
                                0, next.map(done -> done.analytes().size()).orElse(0))
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -Math.abs(error(i).orElse(Double.POSITIVE_INFINITY))))
                        .toList());
        enable(false);
    }

    private void enable(boolean busy) {
        train.setEnabled(table.isPresent() && !busy);
        cancel.setEnabled(busy);
        Stream.of(save, predict, validate).forEach(button -> button.setEnabled(training.isPresent()));
    }

    private TrainedModel model() {
        return training.orElseThrow()
                .model()
                .on(Optional.of(phase.getText().strip())
                        .filter(name -> !name.isEmpty())
                        .map(Phase::new));
    }

    private void tryOut() {
        tryOut.accept(model());
    }

    private void save(boolean use) {
        TrainedModel model = model();
        if (use && model.phase().isEmpty()) {
            say("Enter the phase of these indices, so that validation can tell which column the model is for.");
            phase.setFocus();
            return;
        }
        String suggested = FileNames.stem(table.orElseThrow()) + ".predictor.json";
        session.files()
                .save("Save index model", FileChooser.Kind.JSON, suggested)
                .ifPresent(file -> session.tasks()
                        .run(
                                "Saving the model",
                                () -> Saving.write(file, model.json()),
                                written -> saved(written, use)));
    }

    private void saved(Path file, boolean use) {
        if (use) {
            Settings.setPredictors(Stream.concat(Stream.of(file), Settings.predictors().stream())
                    .distinct()
                    .toList());
            session.shelf().load();
        }
        say("Saved to " + file + "."
                + (use ? " It serves the lists that you open next; the preferences list it." : ""));
    }

    private void say(String sentence) {
        if (!status.isDisposed()) {
            status.setText(Widgets.literal(sentence));
            status.requestLayout();
        }
    }
}
