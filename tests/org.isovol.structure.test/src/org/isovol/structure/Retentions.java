package org.isovol.structure;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Retention indices from thermodynamic parameters: elution under one steady ramp, between the table's own n-alkanes.
 */
final class Retentions {
    /** In kelvin for each hold-up time: about 3 °C/min in a 30 m column, as in most index tables. */
    private static final double RAMP = 4;

    private static final double START = 303;
    private static final double END = 800;
    private static final double STEP = 0.25;

    private Retentions() {}

    /** Where ∫ dT/(ramp·(1 + k)) reaches one. */
    static double elution(DoubleUnaryOperator logRetentionFactor) {
        double travelled = 0;
        for (double kelvin = START; kelvin < END; kelvin += STEP) {
            double step = STEP / RAMP / (1 + Math.exp(logRetentionFactor.applyAsDouble(kelvin + STEP / 2)));
            if (travelled + step >= 1) {
                return kelvin + STEP * (1 - travelled) / step;
            }
            travelled += step;
        }
        return END;
    }

    /** Between n-alkanes whose position rises with their carbon number; empty beyond them. */
    static OptionalDouble index(double position, Map<Integer, Double> alkanes) {
        List<Map.Entry<Integer, Double>> ladder = List.copyOf(new TreeMap<>(alkanes).entrySet());
        for (int i = 1; i < ladder.size(); i++) {
            Map.Entry<Integer, Double> low = ladder.get(i - 1);
            Map.Entry<Integer, Double> high = ladder.get(i);
            if (position >= low.getValue() && position <= high.getValue()) {
                double share = (position - low.getValue()) / (high.getValue() - low.getValue());
                return OptionalDouble.of(100 * (low.getKey() + share * (high.getKey() - low.getKey())));
            }
        }
        return OptionalDouble.empty();
    }
}
