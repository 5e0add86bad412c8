package org.isovol.chemclipse.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.chemclipse.msd.model.implementation.Ion;
import org.eclipse.chemclipse.msd.model.implementation.PeakMassSpectrum;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeInformation;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Trace;
import org.isovol.report.plane.SimulatedTrace;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalAgreement;
import org.isovol.validation.Candidate;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakConversionTest {

    private static final Method SIX = Method.UNKNOWN.withModulationPeriod(6);

    private static List<Peak> folded(FakePeak... slices) {
        FakeChromatogram fake = new FakeChromatogram(Hosted.FILE);
        fake.getPeaks().addAll(List.of(slices));
        return new Hosted(fake).placed(SIX).run().peaks();
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 3, 2})
    void mergesEachCompoundsSlicesAndFindsTheWrongName(double period) {
        Hosted hosted = new Hosted(SimulatedRun.modulated(Hosted.FILE, period));
        Method method = Example.SAFFRON.method().withModulationPeriod(period);
        Review review = Review.of(hosted.project(method));

        assertEquals(90, review.project().run().peaks().size());
        LocatedPeakList placed = hosted.placed(method);
        for (int i = 0; i < 90; i++) {
            Peak truth = SimulatedRun.TRUTH.get(i);
            Peak peak = review.project()
                    .run()
                    .peaks()
                    .get(placed.position(Host.running()
                                    .peak(SimulatedRun.highest(hosted.fake(), i))
                                    .orElseThrow())
                            .orElseThrow());
            assertEquals(
                    truth.time1() + truth.time2().orElseThrow(),
                    peak.time1() + peak.time2().orElseThrow(),
                    0.7);
            assertEquals(
                    0,
                    Math.IEEEremainder(
                            truth.time2().orElseThrow() - peak.time2().orElseThrow(), period),
                    0.02);
            assertEquals(3, peak.hits().size());
        }
        int misnamed = hosted.position(method, SimulatedRun.highest(hosted.fake(), SimulatedRun.MISNAMED));
        assertEquals(
                Verdict.REJECTED, review.validation().judgements().get(misnamed).verdict());
        assertEquals(
                SimulatedRun.rightName(),
                Candidate.ranked(review, misnamed).getFirst().hit().compound().name());
        assertTrue(
                review.validation().count(Verdict.CONSISTENT) >= 80,
                review.validation().counts());
    }

    @Test
    void aMergedPeakHasTheSpectrumOfItsHighestSlice() {
        FakePeak[] slices = IntStream.of(0, 1, 2)
                .mapToObj(i -> new PeakMassSpectrum(
                        602_000 + 6000 * i, List.of(new Ion(57.07, i == 1 ? 999 : 200), new Ion(207, 50))))
                .map(apex -> new FakePeak(apex, 60).identified("A", 90))
                .toArray(FakePeak[]::new);
        assertEquals(
                List.of("57:999 207:50"),
                folded(slices).stream()
                        .map(peak -> peak.spectrum().orElseThrow().toString())
                        .toList());
        assertTrue(folded(FakePeak.at(602, 100)).getFirst().spectrum().isEmpty());
    }

    @Test
    void aMergedPeakHasTheHitsOfAllItsSlices() {
        List<Peak> one = folded(
                FakePeak.at(596, 50),
                FakePeak.at(602, 500).identified("B", 91).identified("A", 90),
                FakePeak.at(608, 900).identified("A", 95));
        assertEquals(
                List.of(List.of("A", "B")),
                one.stream()
                        .map(peak -> peak.hits().stream()
                                .map(hit -> hit.compound().name())
                                .toList())
                        .toList());
    }

    @Test
    void aVerifiedTargetOfAnySliceIsTheClaimAndInactivePeaksAreLeftOut() {
        FakePeak edge = FakePeak.at(602, 200).identified("A", 90).identified("B", 70);
        edge.target("B").setVerified(true);
        FakePeak inactive = FakePeak.at(900, 1000).identified("C", 99);
        inactive.deactivate();
        assertEquals(
                List.of("B"),
                folded(edge, FakePeak.at(608, 900).identified("A", 95), inactive).stream()
                        .map(peak -> peak.compound().name())
                        .toList());
    }

    @Test
    void takesTheHostsOwnTwoTimesAndInfersThePeriodFromThem() {
        Hosted hosted = new Hosted(SimulatedRun.withColumnTimes(Hosted.FILE));
        Peak first = hosted.placed(Method.UNKNOWN).run().peaks().getFirst();
        assertEquals(678, first.time1());
        assertEquals(OptionalDouble.of(2.1), first.time2());
        assertEquals(OptionalDouble.of(6), hosted.setup().method().modulationPeriod());
    }

    @Test
    void aRunOfOneColumnIsJudgedInOneDimension() {
        Hosted hosted = new Hosted(SimulatedRun.oneDimensional(Hosted.FILE));
        ChromatogramSetup setup = hosted.setup();
        Validation validation = Review.of(hosted.project(setup.method())).validation();

        assertEquals(OptionalDouble.empty(), setup.estimate());
        assertTrue(validation.judgements().stream().allMatch(judgement -> judgement.dimensions() == 1));
        assertEquals(
                Verdict.REJECTED,
                validation
                        .judgements()
                        .get(hosted.position(
                                setup.method(), SimulatedRun.highest(hosted.fake(), SimulatedRun.MISNAMED)))
                        .verdict());
    }

    @Test
    void takesEachIndexFromTheColumnThatMatchesTheMethod() {
        FakeChromatogram fake = new FakeChromatogram(Hosted.FILE);
        fake.getPeaks()
                .add(FakePeak.at(602, 900)
                        .identified(
                                new FakeInformation("A", "")
                                        .on("HP-5MS", SeparationColumnType.DEFAULT, 900)
                                        .on("polar", SeparationColumnType.POLAR, 1300),
                                90));
        fake.getPeaks()
                .add(FakePeak.at(702, 900)
                        .identified(
                                new FakeInformation("B", "")
                                        .on("non-polar (apolar)", SeparationColumnType.NON_POLAR, 950),
                                90));
        List<Peak> unknown = new Hosted(fake).placed(SIX).run().peaks();
        List<Peak> waxFirst =
                new Hosted(fake).placed(Example.SAFFRON.method()).run().peaks();

        assertEquals(900, unknown.get(0).compound().index1().orElseThrow().value());
        assertEquals(Optional.empty(), unknown.get(0).compound().index2());
        assertEquals(
                ReferenceIndex.Origin.STATED_ESTIMATE,
                unknown.get(1).compound().index1().orElseThrow().origin());
        assertEquals(1300, waxFirst.get(0).compound().index1().orElseThrow().value());
        assertEquals(900, waxFirst.get(0).compound().index2().orElseThrow().value());
        assertEquals(Optional.empty(), waxFirst.get(1).compound().index1());
    }

    @ParameterizedTest
    @ValueSource(strings = {"start of the modulation", "with the second time", "centre"})
    void findsATablesPeaksHoweverItGivesTheFirstTime(String convention) {
        Hosted hosted = new Hosted(SimulatedRun.modulated(Hosted.FILE));
        SplittableRandom random = new SplittableRandom(3);
        PeakList table = Runs.map(Example.SAFFRON.peaks(), peak -> {
            double start = 6 * Math.rint(peak.time1() / 6);
            double time2 = peak.time2().orElseThrow();
            return Runs.peak(
                    peak.compound(),
                    start
                            + switch (convention) {
                                case "centre" -> random.nextDouble(-2.9, 2.9);
                                case "with the second time" -> time2;
                                default -> 0;
                            },
                    time2);
        });
        LocatedPeakList placed =
                PeakConversion.ofTable(hosted.snapshot(), table, OptionalDouble.of(6), Optional.empty());
        for (int i = 0; i < 90; i++) {
            assertEquals(
                    OptionalInt.of(i),
                    placed.position(Host.running()
                            .peak(SimulatedRun.highest(hosted.fake(), i))
                            .orElseThrow()));
        }
    }

    @Test
    void theSignalOverrulesTheSpacingOfATablesTimesAndGivesThePhase() {
        Hosted hosted = new Hosted(SimulatedRun.modulated(Hosted.FILE));
        Optional<Trace> signal = hosted.chromatogram().trace();
        LocatedPeakList offLattice =
                PeakConversion.ofTable(hosted.snapshot(), Example.SAFFRON.peaks(), OptionalDouble.of(6), signal);
        assertTrue(
                offLattice.places().stream().noneMatch(place -> place.slices().isEmpty()));
        assertEquals(
                0,
                SignalAgreement.of(Example.SAFFRON.peaks(), signal.orElseThrow(), Optional.of(Folding.of(6)))
                        .phaseShift());

        PeakList late = Runs.map(
                Example.SAFFRON.peaks(),
                peak -> Runs.peak(
                        peak.compound(),
                        6 * Math.rint(peak.time1() / 6) + 0.5,
                        peak.time2().orElseThrow() - 0.5));
        assertEquals(
                0.5,
                SignalAgreement.of(late, signal.orElseThrow(), Optional.of(Folding.of(6)))
                        .phaseShift());
    }

    @Test
    void theSimulatedTraceLiesOnARightPeakAndAwayFromAWrongOne() {
        Hosted hosted = new Hosted(SimulatedRun.modulated(Hosted.FILE));
        Method method = Example.SAFFRON.method();
        SimulatedTrace trace = new SimulatedTrace(
                Review.of(hosted.project(method)).validation(),
                hosted.placed(method).apexes(),
                hosted.chromatogram().trace());
        FakePeak right = SimulatedRun.highest(hosted.fake(), 30);
        SimulatedTrace.Mark mark = trace.marks().get(hosted.position(method, right));
        SimulatedTrace.Mark wrong =
                trace.marks().get(hosted.position(method, SimulatedRun.highest(hosted.fake(), SimulatedRun.MISNAMED)));
        double expected = mark.expected().orElseThrow();

        assertEquals(0, Math.IEEEremainder(expected - mark.time(), 6), 0.1);
        assertEquals(mark.time(), expected, 13);
        assertEquals(
                right.getPeakAbundance() + 8000,
                DoubleStream.of(trace.sample(expected - 0.1, expected + 0.1, 21))
                        .max()
                        .orElseThrow(),
                0.1 * right.getPeakAbundance());
        assertTrue(Math.abs(wrong.expected().orElseThrow() - wrong.time()) > 100);
        assertTrue(Double.isNaN(trace.sample(0, 60, 10)[5]));
    }
}
