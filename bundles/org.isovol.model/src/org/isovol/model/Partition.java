package org.isovol.model;

import java.util.Optional;

/** How a compound divides between a phase and the gas: ln K = A + B/T + C·ln T, with T in kelvin. */
public record Partition(double a, double b, double c) {
    /** In J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    /** The range, in kelvin, in which a characteristic temperature is sought. */
    private static final double COLDEST = 173.15;

    private static final double HOTTEST = 973.15;

    /**
     * The K-centric form: ln k = (ΔCp/R + Tchar/θ)(Tchar/T − 1) + (ΔCp/R)·ln(T/Tchar).
     *
     * @param temperature Tchar, at which k = 1, in kelvin
     * @param theta θchar = −1/(d ln k/dT) there, in kelvin
     * @param heatCapacity ΔCp in J/(mol K)
     */
    public record Characteristic(double temperature, double theta, double heatCapacity) {
        public Characteristic {
            Checks.positive(temperature, "a characteristic temperature in kelvin");
            Checks.positive(theta, "a characteristic thermal constant");
        }
    }

    public Partition {
        Checks.that(Double.isFinite(a + b + c), "A, B and C must be numbers");
    }

    /** From the K-centric form for a column of this phase ratio. */
    public static Partition of(Characteristic form, double phaseRatio) {
        double c = form.heatCapacity() / GAS_CONSTANT;
        double slope = c + form.temperature() / form.theta();
        return new Partition(
                Math.log(phaseRatio) - slope - c * Math.log(form.temperature()), slope * form.temperature(), c);
    }

    /** ln K. */
    public double logConstant(double temperature) {
        return a + b / temperature + c * Math.log(temperature);
    }

    /** d ln K/dT = (C − B/T)/T, per kelvin. */
    public double logSlope(double temperature) {
        return (c - b / temperature) / temperature;
    }

    /** k = K/β. */
    public double retentionFactor(double temperature, double phaseRatio) {
        return Math.exp(logConstant(temperature)) / phaseRatio;
    }

    /** The K-centric form for a column of this phase ratio; nothing if k never falls through 1. */
    public Optional<Characteristic> characteristic(double phaseRatio) {
        // ln K turns once, at T = B/C, and only its falling side means anything.
        double from = c < 0 ? Math.max(COLDEST, b / c) : COLDEST;
        double to = c > 0 ? Math.min(HOTTEST, b / c) : HOTTEST;
        double level = Math.log(phaseRatio);
        if (!(from < to && logConstant(from) > level && logConstant(to) < level)) {
            return Optional.empty();
        }
        while (to - from > 1e-9) {
            double middle = (from + to) / 2;
            if (logConstant(middle) > level) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return Optional.of(new Characteristic(from, -1 / logSlope(from), c * GAS_CONSTANT));
    }
}
