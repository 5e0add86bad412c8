package org.isovol.chemclipse.internal.run;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.chemclipse.csd.model.core.IChromatogramCSD;
import org.eclipse.chemclipse.model.core.IChromatogram;
import org.eclipse.chemclipse.model.core.IPeak;
import org.eclipse.chemclipse.model.selection.IChromatogramSelection;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakePeakModel;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.SimulatedSignal;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.RawRun;
import org.isovol.model.Spectrum;
import org.isovol.retention.modulation.Folding;
import org.junit.jupiter.api.Test;

class PeakWriterTest {

    private static final Optional<Folding> FOLDING = Optional.of(Folding.of(6));
    private static final Method METHOD = Method.UNKNOWN.withModulationPeriod(6);

    /** A chromatogram of the hosts of 2024, which hand out a copy of their peaks. */
    public interface OlderChromatogram extends IChromatogram {
        void addPeak(IPeak peak);

        void removeAllPeaks();
    }

    private static PeakList table(Peak... rows) {
        return new PeakList("table", List.of(rows));
    }

    private static Peak row(String name, double time1, double time2) {
        return Peak.at(Compound.named(name), time1, OptionalDouble.of(time2));
    }

    @Test
    void aTablesRowsComeBackWithTheirTimesHitsAndIndices() {
        Hosted hosted = new Hosted(SimulatedRun.raw(Hosted.FILE));
        PeakWriter.ofTable(hosted.chromatogram(), Example.SAFFRON.peaks(), FOLDING)
                .write();

        Map<String, Peak> read = hosted.placed(METHOD).run().peaks().stream()
                .collect(Collectors.toMap(peak -> peak.compound().name() + Math.round(peak.time1()), peak -> peak));
        assertEquals(90, read.size());
        for (Peak row : SimulatedRun.TRUTH) {
            Peak peak = read.get(row.compound().name() + Math.round(row.time1()));
            assertEquals(row.time1(), peak.time1(), 1e-3);
            assertEquals(row.time2().orElseThrow(), peak.time2().orElseThrow(), 1e-3);
            assertEquals(
                    row.compound().index1().orElseThrow().value(),
                    peak.compound().index1().orElseThrow().value(),
                    0.01);
            assertEquals(
                    row.compound().index2().orElseThrow().value(),
                    peak.compound().index2().orElseThrow().value(),
                    0.01);
        }
        assertTrue(hosted.snapshot().peaks().stream().allMatch(peak -> peak.height() > 10_000));
    }

    @Test
    void aRowWithoutASpectrumTakesTheSignalsLessItsBackground() {
        RawRun.Builder scans = new RawRun.Builder();
        for (int scan = 0; scan < 3000; scan++) {
            double peak = 1000 * Math.exp(-Math.pow((scan / 100.0 - 14) / 0.05, 2) / 2);
            scans.addIon(207, 5000)
                    .addIon(57, peak + 300)
                    .addIon(71, peak / 2)
                    .addIon(44, -3)
                    .endScan(scan / 100.0);
        }
        Hosted hosted = new Hosted(FakeChromatogram.of(Hosted.FILE, scans.build()));
        Optional<Spectrum> own = Spectrum.of(new double[] {91, 92}, new double[] {999, 600});
        PeakWriter peaks = PeakWriter.ofTable(
                hosted.chromatogram(),
                table(
                        row("Decane", 12, 2),
                        row("Beyond", 36, 2),
                        row("Toluene", 18, 1).withSpectrum(own),
                        row("Peak 4", 24, 5.97)),
                FOLDING);
        peaks.write();

        assertEquals(List.of(0, 2, 3), peaks.rows());
        List<HostPeak> made = hosted.snapshot().peaks();
        assertEquals(
                "57:999 71:500",
                made.getFirst().spectrum().orElseThrow().toString().replace(":499", ":500"));
        assertEquals(1500, made.getFirst().height(), 1);
        assertEquals(0.118, made.getFirst().width().orElseThrow(), 0.012);
        assertEquals(
                5297, ((FakePeakModel) hosted.fake().getPeaks().getFirst().getPeakModel()).getBackgroundAbundance(), 1);
        assertEquals(own, made.get(1).spectrum());
        assertEquals(List.of(), made.getLast().targets());
    }

    @Test
    void undoAndRedoKeepTargetsAndThePeaksThatWereAddedSince() {
        Hosted hosted = new Hosted(SimulatedRun.withColumnTimes(Hosted.FILE));
        List<FakePeak> peaks = hosted.fake().getPeaks();
        List<FakePeak> before = List.copyOf(peaks);
        PeakWriter writer =
                PeakWriter.ofTable(hosted.chromatogram(), table(row("Decane", 900, 2), row("Nonane", 800, 2)), FOLDING);
        assertEquals(before, peaks);
        writer.write();
        FakePeak kept = peaks.getFirst().identified("Undecane", 80);
        FakePeak added = FakePeak.at(1000, 50);
        peaks.set(1, added);

        writer.replacement().undo();
        assertEquals(Stream.concat(Stream.of(added), before.stream()).toList(), peaks);
        assertFalse(peaks.stream().anyMatch(FakePeak::isMarkedAsDeleted));
        writer.replacement().redo();
        assertEquals(List.of(added, kept), peaks);
        assertEquals(3, hosted.fake().getEditHistory().size());
    }

    @Test
    void anOlderHostTakesPeaksThroughItsOwnMethods() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(Hosted.FILE);
        Object older = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {OlderChromatogram.class, IChromatogramCSD.class, IChromatogramSelection.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getChromatogram" -> proxy;
                    case "getPeaks" -> new ArrayList<>(fake.getPeaks());
                    case "addPeak" -> fake.getPeaks().add((FakePeak) arguments[0]);
                    case "removeAllPeaks" -> fake.getPeaks().removeIf(peak -> true);
                    default -> method.invoke(fake, arguments);
                });
        Host host = new Host(name -> Optional.of(
                name.endsWith(".IChromatogram")
                        ? OlderChromatogram.class
                        : assertDoesNotThrow(() -> Class.forName(name))));

        PeakWriter.ofTable(host.selection(older).orElseThrow().chromatogram(), table(row("Decane", 900, 2)), FOLDING)
                .write();

        assertEquals(
                List.of(902_000),
                fake.getPeaks().stream()
                        .map(FakePeak::getRetentionTimeAtPeakMaximum)
                        .toList());
    }

    @Test
    void aPhaseShiftMovesSlicesAndDetectedPeaksButNotAVendorsTimes() {
        Hosted slices = new Hosted(SimulatedRun.modulated(Hosted.FILE));
        Hosted detected = new Hosted(SimulatedRun.raw(Hosted.FILE));
        PeakWriter.detect(
                        detected.chromatogram(),
                        PeakWriter.readSignal(detected.chromatogram()),
                        Folding.of(6),
                        5,
                        share -> {})
                .write();
        Hosted vendors = new Hosted(SimulatedRun.withColumnTimes(Hosted.FILE));
        for (Hosted hosted : List.of(slices, detected, vendors)) {
            List<Peak> before = hosted.placed(METHOD).run().peaks();
            PeakWriter.refold(hosted.chromatogram(), hosted.snapshot(), new Folding(6, 0.5));
            List<Peak> after = hosted.placed(METHOD).run().peaks();

            double shift = hosted.equals(vendors) ? 0 : 0.5;
            assertEquals(before.size(), after.size());
            for (int i = 0; i < before.size(); i++) {
                assertEquals(before.get(i).time1() + shift, after.get(i).time1(), 1e-6);
                assertEquals(
                        before.get(i).time2().orElseThrow() - shift,
                        after.get(i).time2().orElseThrow(),
                        1e-6);
            }
            assertEquals(Optional.of(new Folding(6, 0.5)), hosted.setup().folding());
        }
        assertEquals(500, detected.fake().getPeaks().getFirst().getPeakMaximum().getRetentionTimeColumn1() % 6000);
    }

    @Test
    void aStatedPeriodIsRefinedAndThenKeptWithAllItsDigits() {
        SimulatedSignal.Design design =
                new SimulatedSignal.Design(List.of(), SimulatedSignal.Recording.TOTAL, 40, 100_000, 8.0717, 50);
        Hosted hosted = new Hosted(
                FakeChromatogram.of(Hosted.FILE, SimulatedSignal.of(design, 1).run()));
        hosted.fake().putHeaderData("Modulation Time", "8.07");
        Folding refined = hosted.setup().folding().orElseThrow();
        assertEquals(8.0717, refined.period(), 8.0717 / 20_000);

        PeakWriter.refold(hosted.chromatogram(), hosted.snapshot(), refined);
        hosted.fake().getScans().clear();
        assertEquals(Optional.of(refined), hosted.setup().folding());
        hosted.fake().putHeaderData("Isovol Modulation", "period 0 s, phase shift 0 s");
        assertEquals(Optional.of(Folding.of(8.07)), hosted.setup().folding());
    }
}
