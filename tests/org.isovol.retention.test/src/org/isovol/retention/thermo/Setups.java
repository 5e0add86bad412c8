package org.isovol.retention.thermo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.isovol.model.Carrier;
import org.isovol.model.Column;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.ParameterSource;
import org.isovol.model.Partition;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;

/** Methods and compounds for the tests of the thermodynamic model. */
final class Setups {
    static final Phase APOLAR = new Phase("apolar");
    static final Phase POLAR = new Phase("polar");
    static final Column FIRST = Column.of(APOLAR, 30, 0.25e-3, 0.25e-6);
    static final Column SECOND = Column.of(POLAR, 1, 0.1e-3, 0.1e-6);
    static final Carrier HELIUM = new Carrier(
            Optional.of(Carrier.Gas.HELIUM),
            Optional.of(Carrier.Outlet.VACUUM),
            OptionalDouble.of(101_325),
            List.of(),
            OptionalDouble.of(Units.MILLILITRE_PER_MINUTE));

    /** A compound's name gives its Tchar in °C on the two phases, as in "150/160" or "T150". */
    static final ParameterSource BY_NAME = (compound, phase) -> {
        String[] parts = compound.name().replaceFirst("^T", "").split("/");
        int part = phase.equals(APOLAR) ? 0 : 1;
        return part < parts.length && parts[part].matches("[\\d.]+")
                ? Optional.of(
                        SoluteParameters.measured(compound, phase, partition(Double.parseDouble(parts[part])), "test"))
                : Optional.empty();
    };

    private Setups() {}

    static Partition partition(double celsius) {
        return Partition.of(
                new Partition.Characteristic(Units.kelvin(celsius), 24 + celsius / 18, 60 + celsius / 4), 250);
    }

    static Oven ramp(double perMinute, double end, double holdMinutes) {
        return new Oven(
                Units.kelvin(40),
                60,
                List.of(new Oven.Ramp(perMinute / 60, OptionalDouble.of(Units.kelvin(end)), 60 * holdMinutes)));
    }

    static Oven isothermal(double celsius) {
        return new Oven(Units.kelvin(celsius), 0, List.of());
    }

    static Method single(Oven oven) {
        return Method.UNKNOWN.withOven(oven).withColumns(List.of(FIRST)).withCarrier(HELIUM);
    }

    static Method modulated(double period) {
        return single(ramp(5, 320, 10)).withColumns(List.of(FIRST, SECOND)).withModulationPeriod(period);
    }

    static Carrier carrier(Carrier.Gas gas, Carrier.Outlet outlet) {
        return new Carrier(Optional.of(gas), Optional.of(outlet), HELIUM.ambientPressure(), List.of(), HELIUM.flow());
    }

    static Column uncoated(double length, double diameter) {
        return Column.UNKNOWN.withSize(length, diameter, 0);
    }

    static Simulation.Row row(Method method, String name) {
        return ThermoModel.of(method, BY_NAME).simulate(Compound.named(name), 1);
    }

    static SimulatedPeak peak(Method method, String name) {
        return row(method, name).peak().orElseThrow();
    }

    static double time1(Method method, String name) {
        return peak(method, name).position().first().time();
    }

    static double time2(Method method, String name) {
        return peak(method, name).position().second().orElseThrow().time();
    }

    /** Compounds from 60 to 260 °C, whose second Tchar scatters about their first. */
    static List<Component> sample(int count, Random random) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 60 + 200 * (i + random.nextDouble()) / count)
                .mapToObj(first ->
                        Numbers.fixed(first, 2) + "/" + Numbers.fixed(first - 30 + 65 * random.nextDouble(), 2))
                .map(name -> new Component(Compound.named(name), OptionalDouble.empty()))
                .toList();
    }

    /** Any gas, outlet, control and plumbing, with up to three ramps and holds. */
    static Method random(Random random) {
        List<Oven.Ramp> ramps = new ArrayList<>();
        double start = random.nextDouble(30, 80);
        double reached = start;
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            reached += (330 - reached) * (left == 1 ? 1 : random.nextDouble(0.2, 0.6));
            ramps.add(new Oven.Ramp(
                    Math.exp(random.nextDouble(0, 4)) / 60,
                    OptionalDouble.of(Units.kelvin(reached)),
                    left == 1 ? 7200 : random.nextInt(2) * random.nextDouble(600)));
        }
        Carrier carrier = carrier(Carrier.Gas.values()[random.nextInt(3)], Carrier.Outlet.values()[random.nextInt(2)]);
        List<Carrier.PressurePoint> points = IntStream.range(0, random.nextInt(4))
                .mapToObj(i ->
                        new Carrier.PressurePoint(600 * i + random.nextDouble(600), random.nextDouble(80e3, 350e3)))
                .toList();
        Column second = SECOND.withHeating(new Column.Heating(random.nextDouble(20), OptionalDouble.empty()));
        Column line = uncoated(0.3, 0.15e-3).withHeating(new Column.Heating(0, OptionalDouble.of(550)));
        return single(new Oven(Units.kelvin(start), random.nextDouble(200), ramps))
                .withCarrier(points.isEmpty() ? carrier : carrier.withInletPressures(points))
                .withColumns(random.nextBoolean() ? List.of(FIRST) : List.of(FIRST, second))
                .withTransferLine(Optional.of(line).filter(any -> random.nextBoolean()));
    }
}
