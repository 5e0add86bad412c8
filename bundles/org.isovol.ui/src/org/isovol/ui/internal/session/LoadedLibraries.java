package org.isovol.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.core.Projects;
import org.isovol.core.ReferenceData;
import org.isovol.library.Library;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Project;

/** Reads the libraries in the background, and holds them for the views. For the UI thread only. */
public final class LoadedLibraries {
    private final Runnable changed;
    private final LatestJob loading;
    private Optional<ReferenceData> data = Optional.empty();
    private Library compounds = Library.EMPTY;
    private PeakList run = new PeakList("", List.of());
    private Method method = Method.UNKNOWN;
    private boolean cancelled;

    private record Loaded(ReferenceData data, Library compounds) {}

    LoadedLibraries(BackgroundJobs jobs, Runnable changed) {
        this.changed = changed;
        loading = new LatestJob(jobs);
    }

    /** The libraries' compounds, with their indices on the phases of the shown run. Empty while they are read. */
    public Library compounds() {
        return compounds;
    }

    /** Empty until the libraries have been read. */
    public Optional<ReferenceData> data() {
        return data;
    }

    /** Gives {@link #compounds} the indices for this project's phases. */
    void usePhasesOf(Project project) {
        PeakList shown = Projects.runWithLadder(project);
        Method assumed = project.assumedMethod();
        if (!shown.equals(run) || !assumed.equals(method)) {
            run = shown;
            method = assumed;
            compounds = Library.EMPTY;
            load();
        }
        resume();
    }

    /** Takes up a reading that was cancelled. */
    public void resume() {
        if (cancelled) {
            load();
        }
    }

    /** Reads what has changed in the preferences or on the disk, and shows each new fault once. */
    public void load() {
        cancelled = false;
        PeakList peaks = run;
        Method assumed = method;
        String name = SessionMessages.LoadedLibraries_readingLibraries;
        loading.start(
                name,
                () -> {
                    ReferenceData read = UserPreferences.referenceData();
                    return new Loaded(read, Library.of(read.references().compounds(peaks, assumed)));
                },
                outcome -> {
                    cancelled = outcome.equals(JobOutcome.none());
                    List<String> shownBefore = faults();
                    outcome.value().ifPresent(loaded -> {
                        data = Optional.of(loaded.data());
                        compounds = loaded.compounds();
                    });
                    changed.run();
                    Stream.concat(outcome.failure().stream(), faults().stream())
                            .filter(fault -> !shownBefore.contains(fault))
                            .forEach(fault -> Widgets.showError(name, fault));
                });
    }

    private List<String> faults() {
        return data.map(ReferenceData::faults).orElse(List.of());
    }
}
