package org.isovol.chemclipse.internal.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.chemclipse.model.core.IPeakModel;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.msd.model.implementation.Ion;
import org.eclipse.chemclipse.msd.model.implementation.PeakMassSpectrum;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeInformation;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.SimulatedRun;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.retention.PeakWidths;
import org.junit.jupiter.api.Test;

class HostTest {

    /** A peak of the hosts of 2024, whose classifier getter has another name. */
    public interface OlderPeak {
        IPeakModel getPeakModel();

        double getIntegratedArea();

        boolean isActiveForAnalysis();

        Set<IIdentificationTarget> getTargets();

        Collection<String> getClassifier();

        String getDetectorDescription();

        String getModelDescription();
    }

    /** An entry of the ladder whose time is no longer a number. */
    public interface ChangedRung {
        String getRetentionTime();

        float getRetentionIndex();
    }

    private static Host with(String simpleName, Optional<Class<?>> substitute) {
        return new Host(name -> name.endsWith("." + simpleName) ? substitute : Host.load(name));
    }

    @Test
    void bindsToEveryMethodOfAFullHost() {
        for (Feature feature : Feature.values()) {
            assertEquals(List.of(), Host.running().missing(feature));
        }
    }

    @Test
    void takesTheOlderNameOfAMethodAndNamesThoseThatAreGone() {
        Host host = with("IPeak", Optional.of(OlderPeak.class));
        assertEquals(List.of(), host.missing(Feature.READ));
        assertEquals(
                List.of("the method IPeak.addClassifier(String)", "the method IPeak.removeClassifier(String)"),
                host.missing(Feature.WRITE));
        assertFalse(with("IScan", Optional.empty()).has(Feature.CHART));
    }

    @Test
    void aFeatureThatCannotAttachLeavesTheOthersOn() {
        Host host = with("EditInformation", Optional.empty());
        FakeChromatogram fake = SimulatedRun.withColumnTimes(Path.of("run.ocb"));
        String before = fake.content();
        HostChromatogram chromatogram = host.selection(fake).orElseThrow().chromatogram();

        assertEquals(90, chromatogram.snapshot().peaks().size());
        assertEquals(
                "Writing verdicts to the chromatogram is switched off, since this host lacks the type"
                        + " org.eclipse.chemclipse.support.history.EditInformation",
                assertThrows(BadInputException.class, chromatogram::edit).getMessage());
        assertEquals(before, fake.content());
    }

    @Test
    void aMethodThatReturnsSomethingElseCountsAsMissing() {
        Host host = with("IRetentionIndexEntry", Optional.of(ChangedRung.class));
        FakeChromatogram fake = SimulatedRun.withColumnTimes(Path.of("run.ocb"));
        fake.calibrate(700, 1100);

        assertEquals(List.of("the method IRetentionIndexEntry.getRetentionTime()"), host.missing(Feature.INDICES));
        assertEquals(
                List.of(),
                host.selection(fake).orElseThrow().chromatogram().snapshot().ladder());
    }

    @Test
    void aHostWithoutIonsGivesItsPeaksWithoutSpectra() {
        FakeChromatogram fake = new FakeChromatogram(Path.of("run.ocb"));
        fake.getPeaks().add(new FakePeak(new PeakMassSpectrum(600_000, List.of(new Ion(57, 9))), 60));
        assertEquals(
                List.of(true, false),
                Stream.of(Host.running(), with("IIon", Optional.empty()))
                        .map(host -> host.selection(fake)
                                .orElseThrow()
                                .chromatogram()
                                .snapshot())
                        .map(snapshot -> snapshot.peaks().getFirst().spectrum().isPresent())
                        .toList());
    }

    @Test
    void withoutAHostNothingIsRecognised() {
        Host none = new Host(name -> Optional.empty());
        assertTrue(Stream.of(Feature.values()).noneMatch(none::has));
        assertEquals(Optional.empty(), none.selection(new FakeChromatogram(Path.of("run.ocb"))));
        assertEquals(Optional.empty(), Host.running().selection("an event's text"));
        assertEquals(Optional.empty(), Host.running().peak(null));
    }

    @Test
    void copiesAPeakInSecondsAndWithoutTheHostsZeros() {
        FakeChromatogram fake = new FakeChromatogram(Path.of("run.ocb"));
        fake.getPeaks()
                .add(FakePeak.at(700.25, 5000)
                        .identified(new FakeInformation("Unknown CAS", "0-00-0"), 70)
                        .identified(
                                new FakeInformation(" Hexanal ", "66-25-1")
                                        .withSmiles("CCCCCC=O")
                                        .on("Default", SeparationColumnType.DEFAULT, 801)
                                        .on("polar", SeparationColumnType.POLAR, 0),
                                92.5));
        fake.getPeaks().add(FakePeak.at(650, 100));

        Snapshot snapshot =
                Host.running().selection(fake).orElseThrow().chromatogram().snapshot();
        HostPeak peak = snapshot.peaks().get(1);
        HostTarget best = peak.targets().getFirst();
        assertEquals(700.25, peak.time());
        assertEquals(Optional.empty(), peak.columnTimes());
        assertEquals(0.06 * PeakWidths.HALF_HEIGHT_WIDTH, peak.width().orElseThrow(), 0.002);
        assertEquals(
                new Hit(
                        new Compound(
                                "Hexanal",
                                Optional.of("66-25-1"),
                                Optional.of("CCCCCC=O"),
                                Optional.empty(),
                                Optional.empty()),
                        OptionalDouble.of(0.925)),
                best.hit());
        assertEquals(OptionalDouble.of(801), best.index());
        assertEquals(1, best.indices().size());
        assertEquals(Optional.empty(), peak.targets().get(1).hit().compound().cas());
    }

    @Test
    void aFaultOfTheHostIsToldWithItsMethod() {
        FakeChromatogram fake = new FakeChromatogram(Path.of("run.ocb"));
        fake.beforeScans(() -> {
            throw new IllegalStateException("unloaded");
        });
        HostChromatogram chromatogram =
                Host.running().selection(fake).orElseThrow().chromatogram();
        assertEquals(
                "the host failed in IChromatogram.getScans(): java.lang.IllegalStateException: unloaded",
                assertThrows(BadInputException.class, chromatogram::trace).getMessage());
    }
}
