package org.isovol.ui.internal.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.core.Settings;
import org.isovol.io.Methods;
import org.isovol.model.Units;
import org.isovol.model.Words;
import org.isovol.report.ThermoReports;
import org.isovol.report.plot.Axis;
import org.isovol.retention.Range;
import org.isovol.retention.thermo.RampFit;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Verdict;

/** What a fit to several ramps found, with its standard errors, and the ways to keep it. */
final class RampResultPage extends StepPage {
    private final Session session;
    private final RunsPage runs;
    private Label summary;
    private TableColumns<RampFit.Fitted> table;
    private SmallChart chart;
    private Button saveParameters;
    private Button saveMethod;
    private JobOutcome<RampFit> outcome = JobOutcome.none();
    private boolean saved;

    RampResultPage(Session session, RunsPage runs) {
        super(WizardMessages.RampResultPage_fit);
        this.session = session;
        this.runs = runs;
    }

    @Override
    void fill(Composite content) {
        summary = Widgets.id(Widgets.paragraph(content, ""), "rampSummary");
        table = TableColumns.table(content, SWT.SINGLE, "fitted", RampFit.Fitted.class);
        Widgets.fill(table.viewer().getTable());
        TableColumn names = table.text(
                WizardMessages.RampResultPage_name,
                22,
                row -> row.parameters().compound().name());
        table.text(
                WizardMessages.RampResultPage_tcharAt250,
                16,
                row -> row.temperature().plus(Units.celsius(0)).text());
        table.text(
                WizardMessages.RampResultPage_thetaChar, 14, row -> row.theta().text());
        table.text(
                WizardMessages.RampResultPage_cpJMol,
                14,
                row -> row.heatCapacity().text());
        table.number(WizardMessages.RampResultPage_runs, 1, 0, row -> OptionalDouble.of(row.runs()));
        table.stretch(names);
        chart = new SmallChart(content, "rampResiduals");
        Composite buttons = Widgets.row(content);
        saveParameters = Widgets.button(
                buttons,
                SWT.PUSH,
                "saveParameters",
                WizardMessages.RampResultPage_saveTheParameters,
                () -> save("parameters", "csv", ThermoReports.parameters(fit()).getBytes(StandardCharsets.UTF_8))
                        .ifPresent(file -> UserPreferences.addFirst(Settings.PARAMETER_FILES, file)));
        saveParameters.setToolTipText(WizardMessages.RampResultPage_theyThenUsed);
        saveMethod = Widgets.button(
                buttons,
                SWT.PUSH,
                "saveFittedMethod",
                WizardMessages.RampResultPage_saveMethodFitted,
                () -> save("fitted.method", "json", Methods.json(runs.request().fittedMethod(fit()))));
    }

    private RampFit fit() {
        return outcome.orThrow().orElseThrow(() -> new Pending(WizardMessages.RampResultPage_thereNoResult));
    }

    private Optional<Path> save(String name, String extension, byte[] content) {
        FileChooser.Kind kind = FileChooser.Kind.of(extension.toUpperCase(Locale.ROOT), extension);
        Optional<Path> written = session.files()
                .save(WizardMessages.RampResultPage_saveTheFit, kind, name + "." + extension)
                .flatMap(file ->
                        await(WizardMessages.RampResultPage_savingTheFit, () -> SaveActions.write(file, content)));
        saved |= written.isPresent();
        return written;
    }

    boolean isSaved() {
        return saved;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        showResult(JobOutcome.none());
        if (visible) {
            oncePainted(() -> showResult(
                    BackgroundJobs.await(getContainer(), WizardMessages.RampResultPage_fitting, runs.request()::call)));
        }
    }

    private void showResult(JobOutcome<RampFit> result) {
        outcome = result;
        saved = false;
        List<RampFit.Fitted> solutes = result.value().map(RampFit::solutes).orElse(List.of());
        table.viewer().setInput(solutes);
        Widgets.show(table.viewer().getTable(), !solutes.isEmpty());
        Widgets.setText(
                summary,
                Words.abridged(
                        String.join(
                                " ", result.value().map(ThermoReports::summary).orElse(List.of())),
                        500));
        chart.clear();
        result.value().map(RampFit::residuals).ifPresent(this::plot);
        saveParameters.setEnabled(!solutes.isEmpty());
        saveMethod.setEnabled(result.value().isPresent());
        check();
    }

    private void plot(List<RampFit.Residual> residuals) {
        double[] times =
                residuals.stream().mapToDouble(RampFit.Residual::measured).toArray();
        double[] errors =
                residuals.stream().mapToDouble(RampFit.Residual::error).toArray();
        double reach = 1.2 * Arrays.stream(errors).map(Math::abs).reduce(0.01, Math::max);
        Range span = Axis.around(Arrays.stream(times));
        chart.start(
                WizardMessages.RampResultPage_fittedMinusMeasured,
                Axis.minutes(WizardMessages.RampResultPage_retentionTime, span),
                new Axis("s", new Range(-reach, reach), 1));
        chart.line(new double[] {span.from(), span.to()}, new double[2], true);
        chart.points(Verdict.CONSISTENT, times, errors);
    }

    @Override
    String inspect() {
        return fit().solutes().isEmpty()
                ? WizardMessages.RampResultPage_saveMethodLoad
                : WizardMessages.RampResultPage_valuesGivenTheir;
    }
}
