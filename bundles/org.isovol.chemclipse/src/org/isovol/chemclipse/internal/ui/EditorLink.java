package org.isovol.chemclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Control;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostSelection;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.core.FoldedRun;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.Dialogs;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * One chromatogram that is open in an editor, what has been read of it, and the project on it once there is one. For
 * the UI thread only.
 */
final class EditorLink {

    private final HostSelection selection;
    private final Control editor;
    private final IsovolViews views;
    private final Runnable onRead;
    private final LatestJob reading;
    private final OverlayContent content;
    private final Optional<ChartOverlay> overlay;
    private final List<Runnable> afterRefresh = new ArrayList<>();
    private Optional<ChromatogramCopy> copy = Optional.empty();
    private Optional<LinkedProject> linked = Optional.empty();
    private Optional<Job> userJob = Optional.empty();
    private Optional<String> remark = Optional.empty();
    private ReadState readState = ReadState.NEVER;
    private Optional<Handle> selected;

    private enum ReadState {
        NEVER,
        UNDER_WAY,
        ENDED
    }

    /** What a reading of the chromatogram gives. */
    private record Refreshed(ChromatogramCopy copy, Optional<LinkedProject> linked) {}

    /** The listener is told whenever the chromatogram has been read. */
    EditorLink(
            IsovolViews views,
            HostSelection selection,
            Control editor,
            BooleanSupplier overlayWanted,
            Runnable onRead) {
        this.onRead = onRead;
        this.views = views;
        this.selection = selection;
        this.editor = editor;
        reading = new LatestJob(views.jobs());
        content = new OverlayContent(views.jobs());
        overlay = ChartOverlay.on(
                editor,
                chromatogram(),
                () -> content.drawing().filter(any -> overlayWanted.getAsBoolean()),
                () -> project().map(OpenProject::selection).orElse(List.of()));
        selected = selectedHostPeak();
    }

    private Optional<Handle> selectedHostPeak() {
        return chromatogram().host().has(Feature.FOLLOW) ? selection.peak() : Optional.empty();
    }

    /**
     * The host's selected peak, if it has changed since the last call. The host repeats its selection event whenever a
     * view gets the focus.
     */
    Optional<Handle> newlySelected() {
        Optional<Handle> before = selected;
        selected = selectedHostPeak();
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

    Optional<LinkedProject> linked() {
        return linked;
    }

    Optional<OpenProject> project() {
        return linked.map(LinkedProject::project);
    }

    Optional<ChromatogramCopy> copy() {
        return copy;
    }

    /** Whether a reading has ever been asked for. */
    boolean wasRequested() {
        return readState != ReadState.NEVER;
    }

    boolean isReading() {
        return readState == ReadState.UNDER_WAY;
    }

    /** Whether a job for the analyst's last command is under way. */
    boolean isBusy() {
        return userJob.isPresent();
    }

    /** The project, unless the peaks have lost their names. It is kept meanwhile, for its method. */
    Optional<OpenProject> judged() {
        return linked.filter(open -> open.table().isPresent() || ChromatogramSetup.isIdentified(open.snapshot()))
                .map(LinkedProject::project);
    }

    boolean showsVerdicts() {
        return linked.isPresent() && views.shownProject().equals(project());
    }

    /** Whether the views show its verdicts or its signal. */
    boolean isShown() {
        return showsVerdicts()
                || views.shownRun().isPresent()
                        && views.shownRun().map(FoldedRun::signal).equals(copy.flatMap(ChromatogramCopy::signal));
    }

    /** Shows its verdicts, else its signal, else nothing, in place of whatever the views show. */
    void display() {
        Optional<FoldedRun> run = copy.flatMap(ChromatogramCopy::run).filter(any -> judged().isEmpty());
        if (run.isPresent()) {
            if (!views.shownRun().equals(run)) {
                views.showRun(run.get());
            }
        } else if (!views.shownProject().equals(judged()) || views.shownRun().isPresent()) {
            views.show(judged());
        }
    }

    /** How the analyst sees the signal folded. */
    Optional<Folding> folding() {
        if (showsVerdicts()) {
            OpenProject open = project().orElseThrow();
            return open.review().validation().method().modulationPeriod().stream()
                    .mapToObj(period -> new Folding(period, open.sources().phaseShift()))
                    .findAny();
        }
        return (isShown() ? views.shownRun() : copy.flatMap(ChromatogramCopy::run)).flatMap(FoldedRun::folding);
    }

    /** What became of the last command or reading, if that needs saying. */
    Optional<String> remark() {
        return remark;
    }

    void setRemark(Optional<String> sentences) {
        if (!remark.equals(sentences)) {
            remark = sentences;
            views.commandsChanged();
        }
    }

    /** Where the peaks of the current verdicts lie in the chromatogram. */
    Optional<LocatedPeakList> placed() {
        return linked.map(open -> open.placed(open.project().review()));
    }

    /** Replaces the project, or removes it. If the earlier one was shown, the new one is shown in its place. */
    void setProject(Optional<LinkedProject> next) {
        setState(copy, next);
    }

    private void setState(Optional<ChromatogramCopy> read, Optional<LinkedProject> next) {
        boolean shown = isShown();
        Optional<OpenProject> before = project();
        copy = read;
        linked = next;
        next.ifPresent(open -> {
            views.setTrace(open.project(), open.signal());
            open.project()
                    .markWritten(
                            placed().orElseThrow().kept(open.project().latest().decisions()));
        });
        before.filter(any -> !before.equals(project())).ifPresent(project -> views.hold(project, false));
        project().ifPresent(project -> views.hold(project, true));
        if (shown) {
            display();
        }
        views.commandsChanged();
        redraw();
    }

    /** Works out the overlay again if the verdicts or the chromatogram have changed. */
    void redraw() {
        content.update(linked.filter(any -> judged().isPresent()), () -> overlay.ifPresent(ChartOverlay::redraw));
    }

    /** Whether the host's own counters say that the chromatogram has changed since it was read. */
    boolean seemsChanged() {
        return copy.filter(read ->
                        !read.snapshot().revision().equals(chromatogram().revision()))
                .isPresent();
    }

    /**
     * Whether a peak can be judged without reading the chromatogram again. The host does not count every edit of a
     * target, so the peak's own slices are compared too.
     */
    boolean isUpToDate(Function<LocatedPeakList, OptionalInt> which) {
        return judged().isPresent()
                && !seemsChanged()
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
        then.ifPresent(afterRefresh::add);
        readState = ReadState.UNDER_WAY;
        Optional<ChromatogramCopy> earlier = copy;
        Optional<LinkedProject> open = linked;
        Optional<Project> latest = project().map(OpenProject::latest);
        Optional<Review> review = project().map(OpenProject::review);
        Supplier<Refreshed> work = () -> {
            ChromatogramCopy now = ChromatogramCopy.read(chromatogram(), earlier);
            return new Refreshed(
                    now, open.map(old -> old.refreshed(views, now, review.orElseThrow(), latest.orElseThrow())));
        };
        reading.start(NLS.bind(HostUiMessages.EditorLink_reading, chromatogram().name()), work, outcome -> {
            if (!linked.equals(open) || !project().map(OpenProject::latest).equals(latest)) {
                refresh(Optional.empty());
                return;
            }
            readState = ReadState.ENDED;
            List<Runnable> due = List.copyOf(afterRefresh);
            afterRefresh.clear();
            outcome.value().ifPresent(fresh -> {
                if (!earlier.map(old -> old.snapshot().peaks())
                        .equals(Optional.of(fresh.copy().snapshot().peaks()))) {
                    remark = Optional.empty();
                }
                setState(Optional.of(fresh.copy()), fresh.linked());
                onRead.run();
                due.forEach(Runnable::run);
                if (earlier.isEmpty()
                        && due.isEmpty()
                        && linked.isEmpty()
                        && fresh.copy().isMarked()) {
                    run(
                            HostUiMessages.EditorLink_judgingThePeaks,
                            progress -> LinkedProject.resumed(views, fresh.copy()),
                            this::resume);
                }
            });
            outcome.failure().ifPresent(sentence -> {
                setRemark(Optional.of(sentence));
                if (!due.isEmpty()) {
                    Dialogs.showError(HostUiMessages.EditorLink_readingTheChromatogram, sentence);
                }
            });
        });
    }

    private void resume(LinkedProject resumed) {
        if (linked.isEmpty()) {
            setProject(Optional.of(resumed));
            refresh(Optional.empty());
        }
    }

    /** Starts a job for the analyst, which ends any earlier one. It is told where to report its progress. */
    <T> void run(String name, Function<DoubleConsumer, T> work, Consumer<T> done) {
        userJob.ifPresent(Job::cancel);
        AtomicReference<Job> own = new AtomicReference<>();
        own.set(views.jobs().startWithProgress(name, work, outcome -> {
            if (userJob.equals(Optional.of(own.get()))) {
                userJob = Optional.empty();
                views.commandsChanged();
                outcome.orShowError(name).ifPresent(result -> FaultGuard.showFaults(name, () -> done.accept(result)));
            }
        }));
        userJob = Optional.of(own.get());
        views.commandsChanged();
    }

    /** Ends its jobs, and forgets its project and all that was read. */
    void close() {
        reading.cancel();
        userJob.ifPresent(Job::cancel);
        userJob = Optional.empty();
        afterRefresh.clear();
        setState(Optional.empty(), Optional.empty());
    }
}
