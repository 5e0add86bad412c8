package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Trace;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** A project that is being worked on: its history, its signal, and what of it is safely stored. */
public final class OpenProject {

    private final History history;
    private final PeakSource source;
    private Sources sources;
    private Optional<Path> file;
    private Optional<Trace> trace = Optional.empty();
    private List<Integer> selection = List.of();

    /** Ahead of the history while a change is being judged. */
    private Project wanted;

    private Project savedProject;
    private Sources savedSources;

    /** The decisions that the peaks' own source holds. */
    private Map<Integer, Decision> keptDecisions = Map.of();

    public OpenProject(ProjectFile content, Optional<Path> file, PeakSource source) {
        this.file = file;
        this.source = source;
        history = new History(content.review());
        sources = content.sources();
        wanted = content.review().project();
        savedProject = wanted;
        savedSources = sources;
    }

    public Review review() {
        return history.present();
    }

    public PeakSource source() {
        return source;
    }

    public Sources sources() {
        return sources;
    }

    void setSources(Sources changed) {
        sources = changed;
    }

    Optional<Path> file() {
        return file;
    }

    Optional<Trace> trace() {
        return trace;
    }

    public void setTrace(Optional<Trace> signal) {
        trace = signal;
    }

    public List<Integer> selection() {
        return selection;
    }

    void select(List<Integer> positions) {
        selection = List.copyOf(positions);
    }

    History history() {
        return history;
    }

    /** The project with every change so far, judged or not. */
    public Project wanted() {
        return wanted;
    }

    void want(Project project) {
        wanted = project;
    }

    /** Notes that the peaks' own source now holds these decisions, so that closing does not lose them. */
    public void keptBySource(Map<Integer, Decision> decisions) {
        keptDecisions = Map.copyOf(decisions);
    }

    /** Whether closing would lose something: a decision, or any change since the project was saved. */
    public boolean isDirty() {
        return file.isPresent()
                ? !wanted.equals(savedProject) || !sources.equals(savedSources)
                : !wanted.decisions().isEmpty() && !wanted.decisions().equals(keptDecisions);
    }

    /** Work for another thread: it writes the project as it is now, and gives what to run on the UI thread then. */
    Supplier<Runnable> saving(Path target, Runnable saved) {
        Review present = review();
        Project project = wanted;
        Sources files = sources;
        return () -> {
            new ProjectFile(project.equals(present.project()) ? present : present.revised(project), files)
                    .write(target);
            return () -> {
                file = Optional.of(target);
                savedProject = project;
                savedSources = files;
                saved.run();
            };
        };
    }
}
