package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isovol.fixtures.Runs;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Range TIMES = new Range(900, 1100);

    /** Puts every compound that has an index at 1000 s and the given second time. */
    private record FixedModel(Method method, double time2) implements RetentionModel {
        @Override
        public Optional<Position> predict(Compound compound) {
            return compound.index1()
                    .map(index -> new Position(
                            new Prediction(1000, 1, false), Optional.of(new Prediction(time2, 0.1, false))));
        }

        @Override
        public PeakWidths widths() {
            return new PeakWidths(
                    new PeakWidths.Efficiency(0.75e-3, 30, PeakWidths.Basis.GIVEN),
                    new PeakWidths.Efficiency(0.1e-3, 1, PeakWidths.Basis.GIVEN));
        }
    }

    private static Simulation simulate(Method method, double time2) {
        return Simulation.of(
                new FixedModel(method, time2),
                List.of(
                        new Component(Runs.compound("a", 1000, 1000), OptionalDouble.of(7)),
                        new Component(Compound.named("b"), OptionalDouble.empty())));
    }

    private static double area(Signal signal, int fromRow, int toRow) {
        return IntStream.range(0, signal.columns())
                .mapToDouble(column -> IntStream.range(fromRow, toRow)
                        .mapToDouble(row -> signal.at(column, row))
                        .sum())
                .sum();
    }

    @Test
    void widthsFollowThePlateHeightAndTheUnwrappedTime() {
        Simulation simulation = simulate(Method.UNKNOWN.withModulationPeriod(4), 9);
        SimulatedPeak peak = simulation.peaks().getFirst();
        assertEquals(5, peak.sigma1(), 1e-12);
        assertEquals(0.09, peak.sigma2().orElseThrow(), 1e-12);
        assertEquals(2, peak.wraps());
        assertEquals(Optional.empty(), simulation.rows().get(1).peak());
    }

    @Test
    void nothingWrapsWithoutAPeriod() {
        assertEquals(0, simulate(Method.UNKNOWN, 300).peaks().getFirst().wraps());
    }

    @Test
    void aWrappedPeakIsDrawnWhereTheInstrumentShowsIt() {
        Signal signal =
                Signal.plane(simulate(Method.UNKNOWN.withModulationPeriod(4), 9), TIMES, 100, new Range(0, 4), 40);
        assertEquals(7, area(signal, 5, 15), 1e-4);
        assertEquals(signal.maximum(), signal.at(50, 10), 1e-6);
    }

    @Test
    void aPeakOnTheEdgeIsSplitBetweenTopAndBottom() {
        Signal signal =
                Signal.plane(simulate(Method.UNKNOWN.withModulationPeriod(4), 4), TIMES, 100, new Range(0, 4), 40);
        assertEquals(3.5, area(signal, 0, 5), 1e-4);
        assertEquals(3.5, area(signal, 35, 40), 1e-4);
    }

    @Test
    void aPeakNarrowerThanACellKeepsItsArea() {
        assertEquals(7, area(Signal.trace(simulate(Method.UNKNOWN, 1), new Range(0, 7000), 3), 0, 1), 1e-4);
    }
}
