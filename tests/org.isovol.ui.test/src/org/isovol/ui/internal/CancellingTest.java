package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.isovol.core.Settings;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.session.Examples;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Review;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The work here heeds no interrupt and goes on until it is let go, as a long call into a library would. */
class CancellingTest extends WorkbenchCase {
    private final CompletableFuture<String> started = new CompletableFuture<>();
    private final CompletableFuture<String> letGo = new CompletableFuture<>();

    private String work() {
        started.complete("");
        return letGo.join();
    }

    @AfterEach
    void endWork() {
        Job.getJobManager().resume();
        letGo.complete("late");
        ui.until("the end of all threads", Job.getJobManager()::isIdle);
    }

    @Test
    void aCancelledExportEndsAtOnceAndLeavesTheEarlierFile() throws IOException {
        ui.openExample();
        Path file = Files.writeString(folder.resolve("verdicts.csv"), "earlier");
        ui.choosing(file).run(() -> new SaveActions(ui.session()).exportCsv("table", "table", this::work));
        started.join();
        ui.sees("Exporting the table…");
        ui.follow("cancelTasks");
        ui.settle();

        endWork();
        assertEquals("earlier", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aDialogDoesNotWaitForWorkThatIsCancelled() {
        CompletableFuture<JobOutcome<String>> outcome = new CompletableFuture<>();
        ui.post(() -> outcome.complete(
                BackgroundJobs.await(new ProgressMonitorDialog(Widgets.shell()), "Searching", this::work)));
        started.join();
        ui.sees("Searching");
        ui.click("Cancel");
        ui.until("the outcome", outcome::isDone);
        assertEquals(JobOutcome.none(), outcome.join());
    }

    @Test
    void cancellingAnOpeningKeepsWhatWasShown() {
        ui.openExample();
        Review before = review();
        Job.getJobManager().suspend();
        ui.choosing(Examples.file("honey")).menu("File", "Open peak list…");
        ui.sees("Opening honey.csv…");
        ui.follow("cancelTasks");
        assertEquals(before, review());
        assertEquals(Optional.empty(), ui.get(ui.session().opening()::current));
    }

    @Test
    void librariesWhoseReadingWasCancelledAreReadAfterTheNextVerdicts() {
        Session session = ui.session();
        ui.openExample();
        Job.getJobManager().suspend();
        ui.run(() -> {
            UserPreferences.set(Settings.BUILT_IN_LIBRARY, false);
            session.libraries().load();
        });
        ui.follow("cancelTasks");
        ui.settle();
        Job.getJobManager().resume();
        assertFalse(ui.get(() -> session.libraries().compounds().compounds().isEmpty()));

        ui.run(() -> session.edit(project -> project.deciding(List.of(1), decision -> decision.excluding(true))));
        ui.settle();
        ui.run(() -> UserPreferences.set(Settings.BUILT_IN_LIBRARY, true));
        assertTrue(ui.get(() -> session.libraries().compounds().compounds().isEmpty()));
    }

    @Test
    void theViewsThatCoverThePlaneShowTheWorkAndOfferToCancelIt() {
        Map.of("Library", "library", "Index prediction", "prediction").forEach((name, id) -> {
            ui.menu("View", name);
            ui.settle();
            ui.run(() -> ui.session().jobs().run("Working behind " + name, this::work, done -> {}));
            ui.sees("Working behind " + name + "…");
            ui.follow("cancelTasks");
            ui.settle();
            assertFalse(ui.isEnabled("Open example"));
            ui.closeView("org.isovol.ui.part." + id);
        });
    }
}
