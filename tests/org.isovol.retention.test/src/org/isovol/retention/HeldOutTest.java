package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A peak's own claim has no part in its expected position. */
class HeldOutTest {
    private static Position expected(PeakList list, Method method, Peak peak) throws FitException {
        return IndexModelFit.fit(list, method, FitOptions.DEFAULT)
                .compare(peak, method.modulationPeriod())
                .expected()
                .orElseThrow();
    }

    private static void assertAlike(Position one, Position other) {
        assertEquals(
                one.first().time(), other.first().time(), 0.15 * one.first().uncertainty());
        Prediction second = one.second().orElseThrow();
        assertEquals(second.time(), other.second().orElseThrow().time(), 0.25 * second.uncertainty());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 30, 63, 88, 89})
    void agreesWithAFitThatNeverSawThePeak(int position) throws FitException {
        PeakList list = Example.SAFFRON.peaks();
        Method method = Example.SAFFRON.method();
        Peak peak = list.peaks().get(position);
        assertAlike(
                expected(Runs.filter(list, other -> !other.equals(peak)), method, peak), expected(list, method, peak));
    }

    /** Such a peak would otherwise decide the oven program that is assumed. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "0, 1.15", "44, 1.15", "44, 1.5"})
    void aLoneFirstOrLastNameHasNoSayEither(int rank, double factor) throws FitException {
        List<Peak> inOrder = SyntheticRun.of(Program.TWO_RAMPS, 6, 45, 1).measured().peaks().stream()
                .sorted(Comparator.comparingDouble(Peak::time1))
                .toList();
        PeakList middle = new PeakList("middle", inOrder.subList(8, 37));
        Peak lone = Runs.peak(
                inOrder.get(rank).compound(),
                factor * inOrder.get(rank).time1(),
                inOrder.get(rank).time2().orElseThrow());
        Method method = Method.UNKNOWN.withModulationPeriod(6);
        assertAlike(
                expected(Runs.plus(middle, lone.claiming(Compound.named(""))), method, lone),
                expected(Runs.plus(middle, lone), method, lone));
    }

    @Test
    void slicesOfOneCompoundDoNotVouchForEachOther() throws FitException {
        SyntheticRun run = SyntheticRun.of(Program.RAMP, 8, 60, 4);
        PeakList early = Runs.filter(run.measured(), peak -> peak.time1() < 1800);
        Compound wrong = Runs.compound("wrong", 2030, 2150);
        Peak[] slices = IntStream.range(0, 6)
                .mapToObj(i -> Runs.peak(wrong, 1904 + 8 * i, 2.5))
                .toArray(Peak[]::new);
        assertAlike(
                expected(early, run.method(), slices[0]), expected(Runs.plus(early, slices), run.method(), slices[0]));
    }

    @Test
    void crossValidationScoresEveryPeakOnce() throws FitException {
        SyntheticRun run = SyntheticRun.of(Program.RAMP, 2, 80, 5);
        List<CrossValidation.Miss> misses = CrossValidation.of(run.measured(), run.method(), FitOptions.DEFAULT, 4);
        assertEquals(
                Set.copyOf(run.measured().peaks()),
                misses.stream().map(CrossValidation.Miss::peak).collect(Collectors.toSet()));
        assertEquals(
                0,
                Runs.median(misses.stream()
                        .mapToDouble(miss -> Math.abs(miss.time2().orElseThrow()))),
                0.15);
    }
}
