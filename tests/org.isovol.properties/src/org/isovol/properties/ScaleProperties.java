package org.isovol.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.isovol.model.Oven;
import org.isovol.model.Partition;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Estimate;
import org.isovol.retention.IndexScales;
import org.isovol.retention.Range;
import org.isovol.retention.Scatter;
import org.isovol.retention.ThermalScale;

/** Indices and times turn into each other, and keep their order. */
class ScaleProperties {
    @Provide
    Arbitrary<Oven> ovens() {
        return Draws.ovens();
    }

    @Provide
    Arbitrary<Draws.Recipe> runs() {
        return Draws.runs();
    }

    /** Alkanes that are any distance apart on the thermal scale. */
    @Provide
    Arbitrary<AlkaneTimes> alkanes() {
        return Combinators.combine(
                        Draws.ovens(), Draws.between(2, 25).list().ofMinSize(2).ofMaxSize(15))
                .as((oven, spacings) -> {
                    ThermalScale scale = ThermalScale.of(oven, 60);
                    double[] knots =
                            spacings.stream().mapToDouble(Double::doubleValue).toArray();
                    knots[0] += scale.progress(120);
                    Arrays.parallelPrefix(knots, Double::sum);
                    Estimate estimate = Estimate.of(knots, new double[knots.length][knots.length]);
                    return AlkaneTimes.of(
                            scale, 8, estimate, 0.03, new Scatter(10, 1), new Range(800, 700 + 100 * knots.length));
                });
    }

    @Property(seed = Draws.SEED)
    void theThermalScaleRisesAndInverts(
            @ForAll("ovens") Oven oven, @ForAll @DoubleRange(min = 61, max = 20_000) double time) {
        ThermalScale scale = ThermalScale.of(oven, 60);
        assertEquals(time, scale.time(scale.progress(time)), 1e-6);
        assertTrue(scale.progress(time + 0.01) > scale.progress(time));
    }

    @Property(seed = Draws.SEED)
    void aFirstIndexComesBackFromItsTime(
            @ForAll("alkanes") AlkaneTimes alkanes, @ForAll @DoubleRange(min = -0.2, max = 1.2) double part) {
        double index = alkanes.fitted().from() + part * alkanes.fitted().span();
        assertEquals(index, alkanes.index(alkanes.time(index)).orElseThrow(), 1e-6);
        assertTrue(alkanes.time(index + 0.01) > alkanes.time(index));
    }

    @Property(seed = Draws.SEED, tries = 20, shrinking = ShrinkingMode.OFF)
    void fittedCurvesRiseAndInvertInBothDimensions(@ForAll("runs") Draws.Recipe recipe) {
        IndexScales scales = recipe.model().scales();
        Range fitted = scales.first().fitted().widened(200);
        for (double index1 = fitted.from(); index1 < fitted.to(); index1 += 13) {
            double time1 = scales.first().time(index1);
            assertTrue(scales.first().time(index1 + 13) > time1);
            assertEquals(index1, scales.first().index(time1).orElseThrow(), 1e-6);
            for (double index2 = index1 - 200; index2 < index1 + 600; index2 += 50) {
                double time2 = scales.time2(time1, index2).orElseThrow();
                assertTrue(scales.time2(time1, index2 + 50).orElseThrow() > time2);
                assertEquals(index2, scales.index2(time1, time2).orElseThrow(), 1e-4);
            }
        }
    }

    @Property(seed = Draws.SEED)
    void aCompoundIsRetainedOnceOverAtItsCharacteristicTemperature(
            @ForAll @DoubleRange(min = 300, max = 620) double temperature,
            @ForAll @DoubleRange(min = 20, max = 45) double theta,
            @ForAll @DoubleRange(max = 200) double heatCapacity,
            @ForAll @DoubleRange(min = 50, max = 1000) double phaseRatio) {
        Partition partition = Partition.of(new Partition.Characteristic(temperature, theta, heatCapacity), phaseRatio);
        assertEquals(1, partition.retentionFactor(temperature, phaseRatio), 1e-9);
        assertEquals(
                temperature, partition.characteristic(phaseRatio).orElseThrow().temperature(), 1e-4);
        assertEquals(theta, partition.characteristic(phaseRatio).orElseThrow().theta(), 1e-4);
    }
}
