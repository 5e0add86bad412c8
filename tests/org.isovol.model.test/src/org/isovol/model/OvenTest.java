package org.isovol.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OvenTest {
    private static Oven.Ramp ramp(double rate, double end, double hold) {
        return new Oven.Ramp(rate, OptionalDouble.of(end), hold);
    }

    @ParameterizedTest
    @CsvSource({"0, 300", "60, 300", "160, 310", "560, 350", "600, 350", "710, 375", "99999, 400"})
    void followsHoldsAndRampsAndStaysAtTheEnd(double time, double expected) {
        Oven oven = new Oven(300, 60, List.of(ramp(0.1, 350, 100), ramp(0.5, 400, 0)));
        assertEquals(expected, oven.temperatureAt(time), 1e-9);
    }

    @Test
    void anOpenRampGoesOnUntilNoOvenCould() {
        Oven oven = new Oven(300, 0, List.of(new Oven.Ramp(0.1, OptionalDouble.empty(), 0)));
        assertEquals(600, oven.temperatureAt(3000), 1e-9);
        assertEquals(Oven.HOTTEST, oven.temperatureAt(1e6));
    }

    @Test
    void refusesProgramsThatNoOvenRuns() {
        Oven.Ramp open = new Oven.Ramp(0.1, OptionalDouble.empty(), 0);
        assertThrows(BadInputException.class, () -> new Oven(300, 0, List.of(open, ramp(0.1, 400, 0))));
        assertThrows(BadInputException.class, () -> new Oven(300, 0, List.of(ramp(0.1, 290, 0))));
        assertThrows(BadInputException.class, () -> new Oven(40, 0, List.of()));
        assertThrows(BadInputException.class, () -> ramp(0, 400, 0));
    }
}
