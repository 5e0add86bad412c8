package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        PeakList continuous =
                Runs.folded(SyntheticRun.of(Program.RAMP, 2, 200, 1).truth(), 2);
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

    @Test
    void leavesAHeartCutAndAStatedPeriodAlone() {
        for (Method method : List.of(Example.PERFUME.method(), Method.UNKNOWN.withModulationPeriod(3))) {
            assertEquals(method, ModulationPeriod.complete(method, Example.SAFFRON.peaks()));
        }
    }
}
