package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodTestTest {
    private static final GoodTest GOOD = GoodTest.at(0.05);

    private static double percentFlagged(int size, int samples, Predicate<double[]> test) {
        SplittableRandom random = new SplittableRandom(size);
        long flagged = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray())
                .limit(samples)
                .filter(test)
                .count();
        return 100.0 * flagged / samples;
    }

    /** The rates are Goodner's; the margin is three standard errors of the simulation. */
    @ParameterizedTest
    @CsvSource({"5, 3.9, 5.0", "15, 2.9, 5.1"})
    void falseAlarmsOnGaussianSamplesAreThePublishedOnes(int size, double good, double grubbs) {
        double measured = percentFlagged(size, 30_000, GOOD::flagsLargest);
        System.out.println(
                "figure: GOOD false alarms per tail, " + size + " values: " + Numbers.fixed(measured, 1) + "%");
        assertEquals(good, measured, 0.35);
        assertEquals(grubbs, percentFlagged(size, 30_000, GOOD::grubbsFlagsLargest), 0.4);
    }

    @Test
    void staysBelowItsLevelAtTheSizeOfARun() {
        double measured = percentFlagged(200, 4000, GOOD::flagsLargest);
        assertTrue(measured > 1 && measured < 5, "false alarms: " + measured);
    }

    /** The critical values at 5% of Dixon, Ann. Math. Stat. 22 (1951) 68. */
    @ParameterizedTest
    @CsvSource({
        "3, 0.941",
        "5, 0.642",
        "7, 0.507",
        "8, 0.554",
        "10, 0.477",
        "11, 0.576",
        "13, 0.521",
        "15, 0.525",
        "25, 0.406"
    })
    void dixonsProbabilitiesMatchHisTable(int size, double critical) {
        assertEquals(0.05, Dixon.probability(size, critical), 0.002);
    }

    @Test
    void findsOutliersInBothTails() {
        double[] values = DoubleStream.generate(new SplittableRandom(1)::nextDouble)
                .limit(40)
                .toArray();
        values[3] = 9;
        values[20] = -4;
        assertEquals(Set.of(3, 20), GOOD.outliers(values));
    }

    @Test
    void findsNoneAmongEqualOrTooFewValues() {
        assertEquals(Set.of(), GOOD.outliers(new double[] {2, 2, 2, 2, 2}));
        assertEquals(Set.of(), GOOD.outliers(new double[] {1, 100}));
    }
}
