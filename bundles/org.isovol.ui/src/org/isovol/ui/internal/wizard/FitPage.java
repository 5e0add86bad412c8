package org.isovol.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.model.Numbers;
import org.isovol.report.CalibrationReports;
import org.isovol.report.plot.Axis;
import org.isovol.report.text.Agreement;
import org.isovol.report.text.PeakRow;
import org.isovol.report.text.RunSummary;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** Shows how well the fit predicts, before the user takes it. */
final class FitPage extends StepPage {
    private final Runnable shown;
    private final List<SmallChart> charts = new ArrayList<>();
    private Label errors;
    private JobOutcome<Review> outcome = JobOutcome.none();

    FitPage(Runnable shown) {
        super(WizardMessages.FitPage_fit);
        this.shown = shown;
    }

    @Override
    void fill(Composite content) {
        errors = Widgets.id(Widgets.paragraph(content, ""), "errors");
        Composite grid = Widgets.fill(Widgets.grid(content, 2));
        ((GridLayout) grid.getLayout()).makeColumnsEqualWidth = true;
        Stream.of("correlation1", "residuals1", "correlation2", "residuals2")
                .forEach(id -> charts.add(new SmallChart(grid, id)));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            oncePainted(shown);
        } else {
            show(JobOutcome.none());
        }
    }

    void show(JobOutcome<Review> result) {
        outcome = result;
        charts.forEach(SmallChart::clear);
        List<Agreement> agreements =
                result.value().map(PeakRow::of).map(Agreement::of).orElse(List.of());
        agreements.forEach(this::plot);
        Stream<String> medians = Stream.of(agreements.stream()
                        .map(agreement -> NLS.bind(
                                WizardMessages.FitPage_in,
                                Numbers.duration(agreement.medianError()),
                                agreement.symbol()))
                        .collect(Collectors.joining(
                                " " + WizardMessages.FitPage_and + " ",
                                WizardMessages.FitPage_medianErrorPeaks + " ",
                                ".")))
                .filter(text -> !agreements.isEmpty());
        Widgets.setText(
                errors,
                Stream.concat(medians, result.value().stream().flatMap(FitPage::notes))
                        .collect(Collectors.joining("\n")));
        check();
    }

    private static Stream<String> notes(Review review) {
        return Stream.concat(
                RunSummary.notes(review.validation()).stream(),
                review.calibration().stream()
                        .map(calibration -> CalibrationReports.corrections(calibration).entrySet().stream()
                                .map(fact -> fact.getKey() + ": " + fact.getValue())
                                .collect(Collectors.joining("; ", "", "."))));
    }

    private void plot(Agreement agreement) {
        SmallChart correlation = charts.get(2 * agreement.dimension() - 2);
        SmallChart residuals = charts.get(2 * agreement.dimension() - 1);
        Axis measured = agreement.times(WizardMessages.FitPage_measured);
        double[] ends = {measured.range().from(), measured.range().to()};
        correlation.start(agreement.rSquared(), measured, agreement.times(WizardMessages.FitPage_expected));
        correlation.line(ends, ends, true);
        Axis run = agreement.run();
        residuals.start(WizardMessages.FitPage_measuredMinusExpected, run, agreement.residuals());
        residuals.line(new double[] {run.range().from(), run.range().to()}, new double[2], true);
        agreement.rows().stream()
                .collect(Collectors.groupingBy(row -> row.judgement().verdict(), TreeMap::new, Collectors.toList()))
                .forEach((verdict, rows) -> {
                    Function<ToDoubleFunction<PeakRow>, double[]> each =
                            value -> rows.stream().mapToDouble(value).toArray();
                    correlation.points(verdict, each.apply(agreement::measured), each.apply(agreement::expected));
                    residuals.points(verdict, each.apply(row -> row.peak().time1()), each.apply(agreement::residual));
                });
    }

    @Override
    String inspect() {

        return outcome.value()
                .map(Review::validation)
                .map(FitPage::summary)
                .or(outcome::failure)
                .orElse(WizardMessages.FitPage_finishFitsModel);
    }

    private static String summary(Validation validation) {
        return validation.refusal().isPresent()
                ? WizardMessages.FitPage_noPeakCould
                : NLS.bind(WizardMessages.FitPage_rejectedXDoubtful, new Object[] {
                    validation.count(Verdict.REJECTED),
                    validation.count(Verdict.DOUBTFUL),
                    validation.count(Verdict.CONSISTENT),
                    validation.count(Verdict.UNCHECKED)
                });
    }
}
