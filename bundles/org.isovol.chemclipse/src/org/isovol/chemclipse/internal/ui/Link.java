package org.isovol.chemclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostSelection;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.PlacedRun;
import org.isovol.chemclipse.internal.run.SimulatedTrace;
import org.isovol.model.Trace;
import org.isovol.ui.internal.LatestTask;
import org.isovol.ui.internal.OpenProject;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Tasks;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** One chromatogram that is open in an editor, and the project on it once there is one. For the UI thread only. */
final class Link {

    private final HostSelection selection;
    private final Control editor;
    private final Session session;
    private final LatestTask reading;
    private final LatestTask asked;
    private final LatestTask drawing;
    private final Optional<ChartOverlay> overlay;
    private final List<Runnable> waiting = new ArrayList<>();
    private Optional<Work> work = Optional.empty();
    private Optional<Drawn> drawn = Optional.empty();
    private Optional<Handle> selected;

    /** How the peaks of one review should look. */
    private record Drawn(Review review, Snapshot snapshot, SimulatedTrace trace) {}

    Link(Session session, HostSelection selection, Control editor, Function<Link, Optional<ChartOverlay>> overlays) {
        this.session = session;
        this.selection = selection;
        this.editor = editor;
        reading = new LatestTask(session.tasks());
        asked = new LatestTask(session.tasks());
        drawing = new LatestTask(session.tasks());
        overlay = overlays.apply(this);
        selected = hostsPeak();
    }

    private Optional<Handle> hostsPeak() {
        return chromatogram().host().has(Feature.FOLLOW) ? selection.peak() : Optional.empty();
    }

    /** The host's selected peak, if it is another than when last asked. The host tells of it again with every focus. */
    Optional<Handle> newlySelected() {
        Optional<Handle> before = selected;
        selected = hostsPeak();
        return selected.filter(peak -> !selected.equals(before));
    }

    HostSelection selection() {
        return selection;
    }

    HostChromatogram chromatogram() {
        return selection.chromatogram();
    }

    Control editor() {
        return editor;
    }

    Optional<ChartOverlay> overlay() {
        return overlay;
    }

    Optional<Work> work() {
        return work;
    }

    Optional<OpenProject> project() {
        return work.map(Work::project);
    }

    boolean isShown() {
        return work.isPresent() && session.project().equals(project());
    }

    Optional<SimulatedTrace> trace() {
        return drawn.map(Drawn::trace);
    }

    /** Where the present verdicts' peaks are. */
    Optional<PlacedRun> placed() {
        return work.map(open -> open.placed(open.project().review()));
    }

    private boolean isCurrent(Drawn state) {
        return work.filter(open -> open.project().review() == state.review() && open.snapshot() == state.snapshot())
                .isPresent();
    }

    /** Takes another project, or none. If the earlier one was shown, the new one is shown in its place. */
    void adopt(Optional<Work> next) {
        boolean shown = isShown();
        Optional<OpenProject> before = project();
        Optional<Trace> signal = work.flatMap(Work::signal);
        work = next;
        next.ifPresent(open -> {
            open.project().setTrace(open.signal());
            open.project()
                    .keptBySource(
                            placed().orElseThrow().kept(open.project().wanted().decisions()));
        });
        before.filter(any -> !before.equals(project())).ifPresent(project -> session.hold(project, false));
        project().ifPresent(project -> session.hold(project, true));
        if (shown && !before.equals(project())) {
            session.present(project());
        } else if (shown && !signal.equals(work.flatMap(Work::signal))) {
            session.setSources(project().orElseThrow().sources());
        }
        session.offersChanged();
        redraw();
    }

    /** Works out the overlay again if the verdicts or the chromatogram have changed. */
    void redraw() {
        if (work.isEmpty()) {
            drawing.cancel();
            drawn = Optional.empty();
        } else if (drawn.filter(this::isCurrent).isEmpty()) {
            Work open = work.get();
            Review review = open.project().review();
            drawing.start(
                    "Drawing on the chromatogram",
                    () -> new Drawn(
                            review, open.snapshot(), new SimulatedTrace(review, open.placed(review), open.signal())),
                    outcome -> {
                        drawn = outcome.value();
                        overlay.ifPresent(ChartOverlay::redraw);
                    });
        }
        overlay.ifPresent(ChartOverlay::redraw);
    }

    /** Whether the host's own counters say that the chromatogram has changed since it was read. */
    boolean seemsChanged() {
        return work.filter(open ->
                        !open.snapshot().revision().equals(chromatogram().revision()))
                .isPresent();
    }

    /**
     * Whether a peak can be judged without reading the chromatogram again. The host does not count every edit of a
     * target, so the peak's own slices are compared too.
     */
    boolean isUpToDate(Function<PlacedRun, OptionalInt> which) {
        return !seemsChanged()
                && placed().filter(run -> which.apply(run).stream()
                                .anyMatch(position -> run.places().get(position).slices().stream()
                                        .allMatch(chromatogram()::isUnchanged)))
                        .isPresent();
    }

    /**
     * Reads the chromatogram again and, if its peaks have changed, judges them again. Then runs what has waited for
     * that, unless it failed, was cancelled, or the editor has been closed.
     */
    void refresh(Optional<Runnable> then) {
        then.ifPresent(waiting::add);
        if (work.isEmpty()) {
            waiting.clear();
            return;
        }
        Work open = work.get();
        Review review = open.project().review();
        Project wanted = open.project().wanted();
        Refresh refresh = new Refresh(
                chromatogram(), open, review, wanted, session.shelf().references());
        reading.start("Reading " + open.snapshot().name(), refresh::run, outcome -> {
            if (work.filter(now -> now == open && now.project().wanted() == wanted)
                    .isEmpty()) {
                refresh(Optional.empty());
                return;
            }
            List<Runnable> due = List.copyOf(waiting);
            waiting.clear();
            outcome.value().ifPresent(fresh -> {
                adopt(Optional.of(fresh));
                due.forEach(Runnable::run);
            });
            outcome.failure()
                    .filter(sentence -> !due.isEmpty())
                    .ifPresent(sentence -> Tasks.report("Reading the chromatogram", sentence));
        });
    }

    /** Starts other work on the chromatogram, which ends with its editor. */
    <T> void read(String name, Supplier<T> job, Consumer<T> done) {
        asked.start(name, job, outcome -> outcome.told(name).ifPresent(done));
    }

    void close() {
        reading.cancel();
        asked.cancel();
        waiting.clear();
        adopt(Optional.empty());
    }
}
