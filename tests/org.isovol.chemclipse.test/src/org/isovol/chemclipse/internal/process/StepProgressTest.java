package org.isovol.chemclipse.internal.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.SimulatedRun;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepProgressTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"validateAll, Validate all", "detectPeaks, Detect GC×GC peaks"})
    void aStepNamesItsWorkAndDoesNotWaitForItOnceCancelled(String id, String name) {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        List<String> tasks = new ArrayList<>();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void beginTask(String task, int steps) {
                tasks.add(task);
            }
        };
        CompletableFuture<String> letGo = new CompletableFuture<>();
        fake.beforeScans(() -> {
            monitor.setCanceled(true);
            letGo.join();
        });
        ProcessExecutionContext context = new ProcessExecutionContext(monitor, new ArrayList<>());
        try {
            assertThrows(
                    OperationCanceledException.class,
                    () -> ValidateAllTest.supplier("org.isovol.chemclipse." + id)
                            .apply(fake, null, context));
        } finally {
            letGo.complete("");
        }
        assertEquals(List.of(name), tasks);
        assertEquals(0, fake.getModCount());
    }

    @Test
    void theShareThatIsDoneReachesTheHostsMonitor() {
        CompletableFuture<Integer> shown = new CompletableFuture<>();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            private int total;

            @Override
            public void beginTask(String task, int steps) {
                total = steps;
            }

            @Override
            public void worked(int steps) {
                if (steps > 0) {
                    shown.complete(100 * steps / total);
                }
            }
        };
        JobOutcome<Integer> percent = BackgroundJobs.await(monitor, "Detecting", progress -> {
            progress.accept(0.25);
            return shown.orTimeout(1, TimeUnit.MINUTES).join();
        });
        assertEquals(JobOutcome.of(25), percent);
    }
}
