package org.isovol.retention.thermo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Modulator;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Comparison;
import org.isovol.retention.FitException;
import org.isovol.retention.Position;
import org.junit.jupiter.api.Test;

/** Calibration on simulated runs of a system that is well off its label. */
class CalibrationTest {
    private static final double PERIOD = 3;
    private static final Method STATED = Setups.modulated(PERIOD);

    private static Method truth(Random random) {
        return STATED.withColumn(1, Setups.FIRST.withSize(29, 0.25e-3, random.nextDouble(0.2e-6, 0.3e-6)))
                .withColumn(
                        2,
                        Setups.SECOND.withSize(
                                random.nextDouble(0.7, 1.5), 0.1e-3, random.nextDouble(0.06e-6, 0.15e-6)))
                .withModulator(Modulator.IDEAL.withDelay(random.nextDouble(0, 1)));
    }

    /** As an instrument shows it, with every compound's true parameters a little off those of its name. */
    private static List<Peak> run(Method truth, int count, Random random) {
        return Setups.sample(count, random).stream()
                .map(Component::compound)
                .map(compound -> {
                    String real = Stream.of(compound.name().split("/"))
                            .map(part -> Numbers.fixed(Double.parseDouble(part) + 0.6 * random.nextGaussian(), 3))
                            .collect(Collectors.joining("/"));
                    return Peak.at(
                            compound,
                            PERIOD * Math.round(Setups.time1(truth, real) / PERIOD),
                            OptionalDouble.of(Setups.time2(truth, real) % PERIOD));
                })
                .toList();
    }

    private static double score(Comparison comparison) {
        return Math.hypot(
                comparison.first().orElseThrow().z(),
                comparison.second().orElseThrow().z());
    }

    @Test
    void findsTheSystemThroughWrapAroundAndWrongNamesAndPredictsAnotherRamp() throws FitException {
        Random random = new Random(4);
        for (int trial = 0; trial < Integer.getInteger("trials", 3); trial++) {
            Method truth = truth(random);
            List<Peak> right = run(truth, 60, random);
            List<Peak> peaks = IntStream.range(0, right.size())
                    .mapToObj(i -> i % 4 == 0
                            ? right.get(i)
                                    .claiming(right.get((i + 7) % right.size()).compound())
                            : right.get(i))
                    .toList();
            Calibration calibration = Calibration.of(new PeakList("run", peaks), STATED, Setups.BY_NAME);
            for (int i = 0; i < peaks.size(); i++) {
                assertEquals(
                        i % 4 == 0, score(calibration.compare(peaks.get(i))) > 4, "trial " + trial + ", peak " + i);
            }
            Oven other = Setups.ramp(8, 320, 10);
            for (String name : List.of("100/90", "160/190", "230/225")) {
                Method fitted = calibration.method().withOven(other);
                assertEquals(1, Setups.time1(fitted, name) / Setups.time1(truth.withOven(other), name), 0.01);
                assertEquals(1, Setups.time2(fitted, name) / Setups.time2(truth.withOven(other), name), 0.05);
            }
        }
    }

    @Test
    void aPeaksOwnTimeAndTheOrderOfTheRowsHaveNoPartInWhereItIsExpected() throws FitException {
        Random random = new Random(6);
        List<Peak> peaks = new ArrayList<>(run(truth(random), 12, random));
        Peak own = peaks.get(5);
        Position before = Calibration.of(new PeakList("run", peaks), STATED, Setups.BY_NAME)
                .compare(own)
                .expected()
                .orElseThrow();
        Peak moved = Peak.at(
                own.compound(), own.time1() + 6, OptionalDouble.of(own.time2().orElseThrow() + 0.1));
        peaks.set(5, moved);
        Collections.shuffle(peaks, random);
        Position after = Calibration.of(new PeakList("run", peaks), STATED, Setups.BY_NAME)
                .compare(moved)
                .expected()
                .orElseThrow();
        assertEquals(before.first(), after.first());
        assertEquals(
                before.second().orElseThrow().time(),
                after.second().orElseThrow().time());
    }

    @Test
    void oneColumnIsCalibratedAlone() throws FitException {
        Method stated = Setups.single(Setups.ramp(5, 320, 10));
        Method truth = stated.withColumn(1, Setups.FIRST.withSize(30, 0.25e-3, 0.3e-6));
        List<Peak> peaks = Stream.of("70", "95", "120", "150", "190", "230", "260")
                .map(name -> Peak.at(Compound.named(name), Setups.time1(truth, name), OptionalDouble.empty()))
                .toList();
        Calibration calibration = Calibration.of(new PeakList("run", peaks), stated, Setups.BY_NAME);
        assertEquals(Correction.OF_FIRST, calibration.corrections().size());
        assertEquals(Setups.time1(truth, "170"), Setups.time1(calibration.method(), "170"), 0.5);
    }

    @Test
    void refusesTooFewCompoundsAndAnotherMethodsRun() {
        Random random = new Random(8);
        List<Peak> peaks = run(STATED, 20, random);
        assertTrue(assertThrows(
                        FitException.class,
                        () -> Calibration.of(new PeakList("run", peaks.subList(0, 4)), STATED, Setups.BY_NAME))
                .getMessage()
                .endsWith("this run has 4"));
        assertTrue(assertThrows(
                        FitException.class,
                        () -> Calibration.of(
                                new PeakList("run", peaks), STATED.withOven(Setups.ramp(15, 320, 10)), Setups.BY_NAME))
                .getMessage()
                .contains("does not describe"));
    }
}
