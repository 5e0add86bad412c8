package org.isovol.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.io.internal.files.JsonTrees;
import org.isovol.io.text.Json;
import org.isovol.model.Carrier;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Modulator;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Phase;
import org.isovol.model.Units;

/** A method as JSON, in the units that a lab uses: °C, minutes, millimetres, kPa. */
public final class MethodJson {
    /** Format 2 adds the phase shift, which an older Isovol would pass over. Without one, format 1 is written. */
    private static final int FORMAT = 2;

    private static final List<String> COLUMN = List.of(
            "phase",
            "lengthM",
            "diameterMm",
            "filmUm",
            "plateHeightMm",
            "temperatureOffsetC",
            "temperatureC",
            "coatingEfficiency",
            "extraVarianceS2");

    private MethodJson() {}

    public static Method read(Json json) {
        json.requireFormat(FORMAT);
        json.refuseMisspelt(
                "modulationPeriodS", "phaseShiftS", "oven", "columns", "carrier", "modulator", "transferLine");
        return json.build(() -> new Method(
                json.optional("modulationPeriodS"),
                json.find("oven").map(MethodJson::oven),
                json.list("columns", MethodJson::column),
                json.find("carrier").map(MethodJson::carrier),
                json.find("modulator").map(MethodJson::modulator).orElse(Modulator.IDEAL),
                json.find("transferLine").map(MethodJson::column),
                json.optional("phaseShiftS").orElse(0)));
    }

    private static Modulator modulator(Json json) {
        json.refuseMisspelt("secondFlowMlPerMin", "delayS");
        return json.build(() -> new Modulator(
                Optional.of(column(json)).filter(capillary -> !capillary.equals(Column.UNKNOWN)),
                json.optional("secondFlowMlPerMin", value -> value * Units.MILLILITRE_PER_MINUTE),
                json.optional("delayS").orElse(0)));
    }

    private static Oven oven(Json json) {
        json.refuseMisspelt("startC", "holdMin", "ramps");
        return json.build(
                () -> new Oven(Units.kelvin(json.number("startC")), hold(json), json.list("ramps", MethodJson::ramp)));
    }

    private static Oven.Ramp ramp(Json json) {
        json.refuseMisspelt("rateCPerMin", "toC", "holdMin");
        return json.build(() -> new Oven.Ramp(
                json.number("rateCPerMin") / Units.MINUTE, json.optional("toC", Units::kelvin), hold(json)));
    }

    private static double hold(Json json) {
        return json.optional("holdMin").orElse(0) * Units.MINUTE;
    }

    private static Column column(Json json) {
        json.refuseMisspelt(COLUMN.toArray(String[]::new));
        return json.build(() -> new Column(
                json.find("phase")
                        .map(Json::text)
                        .filter(name -> !name.isEmpty())
                        .map(Phase::new),
                json.optional("lengthM"),
                json.optional("diameterMm", value -> value * Units.MILLIMETRE),
                json.optional("filmUm", value -> value * Units.MICROMETRE),
                json.optional("plateHeightMm", value -> value * Units.MILLIMETRE),
                new Column.Heating(
                        json.optional("temperatureOffsetC").orElse(0), json.optional("temperatureC", Units::kelvin)),
                new Column.Broadening(
                        json.optional("coatingEfficiency").orElse(1),
                        json.optional("extraVarianceS2").orElse(0))));
    }

    private static Carrier carrier(Json json) {
        json.refuseMisspelt("gas", "outlet", "ambientKPa", "inletGaugeKPa", "flowMlPerMin");
        return json.build(() -> new Carrier(
                json.find("gas").map(gas -> gas.choice(Carrier.Gas.values(), Carrier.Gas::formula)),
                json.find("outlet").map(outlet -> outlet.choice(Carrier.Outlet.values(), JsonTrees::id)),
                json.optional("ambientKPa", value -> value * Units.KILOPASCAL),
                json.list("inletGaugeKPa", MethodJson::pressure),
                json.optional("flowMlPerMin", value -> value * Units.MILLILITRE_PER_MINUTE)));
    }

    private static Carrier.PressurePoint pressure(Json json) {
        double[] pair = json.numbers();
        if (pair.length != 2) {
            throw json.fault("must be [minute, pressure]");
        }
        return json.build(() -> new Carrier.PressurePoint(pair[0] * Units.MINUTE, pair[1] * Units.KILOPASCAL));
    }

    public static ObjectNode write(Method method) {
        ObjectNode json = JsonTrees.object().put("format", method.phaseShift() == 0 ? 1 : FORMAT);
        put(json, "modulationPeriodS", method.modulationPeriod(), 1);
        putUnless(0, json, "phaseShiftS", method.phaseShift());
        method.oven().ifPresent(oven -> write(oven, json.putObject("oven")));
        if (!method.columns().isEmpty()) {
            ArrayNode columns = json.putArray("columns");
            method.columns().forEach(column -> write(column, columns.addObject()));
        }
        method.carrier().ifPresent(carrier -> write(carrier, json.putObject("carrier")));
        if (!method.modulator().equals(Modulator.IDEAL)) {
            write(method.modulator(), json.putObject("modulator"));
        }
        method.transferLine().ifPresent(line -> write(line, json.putObject("transferLine")));
        return json;
    }

    private static void write(Modulator modulator, ObjectNode json) {
        modulator.capillary().ifPresent(capillary -> write(capillary, json));
        put(json, "secondFlowMlPerMin", modulator.secondFlow(), Units.MILLILITRE_PER_MINUTE);
        putUnless(0, json, "delayS", modulator.delay());
    }

    private static void write(Oven oven, ObjectNode json) {
        json.put("startC", rounded(Units.celsius(oven.start()))).put("holdMin", rounded(oven.hold() / Units.MINUTE));
        ArrayNode ramps = json.putArray("ramps");
        for (Oven.Ramp ramp : oven.ramps()) {
            ObjectNode entry = ramps.addObject().put("rateCPerMin", rounded(ramp.rate() * Units.MINUTE));
            ramp.end().ifPresent(end -> entry.put("toC", rounded(Units.celsius(end))));
            entry.put("holdMin", rounded(ramp.hold() / Units.MINUTE));
        }
    }

    private static void write(Column column, ObjectNode json) {
        column.phase().ifPresent(phase -> json.put("phase", phase.name()));
        put(json, "lengthM", column.length(), 1);
        put(json, "diameterMm", column.diameter(), Units.MILLIMETRE);
        put(json, "filmUm", column.film(), Units.MICROMETRE);
        put(json, "plateHeightMm", column.plateHeight(), Units.MILLIMETRE);
        putUnless(0, json, "temperatureOffsetC", column.heating().offset());
        column.heating().fixed().ifPresent(kelvin -> json.put("temperatureC", rounded(Units.celsius(kelvin))));
        putUnless(1, json, "coatingEfficiency", column.broadening().coatingEfficiency());
        putUnless(0, json, "extraVarianceS2", column.broadening().extraVariance());
    }

    private static void putUnless(int usual, ObjectNode json, String name, double value) {
        if (value != usual) {
            json.put(name, rounded(value));
        }
    }

    private static void write(Carrier carrier, ObjectNode json) {
        carrier.gas().ifPresent(gas -> json.put("gas", gas.formula()));
        carrier.outlet().ifPresent(outlet -> json.put("outlet", JsonTrees.id(outlet)));
        put(json, "ambientKPa", carrier.ambientPressure(), Units.KILOPASCAL);
        if (!carrier.inletPressures().isEmpty()) {
            ArrayNode points = json.putArray("inletGaugeKPa");
            carrier.inletPressures()
                    .forEach(point -> points.addArray()
                            .add(rounded(point.time() / Units.MINUTE))
                            .add(rounded(point.gaugePressure() / Units.KILOPASCAL)));
        }
        put(json, "flowMlPerMin", carrier.flow(), Units.MILLILITRE_PER_MINUTE);
    }

    private static void put(ObjectNode json, String name, OptionalDouble value, double unit) {
        value.ifPresent(present -> json.put(name, rounded(present / unit)));
    }

    /** Rounds away the error of the unit conversion, so that the number is written as the user typed it. */
    private static BigDecimal rounded(double value) {
        return new BigDecimal(Numbers.plain(value));
    }
}
