package org.isovol.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a run was made, as far as it is known.
 *
 * @param modulationPeriod in seconds; empty for heart-cutting, for one column, or where it is not known
 * @param transferLine from the last column to the detector; uncoated unless it states a phase or a film
 * @param phaseShift the seconds after each whole period at which a modulation begins in the raw signal. It bears only
 *     on folding that signal: a peak table's times are taken as they are
 */
public record Method(
        OptionalDouble modulationPeriod,
        Optional<Oven> oven,
        List<Column> columns,
        Optional<Carrier> carrier,
        Modulator modulator,
        Optional<Column> transferLine,
        double phaseShift) {
    /** A method of which nothing is known. */
    public static final Method UNKNOWN =
            new Method(OptionalDouble.empty(), Optional.empty(), List.of(), Optional.empty());

    public Method {
        modulationPeriod.ifPresent(period -> Checks.that(
                period >= 0.1 && period <= 600, "the modulation period must lie between 0.1 and 600 seconds"));
        oven.ifPresent(program -> {
            Limit.PROGRAM_STEPS.require(program.ramps().size(), "the oven program has");
            Limit.RUN_HOURS.require(program.duration() / Units.HOUR, "the oven program lasts");
        });
        carrier.ifPresent(gas -> {
            Limit.PROGRAM_STEPS.require(gas.inletPressures().size(), "the pressure program has");
            Limit.PRESSURE.require(gas.ambientPressure().orElse(0) / Units.KILOPASCAL, "the ambient pressure is");
            gas.inletPressures()
                    .forEach(point -> Limit.PRESSURE.require(
                            Math.abs(point.gaugePressure()) / Units.KILOPASCAL, "an inlet pressure is"));
        });
        columns = List.copyOf(columns);
        Objects.requireNonNull(modulator);
        Checks.that(Math.abs(phaseShift) <= 600, "the phase shift must lie between -600 and 600 seconds");
        // A record tells -0.0 from 0.0.
        phaseShift += 0.0;
    }

    /** With modulations that count from time zero. */
    public Method(
            OptionalDouble modulationPeriod,
            Optional<Oven> oven,
            List<Column> columns,
            Optional<Carrier> carrier,
            Modulator modulator,
            Optional<Column> transferLine) {
        this(modulationPeriod, oven, columns, carrier, modulator, transferLine, 0);
    }

    /** With an ideal modulator and no transfer line. */
    public Method(
            OptionalDouble modulationPeriod, Optional<Oven> oven, List<Column> columns, Optional<Carrier> carrier) {
        this(modulationPeriod, oven, columns, carrier, Modulator.IDEAL, Optional.empty());
    }

    /** Two columns and no modulation period: nothing wraps. */
    public boolean isHeartCut() {
        return columns.size() > 1 && modulationPeriod.isEmpty();
    }

    /** The column of dimension 1 or 2. */
    public Column column(int dimension) {
        return dimension <= columns.size() ? columns.get(dimension - 1) : Column.UNKNOWN;
    }

    public Method withOven(Oven program) {
        return new Method(
                modulationPeriod, Optional.of(program), columns, carrier, modulator, transferLine, phaseShift);
    }

    public Method withModulationPeriod(double seconds) {
        return new Method(OptionalDouble.of(seconds), oven, columns, carrier, modulator, transferLine, phaseShift);
    }

    public Method withColumns(List<Column> others) {
        return new Method(modulationPeriod, oven, others, carrier, modulator, transferLine, phaseShift);
    }

    /** With the column of dimension 1 or 2 replaced. */
    public Method withColumn(int dimension, Column column) {
        List<Column> changed = new ArrayList<>(columns);
        changed.set(dimension - 1, column);
        return withColumns(changed);
    }

    /** With the phase of column 1 named, whether or not the method has that column. */
    public Method withFirstPhase(Phase phase) {
        Column first = column(1).withPhase(phase);
        return columns.isEmpty() ? withColumns(List.of(first)) : withColumn(1, first);
    }

    /**
     * With the columns of a calibrated method in place of its own, and with that method's modulator if it has two
     * columns.
     */
    public Method withHardwareOf(Method fitted) {
        List<Column> merged = new ArrayList<>(fitted.columns);
        merged.addAll(columns.stream().skip(merged.size()).toList());
        return withColumns(merged).withModulator(fitted.columns.size() > 1 ? fitted.modulator : modulator);
    }

    public Method withCarrier(Carrier other) {
        return new Method(modulationPeriod, oven, columns, Optional.of(other), modulator, transferLine, phaseShift);
    }

    public Method withModulator(Modulator other) {
        return new Method(modulationPeriod, oven, columns, carrier, other, transferLine, phaseShift);
    }

    public Method withTransferLine(Optional<Column> line) {
        return new Method(modulationPeriod, oven, columns, carrier, modulator, line, phaseShift);
    }

    public Method withPhaseShift(double seconds) {
        return new Method(modulationPeriod, oven, columns, carrier, modulator, transferLine, seconds);
    }
}
