package org.isovol.retention.thermo;

import java.util.Optional;
import org.isovol.model.Carrier.Gas;
import org.isovol.model.Column;
import org.isovol.model.Phase;

/**
 * One stretch of the gas's path, with everything known. Lengths are in metres.
 *
 * @param phase empty if it is uncoated
 */
record Capillary(Optional<Phase> phase, double length, double diameter, double film, Column.Heating heating) {
    /** Dg/Dl, with Dg at one atmosphere. */
    private static final double LIQUID_SLOWNESS = 50_000;

    /** Keeps the gas laws in their range when an offset meets a cold oven, in kelvin. */
    private static final double COLDEST = 100;

    /** β = d/(4·df). */
    double phaseRatio() {
        return diameter / (4 * film);
    }

    /** In kelvin. */
    double temperature(double oven) {
        return heating.fixed().orElse(Math.max(oven + heating.offset(), COLDEST));
    }

    /** κ = η·T·L/d⁴. The fall of p² along it is κ times the mass flow G. */
    double resistance(Gas gas, double temperature) {
        double square = diameter * diameter;
        return Gases.viscosity(gas, temperature) * temperature * length / (square * square);
    }

    /** u = G·T/(64·d²·p) in m/s, which is d²(pin² − pout²)/(64·η·L·p). */
    double velocity(double massFlow, double temperature, double pressure) {
        return massFlow * temperature / (64 * diameter * diameter * pressure);
    }

    /**
     * Golay: H = 2Dg/u + (11k² + 6k + 1)·d²·u/(96(1 + k)²·Dg) + 2k·df²·u/(3(1 + k)²·Dl), in metres.
     *
     * @param diffusivity Dg at one atmosphere, in m²/s
     */
    double plateHeight(double k, double velocity, double pressure, double diffusivity) {
        double gas = diffusivity * Gases.ATMOSPHERE / pressure;
        double free = 1 / (1 + k);
        double held = 1 - free;
        double profile = (11 * held * held + 6 * held * free + free * free) * diameter * diameter / (96 * gas);
        double liquid = 2 * held * free * film * film * LIQUID_SLOWNESS / (3 * diffusivity);
        return 2 * gas / velocity + (profile + liquid) * velocity;
    }
}
