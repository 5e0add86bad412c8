package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Oven;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThermalScaleTest {
    @ParameterizedTest
    @EnumSource(Program.class)
    void isTheIntegralOfItsDefinitionAndHasAnInverse(Program program) {
        Oven oven = program.oven();
        ThermalScale scale = ThermalScale.of(oven, 90);
        double integral = 0;
        for (int second = 90; second < 4000; second++) {
            integral += Math.exp(oven.temperatureAt(second + 0.5) / ThermalScale.THETA);
            double progress = scale.progress(second + 1);
            assertEquals(ThermalScale.THETA * Math.log(integral), progress, 1e-3);
            assertEquals(second + 1, scale.time(progress), 1e-6);
        }
    }

    @Test
    void paceIsTheDerivativeOfTime() {
        ThermalScale scale = ThermalScale.of(Program.RAMPS_AND_HOLDS.oven(), 90);
        for (double time = 100; time < 3000; time += 137) {
            double progress = scale.progress(time);
            assertEquals(
                    (scale.time(progress + 1e-5) - scale.time(progress - 1e-5)) / 2e-5, scale.pace(progress), 1e-4);
        }
    }
}
