package org.isovol.retention.thermo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isovol.model.Method;
import org.isovol.model.math.Statistics;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.Range;

/**
 * A method whose geometry has been fitted. It compares peaks with their compounds, and allows for its own uncertainty.
 */
final class CalibratedSystem {
    /** The step of the numerical derivatives, as a part of a standard error. */
    private static final double PART = 0.1;

    /** The change of ln K with one index unit, as it is on siloxanes near C12. */
    private static final double LOG_K_PER_INDEX = 0.005;

    private final SystemFit fit;
    private final Setup best;
    private final List<Setup> neighbours;
    private final Range times;

    private record Setup(Method method, GasPath path) {
        static Setup of(Method method) {
            return new Setup(method, GasPath.unchecked(method));
        }
    }

    /** A time with the standard deviation of a right claim about it, and the fit's part of that in index units. */
    private record Judged(double time, double spread, double ofFit) {}

    CalibratedSystem(SystemFit fit, List<IdentifiedPeak> claims) {
        this.fit = fit;
        best = Setup.of(fit.method());
        neighbours = fit.neighbours(PART).stream().map(Setup::of).toList();
        times = Range.of(claims.stream().mapToDouble(claim -> claim.peak().time1()));
    }

    Method method() {
        return best.method();
    }

    Calibration.Estimate estimate() {
        return fit.estimate();
    }

    double scale(int dimension) {
        return fit.scale(dimension);
    }

    Measurement measure(Correction correction) {
        return new Measurement(correction.in(best.method()), error(setup -> correction.in(setup.method())));
    }

    private double error(ToDoubleFunction<Setup> value) {
        double centre = value.applyAsDouble(best);
        return Math.sqrt(neighbours.stream()
                        .mapToDouble(setup -> Statistics.square(value.applyAsDouble(setup) - centre))
                        .sum())
                / PART;
    }

    /** A deviation's standard deviation is never below the one that the parameters state. */
    private Judged judge(int dimension, Function<Setup, IdentifiedPeak.Expected> expectation) {
        IdentifiedPeak.Expected expected = expectation.apply(best);
        double ofFit = error(setup -> expectation.apply(setup).time());
        return new Judged(
                expected.time(),
                Math.hypot(expected.spread(Math.max(fit.scale(dimension), 1)), ofFit),
                ofFit / Math.max(expected.sensitivity() * LOG_K_PER_INDEX, 1e-9));
    }

    /** The second deviation is taken at the moment at which the peak really left the first column. */
    Comparison compare(IdentifiedPeak claim, boolean both) {
        Judged first = judge(1, setup -> claim.first(setup.method(), setup.path()));
        boolean outside = !times.contains(first.time());
        Prediction time1 = new Prediction(first.time(), first.spread(), outside);
        Optional<Deviation> deviation1 =
                Optional.of(new Deviation((claim.peak().time1() - first.time()) / first.spread(), first.ofFit()));
        if (!both || !claim.hasSecond()) {
            return new Comparison(Optional.of(new Position(time1, Optional.empty())), deviation1, Optional.empty(), 0);
        }
        OptionalDouble period = best.method().modulationPeriod();
        Judged second = judge(
                2,
                setup -> claim.second(setup.method(), setup.path(), claim.peak().time1()));
        double ownTime = claim.second(best.method(), best.path(), first.time()).time();
        return new Comparison(
                Optional.of(new Position(time1, Optional.of(new Prediction(ownTime, second.spread(), outside)))),
                deviation1,
                Optional.of(new Deviation(claim.lateness(second.time(), period) / second.spread(), second.ofFit())),
                claim.wraps(second.time(), period));
    }
}
