package org.isovol.chemclipse.internal.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.chemclipse.model.core.IScan;
import org.eclipse.chemclipse.msd.model.core.IIonProvider;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.run.PeakConversion;
import org.isovol.core.DetectionRequest;
import org.isovol.core.Settings;
import org.isovol.detection.DetectedPeak;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeScan;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.AndiFile;
import org.isovol.fixtures.SimulatedSignal;
import org.isovol.fixtures.SimulatedSignal.Design;
import org.isovol.fixtures.SimulatedSignal.Recording;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.RawRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The detection step as a batch meets it. */
class DetectPeaksTest {

    @TempDir
    Path folder;

    static List<String> detect(FakeChromatogram fake, DetectStepSettings settings) {
        return ValidateAllTest.apply(ValidateAllTest.supplier("org.isovol.chemclipse.detectPeaks"), fake, settings);
    }

    private static RawRun run(Recording recording) {
        return SimulatedSignal.of(
                        new Design(SimulatedSignal.inventedSpectra(18, 90, 1), recording, 18, 15_000, 5, 50), 1)
                .run();
    }

    private static HostChromatogram hosted(FakeChromatogram fake) {
        return Host.running().selection(fake).orElseThrow().chromatogram();
    }

    /** One run has negative intensities, one has many empty scans, and one has no spectra. */
    @ParameterizedTest
    @EnumSource(names = {"FULL", "THRESHOLDED", "TOTAL"})
    void makesThePeaksThatTheCommandLineFinds(Recording recording) {
        RawRun run = run(recording);
        FakeChromatogram fake = FakeChromatogram.of(folder.resolve("run.ocb"), run);
        RawRun copy = hosted(fake).rawRun();
        AndiFile.variables(run)
                .forEach((name, values) -> assertArrayEquals(
                        values,
                        AndiFile.variables(copy).get(name),
                        "total_intensity".equals(name) ? 0.05 : 1e-9,
                        name));
        List<DetectedPeak> expected = DetectionRequest.of("run", copy)
                .with(Settings.PERIOD, 5.0)
                .call()
                .peaks();

        assertEquals(
                List.of("INFO run: " + expected.size() + " peaks at a period of 5 s."),
                detect(fake, new DetectStepSettings(5, 0, 5)));

        assertTrue(expected.size() > 10);
        List<Peak> read = PeakConversion.ofChromatogram(hosted(fake).snapshot(), Method.UNKNOWN.withModulationPeriod(5))
                .run()
                .peaks();
        for (int i = 0; i < expected.size(); i++) {
            DetectedPeak found = expected.get(i);
            FakePeak made = fake.getPeaks().get(i);
            IScan apex = made.getPeakMaximum();
            assertEquals(1000 * found.time1(), apex.getRetentionTimeColumn1(), 0.5);
            assertEquals(1000 * found.time2(), apex.getRetentionTimeColumn2(), 2);
            assertEquals(found.height(), made.getPeakAbundance(), 0.02 * found.height());
            assertEquals(
                    found.ions().size(),
                    apex instanceof IIonProvider spectrum ? spectrum.getIons().size() : 0);
            Peak again = read.stream()
                    .min(Comparator.comparingDouble(peak -> Math.abs(peak.area().orElseThrow() - found.volume())))
                    .orElseThrow();
            assertEquals(found.volume(), again.area().orElseThrow(), 1e-9);
            assertEquals(found.width1().orElse(0), again.width1().orElse(0), 0.01);
            assertEquals(found.width2(), again.width2().orElseThrow(), 0.05 * found.width2());
            found.spectrum()
                    .ifPresent(spectrum ->
                            assertEquals(1, spectrum.similarity(again.spectrum().orElseThrow()), 1e-3));
        }
    }

    @Test
    void aMethodDetectsIdentifiesAndValidatesWithNoPeriodStated() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        assertTrue(detect(fake, null).getFirst().matches("INFO run: \\d\\d peaks at a period of 6 s."));
        SimulatedRun.identify(fake);
        String verdicts =
                ValidateAllTest.apply(ValidateAllTest.supplier(), fake, null).getFirst();

        assertTrue(verdicts.matches("INFO run: [678]\\d consistent.*"), verdicts);
        FakePeak misnamed = SimulatedRun.highest(fake, SimulatedRun.MISNAMED);
        assertEquals(List.of("Isovol: rejected"), misnamed.getClassifiers());
        assertTrue(misnamed.best().getLibraryInformation().getComments().contains("probability"));
    }

    @Test
    void storesItsPeriodAndPhaseShiftWhichGovernTheNextDetection() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        detect(fake, new DetectStepSettings(6, 1.25, 5));
        assertEquals("period 6 s, phase shift 1.25 s", fake.getHeaderDataMap().get("Isovol Modulation"));
        int count = fake.getPeaks().size();

        fake.putHeaderData("Modulation Time", "4000");
        detect(fake, null);
        assertEquals(count, fake.getPeaks().size());
        fake.getPeaks().forEach(peak -> assertEquals(1250, peak.getPeakMaximum().getRetentionTimeColumn1() % 6000));
    }

    @Test
    void leavesAChromatogramAsItWasIfItCannotOrDoesNotFindPeaks() {
        FakeChromatogram plain = SimulatedRun.oneDimensional(folder.resolve("plain.ocb"));
        String before = plain.content();
        assertEquals(
                List.of("ERROR The signal of plain shows no modulation period. Enter it in this step's settings."),
                detect(plain, null));
        assertTrue(detect(plain, new DetectStepSettings(-1, 0, 5)).getFirst().startsWith("ERROR "));
        assertTrue(detect(plain, new DetectStepSettings(6, 0, Double.NaN))
                .getFirst()
                .startsWith("ERROR "));
        plain.getScans().replaceAll(scan -> new FakeScan(scan.getRetentionTime(), 0, 0, 0));
        assertEquals(
                List.of("WARN No peak was found in plain, so it is left as it was."),
                detect(plain, new DetectStepSettings(6, 0, 5)));
        plain.getScans().clear();
        assertTrue(detect(plain, null).getFirst().startsWith("ERROR Peaks can be made only in an MSD or CSD"));
        assertEquals(before, plain.content());
        assertEquals(0, plain.getModCount());
    }

    @Test
    void writesNothingIfItIsCancelled() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        NullProgressMonitor monitor = new NullProgressMonitor();
        fake.beforeScans(() -> monitor.setCanceled(true));
        ProcessExecutionContext context = new ProcessExecutionContext(monitor, new ArrayList<>());
        assertThrows(
                OperationCanceledException.class,
                () -> ValidateAllTest.supplier("org.isovol.chemclipse.detectPeaks")
                        .apply(fake, null, context));
        assertEquals(0, fake.getModCount());
    }

    @Test
    void keepsTheNamesUnderWhichTheHostStoresItsSettings() {
        assertEquals(
                Set.of(
                        "Modulation period in s (0: as stated or found)",
                        "Phase shift in s (0: as stated)",
                        "Least S/N"),
                Stream.of(DetectStepSettings.class.getDeclaredFields())
                        .flatMap(field -> Stream.ofNullable(field.getAnnotation(JsonProperty.class)))
                        .map(JsonProperty::value)
                        .collect(Collectors.toSet()));
    }
}
