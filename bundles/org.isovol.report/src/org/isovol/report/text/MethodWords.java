package org.isovol.report.text;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Carrier;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Modulator;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Phase;
import org.isovol.model.Units;

/** A method as a chemist would write it. */
public final class MethodWords {
    private MethodWords() {}

    /** The parts of a method in order, each under a title such as "Oven". */
    public static Map<String, String> of(Method method, boolean twoDimensional) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (int i = 0; i < method.columns().size(); i++) {
            facts.put(
                    "Column " + (i + 1),
                    column(method.columns().get(i)) + heating(method.columns().get(i)));
        }
        if (!method.modulator().equals(Modulator.IDEAL)) {
            facts.put("Modulator", modulator(method.modulator()));
        }
        method.transferLine().ifPresent(line -> facts.put("Transfer line", capillary(line)));
        facts.put("Oven", oven(method));
        method.carrier().ifPresent(carrier -> facts.put("Carrier", carrier(carrier)));
        if (method.modulationPeriod().isPresent()) {
            facts.put("Modulation period", brief(method.modulationPeriod().getAsDouble()) + " s");
        } else if (twoDimensional) {
            facts.put("Modulation period", method.isHeartCut() ? "none (heart-cutting)" : "not known");
        }
        return facts;
    }

    public static String oven(Method method) {
        return method.oven().map(MethodWords::oven).orElse("not given");
    }

    private static String brief(double value) {
        return Numbers.significant(value, 5);
    }

    private static Stream<String> quantity(OptionalDouble value, double factor, String unit) {
        return value.stream().mapToObj(present -> brief(present * factor) + " " + unit);
    }

    public static String column(Column column) {
        String size = size(column);
        return column.phase().map(Phase::name).orElse("phase not given") + (size.isEmpty() ? "" : ", " + size);
    }

    private static String capillary(Column capillary) {
        return (capillary.phase().isPresent() ? column(capillary) : size(capillary)) + heating(capillary);
    }

    private static String heating(Column column) {
        double offset = column.heating().offset();
        if (column.heating().fixed().isPresent()) {
            return ", at " + celsius(column.heating().fixed().getAsDouble());
        }
        return offset == 0
                ? ""
                : ", " + Numbers.significant(Math.abs(offset), 3) + " °C " + (offset > 0 ? "above" : "below")
                        + " the oven";
    }

    private static String modulator(Modulator modulator) {
        StringJoiner parts = new StringJoiner(", ");
        modulator.capillary().map(MethodWords::capillary).ifPresent(parts::add);
        quantity(modulator.secondFlow(), 1 / Units.MILLILITRE_PER_MINUTE, "mL/min second flow")
                .forEach(parts::add);
        if (modulator.delay() != 0) {
            parts.add("delay " + Numbers.significant(modulator.delay(), 3) + " s");
        }
        return parts.toString();
    }

    private static String size(Column column) {
        return Stream.of(
                        quantity(column.length(), 1, "m"),
                        quantity(column.diameter(), 1e3, "mm"),
                        quantity(column.film(), 1e6, "µm"))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" × "));
    }

    private static String oven(Oven oven) {
        StringJoiner steps = new StringJoiner(", ").add(celsius(oven.start()) + hold(oven.hold()));
        for (Oven.Ramp ramp : oven.ramps()) {
            String end = ramp.end().isPresent()
                    ? celsius(ramp.end().getAsDouble()) + hold(ramp.hold())
                    : "the end of the run";
            steps.add(brief(ramp.rate() * Units.MINUTE) + " °C/min to " + end);
        }
        return steps.toString();
    }

    private static String celsius(double kelvin) {
        return brief(Units.celsius(kelvin)) + " °C";
    }

    private static String hold(double seconds) {
        return seconds > 0 ? " for " + brief(seconds / Units.MINUTE) + " min" : "";
    }

    private static String carrier(Carrier carrier) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("not given");
        carrier.gas().ifPresent(gas -> parts.add(gas.formula()));
        quantity(carrier.flow(), 1e6 * Units.MINUTE, "mL/min").forEach(parts::add);
        carrier.inletPressures()
                .forEach(point -> parts.add(
                        brief(point.gaugePressure() / 1e3) + " kPa at " + brief(point.time() / Units.MINUTE) + " min"));
        carrier.outlet().ifPresent(outlet -> parts.add(outlet.name().toLowerCase(Locale.ROOT) + " outlet"));
        quantity(carrier.ambientPressure(), 1e-3, "kPa ambient").forEach(parts::add);
        return parts.toString();
    }
}
