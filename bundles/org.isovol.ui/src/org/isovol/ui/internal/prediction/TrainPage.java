package org.isovol.ui.internal.prediction;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.Settings;
import org.isovol.io.FileNames;
import org.isovol.model.Phase;
import org.isovol.model.Words;
import org.isovol.structure.prediction.IndexPredictor;
import org.isovol.structure.prediction.TrainingRequest;
import org.isovol.structure.prediction.TrainingResult;
import org.isovol.structure.prediction.TrainingResult.Row;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** Trains a model on a lab's table, shows each row's error when it is left out, and saves the model for use. */
final class TrainPage {
    private static final String INVITATION = PredictionMessages.TrainPage_chooseTableIndices;

    private final Session session;
    private final LatestJob working;
    private final Consumer<IndexPredictor> tryOut;
    private final Combo algorithm;
    private final Text phase;
    private final Button train;
    private final Button cancel;
    private final Label status;
    private final TableColumns<Row> rows;
    private final Button save;
    private final Button predict;
    private final Button validate;
    private Optional<Path> table = Optional.empty();
    private Optional<TrainingResult> training = Optional.empty();

    TrainPage(Composite page, Session session, Consumer<IndexPredictor> tryOut) {
        this.session = session;
        this.tryOut = tryOut;
        working = new LatestJob(session.jobs());
        Composite top = Widgets.row(page);
        Widgets.button(top, SWT.PUSH, "trainingTable", PredictionMessages.TrainPage_chooseTable, this::choose);
        Widgets.label(top, PredictionMessages.TrainPage_phase);
        phase = Widgets.id(new Text(top, SWT.BORDER), "trainingPhase");
        phase.setMessage(PredictionMessages.TrainPage_suchDb5);
        phase.setLayoutData(new RowData(130, SWT.DEFAULT));
        algorithm = Widgets.id(new Combo(top, SWT.READ_ONLY), "algorithm");
        algorithm.setItems(TrainingRequest.algorithms().values().toArray(String[]::new));
        algorithm.select(0);
        train = Widgets.button(top, SWT.PUSH, "train", PredictionMessages.TrainPage_train, this::train);
        cancel = Widgets.button(top, SWT.PUSH, "cancelTraining", PredictionMessages.TrainPage_stop, this::stop);
        status = Widgets.id(Widgets.paragraph(page, INVITATION), "trainingStatus");
        rows = rows(page);
        Composite bottom = Widgets.row(page);
        predict =
                Widgets.button(bottom, SWT.PUSH, "tryModel", PredictionMessages.TrainPage_predictWithIt, this::tryOut);
        save = Widgets.button(
                bottom, SWT.PUSH, "savePredictor", PredictionMessages.TrainPage_saveModel, () -> save(false));
        validate = Widgets.button(
                bottom, SWT.PUSH, "usePredictor", PredictionMessages.TrainPage_saveUseValidation, () -> save(true));
        page.addListener(SWT.Dispose, event -> working.cancel());
        enable(false);
    }

    private TableColumns<Row> rows(Composite parent) {
        TableColumns<Row> list = TableColumns.table(parent, SWT.SINGLE, "heldOut", Row.class);
        list.number(PredictionMessages.TrainPage_row, 1, 0, row -> OptionalDouble.of(row.number()));
        list.text(PredictionMessages.TrainPage_compound, 32, Row::label);
        list.number(PredictionMessages.TrainPage_measured + "  ", 1, 0, Row::measured);
        list.number(PredictionMessages.TrainPage_predictedWithoutIt, 1, 0, Row::predicted);
        list.number(PredictionMessages.TrainPage_error + "  ", 1, 0, Row::error);
        list.stretch(list.text(
                PredictionMessages.TrainPage_remark,
                24,
                row -> row.remark().map(Words::capitalised).orElse("")));
        Widgets.fill(list.viewer().getTable());
        return list;
    }

    private void choose() {
        session.files()
                .open(PredictionMessages.TrainPage_openTrainingTable, FileChooser.Kind.TABLE)
                .ifPresent(file -> {
                    table = Optional.of(file);
                    train();
                });
    }

    private void train() {
        Path file = table.orElseThrow();
        String chosen = List.copyOf(TrainingRequest.algorithms().keySet()).get(algorithm.getSelectionIndex());
        String name = String.valueOf(file.getFileName());
        show(Optional.empty());
        Widgets.setText(status, NLS.bind(PredictionMessages.TrainPage_trainingOn, name));
        enable(true);
        working.start(
                PredictionMessages.TrainPage_training,
                new TrainingRequest(file, Optional.empty(), Optional.of(chosen))::train,
                outcome -> {
                    show(outcome.value());
                    Widgets.setText(
                            status,
                            outcome.value()
                                    .map(done -> NLS.bind(
                                            PredictionMessages.TrainPage_unusedRowsLargest, name, done.summary()))
                                    .or(outcome::failure)
                                    .orElse(PredictionMessages.TrainPage_trainingWasStopped));
                });
    }

    private void stop() {
        working.cancel();
        enable(false);
        Widgets.setText(status, PredictionMessages.TrainPage_trainingWasStopped);
    }

    private void show(Optional<TrainingResult> next) {
        training = next;
        rows.viewer()
                .setInput(next.stream()
                        .flatMap(result -> result.rows().stream())
                        .sorted(Comparator.comparingDouble(
                                row -> -Math.abs(row.error().orElse(Double.POSITIVE_INFINITY))))
                        .toList());
        enable(false);
    }

    private void enable(boolean busy) {
        train.setEnabled(table.isPresent() && !busy);
        cancel.setEnabled(busy);
        Stream.of(save, predict, validate).forEach(button -> button.setEnabled(training.isPresent()));
    }

    private Optional<Phase> enteredPhase() {
        return Optional.of(phase.getText().strip())
                .filter(name -> !name.isEmpty())
                .map(Phase::new);
    }

    private void tryOut() {
        tryOut.accept(training.orElseThrow().predictor(enteredPhase()));
    }

    private void save(boolean use) {
        TrainingResult result = training.orElseThrow();
        Optional<Phase> entered = enteredPhase();
        if (use && entered.isEmpty()) {
            Widgets.setText(status, PredictionMessages.TrainPage_enterPhaseThese);
            phase.setFocus();
            return;
        }
        String suggested = FileNames.stem(table.orElseThrow()) + ".predictor.json";
        session.files()
                .save(PredictionMessages.TrainPage_saveIndexModel, FileChooser.Kind.JSON, suggested)
                .ifPresent(file -> session.jobs()
                        .run(
                                PredictionMessages.TrainPage_savingTheModel,
                                () -> SaveActions.write(file, result.json(entered)),
                                written -> saved(written, use)));
    }

    private void saved(Path file, boolean use) {
        if (use) {
            UserPreferences.addFirst(Settings.PREDICTORS, file);
            session.libraries().load();
        }
        Widgets.setText(
                status,
                NLS.bind(PredictionMessages.TrainPage_savedTo, file)
                        + (use ? " " + PredictionMessages.TrainPage_servesListsOpen : ""));
    }
}
