package org.isovol.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private static Ladder.Rung rung(double index, double time) {
        return new Ladder.Rung(index, time, OptionalDouble.empty());
    }

    @Test
    void phasesMatchWhateverTheirCaseSpacesAndHyphens() {
        assertTrue(new Phase("Rxi-5Sil MS").matches(new Phase("RXI 5SILMS")));
        assertFalse(new Phase("DB-1").matches(new Phase("DB-17")));
    }

    @Test
    void aLadderSortsItselfAndMustRise() {
        assertEquals(
                1000,
                new Ladder(List.of(rung(1100, 20), rung(1000, 10)))
                        .rungs()
                        .getFirst()
                        .index());
        String message = assertThrows(BadInputException.class, () -> new Ladder(List.of(rung(1100, 5), rung(1000, 10))))
                .getMessage();
        assertEquals("the marker of index 1100 must elute after that of 1000", message);
    }

    @Test
    void twoColumnsWithoutAPeriodAreAHeartCut() {
        Method method = new Method(
                OptionalDouble.empty(), Optional.empty(), List.of(Column.UNKNOWN, Column.UNKNOWN), Optional.empty());
        assertTrue(method.isHeartCut());
        assertFalse(method.withModulationPeriod(4).isHeartCut());
        assertFalse(Method.UNKNOWN.isHeartCut());
    }

    @Test
    void numbersReadTheSameInEveryLocale() {
        assertEquals("1234.50", Numbers.fixed(1234.5, 2));
        assertEquals("0.0", Numbers.fixed(-0.01, 1));
        assertEquals("0.3", Numbers.plain(0.1 + 0.2));
        assertEquals(
                List.of("0.042 s", "3.1 s", "48 s", "2.5 min"),
                DoubleStream.of(0.0421, 3.12, 48.4, 150)
                        .mapToObj(Numbers::duration)
                        .toList());
    }

    @Test
    void workThatCannotFitIntoMemoryIsRefusedWithTheRemedy() {
        long memory = Runtime.getRuntime().maxMemory();
        Limit.requireMemory(memory, "run.csv");
        String cause = assertThrows(BadInputException.class, () -> Limit.requireMemory(memory + 1, "run.csv"))
                .getMessage();
        assertTrue(cause.startsWith("run.csv: this needs more than") && cause.contains("-Xmx"), cause);
    }
}
