package org.isovol.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isovol.core.PeakSource;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Trace;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** An open project with its undo history, signal and selection, and the state in which it was last saved. */
public final class ProjectState implements OpenProject {

    private final UndoHistory history;
    private final PeakSource source;
    private Sources sources;
    private Optional<Path> file;
    private Optional<Trace> trace = Optional.empty();
    private List<Integer> selection = List.of();

    private Project savedProject;
    private Sources savedSources;

    /** The decisions that have been written to the chromatogram. */
    private Map<Integer, Decision> writtenDecisions = Map.of();

    public ProjectState(ProjectFile content, Optional<Path> file, PeakSource source) {
        this.file = file;
        this.source = source;
        history = new UndoHistory(content.review());
        sources = content.sources();
        savedProject = content.review().project();
        savedSources = sources;
    }

    @Override
    public Review review() {
        return history.present().review();
    }

    public PeakSource source() {
        return source;
    }

    @Override
    public Sources sources() {
        return sources;
    }

    void setSources(Sources changed) {
        sources = changed;
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    @Override
    public Optional<Trace> trace() {
        return trace;
    }

    void setTrace(Optional<Trace> signal) {
        trace = signal;
    }

    @Override
    public List<Integer> selection() {
        return selection;
    }

    void select(List<Integer> positions) {
        selection = List.copyOf(positions);
    }

    /** The positions of the peaks whose decision was another in a state with the same peaks. */
    List<Integer> decidedOtherwiseThan(Project earlier) {
        return IntStream.range(0, earlier.run().peaks().size())
                .filter(position -> !earlier.decision(position).equals(latest().decision(position)))
                .boxed()
                .toList();
    }

    UndoHistory history() {
        return history;
    }

    @Override
    public Project latest() {
        return history.present().project();
    }

    /** Whether {@link #review} is of {@link #latest}, and not of an earlier state. */
    public boolean isJudged() {
        return history.present().judged();
    }

    @Override
    public Supplier<Review> latestReview() {
        return history.present()::ownReview;
    }

    @Override
    public void markWritten(Map<Integer, Decision> decisions) {
        writtenDecisions = Map.copyOf(decisions);
    }

    @Override
    public boolean isDirty() {
        Project latest = latest();
        return file.isPresent()
                ? !latest.equals(savedProject) || !sources.equals(savedSources)
                : !latest.decisions().isEmpty() && !latest.decisions().equals(writtenDecisions);
    }

    /** A job that writes the project as it is now. Its result must be run on the UI thread, to mark it saved. */
    Supplier<Runnable> saving(Path target, Runnable saved) {
        Supplier<Review> review = latestReview();
        Project project = latest();
        Sources files = sources;
        return () -> {
            new ProjectFile(review.get(), files).write(target);
            return () -> {
                file = Optional.of(target);
                savedProject = project;
                savedSources = files;
                saved.run();
            };
        };
    }
}
