package org.isovol.retention;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.retention.internal.AlkaneCurve;
import org.isovol.retention.internal.ElutionConditions;

/**
 * The first dimension: the times of the n-alkanes, between which time is linear in the index (van den Dool and Kratz).
 * The parameters are the alkanes' places on the {@link ThermalScale}.
 */
public final class AlkaneTimes {
    /** No ladder is assumed to continue more regularly than this, however regular it is inside. */
    private static final double LEAST_ROUGHNESS = 0.04;

    private final ThermalScale scale;
    private final int firstCarbon;
    private final Estimate knots;
    private final double roughness;
    private final Scatter scatter;
    private final Range fitted;
    private final AlkaneCurve curve;

    private AlkaneTimes(
            ThermalScale scale, int firstCarbon, Estimate knots, double roughness, Scatter scatter, Range fitted) {
        this.scale = scale;
        this.firstCarbon = firstCarbon;
        this.knots = knots;
        this.roughness = roughness;
        this.scatter = scatter;
        this.fitted = fitted;
        curve = new AlkaneCurve(scale, firstCarbon, knots.values());
    }

    /**
     * Checks and assembles the parts.
     *
     * @param roughness the relative change from one alkane spacing to the next, as a standard deviation
     * @param fitted the indices between which there were peaks or markers to fit
     */
    public static AlkaneTimes of(
            ThermalScale scale, int firstCarbon, Estimate knots, double roughness, Scatter scatter, Range fitted) {
        if (knots.size() < 2) {
            throw new IllegalArgumentException("there must be two alkanes or more");
        }
        AlkaneTimes times = new AlkaneTimes(scale, firstCarbon, knots, roughness, scatter, fitted);
        if (!times.curve.isMonotone()) {
            throw new IllegalArgumentException("each alkane must elute after the one before");
        }
        return times;
    }

    public ThermalScale scale() {
        return scale;
    }

    public int firstCarbon() {
        return firstCarbon;
    }

    public Estimate knots() {
        return knots;
    }

    public double roughness() {
        return roughness;
    }

    public Scatter scatter() {
        return scatter;
    }

    public Range fitted() {
        return fitted;
    }

    /** The time in seconds at which a compound of this index elutes. */
    public double time(double index) {
        return curve.time(index);
    }

    /** The index measured at a time; nothing if it would lie outside the scale of indices. */
    public OptionalDouble index(double time) {
        return time >= time(ReferenceIndex.MIN) && time <= time(ReferenceIndex.MAX)
                ? OptionalDouble.of(curve.index(time))
                : OptionalDouble.empty();
    }

    /** The curve's own standard deviation at an index, in index units. It grows outside the fitted range. */
    public double fitUncertainty(double index) {
        double variance = curve.timeGradient(index, 1 / curve.slope(index)).variance(knots);
        // Spacings that wander by a fraction r a carbon displace the n-th alkane by r·√(n³/3) carbons.
        double beyond = Math.max(0, Math.max(fitted.from() - index, index - fitted.to())) / Units.CARBON;
        double wander = roughness * roughness * Math.pow(curve.carbonsBeyondKnots(index), 3)
                + LEAST_ROUGHNESS * LEAST_ROUGHNESS * Math.pow(beyond, 3);
        return Math.sqrt(variance + Units.CARBON * Units.CARBON * wander / 3);
    }

    /** Seconds per index unit. */
    public double slope(double index) {
        return curve.slope(index);
    }

    Prediction predict(ReferenceIndex reference, Optional<SharedError> shared) {
        double index = inThisRun(reference, shared);
        return new Prediction(time(index), tolerance(reference, shared, index) * curve.slope(index), !covers(index));
    }

    private static double inThisRun(ReferenceIndex reference, Optional<SharedError> shared) {
        return Math.clamp(
                reference.value() - shared.map(SharedError::value).orElse(0.0), ReferenceIndex.MIN, ReferenceIndex.MAX);
    }

    boolean covers(double index) {
        return fitted.widened(ReferenceIndex.LITERATURE_UNCERTAINTY).contains(index);
    }

    Deviation deviation(double time, ReferenceIndex reference, Optional<SharedError> shared) {
        double measured = ElutionConditions.nearestIndex(this, time);
        double index = inThisRun(reference, shared);
        // The curve's uncertainty is taken where it is smaller: at the peak, or at the compound's index.
        double surer = fitUncertainty(measured) < fitUncertainty(index) ? measured : index;
        double tolerance = tolerance(reference, shared.filter(error -> covers(measured)), surer);
        return new Deviation(
                (measured - index) / tolerance,
                fitUncertainty(surer),
                OptionalDouble.of(tolerance * curve.slope(measured)));
    }

    /** A shared error's variance holds the curve's own, but knows nothing of the curve beyond the fitted range. */
    private double tolerance(ReferenceIndex reference, Optional<SharedError> shared, double index) {
        double timing = scatter.time() / curve.slope(index);
        double ofValue = shared.map(error -> Math.sqrt(error.variance())).orElse(scatter.of(reference));
        return Math.hypot(Math.hypot(ofValue, timing), shared.isPresent() && covers(index) ? 0 : fitUncertainty(index));
    }
}
