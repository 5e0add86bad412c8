package org.isovol.ui.internal.plane;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.ThermoReports;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.Planes;
import org.isovol.report.plane.SimulatedPlanes;
import org.isovol.retention.IndexModel;
import org.isovol.retention.Range;
import org.isovol.retention.Simulation;
import org.isovol.retention.thermo.Tuning;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.session.Preview;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.SimulationInput;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.MethodFieldNames;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Thresholds;

/** The bar above a simulation: its description and, for the thermodynamic model, the sliders. */
final class PreviewBar {
    /** Up to this many compounds are simulated on the UI thread, so that they follow a slider. More need a job. */
    private static final int MOST_AT_ONCE = 600;

    /** The time axis extends this many times as far as the last peak, so that peaks have room to move. */
    private static final double HEADROOM = 1.25;

    private final Session session;
    private final LatestJob simulating;
    private final Consumer<Plane> shown;
    private final Composite bar;
    private final Label text;
    private final Button more;
    private final Sliders sliders;
    private final Label findings;

    /** The end of the time axis, in seconds. It only grows: an axis that followed the peaks would hide their shift. */
    private double extent;

    private record Drawn(Preview.Result result, Plane plane, List<String> findings, double extent) {}

    PreviewBar(Composite parent, Session session, Consumer<Plane> shown) {
        this.session = session;
        this.shown = shown;
        simulating = new LatestJob(session.jobs());
        bar = Widgets.wide(Widgets.grid(parent, 1));
        Composite line = Widgets.wide(Widgets.grid(bar, 3));
        text = Widgets.id(Widgets.paragraph(line, ""), "preview");
        more = Widgets.menuButton(
                line,
                "whatIf",
                PlaneMessages.PreviewBar_method,
                menu -> Stream.of(ViewCommand.WHAT_IF, ViewCommand.MAP, ViewCommand.SEARCH, ViewCommand.EXPORT_METHOD)
                        .forEach(task -> task.addTo(menu, session)));
        Widgets.button(
                line,
                SWT.PUSH,
                "closePreview",
                PlaneMessages.PreviewBar_closeTheSimulation,
                () -> session.showPreview(Optional.empty()));
        sliders = new Sliders(bar, this::slidersMoved);
        findings = Widgets.id(Widgets.paragraph(bar, "\n"), "findings");
        // Always two lines, or the plane would jump as the text grows and shrinks.
        ((GridData) findings.getLayoutData()).heightHint = findings.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        bar.addListener(SWT.Dispose, event -> simulating.cancel());
    }

    /** Shows the session's simulation, if it has one. */
    void showPreview() {
        Optional<Preview> preview = session.preview();
        Optional<SimulationInput> input = preview.flatMap(Preview::input);
        simulating.cancel();
        Widgets.show(bar, preview.isPresent());
        Widgets.show(findings, input.isPresent());
        more.setVisible(input.isPresent());
        sliders.setMethod(
                input.map(any -> preview.orElseThrow().result().model().method()));
        extent = 0;
        preview.ifPresent(shownPreview -> simulateAndShow(shownPreview, shownPreview::result));
    }

    /** Lets the time axis shrink to the peaks. */
    void fitTimeAxis() {
        extent = 0;
        session.preview().ifPresent(preview -> simulateAndShow(preview, preview::result));
    }

    private void slidersMoved() {
        Preview preview = session.preview().orElseThrow();
        SimulationInput first = preview.input().orElseThrow();
        Tuning tuning = sliders.tuning();
        simulateAndShow(preview, () -> Preview.Result.of(first.under(tuning.apply(first.method()))));
    }

    private void simulateAndShow(Preview preview, Supplier<Preview.Result> work) {
        double before = extent;
        Thresholds thresholds = UserPreferences.settings().thresholds();
        Supplier<Drawn> drawing = () -> drawn(work.get(), before, thresholds);
        if (preview.simulation().rows().size() > MOST_AT_ONCE) {
            simulating.start(PlaneMessages.PreviewBar_simulating, drawing, outcome -> {
                outcome.value().ifPresent(drawn -> show(preview, drawn));
                outcome.failure().ifPresent(sentence -> findings.setText(Widgets.literal(sentence)));
            });
            return;
        }
        try {
            show(preview, drawing.get());
        } catch (BadInputException e) {
            findings.setText(Widgets.literal(FaultText.sentence(MethodFieldNames.reworded(e))));
        }
    }

    private static Drawn drawn(Preview.Result result, double before, Thresholds thresholds) {
        Simulation simulation = result.simulation();
        if (result.model() instanceof IndexModel model) {
            return new Drawn(result, Planes.of(simulation, model, thresholds), List.of(), 0);
        }
        double last = simulation.peaks().stream()
                .mapToDouble(peak -> peak.position().first().time() + 4 * peak.sigma1())
                .reduce(Units.MINUTE, Math::max);
        double end = last > before ? HEADROOM * last : before;
        return new Drawn(
                result,
                SimulatedPlanes.of(simulation, result.model(), new Range(0, end)),
                ThermoReports.summary(simulation),
                end);
    }

    private void show(Preview preview, Drawn drawn) {
        preview.update(drawn.result());
        extent = drawn.extent();
        Simulation simulation = drawn.result().simulation();
        String remarks = simulation.rows().stream()
                .filter(row -> !row.remarks().note().isEmpty())
                .limit(30)
                .map(row -> row.compound().name() + ": " + row.remarks().note())
                .collect(Collectors.joining("\n"));
        text.setToolTipText(remarks.isEmpty() ? null : Widgets.literal(remarks));
        text.setText(Widgets.literal(
                drawn.result().model() instanceof IndexModel model
                        ? NLS.bind(PlaneMessages.PreviewBar_simulatedModelIndices, new Object[] {
                            preview.name(),
                            model.origin().run(),
                            simulation.peaks().size(),
                            Numbers.count(simulation.rows().size(), PlaneMessages.PreviewBar_compound)
                        })
                        : preview.name() + ": " + ThermoReports.coverage(simulation) + "."));
        findings.setText(Widgets.literal(String.join(" ", drawn.findings())));
        findings.setToolTipText(Widgets.literal(String.join("\n", drawn.findings())));
        shown.accept(drawn.plane());
    }
}
