package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Notices what the host changes without an event, such as the targets of a CSD chromatogram, by taking the active
 * chromatogram's fingerprint at intervals. A new fingerprint counts once it has been seen twice, so that a process
 * which is still under way is not followed peak by peak.
 */
final class ChangeWatch {

    private static final int INTERVAL_MS = 700;

    private final Display display;
    private final Supplier<Optional<EditorLink>> followed;
    private OptionalLong lastSeen = OptionalLong.empty();

    /** The fingerprint for which a reading was last started. One that fails is not repeated. */
    private OptionalLong lastRead = OptionalLong.empty();

    /** The supplier is asked at each interval, on the UI thread. */
    ChangeWatch(Display display, Supplier<Optional<EditorLink>> followed) {
        this.display = display;
        this.followed = followed;
    }

    void start() {
        display.timerExec(
                INTERVAL_MS,
                () -> FaultGuard.logFaults(() -> followed.get().ifPresentOrElse(this::probe, this::start)));
    }

    /** The job is no concern of the analyst's, so it is not among those that the views show. */
    private void probe(EditorLink link) {
        Job.createSystem(HostUiMessages.ChangeWatch_isovolLooksChanges, monitor -> {
                    OptionalLong seen = link.chromatogram().fingerprint();
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            FaultGuard.logFaults(() -> compare(link, seen));
                            start();
                        });
                    }
                })
                .schedule();
    }

    private void compare(EditorLink link, OptionalLong seen) {
        if (seen.isEmpty() || link.editor().isDisposed()) {
            return;
        }
        if (link.copy()
                .filter(copy -> copy.snapshot().fingerprint() == seen.getAsLong())
                .isPresent()) {
            lastRead = OptionalLong.empty();
        } else if (seen.equals(lastSeen) && !seen.equals(lastRead) && !link.isReading()) {
            lastRead = seen;
            link.refresh(Optional.empty());
        }
        lastSeen = seen;
    }
}
