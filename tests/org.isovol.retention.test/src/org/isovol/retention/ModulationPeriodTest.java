package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.modulation.PeakListPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulationPeriodTest {
    @ParameterizedTest
    @CsvSource({"SAFFRON, 6", "FRANKINCENSE, 6", "HONEY, 8"})
    void findsThePublishedPeriods(Example example, double period) {
        assertEquals(OptionalDouble.of(period), ModulationPeriod.infer(example.peaks()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2.5, 3.3, 4, 12})
    void findsTheLatticeRatherThanAFractionOfIt(double period) {
        assertEquals(
                OptionalDouble.of(period),
                ModulationPeriod.infer(
                        SyntheticRun.of(Program.RAMP, period, 60, 1).measured()));
    }

    @Test
    void findsNoneWhereTheSpacingLeavesDoubt() {
        PeakList continuous = Runs.map(
                SyntheticRun.of(Program.RAMP, 2, 200, 1).truth(),
                peak -> Runs.peak(
                        peak.compound(), peak.time1(), 1 + peak.time2().orElseThrow() / 8));
        PeakList rounded = Runs.map(
                continuous,
                peak -> Runs.peak(
                        peak.compound(),
                        6 * Math.rint(peak.time1() / 6),
                        peak.time2().orElseThrow()));
        PeakList few = new PeakList("few", Example.HONEY.peaks().peaks().subList(0, 4));
        for (PeakList list : List.of(continuous, rounded, few, Example.PERFUME.peaks())) {
            assertEquals(OptionalDouble.empty(), ModulationPeriod.infer(list));
        }
    }

    /** How software reports the first time of a peak whose modulation starts at a time. */
    private enum Reported {
        EXACT((time, period, random) -> time),
        HALF_OFF_THE_GRID((time, period, random) -> time + (random.nextBoolean() ? 0 : random.nextDouble(period))),
        MEAN_OF_TWO((time, period, random) -> time + period * (random.nextInt(3) == 0 ? 0.5 : 0)),
        MEAN_OF_MANY((time, period, random) -> time + period * random.nextGaussian(0, 0.15)),
        WARPED((time, period, random) -> time + 20 * Math.sin(time / 300) + random.nextDouble(period)),
        WHOLE_SECONDS((time, period, random) -> Math.rint(time)),
        HUNDREDTHS_OF_A_MINUTE((time, period, random) -> 0.6 * Math.rint(time / 0.6)),
        TENTHS_OF_A_MINUTE((time, period, random) -> 6 * Math.rint(time / 6));

        private interface Change {
            double of(double time, double period, SplittableRandom random);
        }

        private final Change change;

        Reported(Change change) {
            this.change = change;
        }

        /** Second times are log-normal about a share of the period, and wrap. */
        PeakList list(int peaks, double period, double share, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return new PeakList(
                    name(),
                    Stream.generate(() -> Runs.peak(
                                    Compound.named(""),
                                    change.of(
                                            period * Math.rint(random.nextDouble(400, 3600) / period), period, random),
                                    period * share * Math.exp(random.nextGaussian(0, 0.35)) % period))
                            .limit(peaks)
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource(Reported.class)
    void findsItInADenseRunHoweverItsFirstTimesAreReported(Reported reported) {
        for (double period : new double[] {2.5, 4, 5, 6, 8}) {
            assertEquals(OptionalDouble.of(period), ModulationPeriod.infer(reported.list(2500, period, 0.6, 1)));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"MEAN_OF_TWO", "WARPED", "TENTHS_OF_A_MINUTE"})
    void findsItInAShortListWithoutWraps(Reported reported) {
        for (double period : new double[] {3, 4, 7, 10}) {
            assertEquals(OptionalDouble.of(period), ModulationPeriod.infer(reported.list(120, period, 0.3, 2)));
        }
    }

    @Test
    void findsItThroughCoarseRoundingAndWithSomeTimesUnwrapped() {
        assertEquals(OptionalDouble.of(8), ModulationPeriod.infer(Reported.TENTHS_OF_A_MINUTE.list(150, 8, 0.4, 3)));
        assertEquals(OptionalDouble.of(5.005), ModulationPeriod.infer(Reported.EXACT.list(200, 5.005, 0.5, 3)));
        PeakList wrapped = Reported.EXACT.list(200, 4, 0.55, 3);
        assertEquals(
                OptionalDouble.of(4),
                ModulationPeriod.infer(Runs.map(
                        wrapped,
                        peak -> peak.time2().orElseThrow() < 0.7
                                ? Runs.peak(
                                        peak.compound(),
                                        peak.time1(),
                                        peak.time2().orElseThrow() + 4)
                                : peak)));
    }

    @Test
    void aStatedPeriodIsHeldAgainstThePeaks() {
        PeakList run = Reported.EXACT.list(100, 5, 0.5, 4);
        assertEquals(OptionalDouble.of(5), PeakListPeriod.contradicting(run, 6));
        assertEquals(OptionalDouble.empty(), PeakListPeriod.contradicting(run, 5));
        assertEquals(
                OptionalDouble.empty(), PeakListPeriod.contradicting(Reported.MEAN_OF_TWO.list(100, 8, 0.2, 4), 8));
    }

    @Test
    void leavesAHeartCutAndAStatedPeriodAlone() {
        for (Method method : List.of(Example.PERFUME.method(), Method.UNKNOWN.withModulationPeriod(3))) {
            assertEquals(method, ModulationPeriod.complete(method, Example.SAFFRON.peaks()));
        }
    }
}
