package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.isovol.io.ProjectFile;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Jobs are held back, so that every decision is made while its refit is pending. */
class DecisionHistoryTest extends WorkbenchCase {
    private Session session;

    @BeforeEach
    void holdJobs() {
        ui.openExample();
        session = ui.session();
        Job.getJobManager().suspend();
    }

    @AfterEach
    void releaseJobs() {
        Job.getJobManager().resume();
    }

    private void reject(int position) {
        ui.run(() -> session.edit(
                project -> project.deciding(List.of(position), any -> any.ruling(Decision.Ruling.REJECTED, ""))));
    }

    private Project latest() {
        return ui.get(() -> session.project().orElseThrow().latest());
    }

    @Test
    void eachDecisionIsAStepOfItsOwnBeforeAnyRefitEnds() {
        IntStream.of(1, 2, 3).forEach(this::reject);
        assertEquals(Set.of(1, 2, 3), latest().decisions().keySet());
        assertTrue(ui.get(session::isRefitting));
        ui.run(() -> session.step(true));
        assertEquals(Set.of(1, 2), latest().decisions().keySet());
        assertEquals(List.of(3), ui.get(session::selection));

        releaseJobs();
        assertEquals(latest(), review().project());
        assertEquals(0, review().validation().judgements().get(2).probability().orElseThrow());
        assertTrue(review().validation().judgements().get(3).probability().orElseThrow() > 0);
        ui.run(() -> session.step(true));
        assertEquals(Set.of(1), review().project().decisions().keySet());
        ui.run(() -> session.step(false));
        ui.run(() -> session.step(false));
        assertEquals(Set.of(1, 2, 3), review().project().decisions().keySet());
    }

    @Test
    void cancellingKeepsTheDecisionForSavingExportingAndJudgingAgain() throws IOException {
        reject(1);
        ui.follow("cancelTasks");
        ui.sees("The verdicts are older than your decisions.");
        releaseJobs();
        assertEquals(Map.of(), review().project().decisions());
        assertEquals(Set.of(1), latest().decisions().keySet());
        assertTrue(ui.isDirty());

        ui.choosing(folder.resolve("run.isovol")).menu("File", "Save project");
        read("run.isovol");
        assertEquals(
                latest(),
                ProjectFile.read(folder.resolve("run.isovol")).review().project());
        ui.settle();
        ui.choosing(folder.resolve("pending.csv")).menu("Export", "Verdicts as CSV");
        String pending = read("pending.csv");

        ui.settle();
        ui.follow("cancelTasks");
        assertEquals(latest(), review().project());
        ui.choosing(folder.resolve("judged.csv")).menu("Export", "Verdicts as CSV");
        assertEquals(read("judged.csv"), pending);
    }

    @Test
    void theCertaintyNeedsNoRefitAndOutlastsUndoAndSaving() throws IOException {
        Consumer<Double> move = certainty -> ui.run(() -> session.edit(
                project -> project.withThresholds(project.thresholds().withCertainty(certainty))));
        move.accept(0.9);
        assertFalse(ui.get(() -> session.isRefitting() || session.canStep(true)));
        reject(1);
        move.accept(0.95);
        releaseJobs();
        assertEquals(latest(), review().project());
        ui.run(() -> session.step(true));
        assertEquals(0.95, review().project().thresholds().certainty());
        ui.choosing(folder.resolve("run.isovol")).menu("File", "Save project");
        read("run.isovol");
        assertEquals(
                0.95,
                ProjectFile.read(folder.resolve("run.isovol"))
                        .review()
                        .project()
                        .thresholds()
                        .certainty());
    }
}
