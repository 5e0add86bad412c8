package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.eclipse.swt.widgets.Control;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeScan;
import org.isovol.fixtures.NamedExport;
import org.isovol.io.PeakLists;
import org.isovol.model.Peak;
import org.isovol.screen.UiTimings;
import org.isovol.ui.UserSettings;
import org.isovol.validation.Decision;
import org.junit.jupiter.api.Test;

/** Times the work on a large chromatogram in the host's double. Run by {@code releng/benchmark}. */
class HostBenchmark extends HostCase {
    private static final int PEAKS = 3000;
    private static final int SCANS = 1_000_000;
    private static final int SCAN_MS = 4;
    private static final int ROUNDS = 8;

    private final UiTimings timings = new UiTimings(this::jobsRun);

    private boolean jobsRun() {
        return ui.views().jobs().current().isPresent();
    }

    /** Each peak has three hits, which bring only their names. */
    private FakeChromatogram chromatogram() throws IOException {
        String table = NamedExport.of(PEAKS, 1, UserSettings.referenceData().references()::complete);
        List<Peak> rows = PeakLists.readPeaks(Files.writeString(folder.resolve("names.csv"), table))
                .peaks();
        FakeChromatogram fake = new FakeChromatogram.Csd(folder.resolve("large.ocb"));
        float[] signal = new float[SCANS];
        for (int i = 0; i < PEAKS; i++) {
            Peak row = rows.get(i);
            int first = (int) (1000 * row.time1());
            int second = (int) (1000 * row.time2().orElseThrow());
            float height = (float) row.area().orElseThrow();
            FakePeak peak = new FakePeak(new FakeScan(first + second, height, first, second), 60);
            for (int hit = 0; hit < 3; hit++) {
                peak.identified(
                        rows.get((i + 7 * hit) % PEAKS).compound().name(),
                        100 * row.match().orElseThrow() - 5 * hit);
            }
            fake.getPeaks().add(peak);
            signal[(first + second) / SCAN_MS] += height;
        }
        for (int scan = 0; scan < SCANS; scan++) {
            fake.getScans().add(new FakeScan(scan * SCAN_MS, 100 + signal[scan], 0, 0));
        }
        fake.setColumn("DB-5", SeparationColumnType.SEMI_POLAR);
        return fake;
    }

    @Test
    void largeChromatogram() throws IOException {
        FakeChromatogram fake = chromatogram();
        FakeEditor editor = validated(fake);
        assertTrue(ui.review().judgedBy().isPresent());
        for (int round = 1; round <= ROUNDS; round++) {
            FakePeak peak = fake.getPeaks().get(100 * round);
            timings.busy("select in the host", () -> editor.select(peak));
            timings.rightClick(editor.table());
            ui.click("Close");
            decide(editor, 100 * round + 50);
            timings.busy("write the verdicts", command("writeVerdicts"));
            assertFalse(peak.getClassifiers().isEmpty());
            timings.busy("remove the marks", command("removeMarks"));
            assertTrue(peak.getClassifiers().isEmpty());
        }
        timings.print("in the host's double, " + PEAKS + " peaks over " + SCANS + " scans");
    }

    private void decide(FakeEditor editor, int position) {
        Set<Control> drawn = Set.of(
                ui.find(Control.class, "plane"),
                ui.get(() -> editor.chart().getPlotArea().getControl()));
        timings.busy("select in the views", () -> ui.views().select(List.of(position)));
        timings.busy("decide, and take in the refit", () -> rule(position, Decision.Ruling.ACCEPTED));
        timings.painted(
                "from a decision to the refitted views",
                UiTimings.REFIT,
                () -> rule(position, Decision.Ruling.REJECTED),
                control -> drawn.contains(control) && !jobsRun());
    }

    private void rule(int position, Decision.Ruling ruling) {
        ui.views().edit(project -> project.deciding(List.of(position), decision -> decision.ruling(ruling, "")));
    }

    private Runnable command(String id) {
        return ui.get(() -> ui.application().getContext().get(HostCommands.class).commands().stream()
                .filter(command -> command.id().equals(id))
                .findAny()
                .orElseThrow()
                .action());
    }
}
