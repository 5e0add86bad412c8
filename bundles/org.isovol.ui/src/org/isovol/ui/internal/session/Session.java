package org.isovol.ui.internal.session;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.isovol.core.PeakSource;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.library.Background;
import org.isovol.library.Library;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.Trace;
import org.isovol.retention.Simulation;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.host.Workstation;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** What the views share: the shown project, its signal, a simulation and the selection. For the UI thread only. */
@Creatable
@Singleton
public final class Session {

    private final ListenerList<Consumer<SessionChange>> listeners = new ListenerList<>();
    private final BackgroundJobs jobs = new BackgroundJobs(Display.getDefault(), () -> fire(SessionChange.JOBS));
    private final LoadedLibraries libraries = new LoadedLibraries(jobs, () -> fire(SessionChange.LIBRARY));

    /** The projects that stay open while another is shown. A host has one for each chromatogram. */
    private final Set<ProjectState> keptOpen = new LinkedHashSet<>();

    private final ProjectEdits edits = new ProjectEdits(this);
    private final LatestJob opening = new LatestJob(jobs);
    private FileChooser files = new NativeFileChooser();
    private Optional<Workstation> workstation = Optional.empty();
    private Optional<ProjectState> project = Optional.empty();
    private Optional<Preview> preview = Optional.empty();
    private Optional<ShownRun> run = Optional.empty();
    private Set<Background> hidden = Set.of();
    private boolean started;

    /** Tells a view of every change, for as long as its widget lives. The first view starts reading the libraries. */
    public void listen(Widget owner, Consumer<SessionChange> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        owner.getDisplay().asyncExec(this::libraries);
    }

    /** Joins a host to the views, and tells it of every change. */
    public void join(Workstation host, Consumer<SessionChange> listener) {
        workstation = Optional.of(host);
        listeners.add(listener);
        commandsChanged();
    }

    public Optional<Workstation> workstation() {
        return workstation;
    }

    public void commandsChanged() {
        fire(SessionChange.JOBS);
    }

    void fire(SessionChange change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    public BackgroundJobs jobs() {
        return jobs;
    }

    /** The job that reads a file to show it. Of several files, the last that was asked for is shown. */
    public LatestJob opening() {
        return opening;
    }

    public FileChooser files() {
        return files;
    }

    /** Replaces the system's file dialogs, which no program can drive. */
    public void chooseFilesWith(FileChooser chooser) {
        files = chooser;
    }

    /** The libraries, which are not read before they are first wanted. */
    public LoadedLibraries libraries() {
        if (!started) {
            started = true;
            libraries.load();
        }
        return libraries;
    }

    /** Every compound that can be asked for by name: those of the simulation and the run, then the libraries'. */
    public Library knownCompounds() {
        Stream<Compound> simulated = preview.stream()
                .flatMap(shown -> shown.simulation().rows().stream())
                .map(Simulation.Row::compound);
        Stream<Compound> claimed = review().stream()
                .flatMap(review -> review.project().run().peaks().stream())
                .map(Peak::compound);
        return Library.of(Stream.concat(simulated, claimed).toList()).then(libraries.compounds());
    }

    public Optional<ProjectState> project() {
        return project;
    }

    public Optional<Review> review() {
        return project.map(ProjectState::review);
    }

    public Optional<Sources> sources() {
        return project.map(ProjectState::sources);
    }

    public Optional<Trace> trace() {
        return project.flatMap(ProjectState::trace);
    }

    public Optional<Preview> preview() {
        return preview;
    }

    /** Shows a project that was read from files in place of the shown one, or only closes the shown one. */
    public void open(Optional<ProjectFile> content, Optional<Path> file) {
        if (content.isEmpty()) {
            project.ifPresent(open -> workstation.ifPresent(host -> host.release(open)));
        }
        showProject(content.map(present -> new ProjectState(present, file, PeakSource.FIXED)));
    }

    /** Shows a project, or nothing. The one that was shown is dropped unless it is held. */
    public void showProject(Optional<ProjectState> next) {
        project = next;
        run = Optional.empty();
        dropUnused();
        showPreview(Optional.empty());
    }

    /** The run that is shown in place of a project. */
    public Optional<ShownRun> run() {
        return run;
    }

    /** Shows a run that has no verdicts, in place of any project. With the same signal, the views keep their zoom. */
    public void showRun(ShownRun next) {
        boolean sameSignal = run.filter(
                        shown -> shown.folded().signal() == next.folded().signal())
                .isPresent();
        project = Optional.empty();
        run = Optional.of(next);
        dropUnused();
        if (sameSignal) {
            fire(SessionChange.SIGNAL);
        } else {
            showPreview(Optional.empty());
        }
    }

    /** Takes the analyst's period and phase shift for the shown signal. A project keeps its own period. */
    public void fold(Folding folding) {
        run.ifPresentOrElse(
                shown -> showRun(shown.withFolding(folding)),
                () -> setSources(sources().orElseThrow().withPhaseShift(folding.phaseShift())));
        workstation.ifPresent(host -> host.foldingChanged(folding));
    }

    /** Keeps a project open while others are shown, or ends that. */
    public void hold(ProjectState open, boolean keep) {
        if (keep ? keptOpen.add(open) : keptOpen.remove(open)) {
            dropUnused();
            fire(SessionChange.SAVED);
        }
    }

    private void dropUnused() {
        edits.cancelUnless(open -> keptOpen.contains(open) || project.equals(Optional.of(open)));
    }

    public void showPreview(Optional<Preview> simulation) {
        preview = simulation;
        updateLibraries();
        fire(SessionChange.OPENED);
    }

    /** The libraries' indices depend on the phases of what is shown. */
    void updateLibraries() {
        project.filter(ProjectState::isJudged).ifPresent(open -> libraries().usePhasesOf(open.latest()));
    }

    public void setSignal(Trace trace, Sources sources) {
        project.orElseThrow().setTrace(Optional.of(trace));
        setSources(sources);
    }

    /** Gives a project another signal, or none. */
    public void setTrace(ProjectState open, Optional<Trace> trace) {
        boolean changed = !trace.equals(open.trace());
        open.setTrace(trace);
        if (changed && project.equals(Optional.of(open))) {
            fire(SessionChange.SIGNAL);
        }
    }

    public void setSources(Sources sources) {
        project.orElseThrow().setSources(sources);
        fire(SessionChange.SIGNAL);
    }

    /**
     * Changes the project at once, as one step that can be undone, and judges it again in the background. The views
     * hear of both. A change of the certainty alone needs no judging, and is no step.
     */
    public void edit(UnaryOperator<Project> change) {
        edit(change, () -> {});
    }

    /** The same, with something to do once the new verdicts are shown. */
    public void edit(UnaryOperator<Project> change, Runnable then) {
        edits.edit(project.orElseThrow(), change, then);
    }

    /** Whether the shown project is being judged again. */
    public boolean isRefitting() {
        return project.filter(edits::isRefitting).isPresent();
    }

    /** Takes up a refit that was cancelled. */
    public void judgeAgain() {
        edits.startRefit(project.orElseThrow());
        fire(SessionChange.VERDICTS);
    }

    /** Shows a review that a wizard has made, as one step that can be undone. */
    public void replace(Review review) {
        edits.move(project.orElseThrow(), history -> history.add(UndoHistory.Step.of(review)));
    }

    public boolean canStep(boolean back) {
        return project.filter(open -> open.history().canStep(back)).isPresent();
    }

    /** Undoes or redoes at once. A state that was never judged is judged in the background. */
    public void step(boolean back) {
        edits.move(project.orElseThrow(), history -> history.step(back));
    }

    /** The projects, shown or held, of which closing the workbench would lose something. */
    public List<ProjectState> unsaved() {
        return Stream.concat(project.stream(), keptOpen.stream())
                .distinct()
                .filter(ProjectState::isDirty)
                .toList();
    }

    Supplier<Runnable> saving(ProjectState open, Path file) {
        return open.saving(file, () -> fire(SessionChange.SAVED));
    }

    /** The kinds of peak that the views and the reports leave out. */
    public Set<Background> hidden() {
        return Set.copyOf(hidden);
    }

    public void hideBackground(boolean hide) {
        hidden = SettingValues.DEFAULTS.with(Settings.HIDE_BLEED, hide).hiddenBackground();
        select(List.of());
        fire(SessionChange.VERDICTS);
    }

    /** The positions of the selected peaks. */
    public List<Integer> selection() {
        return project.map(ProjectState::selection).orElse(List.of());
    }

    public void select(List<Integer> positions) {
        if (!positions.equals(selection())) {
            project.orElseThrow().select(positions);
            fire(SessionChange.SELECTION);
        }
    }
}
