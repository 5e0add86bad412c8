package org.isovol.ui.internal.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.isovol.core.RampRequest;
import org.isovol.core.RampRequest.Step;
import org.isovol.core.Simulations;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.report.ThermoReports;
import org.isovol.report.text.MethodWords;
import org.isovol.retention.thermo.MeasuredRun;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** The runs of one column at several ramps, and which of the three steps they are for. */
final class RunsPage extends StepPage {
    private final Session session;
    private final List<MeasuredRun> runs = new ArrayList<>();
    private Button reference;
    private Button target;
    private Button drift;
    private TableColumns<MeasuredRun> table;
    private FileField<Method> fitted;
    private ParameterChoice parameters;

    RunsPage(Session session) {
        super(WizardMessages.RunsPage_runs);
        this.session = session;
    }

    @Override
    void fill(Composite content) {
        reference = Widgets.button(
                content, SWT.RADIO, "stepReference", WizardMessages.RunsPage_referenceColumnFit, this::check);
        target = Widgets.button(content, SWT.RADIO, "stepTarget", WizardMessages.RunsPage_targetColumnFit, this::check);
        Widgets.button(content, SWT.RADIO, "stepCompounds", WizardMessages.RunsPage_newCompoundsFit, this::check);
        reference.setSelection(true);
        table = TableColumns.table(content, SWT.MULTI, "runs", MeasuredRun.class);
        Widgets.fill(table.viewer().getTable());
        table.text(WizardMessages.RunsPage_run, 16, run -> run.peaks().name());
        table.number(
                WizardMessages.RunsPage_peaks,
                1,
                0,
                run -> OptionalDouble.of(run.peaks().peaks().size()));
        table.text(WizardMessages.RunsPage_column, 32, run -> ThermoReports.column(run.method(), 1));
        table.stretch(table.text(WizardMessages.RunsPage_oven, 20, run -> MethodWords.oven(run.method())));
        Composite buttons = Widgets.row(content);
        Widgets.button(buttons, SWT.PUSH, "addRun", WizardMessages.RunsPage_addARun, () -> add(false));
        Widgets.button(buttons, SWT.PUSH, "addFolder", WizardMessages.RunsPage_addAllRuns, () -> add(true))
                .setToolTipText(WizardMessages.RunsPage_chooseAnyRun);
        Widgets.button(buttons, SWT.PUSH, "removeRuns", WizardMessages.RunsPage_remove, () -> {
            runs.removeAll(IntStream.of(table.viewer().getTable().getSelectionIndices())
                    .mapToObj(runs::get)
                    .toList());
            refresh();
        });
        Composite line = Widgets.wide(Widgets.grid(content, 3));
        Widgets.label(line, WizardMessages.RunsPage_fittedColumn);
        fitted = new FileField<>(
                line, "fittedColumn", session, FileChooser.Kind.JSON, Simulations::readMethod, this::check);
        fitted.setHint(WizardMessages.RunsPage_optionalMethodEarlier);
        drift = Widgets.button(content, SWT.CHECK, "drift", WizardMessages.RunsPage_correctDriftProbes, this::check);
        parameters = new ParameterChoice(content, session, this::check);
    }

    private void refresh() {
        table.viewer().setInput(List.copyOf(runs));
        check();
    }

    private void add(boolean folder) {
        session.files()
                .open(WizardMessages.RunsPage_chooseRunsPeak, FileChooser.Kind.TABLE)
                .ifPresent(file -> {
                    Optional<Method> typed = Optional.empty();
                    if (Methods.beside(file).isEmpty()) {
                        typed = MethodWizard.ask(
                                session,
                                file,
                                runs.stream().map(MeasuredRun::method).reduce((earlier, later) -> later));
                        if (typed.isEmpty()) {
                            return;
                        }
                    }
                    Optional<Method> given = typed;
                    Optional<List<MeasuredRun>> added = await(
                            WizardMessages.RunsPage_readingTheRuns,
                            () -> (folder ? neighbours(file) : List.of(file))
                                    .stream()
                                            .map(each -> new MeasuredRun(
                                                    Methods.beside(each)
                                                            .map(Methods::read)
                                                            .or(() -> given)
                                                            .orElseThrow(),
                                                    PeakLists.readPeaks(each)))
                                            .toList());
                    added.ifPresent(read ->
                            read.stream().filter(run -> !runs.contains(run)).forEach(runs::add));
                    refresh();
                });
    }

    /** The file, and those in its folder that have the same extension and a method file. */
    private static List<Path> neighbours(Path file) {
        Path chosen = file.toAbsolutePath();
        String extension = String.valueOf(chosen.getFileName())
                .substring(FileNames.stem(chosen).length());
        try (Stream<Path> all = Files.list(chosen.resolveSibling(""))) {
            return all.filter(each -> each.equals(chosen)
                            || each.toString().endsWith(extension)
                                    && Methods.beside(each).isPresent())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(NLS.bind(WizardMessages.RunsPage_folderCannotRead, file), e);
        }
    }

    private Step step() {
        if (reference.getSelection()) {
            return Step.REFERENCE;
        }
        return target.getSelection() ? Step.TARGET : Step.COMPOUNDS;
    }

    private boolean usesProbes() {
        return step() == Step.TARGET || step() == Step.COMPOUNDS && drift.getSelection();
    }

    RampRequest request() {
        if (runs.isEmpty()) {
            throw new Pending(WizardMessages.RunsPage_addRunsOne);
        }
        return new RampRequest(
                step(),
                runs,
                step() == Step.COMPOUNDS ? fitted.valueOrThrow() : Optional.empty(),
                usesProbes() ? Optional.of(parameters.valueOrThrow()) : Optional.empty());
    }

    @Override
    String inspect() {
        fitted.setEnabled(step() == Step.COMPOUNDS);
        drift.setEnabled(step() == Step.COMPOUNDS);
        parameters.setEnabled(usesProbes());
        request();
        return NLS.bind(
                WizardMessages.RunsPage_compoundMustSame,
                Numbers.count(runs.size(), WizardMessages.RunsPage_runInSentence));
    }
}
