package org.isovol.report.plane;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.isovol.model.Trace;
import org.isovol.retention.Range;
import org.junit.jupiter.api.Test;

class FoldedSignalTest {
    /** 400.37 scans. */
    private static final double PERIOD = 4.0037;

    /** A streak one second into each modulation, on a baseline that drifts by several times its height. */
    private static Trace streak() {
        double[] times = IntStream.range(0, 200_000).mapToDouble(i -> i / 100.0).toArray();
        return Trace.of(
                times,
                Arrays.stream(times)
                        .map(time -> 1000 + time / 4 + 100 * Math.exp(-Math.pow((time % PERIOD - 1) / 0.05, 2)))
                        .toArray());
    }

    private static int brightestRow(float[] column) {
        return IntStream.range(0, column.length)
                .boxed()
                .max(Comparator.comparing(y -> column[y]))
                .orElseThrow();
    }

    private static PixelField picture(FoldedSignal signal) {
        return signal.field(new Range(20, 1980), 50, new Range(0, PERIOD), 100);
    }

    @Test
    void aStreakLiesLevelOnABlankGroundThoughThePeriodIsNoWholeNumberOfScans() {
        for (float[] column : picture(FoldedSignal.of(streak(), PERIOD, 0)).columns()) {
            assertEquals(75, brightestRow(column), 1);
            assertEquals(100, column[brightestRow(column)], 3);
            assertEquals(0, column[20], 1);
        }
    }

    @Test
    void shiftingThePhaseGivesThePictureOfFoldingAtThatPhase() {
        FoldedSignal shifted = FoldedSignal.of(streak(), PERIOD, 0).withPhaseShift(1.5);
        FoldedSignal folded = FoldedSignal.of(streak(), PERIOD, 1.5);
        assertEquals(folded.times(), shifted.times());
        assertEquals(
                brightestRow(picture(folded).columns()[7]),
                brightestRow(picture(shifted).columns()[7]),
                1);
        assertEquals(
                folded.at(400, PERIOD - 0.5).orElseThrow(),
                shifted.at(400, PERIOD - 0.5).orElseThrow(),
                5);
    }
}
