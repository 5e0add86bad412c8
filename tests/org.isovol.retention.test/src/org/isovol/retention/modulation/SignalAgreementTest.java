package org.isovol.retention.modulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.fixtures.SimulatedSignal;
import org.isovol.fixtures.SimulatedSignal.Design;
import org.isovol.fixtures.SimulatedSignal.Recording;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalAgreementTest {
    private static final double PERIOD = 4;
    private static final Optional<Folding> FOLDING = Optional.of(Folding.of(PERIOD));

    private static SimulatedSignal run(long seed) {
        return SimulatedSignal.of(new Design(List.of(), Recording.TOTAL, 80, 60_000, PERIOD, 40), seed);
    }

    private static PeakList table(SimulatedSignal run, double later) {
        return new PeakList(
                "table",
                run.compounds().stream()
                        .map(truth -> truth.apex(truth.highestModulation(PERIOD), PERIOD))
                        .map(apex -> Peak.at(
                                Compound.named(""),
                                FOLDING.get().time1(apex) + later,
                                OptionalDouble.of(FOLDING.get().time2(apex))))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aRunsOwnTableFitsAndAnotherRunsDoesNot(long seed) {
        SimulatedSignal run = run(seed);
        Trace signal = run.run().trace();
        assertEquals(
                Optional.empty(),
                SignalAgreement.of(table(run, 0), signal, FOLDING).warning());
        SignalAgreement other = SignalAgreement.of(table(run(seed + 10), 0), signal, FOLDING);
        assertTrue(other.warning().orElseThrow().contains("rows tried, the signal has a peak at"), other::toString);
    }

    @Test
    void countsTheRowsBeyondTheSignalsEnd() {
        SimulatedSignal run = run(1);
        Trace signal = run.run().trace();
        PeakList late = table(run, 250 * PERIOD);
        long beyond = late.peaks().stream()
                .filter(peak -> peak.time1() + peak.time2().orElseThrow() > signal.time(signal.size() - 1))
                .count();
        SignalAgreement agreement = SignalAgreement.of(late, signal, FOLDING);
        assertEquals(beyond, agreement.outside(), 1);
        assertTrue(agreement.warning().orElseThrow().contains(" of its 80 rows no signal was recorded"));
    }

    @Test
    void anEmptyTableFitsAnySignal() {
        SignalAgreement none =
                SignalAgreement.of(new PeakList("", List.of()), run(1).run().trace(), FOLDING);
        assertEquals(Optional.empty(), none.warning());
    }
}
