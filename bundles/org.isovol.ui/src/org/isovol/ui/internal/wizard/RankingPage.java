package org.isovol.ui.internal.wizard;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.ThermoReports;
import org.isovol.retention.thermo.MethodSearch;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** The methods that a search found, best first. The selected one is shown when the wizard finishes. */
final class RankingPage extends StepPage {
    private final Session session;
    private final Supplier<Supplier<List<MethodSearch.Candidate>>> search;
    private TableColumns<MethodSearch.Candidate> table;
    private JobOutcome<List<MethodSearch.Candidate>> outcome = JobOutcome.none();

    /** The outer supplier reads the other pages on the UI thread; the inner one searches in the background. */
    RankingPage(Session session, Supplier<Supplier<List<MethodSearch.Candidate>>> search) {
        super(WizardMessages.RankingPage_bestMethods);
        this.session = session;
        this.search = search;
    }

    @Override
    void fill(Composite content) {
        table = TableColumns.table(content, SWT.SINGLE, "ranking", MethodSearch.Candidate.class);
        Widgets.fill(table.viewer().getTable());
        table.text(WizardMessages.RankingPage_column1, 17, found -> column(found.method(), 1));
        table.text(WizardMessages.RankingPage_column2, 17, found -> column(found.method(), 2));
        table.number("°C/min", 1, 1, found -> OptionalDouble.of(ThermoReports.ramp(found.method())));
        table.number(
                WizardMessages.RankingPage_period, 1, 1, found -> found.method().modulationPeriod());
        table.number(WizardMessages.RankingPage_run, Units.MINUTE, 1, found -> OptionalDouble.of(found.runTime()));
        table.number(WizardMessages.RankingPage_placed, 1, 0, found -> OptionalDouble.of(found.placed()));
        table.number(
                WizardMessages.RankingPage_wrapped,
                1,
                0,
                found -> OptionalDouble.of(found.separation().wrapped()));
        table.number(WizardMessages.RankingPage_worstRs, 1, 2, found -> OptionalDouble.of(found.resolution()));
        Stream.of(table.viewer().getTable().getColumns()).skip(2).forEach(TableColumn::pack);
        table.stretch(table.text(WizardMessages.RankingPage_worstPair, 14, MethodSearch.Candidate::worstPair));
        table.viewer().addSelectionChangedListener(event -> check());
        Widgets.button(
                content,
                SWT.PUSH,
                "exportRanking",
                WizardMessages.RankingPage_exportRanking,
                () -> outcome.value()
                        .ifPresent(ranked -> new SaveActions(session)
                                .exportCsv("ranking", "methods", () -> ThermoReports.search(ranked))));
    }

    private static String column(Method method, int dimension) {
        Column column = method.column(dimension);
        return column.phase()
                .map(phase -> phase.name() + ", "
                        + Numbers.significant(column.length().orElseThrow(), 3) + " m")
                .orElse("");
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        showResult(JobOutcome.none());
        if (visible) {
            oncePainted(() -> showResult(
                    BackgroundJobs.await(getContainer(), WizardMessages.RankingPage_searching, search.get())));
        }
    }

    private void showResult(JobOutcome<List<MethodSearch.Candidate>> result) {
        outcome = result;
        table.viewer().setInput(result.value().orElse(List.of()));
        result.value().ifPresent(ranked -> table.viewer().getTable().select(0));
        check();
    }

    Method chosen() {
        return outcome.orThrow()
                .orElseThrow(() -> new Pending(WizardMessages.RankingPage_thereNoResult))
                .get(Math.max(table.viewer().getTable().getSelectionIndex(), 0))
                .method();
    }

    @Override
    String inspect() {
        Method method = chosen();
        return method.columns().size() > 1
                ? NLS.bind(
                        WizardMessages.RankingPage_finishShowsSelected,
                        ThermoReports.column(method, 1),
                        ThermoReports.column(method, 2))
                : NLS.bind(WizardMessages.RankingPage_finishShowsSelectedMethod, ThermoReports.column(method, 1));
    }
}
