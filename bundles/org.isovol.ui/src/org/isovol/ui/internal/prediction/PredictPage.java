package org.isovol.ui.internal.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.names.Structure;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.Answer;
import org.isovol.structure.internal.predictors.Interval;
import org.isovol.structure.internal.predictors.Predictions;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.ui.internal.Columns;
import org.isovol.ui.internal.FileChooser;
import org.isovol.ui.internal.LatestTask;
import org.isovol.ui.internal.Saving;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Widgets;

/** Predicts for a typed compound or a list, and shows the selected one's structure and its interval on each phase. */
final class PredictPage {

    private static final String INVITATION = "Type a compound, or open a table with a column Name or SMILES.";

    private final Session session;
    private final LatestTask predicting;
    private final Text field;
    private final Button export;
    private final Label status;
    private final Columns<Integer> compounds;
    private final StructureCanvas drawing;
    private final Label about;
    private final Columns<Integer> phases;
    private final List<TrainedModel> tried = new ArrayList<>();
    private Optional<Sheet> sheet = Optional.empty();

    PredictPage(Composite page, Session session) {
        this.session = session;
        predicting = new LatestTask(session.tasks());
        Composite row = Widgets.row(page);
        field = Widgets.id(new Text(row, SWT.BORDER), "compoundToPredict");
        field.setMessage("Name, CAS number, SMILES or InChI");
        field.setLayoutData(new RowData(300, SWT.DEFAULT));
        field.addListener(SWT.DefaultSelection, event -> predictTyped());
        Widgets.button(row, SWT.PUSH, "predict", "Predict", this::predictTyped);
        Widgets.button(row, SWT.PUSH, "predictList", "Open list…", this::predictList);
        Widgets.button(row, SWT.PUSH, "openPredictor", "Open your model…", this::openModel);
        export = Widgets.menuButton(row, "exportPredictions", "Export", this::exports);
        status = Widgets.id(Widgets.paragraph(page, INVITATION), "predictionStatus");
        SashForm halves = Widgets.fill(new SashForm(page, SWT.HORIZONTAL));
        compounds = compounds(halves);
        Composite middle = Widgets.grid(halves, 1);
        drawing = new StructureCanvas(middle, session.tasks());
        about = Widgets.id(Widgets.paragraph(middle, ""), "structureSource");
        phases = phases(halves);
        halves.setWeights(3, 3, 5);
        halves.setSashWidth(8);
        compounds.viewer().addSelectionChangedListener(event -> describe());
        page.addListener(SWT.Dispose, event -> predicting.cancel());
        export.setEnabled(false);
    }

    private Columns<Integer> compounds(Composite parent) {
        Columns<Integer> table = Columns.table(parent, SWT.SINGLE, "predictedCompounds", Integer.class);
        TableColumn names = table.text("Compound", 16, i -> sheet.orElseThrow().name(i));
        for (PhaseFamily phase : List.of(PhaseModels.BASE, PhaseFamily.WAX)) {
            int model = PhaseModels.PHASES.indexOf(phase);
            table.number(
                    Words.capitalised(phase.label()) + "  ",
                    1,
                    0,
                    i -> index(sheet.orElseThrow().answer(model, i)));
        }
        table.stretch(names);
        return table;
    }

    private Columns<Integer> phases(Composite parent) {
        Columns<Integer> table = Columns.table(parent, SWT.SINGLE, "predictedIndices", Integer.class);
        table.text("Phase", 24, model -> sheet.orElseThrow().models().get(model).title());
        table.number("Index", 1, 0, model -> index(answer(model)));
        table.stretch(table.text(
                "95% interval",
                14,
                model -> answer(model)
                        .interval()
                        .map(interval -> Numbers.fixed(interval.low(), 0) + " to " + Numbers.fixed(interval.high(), 0))
                        .orElseGet(() -> Words.capitalised(answer(model).reason()))));
        return table;
    }

    private static OptionalDouble index(Answer answer) {
        return answer.interval().stream().mapToDouble(Interval::index).findAny();
    }

    private Answer answer(int model) {
        return sheet.orElseThrow().answer(model, selected());
    }

    private int selected() {
        return Math.max(0, compounds.viewer().getTable().getSelectionIndex());
    }

    void focus() {
        field.setFocus();
    }

    /** Adds a model of the lab's to those that answer. */
    void use(TrainedModel model) {
        tried.removeIf(earlier ->
                earlier.name().equals(model.name()) && earlier.phase().equals(model.phase()));
        tried.add(model);
        sheet.map(Sheet::analytes)
                .ifPresentOrElse(
                        analytes -> predict(() -> analytes),
                        () -> say("The model trained on " + model.name() + " will answer too. " + INVITATION));
    }

    private void predictTyped() {
        String text = field.getText().strip();
        if (!text.isEmpty()) {
            predict(() -> List.of(Sheet.typed(text)));
        }
    }

    private void predictList() {
        session.files()
                .open("Open compound list", FileChooser.Kind.TABLE)
                .ifPresent(file -> predict(() -> AnalyteTables.compounds(file)));
    }

    private void openModel() {
        session.files().open("Open index model", FileChooser.Kind.JSON).ifPresent(file -> {
            say("Reading the model…");
            predicting.start("Reading the model", () -> TrainedModel.read(file), outcome -> {
                say(outcome.failure().orElse(INVITATION));
                outcome.value().ifPresent(this::use);
            });
        });
    }

    private void predict(Supplier<List<Analyte>> analytes) {
        List<TrainedModel> own = List.copyOf(tried);
        say("Predicting…");
        predicting.start("Predicting indices", () -> Sheet.of(analytes.get(), own), outcome -> {
            say(outcome.failure().orElse(INVITATION));
            outcome.value().ifPresent(this::show);
        });
    }

    private void show(Sheet next) {
        compounds.viewer().setInput(List.of());
        phases.viewer().setInput(List.of());
        sheet = Optional.of(next);
        compounds
                .viewer()
                .setInput(IntStream.range(0, next.analytes().size()).boxed().toList());
        compounds.viewer().getTable().setSelection(0);
        export.setEnabled(true);
        long found = next.structures().stream().filter(Optional::isPresent).count();
        int count = next.analytes().size();
        say((count > 1 ? "Structures for " + found + " of " + count + " compounds. " : "")
                + (found > 0 ? "These are predictions, not library values." : "Nothing could be predicted."));
        describe();
    }

    private void describe() {
        sheet.ifPresent(shown -> {
            Optional<Structure> structure = shown.structures().get(selected());
            drawing.show(structure.map(Structure::molecule));
            about.setText(Widgets.literal(shown.about(selected())));
            about.requestLayout();
            phases.viewer().setInput(List.of());
            phases.viewer()
                    .setInput(IntStream.range(
                                    0, structure.isPresent() ? shown.models().size() : 0)
                            .boxed()
                            .toList());
        });
    }

    private void exports(Menu menu) {
        sheet.stream()
                .flatMap(shown -> shown.models().stream())
                .forEach(model -> Widgets.item(
                        menu,
                        SWT.PUSH,
                        model.title(),
                        Widgets.literal(model.title()) + "…",
                        () -> export(model.predictions())));
    }

    private void export(Predictions predictions) {
        session.files()
                .save("Export predictions", FileChooser.Kind.of("Tables", "csv"), "predictions.csv")
                .ifPresent(file -> session.tasks()
                        .run(
                                "Exporting predictions",
                                () -> Saving.write(file, predictions.csv()),
                                written -> say("Exported to " + written + ".")));
    }

    private void say(String sentence) {
        if (!status.isDisposed()) {
            status.setText(Widgets.literal(sentence));
            status.requestLayout();
        }
    }
}
