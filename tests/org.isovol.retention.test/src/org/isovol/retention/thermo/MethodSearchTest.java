package org.isovol.retention.thermo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Oven;
import org.isovol.model.Units;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.Separation;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.junit.jupiter.api.Test;

/** The search, the separation that it ranks by, and the map. */
class MethodSearchTest {
    private static List<Component> sample(String... names) {
        return Stream.of(names)
                .map(name -> new Component(Compound.named(name), OptionalDouble.empty()))
                .toList();
    }

    private static MethodSearch.Limits limits(double minutes, MethodSearch.Stocked... shelf) {
        MethodSearch.Limits usual = MethodSearch.Limits.of(Setups.modulated(4));
        return new MethodSearch.Limits(
                List.of(shelf), 60 * minutes, usual.start(), usual.hottest(), usual.rates(), usual.periods());
    }

    @Test
    void choosesTheColumnThatPartsWhatTheFirstDoesNotAndKeepsWithinTheLimits() {
        List<Component> sample = sample("100/90", "150/140", "150/165", "220/215");
        List<MethodSearch.Candidate> ranked = MethodSearch.of(
                Setups.modulated(4),
                limits(
                        20,
                        new MethodSearch.Stocked(Column.of(Setups.APOLAR, 1, 0.1e-3, 0.1e-6), Oven.HOTTEST),
                        new MethodSearch.Stocked(Setups.SECOND, Units.kelvin(230))),
                sample,
                Setups.BY_NAME);
        MethodSearch.Candidate best = ranked.getFirst();
        assertEquals(Optional.of(Setups.POLAR), best.method().column(2).phase());
        assertEquals(4, best.placed());
        assertEquals(0, best.separation().wrapped());
        assertTrue(best.resolution() > Separation.RESOLVED);
        for (MethodSearch.Candidate candidate : ranked) {
            boolean polar = candidate.method().column(2).phase().equals(Optional.of(Setups.POLAR));
            assertTrue(candidate.runTime() <= 20 * 60 + 1e-6);
            assertTrue(candidate.method().oven().orElseThrow().temperatureAt(1e5) <= Units.kelvin(polar ? 230 : 320));
            Simulation again = Simulation.of(ThermoModel.of(candidate.method(), Setups.BY_NAME), sample);
            assertEquals(candidate.simulation().peaks().size(), again.peaks().size());
            assertEquals(
                    candidate.resolution(),
                    Separation.of(again).worst().orElseThrow().resolution(),
                    0.01 * candidate.resolution() + 1e-9);
        }
    }

    @Test
    void saysSoIfNothingElutesWithinTheLimits() {
        assertThrows(
                BadInputException.class,
                () -> MethodSearch.of(Setups.modulated(4), limits(1), sample("200/200", "250/250"), Setups.BY_NAME));
    }

    private static Simulation.Row row(double time1, double sigma1, double time2) {
        Position position = new Position(new Prediction(time1, 0, false), Optional.of(new Prediction(time2, 0, false)));
        return new Simulation.Row(
                Compound.named(""), Optional.of(new SimulatedPeak(position, 0, sigma1, OptionalDouble.of(0.05), 1)));
    }

    @Test
    void aWrappedPeakMeetsTheOneAPeriodBelowIt() {
        Simulation apart =
                new Simulation(OptionalDouble.empty(), List.of(row(100, 3, 1), row(100, 3, 5.1), row(124, 3, 1)));
        assertEquals(new Separation.Pair(0, 2, 2), Separation.of(apart).worst().orElseThrow());
        Separation wrapped = Separation.of(apart.wrappedAt(4));
        assertEquals(0.5, wrapped.worst().orElseThrow().resolution(), 1e-9);
        assertEquals(1, wrapped.wrapped());
        assertEquals(2, wrapped.unresolved());
        assertEquals(
                1.699 * 3 * PeakWidths.HALF_HEIGHT_WIDTH / 4,
                wrapped.modulationRatio().orElseThrow(),
                0.001);
        assertEquals(5.5, wrapped.periods().orElseThrow().suggested());
        assertFalse(wrapped.periods().orElseThrow().agree());
    }

    @Test
    void theSweepFindsTheNeighbourThatAllPairsWould() {
        Random random = new Random(9);
        List<Simulation.Row> rows = Stream.generate(
                        () -> row(random.nextDouble(600), random.nextDouble(0.5, 6), random.nextDouble(8)))
                .limit(60)
                .toList();
        OptionalDouble period = OptionalDouble.of(3);
        Separation all = Separation.of(new Simulation(period, rows));
        for (int i = 0; i < rows.size(); i++) {
            Simulation.Row own = rows.get(i);
            double least = rows.stream()
                    .filter(other -> !other.equals(own))
                    .mapToDouble(other -> Separation.of(new Simulation(period, List.of(own, other)))
                            .worst()
                            .orElseThrow()
                            .resolution())
                    .min()
                    .orElseThrow();
            assertEquals(least, all.nearest(i).orElseThrow().resolution(), 1e-12);
        }
    }

    @Test
    void theMapAgreesWithTheSimulationAtEighteenDegreesPerHoldUpTime() {
        Method slow = Setups.modulated(10);
        double holdUp = ThermoModel.of(slow, Setups.BY_NAME).holdUpTime(1, 1400);
        Method method = slow.withOven(Setups.ramp(18 * 60 / holdUp, 320, 10));
        List<Compound> compounds = List.of(Compound.named("160/150"), Compound.named("160/185"), Compound.named("160"));
        ColumnMap map = ColumnMap.of(ColumnMap.Pair.of(method).orElseThrow(), compounds, Setups.BY_NAME);
        assertEquals(2, map.placed().size());
        assertEquals(25 / (24 + 185 / 18.0), map.points().get(1).logRetention().orElseThrow(), 1e-6);
        for (ColumnMap.Point point : map.placed()) {
            assertEquals(
                    1,
                    point.secondTime(method).orElseThrow()
                            / Setups.time2(method, point.compound().name()),
                    0.15);
        }
        ColumnMap thicker =
                ColumnMap.of(new ColumnMap.Pair(Setups.APOLAR, 250, Setups.POLAR, 125), compounds, Setups.BY_NAME);
        assertEquals(
                map.points().getFirst().logRetention().orElseThrow() + Math.log(2),
                thicker.points().getFirst().logRetention().orElseThrow(),
                0.08);
    }
}
