package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.chemclipse.model.core.IScan;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeScan;
import org.isovol.doubles.SimulatedRun;
import org.isovol.model.Trace;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class RefreshTest extends HostCase {
    @Test
    void neitherAClickNorAWriteCopiesTheSignalAgain() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        AtomicInteger readings = new AtomicInteger();
        IScan unprobed = fake.getScans().get(1);
        fake.getScans().set(1, new FakeScan(unprobed.getRetentionTime(), unprobed.getTotalSignal(), 0, 0) {
            @Override
            public float getTotalSignal() {
                readings.incrementAndGet();
                return super.getTotalSignal();
            }
        });
        FakeEditor editor = validated(fake);
        FakePeak peak = SimulatedRun.highest(fake, 12);
        Trace signal = ui.get(() -> ui.project().trace()).orElseThrow();
        ui.run(() -> editor.select(peak));

        ui.validateInTable(editor);
        ui.sees("It is the best of 3 hits.");
        ui.click("Close");

        peak.identified("R&D <b>", 99);
        ui.validateInTable(editor);
        ui.sees(": R&&D <b>");
        ui.click("Close");
        ui.menu("Isovol", "Write verdicts");
        ui.until("the marks", () -> !peak.getClassifiers().isEmpty());
        ui.settle();
        assertEquals(1, readings.get());
        assertSame(signal, ui.get(() -> ui.project().trace()).orElseThrow());
    }

    @Test
    void followsAnIdentificationThatTheHostNeitherCountsNorAnnounces() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        validated(fake);
        ui.run(() -> SimulatedRun.highest(fake, 12).identified("Second opinion", 99));
        ui.until(
                "the new name",
                () -> ui.project().review().project().run().peaks().stream()
                        .anyMatch(
                                peak -> "Second opinion".equals(peak.compound().name())));
        assertEquals(0, fake.getModCount());
    }

    @Test
    void aFilteredSignalIsShownAndTheProjectGoesOn() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        FakeEditor editor = validated(fake);
        Review before = ui.review();
        ui.run(() -> {
            fake.getScans().replaceAll(scan -> new FakeScan(scan.getRetentionTime(), 7, 0, 0));
            fake.setDirty(true);
            editor.processed();
        });
        ui.until("the new signal", () -> ui.project().trace().orElseThrow().value(0) == 7);
        assertSame(before, ui.review());
    }

    @Test
    void followsWhatTheHostChangesAndKeepsTheOtherDecisions() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        FakeEditor editor = validated(fake);
        String excluded = PeakRow.at(ui.review(), 50).name();
        ui.run(() -> ui.views().edit(project -> project.deciding(List.of(50), decision -> decision.excluding(true))));
        ui.settle();
        ui.run(() -> {
            fake.getPeaks().remove(SimulatedRun.highest(fake, 2));
            editor.processed();
        });
        ui.until("89 peaks", () -> ui.project().review().project().run().peaks().size() == 89);
        assertEquals(Set.of(49), ui.review().project().decisions().keySet());
        assertEquals(excluded, PeakRow.at(ui.review(), 49).name());
    }
}
