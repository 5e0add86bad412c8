package org.isovol.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.Simulations;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.model.Numbers;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Words;
import org.isovol.report.ThermoReports;
import org.isovol.report.plane.MapFigure;
import org.isovol.retention.thermo.ColumnMap;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.SimulationInput;
import org.isovol.ui.internal.widgets.FigureView;
import org.isovol.ui.internal.widgets.Widgets;

/** The K-centric maps of up to four pairs of phases, side by side. */
final class MapPage extends StepPage {
    private static final int PAIRS = 4;
    private static final List<String> BUILT_IN = List.of("Rtx-5MS", "Rxi-17Sil MS", "Stabilwax", "Rtx-200");

    private final Session session;
    private final Optional<ColumnMap.Pair> own;
    private final Supplier<SimulationInput> input;
    private final LatestJob mapping;
    private final List<Line> lines = new ArrayList<>();
    private FigureView figure;
    private Optional<SimulationInput> sample = Optional.empty();
    private List<ColumnMap> maps = List.of();

    private record Line(Combo first, Text firstRatio, Combo second, Text secondRatio) {
        Optional<ColumnMap.Pair> pair() {
            return first.getText().isBlank() || second.getText().isBlank()
                    ? Optional.empty()
                    : Optional.of(new ColumnMap.Pair(
                            new Phase(first.getText().strip()),
                            ratio(firstRatio),
                            new Phase(second.getText().strip()),
                            ratio(secondRatio)));
        }

        private static double ratio(Text field) {
            return Widgets.number(field, WizardMessages.MapPage_aPhaseRatio).orElse(SoluteParameters.USUAL_PHASE_RATIO);
        }

        void set(ColumnMap.Pair pair) {
            first.setText(pair.first().name());
            firstRatio.setText(Numbers.significant(pair.firstRatio(), 4));
            second.setText(pair.second().name());
            secondRatio.setText(Numbers.significant(pair.secondRatio(), 4));
        }
    }

    MapPage(Session session, Optional<ColumnMap.Pair> own, Supplier<SimulationInput> input) {
        super(WizardMessages.MapPage_columnMap);
        this.session = session;
        this.own = own;
        this.input = input;
        mapping = new LatestJob(session.jobs());
    }

    @Override
    void fill(Composite content) {
        Composite top = Widgets.wide(Widgets.grid(content, 12));
        for (int number = 1; number <= PAIRS; number++) {
            Widgets.label(
                    top,
                    (number % 2 == 0 ? "    " + WizardMessages.MapPage_pair + " " : WizardMessages.MapPage_pair + " ")
                            + number);
            Combo first = phase(top, "mapFirst" + number);
            Text firstRatio = ratio(top, "mapFirstRatio" + number);
            Widgets.label(top, "×");
            lines.add(new Line(
                    first, firstRatio, phase(top, "mapSecond" + number), ratio(top, "mapSecondRatio" + number)));
        }
        figure = new FigureView(content, "map");
        Composite buttons = Widgets.row(content);
        SaveActions saving = new SaveActions(session);
        Widgets.button(buttons, SWT.PUSH, "mapPicture", WizardMessages.MapPage_exportPicture, () -> {
            List<ColumnMap> shown = maps;
            saving.export("map", "map", "png", () -> ThermoReports.mapPicture(shown));
        });
        Widgets.button(buttons, SWT.PUSH, "mapTable", WizardMessages.MapPage_exportCharacteristicTemperatures, () -> {
            List<ColumnMap> shown = maps;
            saving.exportCsv("map", "map", () -> ThermoReports.map(shown, Optional.empty()));
        });
        content.addListener(SWT.Dispose, event -> mapping.cancel());
        ColumnMap.Pair first = own.orElseGet(() -> usual(1));
        lines.get(0).set(first);
        lines.get(1).set(usual(Phases.family(first.second()).equals(Optional.of(PhaseFamily.WAX)) ? 1 : 2));
    }

    private static ColumnMap.Pair usual(int second) {
        double ratio = SoluteParameters.USUAL_PHASE_RATIO;
        return new ColumnMap.Pair(new Phase(BUILT_IN.getFirst()), ratio, new Phase(BUILT_IN.get(second)), ratio);
    }

    private Combo phase(Composite parent, String id) {
        Combo combo = Widgets.id(Widgets.wide(new Combo(parent, SWT.DROP_DOWN)), id);
        combo.setItems(BUILT_IN.toArray(String[]::new));
        combo.addListener(SWT.Modify, event -> check());
        return combo;
    }

    private Text ratio(Composite parent, String id) {
        Text text = Widgets.numberField(parent, id, this::check);
        text.setMessage("β 250");
        text.setToolTipText(WizardMessages.MapPage_phaseRatioDiameter);
        return text;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        sample = visible ? Optional.of(input.get()) : Optional.empty();
        check();
    }

    @Override
    String inspect() {
        List<ColumnMap.Pair> pairs =
                lines.stream().flatMap(line -> line.pair().stream()).toList();
        SimulationInput shown = sample.orElseThrow(() -> new Pending(""));
        mapping.start(
                WizardMessages.MapPage_drawingTheMap,
                () -> Simulations.maps(pairs, shown.sample(), shown.source()),
                outcome -> outcome.value().ifPresent(made -> {
                    maps = made;
                    figure.show(Optional.of(new MapFigure(made)::paint));
                }));
        return Simulations.adviceOnPairs(pairs).map(Words::sentence).orElse(WizardMessages.MapPage_giveEachPair);
    }
}
