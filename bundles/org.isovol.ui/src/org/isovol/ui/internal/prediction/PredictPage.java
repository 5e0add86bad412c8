package org.isovol.ui.internal.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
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
import org.isovol.model.IndexPrediction;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.PredictionTable;
import org.isovol.structure.prediction.CompoundList;
import org.isovol.structure.prediction.IndexPredictor;
import org.isovol.structure.prediction.MolecularStructure;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.details.StructureCanvas;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** Predicts for a typed compound or a list, and shows the selected one's structure and its interval on each phase. */
final class PredictPage {

    private static final String INVITATION = PredictionMessages.PredictPage_typeCompoundOpen;

    private final Session session;
    private final LatestJob predicting;
    private final Text field;
    private final Button export;
    private final Label status;
    private final TableColumns<Integer> compounds;
    private final StructureCanvas drawing;
    private final Label description;
    private final TableColumns<Integer> phases;
    private final List<IndexPredictor> trained = new ArrayList<>();
    private Optional<PredictionResults> results = Optional.empty();

    PredictPage(Composite page, Session session) {
        this.session = session;
        predicting = new LatestJob(session.jobs());
        Composite row = Widgets.row(page);
        field = Widgets.id(new Text(row, SWT.BORDER), "compoundToPredict");
        field.setMessage(PredictionMessages.PredictPage_nameCasNumber);
        field.setLayoutData(new RowData(300, SWT.DEFAULT));
        field.addListener(SWT.DefaultSelection, event -> predictTyped());
        Widgets.button(row, SWT.PUSH, "predict", PredictionMessages.PredictPage_predict, this::predictTyped);
        Widgets.button(row, SWT.PUSH, "predictList", PredictionMessages.PredictPage_openList, this::predictList);
        Widgets.button(row, SWT.PUSH, "openPredictor", PredictionMessages.PredictPage_openYourModel, this::openModel);
        export = Widgets.menuButton(row, "exportPredictions", PredictionMessages.PredictPage_export, this::exports);
        status = Widgets.id(Widgets.paragraph(page, INVITATION), "predictionStatus");
        SashForm halves = Widgets.fill(new SashForm(page, SWT.HORIZONTAL));
        compounds = compounds(halves);
        Composite middle = Widgets.grid(halves, 1);
        drawing = new StructureCanvas(middle, "structure", session.jobs(), 520, 340);
        description = Widgets.id(Widgets.paragraph(middle, ""), "structureSource");
        phases = phases(halves);
        halves.setWeights(4, 3, 5);
        halves.setSashWidth(8);
        compounds.viewer().addSelectionChangedListener(event -> describe());
        page.addListener(SWT.Dispose, event -> predicting.cancel());
        export.setEnabled(false);
    }

    private TableColumns<Integer> compounds(Composite parent) {
        TableColumns<Integer> table = TableColumns.table(parent, SWT.SINGLE, "predictedCompounds", Integer.class);
        TableColumn names = table.text(
                PredictionMessages.PredictPage_compound,
                16,
                i -> results.orElseThrow().compounds().label(i));
        for (PhaseFamily phase : List.of(PhaseFamily.PHENYL_5, PhaseFamily.WAX)) {
            int model = IndexPredictor.builtInPhases().indexOf(phase);
            table.number(
                    Words.capitalised(phase.label()) + "  ",
                    1,
                    0,
                    i -> results.orElseThrow().prediction(model, i).index());
        }
        table.stretch(names);
        return table;
    }

    private TableColumns<Integer> phases(Composite parent) {
        TableColumns<Integer> table = TableColumns.table(parent, SWT.SINGLE, "predictedIndices", Integer.class);
        table.text(
                PredictionMessages.PredictPage_phase,
                24,
                model -> results.orElseThrow().models().get(model).title());
        table.number(
                PredictionMessages.PredictPage_index,
                1,
                0,
                model -> prediction(model).index());
        table.stretch(table.text(PredictionMessages.PredictPage_95Interval, 14, model -> interval(prediction(model))));
        return table;
    }

    private static String interval(IndexPrediction prediction) {
        return prediction.index().isEmpty()
                ? Words.capitalised(prediction.reason())
                : NLS.bind(
                        PredictionMessages.PredictPage_to,
                        Numbers.fixed(prediction.low().orElseThrow(), 0),
                        Numbers.fixed(prediction.high().orElseThrow(), 0));
    }

    /** For the selected compound. */
    private IndexPrediction prediction(int model) {
        return results.orElseThrow().prediction(model, selected());
    }

    private int selected() {
        return Math.max(0, compounds.viewer().getTable().getSelectionIndex());
    }

    void focus() {
        field.setFocus();
    }

    /** Adds a laboratory's model to those that predict. It replaces an earlier one of the same table and phase. */
    void use(IndexPredictor model) {
        trained.removeIf(earlier -> earlier.title().equals(model.title()));
        trained.add(model);
        results.map(PredictionResults::compounds)
                .ifPresentOrElse(
                        shown -> predict(() -> shown),
                        () -> Widgets.setText(
                                status,
                                NLS.bind(PredictionMessages.PredictPage_modelWillAnswer, model.title()) + " "
                                        + INVITATION));
    }

    private void predictTyped() {
        String text = field.getText().strip();
        if (!text.isEmpty()) {
            predict(() -> CompoundList.parse(text));
        }
    }

    private void predictList() {
        session.files()
                .open(PredictionMessages.PredictPage_openCompoundList, FileChooser.Kind.TABLE)
                .ifPresent(file -> predict(() -> CompoundList.read(file)));
    }

    private void openModel() {
        session.files()
                .open(PredictionMessages.PredictPage_openIndexModel, FileChooser.Kind.JSON)
                .ifPresent(file -> {
                    Widgets.setText(status, PredictionMessages.PredictPage_readingTheModel);
                    predicting.start(
                            PredictionMessages.PredictPage_readingTheModelLabel,
                            () -> IndexPredictor.read(file),
                            outcome -> {
                                Widgets.setText(status, outcome.failure().orElse(INVITATION));
                                outcome.value().ifPresent(this::use);
                            });
                });
    }

    private void predict(Supplier<CompoundList> source) {
        List<IndexPredictor> own = List.copyOf(trained);
        Widgets.setText(status, PredictionMessages.PredictPage_predicting);
        predicting.start(
                PredictionMessages.PredictPage_predictingIndices,
                () -> PredictionResults.of(source.get(), own),
                outcome -> {
                    Widgets.setText(status, outcome.failure().orElse(INVITATION));
                    outcome.value().ifPresent(this::show);
                });
    }

    private void show(PredictionResults next) {
        compounds.viewer().setInput(List.of());
        phases.viewer().setInput(List.of());
        results = Optional.of(next);
        compounds
                .viewer()
                .setInput(IntStream.range(0, next.compounds().size()).boxed().toList());
        compounds.viewer().getTable().setSelection(0);
        export.setEnabled(true);
        long found = next.structures().stream().filter(Optional::isPresent).count();
        int count = next.compounds().size();
        Widgets.setText(
                status,
                (count > 1 ? NLS.bind(PredictionMessages.PredictPage_structuresCompounds, found, count) + " " : "")
                        + (found > 0
                                ? PredictionMessages.PredictPage_thesePredictionsNot
                                : PredictionMessages.PredictPage_nothingCouldPredicted));
        describe();
    }

    private void describe() {
        results.ifPresent(shown -> {
            Optional<MolecularStructure> structure = shown.structures().get(selected());
            drawing.show(() -> structure);
            Widgets.setText(description, shown.description(selected()));
            phases.viewer().setInput(List.of());
            phases.viewer()
                    .setInput(IntStream.range(
                                    0, structure.isPresent() ? shown.models().size() : 0)
                            .boxed()
                            .toList());
        });
    }

    private void exports(Menu menu) {
        results.stream()
                .flatMap(shown -> shown.models().stream())
                .forEach(model -> Widgets.item(
                        menu, model.title(), Widgets.literal(model.title()) + "…", () -> export(model.predictions())));
    }

    private void export(List<IndexPrediction> predictions) {
        session.files()
                .save(
                        PredictionMessages.PredictPage_exportPredictions,
                        FileChooser.Kind.of(PredictionMessages.PredictPage_tables, "csv"),
                        "predictions.csv")
                .ifPresent(file -> session.jobs()
                        .run(
                                PredictionMessages.PredictPage_exportingPredictions,
                                () -> SaveActions.write(file, PredictionTable.csv(predictions)),
                                written -> Widgets.setText(
                                        status, NLS.bind(PredictionMessages.PredictPage_exportedTo, written))));
    }
}
