package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.isovol.core.DetectionRequest;
import org.isovol.core.DetectionResult;
import org.isovol.detection.DetectedPeak;
import org.isovol.fixtures.AndiFile;
import org.isovol.fixtures.SimulatedSignal;
import org.isovol.fixtures.SimulatedSignal.Design;
import org.isovol.fixtures.SimulatedSignal.Recording;
import org.isovol.model.Method;
import org.isovol.model.RawRun;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlanePoint;
import org.isovol.retention.modulation.Folding;
import org.junit.jupiter.api.Test;

class RawRunViewTest extends WorkbenchCase {
    /** No whole number of scans. */
    private static final double PERIOD = 4.0037;

    private Path simulated(String name, long seed) throws IOException {
        Design design =
                new Design(SimulatedSignal.inventedSpectra(20, 100, 1), Recording.THRESHOLDED, 20, 30_000, PERIOD, 40);
        RawRun run = SimulatedSignal.of(design, seed).run();
        return Files.write(folder.resolve(name), AndiFile.bytes(AndiFile.variables(run)));
    }

    private Folding folding() {
        return view.scene().plane().signal().orElseThrow().folding();
    }

    @Test
    void aDroppedRunIsFoldedDetectedAndExportedAsTheCommandWould() throws IOException {
        Path run = simulated("run.cdfx", 1);
        ui.drop(run);
        ui.sees("run has no peaks yet.");
        ui.find(Shell.class, "Isovol - run");
        assertEquals(PERIOD, folding().period(), PERIOD / 20_000);

        ui.click("Detect peaks");
        ui.sees("and no names");
        DetectionResult expected = DetectionRequest.of(run).call();
        assertEquals(expected.peaks().size(), view.scene().plane().items().size());
        assertMarksStandOnTheirPeaks(expected);
        ui.screenshot("raw-run");

        Point from = new Point(400, 100);
        Point to = new Point(400, 160);
        view.mouse(SWT.MouseDown, from, 1);
        view.mouse(SWT.MouseMove, to, 0);
        double dragged = folding().phaseShift();
        assertTrue(dragged > 0, "the picture follows the pointer down");
        view.mouse(SWT.MouseUp, to, 1);
        assertEquals(
                dragged,
                ui.get(() -> ui.session()
                        .run()
                        .orElseThrow()
                        .folded()
                        .applyTo(Method.UNKNOWN)
                        .phaseShift()));
        assertMarksStandOnTheirPeaks(expected);

        ui.choosing(folder.resolve("window.csv")).click("EXPORT_PEAKS");
        DetectionRequest.of(run)
                .withMethod(Method.UNKNOWN.withPhaseShift(dragged))
                .call()
                .write(folder.resolve("command.csv"));
        assertEquals(read("command.csv"), read("window.csv"));
        assertEquals(read("command.msp"), read("window.msp"));
    }

    private void assertMarksStandOnTheirPeaks(DetectionResult detected) {
        Plane plane = view.scene().plane();
        for (int i = 0; i < plane.items().size(); i++) {
            PlanePoint mark = plane.items().get(i).spot();
            double signal = plane.signal().orElseThrow().at(mark.x(), mark.y()).orElseThrow();
            DetectedPeak peak = detected.peaks().get(i);
            assertTrue(signal > 0.5 * peak.height(), peak::toString);
        }
    }

    @Test
    void aCancelledDetectionLeavesTheRunAsItWas() throws IOException {
        ui.choosing(simulated("run.cdf", 1)).click("Open raw run…");
        ui.sees("run has no peaks yet.");
        ui.settle();
        Job.getJobManager().suspend();
        try {
            ui.click("Detect peaks");
            ui.sees("Detecting peaks…");
            assertFalse(ui.isEnabled("Detect peaks"));
            ui.follow("cancelTasks");
        } finally {
            Job.getJobManager().resume();
        }
        assertEquals(List.of(), view.scene().plane().items());
        assertTrue(ui.isEnabled("Detect peaks"));
    }

    @Test
    void aSignalWithoutModulationIsShownUnfoldedUntilAPeriodIsTyped() throws IOException {
        Stream<String> rows =
                IntStream.range(0, 6000).mapToObj(i -> i + "," + (100 + 900 * Math.exp(-Math.pow(i - 3000, 2) / 50)));
        ui.drop(Files.write(
                folder.resolve("flat.csv"),
                Stream.concat(Stream.of("Time (s),TIC"), rows).toList()));
        ui.sees("Its signal shows no modulation.");
        assertFalse(view.scene().plane().isTwoDimensional());
        assertFalse(ui.isEnabled("Detect peaks"));
        ui.screenshot("raw-unmodulated");
        ui.enter("foldingPeriod", "0");
        ui.sees("The modulation period must lie between");
        ui.enter("foldingPeriod", "20");
        assertEquals(Folding.of(20), folding());
        assertTrue(ui.isEnabled("Detect peaks"));
    }

    @Test
    void aProjectWhoseSignalHasMovedOpensAndSaysSo() throws IOException {
        ui.openExample();
        Path signal = signal(3000);
        ui.choosing(signal).click("Open signal…");
        ui.find(Spinner.class, "phaseShift");
        ui.choosing(folder.resolve("run.isovol")).menu("File", "Save project");
        ui.find(Shell.class, "Isovol - run.isovol");
        Path moved = Files.move(signal, folder.resolve("moved.csv"));
        ui.drop(folder.resolve("run.isovol"));
        ui.sees("The signal signal.csv is not shown.");
        ui.choosing(moved).click("Open signal…");
        ui.find(Spinner.class, "phaseShift");
    }

    @Test
    void aPeakListIsLinedUpWithItsSignalAndOneOfAnotherRunDrawsAWarning() throws IOException {
        Path run = simulated("run.cdf", 1);
        Path table = folder.resolve("peaks.csv");
        DetectionRequest.of(run)
                .withMethod(Method.UNKNOWN.withPhaseShift(1.25))
                .call()
                .write(table);
        ui.drop(run);
        ui.choosing(table).click("Open its peak list…");
        ui.until("the signal under the peaks", () -> ui.session().trace().isPresent());
        assertEquals(1.25, folding().phaseShift(), 0.011);
        assertEquals(
                Optional.of(run),
                ui.get(() -> ui.session().sources().orElseThrow().signal()));

        ui.choosing(simulated("other.cdf", 2)).menu("File", "Open signal");
        ui.sees("The peak table does not fit this signal");
        ui.screenshot("signal-warning");
    }
}
