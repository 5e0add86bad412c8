package org.isovol.ui.internal;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.library.Library;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.Trace;
import org.isovol.retention.Simulation;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** What the views share: the open project, its signal, a simulation and the selection. For the UI thread only. */
@Creatable
@Singleton
public final class Session {
    /** What listeners are told of. */
    public enum Change {
        /** Another project or simulation is shown. */
        OPENED,
        VERDICTS,
        SIGNAL,
        SELECTION,
        SAVED,
        LIBRARY,
        TASKS
    }

    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private final Tasks tasks = new Tasks(Display.getDefault(), () -> fire(Change.TASKS));
    private final LatestTask judging = new LatestTask(tasks);
    private final Shelf shelf = new Shelf(tasks, () -> fire(Change.LIBRARY));
    private FileChooser files = new NativeFileChooser();

    private Optional<OpenProject> project = Optional.empty();
    private Optional<Preview> preview = Optional.empty();
    private List<Integer> selection = List.of();
    private boolean started;

    /** The open project's state. */
    private static final class OpenProject {
        private final History history;
        private Sources sources;
        private Optional<Path> file;
        private Optional<Trace> trace = Optional.empty();

        /** Ahead of the history while a change is being judged. */
        private Project wanted;

        private Project savedProject;
        private Sources savedSources;

        OpenProject(ProjectFile content, Optional<Path> file) {
            this.file = file;
            history = new History(content.review());
            sources = content.sources();
            wanted = content.review().project();
            savedProject = wanted;
            savedSources = sources;
        }
    }

    /** Tells a listener of every change, for as long as a widget lives. */
    public void listen(Widget owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        if (!started) {
            started = true;
            owner.getDisplay().asyncExec(shelf::load);
        }
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    public Tasks tasks() {
        return tasks;
    }

    public FileChooser files() {
        return files;
    }

    /** Replaces the system's file dialogs, which no program can drive. */
    void chooseFilesWith(FileChooser chooser) {
        files = chooser;
    }

    public Shelf shelf() {
        return shelf;
    }

    /** Every compound that can be asked for by name: the libraries', then those of the simulation and the run. */
    public Library known() {
        Stream<Compound> simulated = preview.stream()
                .flatMap(shown -> shown.simulation().rows().stream())
                .map(Simulation.Row::compound);
        Stream<Compound> claimed = review().stream()
                .flatMap(review -> review.project().run().peaks().stream())
                .map(Peak::compound);
        return shelf.library().then(Library.of(Stream.concat(simulated, claimed).toList()));
    }

    public Optional<Review> review() {
        return project.map(open -> open.history.present());
    }

    public Optional<Sources> sources() {
        return project.map(open -> open.sources);
    }

    public Optional<Trace> trace() {
        return project.flatMap(open -> open.trace);
    }

    public Optional<Path> file() {
        return project.flatMap(open -> open.file);
    }

    public Optional<Preview> preview() {
        return preview;
    }

    /** Shows a project in place of the open one, or nothing. */
    public void open(Optional<ProjectFile> content, Optional<Path> file) {
        judging.cancel();
        project = content.map(present -> new OpenProject(present, file));
        selection = List.of();
        show(Optional.empty());
    }

    public void show(Optional<Preview> simulation) {
        preview = simulation;
        fire(Change.OPENED);
    }

    public void setSignal(Trace trace, Sources sources) {
        project.orElseThrow().trace = Optional.of(trace);
        setSources(sources);
    }

    public void setSources(Sources sources) {
        project.orElseThrow().sources = sources;
        fire(Change.SIGNAL);
    }

    /** Changes the project and judges it again, as one step that can be undone. */
    public void edit(UnaryOperator<Project> change) {
        OpenProject open = project.orElseThrow();
        Project wanted = change.apply(open.wanted);
        if (wanted.equals(open.wanted)) {
            return;
        }
        open.wanted = wanted;
        Review before = open.history.present();
        judging.start("Judging the peaks", () -> before.revised(wanted), outcome -> {
            outcome.value().ifPresent(open.history::add);
            settle(open);
            outcome.failure().ifPresent(sentence -> Tasks.report("Judging the peaks", sentence));
        });
    }

    /** Takes a review of the same run that was made elsewhere, as one step. */
    public void replace(Review review) {
        project.orElseThrow().history.add(review);
        settle(project.get());
    }

    public boolean canStep(boolean back) {
        return project.filter(open -> open.history.canStep(back)).isPresent();
    }

    /** Undoes or redoes. */
    public void step(boolean back) {
        project.orElseThrow().history.step(back);
        settle(project.get());
    }

    private void settle(OpenProject open) {
        judging.cancel();
        open.wanted = open.history.present().project();
        fire(Change.VERDICTS);
    }

    /** Whether closing would lose something: a decision, or any change since the project was saved. */
    public boolean isDirty() {
        return project.filter(open -> open.file.isPresent()
                        ? !open.wanted.equals(open.savedProject) || !open.sources.equals(open.savedSources)
                        : !open.wanted.decisions().isEmpty())
                .isPresent();
    }

    /** Work for another thread: it writes the project as it is now, and gives what to run on the UI thread then. */
    public Supplier<Runnable> saving(Path file) {
        OpenProject open = project.orElseThrow();
        Review present = open.history.present();
        Project wanted = open.wanted;
        Sources sources = open.sources;
        return () -> {
            new ProjectFile(wanted.equals(present.project()) ? present : present.revised(wanted), sources).write(file);
            return () -> {
                open.file = Optional.of(file);
                open.savedProject = wanted;
                open.savedSources = sources;
                fire(Change.SAVED);
            };
        };
    }

    /** The positions of the selected peaks. */
    public List<Integer> selection() {
        return selection;
    }

    public void select(List<Integer> positions) {
        if (!positions.equals(selection)) {
            selection = List.copyOf(positions);
            fire(Change.SELECTION);
        }
    }
}
