package org.isovol.retention.thermo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Column;
import org.isovol.model.Component;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.ParameterSource;
import org.isovol.model.Units;
import org.isovol.retention.Prediction;
import org.isovol.retention.Separation;
import org.isovol.retention.Simulation;

/**
 * Tries every pair of the available columns at every ramp and period, and ranks the methods. Those that place the most
 * compounds come first, and among them the highest score: the worst pair's resolution times the share of the peaks that
 * do not wrap.
 */
public final class MethodSearch {
    /** In metres: shorter columns serve as the second dimension, the others as the first. */
    public static final double LONGEST_SECOND = 5;

    /** In pascals above ambient: 100 psi, the most that usual inlets give. */
    public static final double HIGHEST_PRESSURE = 690e3;

    /** In °C/min. */
    public static final List<Double> USUAL_RAMPS =
            List.of(1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 15.0, 20.0, 30.0);

    /** In seconds. */
    public static final List<Double> USUAL_PERIODS = List.of(1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0);

    /** Programs end on whole half minutes. */
    private static final double ROUND_TIME = 30;

    private final Method base;
    private final Limits limits;
    private final List<Component> sample;
    private final ParameterSource source;

    /** An available column, and its maximum temperature in kelvin. */
    public record Stocked(Column column, double hottest) {
        boolean isSecond() {
            return column.length().orElseThrow() < LONGEST_SECOND;
        }
    }

    /**
     * What the user allows.
     *
     * @param shelf empty to keep the columns of the base method, which also serve where the shelf has none of a kind
     * @param longestRun in seconds
     * @param start the oven's first temperature, in kelvin
     * @param hottest its highest
     * @param rates in K/s
     * @param periods in seconds
     */
    public record Limits(
            List<Stocked> shelf,
            double longestRun,
            double start,
            double hottest,
            List<Double> rates,
            List<Double> periods) {
        public Limits {
            shelf = List.copyOf(shelf);
            rates = List.copyOf(rates);
            periods = List.copyOf(periods);
            if (!(longestRun >= Units.MINUTE && longestRun <= 24 * 60 * Units.MINUTE)) {
                throw new BadInputException("the longest run must lie between 1 and 1440 minutes");
            }
            if (!(start < hottest)) {
                throw new BadInputException("the highest temperature must lie above the first");
            }
            if (rates.isEmpty() || periods.isEmpty()) {
                throw new BadInputException("a search needs at least one ramp and one period");
            }
        }

        /** An hour at the most, between a method's own temperatures, on its own columns. */
        public static Limits of(Method method) {
            Oven oven = ColumnSet.oven(method);
            double end = oven.segments().getLast().temperature();
            return new Limits(
                    List.of(),
                    60 * Units.MINUTE,
                    oven.start(),
                    end > oven.start() && end < Oven.HOTTEST ? end : Math.max(Units.kelvin(280), oven.start() + 20),
                    USUAL_RAMPS.stream().map(rate -> rate / Units.MINUTE).toList(),
                    USUAL_PERIODS);
        }
    }

    /**
     * One method, at the best of its periods.
     *
     * @param placed the compounds that have parameters and elute in every dimension
     * @param estimated those of them whose parameters are estimates
     */
    public record Candidate(Method method, Simulation simulation, Separation separation, int placed, int estimated) {
        /** That of the worst pair; zero with fewer than two peaks. */
        public double resolution() {
            return separation.worst().map(Separation.Pair::resolution).orElse(0.0);
        }

        public double score() {
            return resolution()
                    * (1
                            - (double) separation.wrapped()
                                    / Math.max(simulation.peaks().size(), 1));
        }

        /** In seconds. */
        public double runTime() {
            return method.oven().orElseThrow().duration();
        }

        /** The names of the worst pair. */
        public String worstPair() {
            return separation
                    .worst()
                    .map(pair -> simulation.rows().get(pair.row()).compound().name() + " / "
                            + simulation.rows().get(pair.neighbour()).compound().name())
                    .orElse("");
        }
    }

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::placed)
            .thenComparingDouble(Candidate::score)
            .thenComparingDouble(Candidate::resolution)
            .reversed()
            .thenComparingDouble(Candidate::runTime);

    private MethodSearch(Method base, Limits limits, List<Component> sample, ParameterSource source) {
        this.base = base;
        this.limits = limits;
        this.source = source;
        // A compound that is listed twice would be the worst pair of every method.
        Set<String> seen = new HashSet<>();
        this.sample = sample.stream()
                .filter(component -> component.compound().name().isBlank() || seen.add(Probe.key(component.compound())))
                .toList();
    }

    /**
     * Best first. Interrupting the thread ends the search with a {@code CancellationException}.
     *
     * @param base gives the gas, the flow at its start, the first hold, the modulator and the transfer line
     */
    public static List<Candidate> of(Method base, Limits limits, List<Component> sample, ParameterSource source) {
        double flow = GasPath.of(base).flow(0);
        Method steady = base.withCarrier(ColumnSet.carrier(base).withFlow(flow));
        List<Candidate> found = new MethodSearch(steady, limits, sample, source.remembering()).search();
        if (found.isEmpty()) {
            throw new BadInputException("no method within these limits places two of the compounds; they need"
                    + " parameters or indices on the shelf's phases, time and heat enough to elute, and an inlet"
                    + " pressure under " + Numbers.plain(HIGHEST_PRESSURE / Units.KILOPASCAL) + " kPa");
        }
        return found;
    }

    private List<Candidate> search() {
        List<Stocked> seconds = stocked(2);
        List<Candidate> found = new ArrayList<>();
        for (Stocked first : stocked(1)) {
            for (List<Stocked> pair : seconds.isEmpty()
                    ? List.of(List.of(first))
                    : seconds.stream().map(second -> List.of(first, second)).toList()) {
                for (double rate : limits.rates()) {
                    Cancellation.check();
                    method(pair, rate).flatMap(this::best).ifPresent(found::add);
                }
            }
        }
        found.sort(BEST_FIRST);
        return found;
    }

    /** Each sits where the base method's column of that dimension sits. */
    private List<Stocked> stocked(int dimension) {
        Column own = base.column(dimension);
        List<Stocked> kind = limits.shelf().stream()
                .filter(stocked -> stocked.isSecond() == (dimension == 2))
                .map(stocked -> new Stocked(
                        stocked.column().withHeating(own.heating()).withBroadening(own.broadening()),
                        stocked.hottest()))
                .toList();
        return kind.isEmpty() && dimension <= base.columns().size() ? List.of(new Stocked(own, Oven.HOTTEST)) : kind;
    }

    /** The oven program is stretched to the longest run that is allowed. */
    private Optional<Method> method(List<Stocked> pair, double rate) {
        double top = pair.stream()
                .mapToDouble(stocked ->
                        stocked.hottest() - stocked.column().heating().offset())
                .reduce(limits.hottest(), Math::min);
        double hold = ColumnSet.oven(base).ramps().isEmpty()
                ? 0
                : Math.min(ColumnSet.oven(base).hold(), limits.longestRun() / 2);
        if (top <= limits.start()) {
            return Optional.empty();
        }
        Oven whole = new Oven(limits.start(), hold, List.of(new Oven.Ramp(rate, OptionalDouble.of(top), 0)));
        List<Column> columns = Stream.concat(
                        pair.stream().map(Stocked::column),
                        base.columns().stream().skip(2))
                .toList();
        return Optional.of(base.withColumns(columns).withOven(endingAt(whole, limits.longestRun())));
    }

    /** The ramp is cut short, or its end is held. There is always a hold, so that the run's end is stated. */
    private static Oven endingAt(Oven oven, double end) {
        Oven.Ramp ramp = oven.ramps().getFirst();
        double reachable = Math.floor(Units.celsius(oven.start() + ramp.rate() * (end - 1 - oven.hold())));
        double top =
                Math.clamp(Units.kelvin(reachable), oven.start(), ramp.end().orElseThrow());
        double rest = end - oven.hold() - (top - oven.start()) / ramp.rate();
        // In hundredths of a minute, as instruments take it.
        double hold = Math.max(Math.floor(rest / 0.6 + 1e-6), 1) * 0.6;
        return new Oven(oven.start(), oven.hold(), List.of(new Oven.Ramp(ramp.rate(), OptionalDouble.of(top), hold)));
    }

    private Optional<Candidate> best(Method whole) {
        Simulation trial = simulate(whole);
        double last = trial.peaks().stream()
                .mapToDouble(peak -> peak.position().first().time()
                        + 4 * peak.sigma1()
                        + peak.position().second().map(Prediction::time).orElse(0.0))
                .reduce(ColumnSet.oven(whole).hold(), Math::max);
        double end = Math.min(ROUND_TIME * (Math.ceil(last / ROUND_TIME) + 1), limits.longestRun());
        Method method = whole.withOven(endingAt(ColumnSet.oven(whole), end));
        if (trial.peaks().size() < 2 || GasPath.of(method).inletGaugePressure(end) > HIGHEST_PRESSURE) {
            return Optional.empty();
        }
        if (method.columns().size() == 1 || base.isHeartCut()) {
            return Optional.of(candidate(method, trial));
        }
        // Only a flow modulator's widths depend on the period.
        return limits.periods().stream()
                .map(method::withModulationPeriod)
                .map(next -> candidate(
                        next,
                        next.modulator().secondFlow().isPresent()
                                ? simulate(next)
                                : trial.wrappedAt(next.modulationPeriod().orElseThrow())))
                .min(BEST_FIRST);
    }

    private Simulation simulate(Method method) {
        return Simulation.of(ThermoModel.of(method, source), sample);
    }

    private static Candidate candidate(Method method, Simulation simulation) {
        List<Simulation.Row> placed = simulation.rows().stream()
                .filter(row -> row.peak()
                        .filter(peak ->
                                method.columns().size() == 1 || peak.sigma2().isPresent())
                        .isPresent())
                .toList();
        return new Candidate(method, simulation, Separation.of(simulation), placed.size(), (int)
                placed.stream().filter(row -> row.remarks().estimated()).count());
    }
}
