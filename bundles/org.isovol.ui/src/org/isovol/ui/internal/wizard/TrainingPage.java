package org.isovol.ui.internal.wizard;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.isovol.core.FaultText;
import org.isovol.core.Projects;
import org.isovol.core.Settings;
import org.isovol.io.Ladders;
import org.isovol.io.Models;
import org.isovol.model.BadInputException;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.retention.thermo.Thermodynamics;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.MethodFieldNames;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Project;

/** What the model is fitted to: all peaks, some of them, or none because another run's model is used. */
final class TrainingPage extends StepPage {
    private final Session session;
    private final Set<Integer> excluded = new HashSet<>();
    private Project base = Project.of(new PeakList("", List.of()), Method.UNKNOWN);
    private Button all;
    private Button some;
    private Button saved;
    private TableColumns<Integer> peaks;
    private Composite ticks;
    private FileField<IndexModel> model;
    private FileField<Ladder> ladder;
    private Button keepLadder;
    private Combo curve;
    private Button thermodynamic;
    private ParameterChoice parameters;

    /** Volatile, like the method below, since the ladder is read in the background. */
    private volatile PeakList run = base.run();

    private volatile Method stated = Method.UNKNOWN;

    TrainingPage(Session session) {
        super(WizardMessages.TrainingPage_trainingPeaks);
        this.session = session;
    }

    @Override
    void fill(Composite content) {
        all = Widgets.button(content, SWT.RADIO, "allPeaks", WizardMessages.TrainingPage_fitAllIdentified, this::check);
        some = Widgets.button(content, SWT.RADIO, "somePeaks", WizardMessages.TrainingPage_fitTickedPeaks, this::check);
        peaks = TableColumns.table(content, SWT.CHECK | SWT.MULTI, "training", Integer.class);
        peaks.peakAsRead(position -> run.peaks().get(position));
        Table table = Widgets.fill(peaks.viewer().getTable());
        table.addListener(SWT.SetData, event -> ((TableItem) event.item).setChecked(!excluded.contains(event.index)));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                tick(IntStream.of(table.indexOf(item)), item.getChecked());
            }
        });
        ticks = Widgets.row(content);
        Widgets.button(ticks, SWT.PUSH, "tickAll", WizardMessages.TrainingPage_tickAll, () -> tickAll(true));
        Widgets.button(ticks, SWT.PUSH, "tickNone", WizardMessages.TrainingPage_tickNone, () -> tickAll(false));
        Composite files = Widgets.wide(Widgets.grid(content, 3));
        Widgets.label(files, Settings.LADDER);
        ladder = new FileField<>(
                files,
                "ladder",
                session,
                FileChooser.Kind.LADDER,
                file -> Ladders.read(file, run, stated),
                this::check);
        ladder.setHint(WizardMessages.TrainingPage_optional + " " + Settings.LADDER.help());
        Widgets.label(files, Settings.CURVE);
        curve = Widgets.id(new Combo(files, SWT.READ_ONLY), "curve");
        curve.setItems(
                WizardMessages.TrainingPage_adaptivePredictsBest, WizardMessages.TrainingPage_publishedSixConstants);
        keepLadder = Widgets.wide(Widgets.button(
                content, SWT.CHECK, "keepLadder", WizardMessages.TrainingPage_keepProjectsLadder, this::check));
        thermodynamic = Widgets.button(content, SWT.CHECK, "thermodynamic", Settings.THERMODYNAMIC.help(), this::check);
        parameters = new ParameterChoice(content, session, this::check);
        saved = Widgets.button(content, SWT.RADIO, "savedModel", Settings.SAVED_MODEL.help(), this::check);

        Composite savedLine = Widgets.wide(Widgets.grid(content, 3));
        Widgets.label(savedLine, Settings.SAVED_MODEL);
        model = new FileField<>(savedLine, "model", session, FileChooser.Kind.JSON, Models::read, this::check);
        setProject(base);
    }

    /** Sets every field to a project's choices. */
    void setProject(Project project) {
        showPeaks(project);
        saved.setSelection(project.savedModel().isPresent());
        some.setSelection(!saved.getSelection() && !excluded.isEmpty());
        all.setSelection(!saved.getSelection() && excluded.isEmpty());
        model.setHint(project.savedModel()
                .map(kept -> NLS.bind(
                        WizardMessages.TrainingPage_projectsFitted,
                        kept.origin().run()))
                .orElse(""));
        keepLadder.setSelection(project.options().ladder().isPresent());
        Widgets.show(keepLadder, keepLadder.getSelection());
        curve.select(project.options().curve().ordinal());
        thermodynamic.setSelection(project.options().thermodynamics().isPresent());
        check();
    }

    /** Shows other peaks or reference values, and leaves the other fields as they are. */
    void replacePeaks(Project project) {
        showPeaks(project);
        check();
    }

    private void showPeaks(Project project) {
        peaks.viewer().setInput(List.of());
        base = project;
        stated = project.method();
        run = project.identified();
        excluded.clear();
        project.decisions().forEach((position, decision) -> {
            if (decision.excluded()) {
                excluded.add(position);
            }
        });
        peaks.viewer().setInput(positions());
    }

    /** The project, with the unticked peaks excluded from the fit. */
    Project withTicks() {
        return base.deciding(positions(), decision -> decision.excluding(false))
                .deciding(some.getSelection() ? excluded : Set.of(), decision -> decision.excluding(true));
    }

    private List<Integer> positions() {
        return IntStream.range(0, run.peaks().size()).boxed().toList();
    }

    private void tickAll(boolean ticked) {
        tick(IntStream.range(0, run.peaks().size()), ticked);
        peaks.viewer().getTable().clearAll();
    }

    private void tick(IntStream positions, boolean ticked) {
        positions.forEach(ticked ? excluded::remove : excluded::add);
        check();
    }

    /** The project with this page's choices and a method. */
    Project project(Method method) {
        Project decided = Projects.withMethod(withTicks(), method);
        if (saved.getSelection()) {
            IndexModel other = model.valueOrThrow()
                    .or(base::savedModel)
                    .orElseThrow(() -> new Pending(WizardMessages.TrainingPage_chooseSavedModel));
            return Projects.withSavedModel(decided, other);
        }
        Optional<Ladder> markers =
                ladder.valueOrThrow().or(() -> base.options().ladder().filter(kept -> keepLadder.getSelection()));
        return Projects.withFit(
                decided, new FitOptions(CurveForm.values()[curve.getSelectionIndex()], markers, thermodynamics()));
    }

    /** A project keeps its own parameters unless the user has files of parameters here. */
    private Optional<Thermodynamics> thermodynamics() {
        if (!thermodynamic.getSelection()) {
            return Optional.empty();
        }
        List<List<SoluteParameters>> files = parameters.valueOrThrow().files();
        return base.options()
                .thermodynamics()
                .filter(kept -> files.isEmpty() && !parameters.wasCleared())
                .or(() -> Optional.of(new Thermodynamics(files)));
    }

    private String thermodynamicAdvice() {
        try {
            ThermoModel.check(stated);
        } catch (BadInputException e) {
            throw new Pending(
                    FaultText.sentence(MethodFieldNames.reworded(e)) + " " + WizardMessages.TrainingPage_goBackMethod);
        }
        return WizardMessages.TrainingPage_columnsWillCalibrated;
    }

    @Override
    String inspect() {
        boolean fits = !saved.getSelection();
        peaks.viewer().getTable().setEnabled(some.getSelection());
        Stream.of(ticks.getChildren()).forEach(button -> button.setEnabled(some.getSelection()));
        model.setEnabled(!fits);
        ladder.setEnabled(fits);
        keepLadder.setEnabled(fits);
        curve.setEnabled(fits);
        thermodynamic.setEnabled(fits);
        parameters.setEnabled(fits && thermodynamic.getSelection());
        Project project = project(Method.UNKNOWN);
        if (!fits) {
            return NLS.bind(
                    WizardMessages.TrainingPage_peaksWillJudged,
                    project.savedModel().orElseThrow().origin().run());
        }
        if (thermodynamic.getSelection()) {
            return thermodynamicAdvice();
        }
        long usable = project.training().peaks().stream()
                .filter(peak -> peak.compound().index1().isPresent())
                .count();
        if (some.getSelection()
                && usable < IndexModelFit.FEWEST_COMPOUNDS
                && project.options().ladder().isEmpty()) {
            throw new BadInputException(
                    NLS.bind(WizardMessages.TrainingPage_tickLeastPeaks, IndexModelFit.FEWEST_COMPOUNDS));
        }
        String peaks = Numbers.count(usable, WizardMessages.TrainingPage_identifiedPeak);
        return project.options()
                .ladder()
                .map(markers -> NLS.bind(
                        WizardMessages.TrainingPage_modelWillFitted,
                        peaks,
                        markers.rungs().size()))
                .orElse(NLS.bind(WizardMessages.TrainingPage_modelWillFittedNo, peaks));
    }
}
