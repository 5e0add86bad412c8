package org.isovol.retention.thermo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.ParameterSource;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.RetentionModel;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;

/**
 * Retention and widths from thermodynamic parameters, for any method. A band leaves the first dimension at ¹t, is
 * focused, and enters the second at that same moment.
 */
public final class ThermoModel implements RetentionModel {
    /** In seconds: how long a program that states no final hold is taken to stay at its last temperature. */
    private static final double UNSTATED_HOLD = 5 * Units.MINUTE;

    /** In seconds: the same for an oven that states nothing but one temperature. */
    private static final double UNSTATED_RUN = 180 * Units.MINUTE;

    /** How far a column's phase ratio is off its label, as a standard deviation of ln β. */
    private static final double LABEL_UNCERTAINTY = 0.1;

    /** The same for the hold-up time, in each dimension. */
    private static final double FIRST_HOLD_UP_UNCERTAINTY = 0.02;

    private static final double SECOND_HOLD_UP_UNCERTAINTY = 0.15;

    private final Method method;
    private final GasPath path;
    private final ParameterSource source;

    private ThermoModel(Method method, GasPath path, ParameterSource source) {
        this.method = method;
        this.path = path;
        this.source = source;
    }

    /** Refuses a method that lacks something, with the name of that field. */
    public static ThermoModel of(Method method, ParameterSource source) {
        return new ThermoModel(method, GasPath.of(method), source);
    }

    /** Refuses a method that the model cannot use, with the name of the field at fault. */
    public static void check(Method method) {
        GasPath.of(method);
    }

    @Override
    public Method method() {
        return method;
    }

    /** The seconds that an unretained compound takes in dimension 1 or 2, under the conditions at some time. */
    public double holdUpTime(int dimension, double time) {
        return IntStream.range(dimension == 1 ? 0 : path.second(), dimension == 1 ? path.second() : path.size())
                .mapToDouble(position -> path.holdUpTime(position, time))
                .sum();
    }

    /** Through the first column, in m³/s at 25 °C and one atmosphere. */
    public double flow(double time) {
        return path.flow(time);
    }

    /** In pascals above ambient. */
    public double inletGaugePressure(double time) {
        return path.inletGaugePressure(time);
    }

    @Override
    public Optional<Position> predict(Compound compound) {
        return simulate(compound, 1).peak().map(SimulatedPeak::position);
    }

    /** A rough guide only: {@link #simulate} gives each compound its own width. */
    @Override
    public PeakWidths widths() {
        IntFunction<PeakWidths.Efficiency> of = position -> {
            Capillary capillary = path.capillary(Math.min(position, path.size() - 1));
            return new PeakWidths.Efficiency(
                    Math.min(capillary.diameter(), capillary.length() / 2),
                    capillary.length(),
                    PeakWidths.Basis.ASSUMED);
        };
        return new PeakWidths(of.apply(0), of.apply(path.second()));
    }

    @Override
    public Simulation.Row simulate(Compound compound, double area) {
        Optional<Solute> found = Solute.of(compound, path, source);
        if (found.isEmpty()) {
            String note = missing(path.capillary(0).phase().orElseThrow());
            return new Simulation.Row(compound, Optional.empty(), new Simulation.Remarks(note, "", false));
        }
        Solute solute = found.get();
        List<String> notes = new ArrayList<>();
        Optional<SimulatedPeak> peak = elute(solute, area, notes);
        Collection<SoluteParameters> used = solute.parameters().values();
        used.stream()
                .filter(SoluteParameters::estimated)
                .forEach(values -> notes.add("estimated on " + values.phase().name()));
        used.stream()
                .filter(values -> !values.estimated() && !values.isPlausible())
                .forEach(values ->
                        notes.add("its parameters on " + values.phase().name() + " look wrong"));
        return new Simulation.Row(
                compound,
                peak,
                new Simulation.Remarks(
                        String.join("; ", notes),
                        used.stream().map(SoluteParameters::source).distinct().collect(Collectors.joining("; ")),
                        used.stream().anyMatch(SoluteParameters::estimated)));
    }

    private static String missing(Phase phase) {
        return "no thermodynamic parameters or retention index on " + phase.name();
    }

    private Optional<SimulatedPeak> elute(Solute solute, double area, List<String> notes) {
        Migration.Band first = solute.first(path, true);
        if (first.time() > latest()) {
            notes.add(neverElutes(1));
            return Optional.empty();
        }
        double stated = method.oven().orElseThrow().duration();
        boolean late = stated > 0 && first.time() > stated;
        if (late) {
            notes.add("elutes only if the last temperature is held for " + Numbers.duration(first.time() - stated));
        }
        Prediction time1 = new Prediction(first.time(), uncertainty(solute, 1, first, first.time()), late);
        double sigma1 = method.column(1).broadening().sigma(first.variance());
        solute.lacking(path).ifPresent(phase -> notes.add(missing(phase)));
        if (solute.hasSecond(path)) {
            Migration.Band second = solute.second(path, first.time(), true);
            if (second.time() <= latest() + method.modulationPeriod().orElse(0)) {
                double time2 = Math.max(
                        second.time() - first.time() + method.modulator().delay(), 0);
                Prediction predicted = new Prediction(time2, uncertainty(solute, 2, second, first.time()), late);
                double sigma2 = method.column(2).broadening().sigma(second.variance());
                return Optional.of(new SimulatedPeak(
                        new Position(time1, Optional.of(predicted)),
                        (int) (time2 / method.modulationPeriod().orElse(Double.POSITIVE_INFINITY)),
                        sigma1,
                        OptionalDouble.of(Math.hypot(sigma2, flushWidth(first.time()))),
                        area));
            }
            notes.add(neverElutes(2));
        }
        return Optional.of(
                new SimulatedPeak(new Position(time1, Optional.empty()), 0, sigma1, OptionalDouble.empty(), area));
    }

    /** The end of the run, in seconds. */
    private double latest() {
        Oven oven = method.oven().orElseThrow();
        if (oven.finalHold() > 0) {
            return oven.duration();
        }
        return oven.duration() + (oven.ramps().isEmpty() ? UNSTATED_RUN : UNSTATED_HOLD);
    }

    private String neverElutes(int dimension) {
        return "never elutes: it is still on column " + dimension + " when the run ends";
    }

    /** A flow modulator sends one period's gas on as a plug that lasts P·F1/F2, whose σ is that over √12. */
    private double flushWidth(double time) {
        return method.modulationPeriod().orElse(0)
                * path.flow(time)
                / method.modulator().secondFlow().orElse(Double.POSITIVE_INFINITY)
                / Math.sqrt(12);
    }

    private double uncertainty(Solute solute, int dimension, Migration.Band band, double time) {
        double gas = dimension == 1 ? FIRST_HOLD_UP_UNCERTAINTY : SECOND_HOLD_UP_UNCERTAINTY;
        return Math.hypot(
                band.sensitivity() * Math.hypot(solute.uncertainty(path, dimension), LABEL_UNCERTAINTY),
                gas * (holdUpTime(dimension, time) + band.sensitivity()));
    }
}
