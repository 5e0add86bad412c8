package org.isovol.retention;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.isovol.model.Compound;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.retention.internal.ElutionConditions;
import org.isovol.retention.internal.Residual;
import org.isovol.retention.internal.Surface;

/**
 * The second dimension: the time that each n-alkane would take at each moment of the run. Between these curves the
 * logarithm of the adjusted time is linear in the index (Kováts).
 */
public final class IsovolatilityCurves {
    /** Second-dimension times repeat no better than this from run to run, as a part of the time. */
    private static final double REPEATABILITY = 0.02;

    /** The same within one run, whose own peaks show where a compound belongs. */
    private static final double PRECISION = 0.008;

    /** As a part of the period. A wider prediction fits any time after some number of wraps. */
    private static final double WIDEST_SPREAD = 0.3;

    /**
     * The part of the polarity correction's spread that counts as scatter. The correction follows the commonest class
     * at each polarity, and a right name of another class must not be rejected for that.
     */
    private static final double OTHER_CLASS = 0.75;

    /** Polarities this far outside the fitted ones still count as interpolated, in index units. */
    private static final double POLARITY_MARGIN = 30;

    /** The standard deviations of the two smooth corrections, in the logarithm of the adjusted time. */
    public record Corrections(double drift, double polarity) {}

    private final Layout layout;
    private final Estimate estimate;
    private final Corrections corrections;
    private final Scatter scatter;
    private final Range polarities;
    private final Surface surface;
    private final double[] parameters;

    private IsovolatilityCurves(
            Layout layout, Estimate estimate, Corrections corrections, Scatter scatter, Range polarities) {
        this.layout = layout;
        this.estimate = estimate;
        this.corrections = corrections;
        this.scatter = scatter;
        this.polarities = polarities;
        surface = Surface.of(layout);
        parameters = estimate.values();
    }

    /**
     * Checks and assembles the parts.
     *
     * @param polarities the range of second minus first index among the peaks that were fitted
     */
    public static IsovolatilityCurves of(
            Layout layout, Estimate estimate, Corrections corrections, Scatter scatter, Range polarities) {
        if (Surface.of(layout).size() != estimate.size()) {
            throw new IllegalArgumentException("the number of parameters does not suit the curve");
        }
        return new IsovolatilityCurves(layout, estimate, corrections, scatter, polarities);
    }

    public Layout layout() {
        return layout;
    }

    public Estimate estimate() {
        return estimate;
    }

    public Corrections corrections() {
        return corrections;
    }

    public Scatter scatter() {
        return scatter;
    }

    public Range polarities() {
        return polarities;
    }

    /** The constants of the curve's equation, by their documented names and in that order. */
    public Map<String, Double> constants() {
        return surface.constants(parameters);
    }

    Surface.Local at(Surface.Point point) {
        return surface.at(parameters, point);
    }

    /** At one first time: the index of an unwrapped time, or nothing if that is not after the hold-up time. */
    DoubleFunction<OptionalDouble> indexScale(AlkaneTimes alkanes, double time1) {
        double near = ElutionConditions.nearestIndex(alkanes, time1) + (polarities.from() + polarities.to()) / 2;
        Surface.Local local = at(ElutionConditions.onCurve(alkanes, time1, near));
        return time2 -> time2 > local.holdUp()
                ? OptionalDouble.of(near + Math.log((time2 - local.holdUp()) / local.adjusted()) / local.slope())
                : OptionalDouble.empty();
    }

    /** Whether a standard deviation in seconds is narrow enough to tell anything; a period of zero means no wraps. */
    public static boolean resolves(double spread, double period) {
        return period == 0 || spread < WIDEST_SPREAD * period;
    }

    /**
     * Where a compound is expected, and how surely.
     *
     * @param relative the standard deviation of the log of its adjusted time
     * @param absolute a further one in seconds
     * @param fitUncertainty the curves' own part in both, in index units
     */
    record Expectation(
            Surface.Local local, double relative, double absolute, double fitUncertainty, boolean extrapolated) {
        Prediction prediction() {
            return new Prediction(
                    Math.max(local.time(), 0), Math.hypot(relative * local.adjusted(), absolute), extrapolated);
        }

        /** Time is exponential in the index, so one spread in seconds would overrate late peaks and excuse early. */
        Residual residual(double time, double period) {
            return Residual.ofAdjustedTime(time - local.holdUp(), local.adjusted(), relative, absolute, period);
        }
    }

    /** For a compound that leaves the first column at a time; nothing if it has no second index or shared error. */
    Optional<Expectation> expect(AlkaneTimes alkanes, double time1, Compound compound, Optional<SharedError> shared) {
        if (shared.isPresent()) {
            return Optional.of(
                    expect(ElutionConditions.withStructure(alkanes, time1, compound), compound, shared.get()));
        }
        return compound.index2().map(reference -> expect(ElutionConditions.of(alkanes, time1, compound), reference));
    }

    private Expectation expect(Surface.Point point, ReferenceIndex reference) {
        Surface.Local local = at(point);
        double timing = timing(local, REPEATABILITY);
        double fit =
                Math.sqrt(local.gradient().variance(estimate) + unfitted(point) * local.adjusted() * local.adjusted());
        // The fit's uncertainty is the hold-up time's near the bottom of the plane, and the index scale's above it.
        double indexPart = Statistics.square(local.sensitivity() * indexScatter(local, reference));
        double share = indexPart / (indexPart + timing * timing);
        return new Expectation(
                local,
                Math.sqrt(indexPart + share * fit * fit) / local.adjusted(),
                Math.sqrt(timing * timing + (1 - share) * fit * fit),
                fit / Math.hypot(local.sensitivity(), timing / scatter.of(reference)),
                isOutside(point.polarity().orElseThrow()));
    }

    private Expectation expect(Surface.Point point, Compound compound, SharedError shared) {
        Surface.Local local = at(point.withSharedError(shared.value()));
        boolean learnt = ElutionConditions.isByStructure(compound);
        double floor = learnt
                ? 0
                : local.slope() * indexScatter(local, compound.index2().orElseThrow());
        double relative = Math.max(Surface.PER_SHARED * Math.sqrt(shared.variance()), floor);
        return new Expectation(
                local,
                Math.sqrt(relative * relative + unfitted(point)),
                timing(local, learnt ? PRECISION : REPEATABILITY),
                Math.sqrt(unfitted(point)) / local.slope(),
                isOutside(point.polarity().orElseThrow() + Surface.PER_SHARED * shared.value() / local.slope()));
    }

    private boolean isOutside(double polarity) {
        return !polarities.widened(POLARITY_MARGIN).contains(polarity);
    }

    private double indexScatter(Surface.Local local, ReferenceIndex reference) {
        return Math.max(
                scatter.of(reference),
                Math.hypot(scatter.index(), OTHER_CLASS * corrections.polarity() / local.slope()));
    }

    private double timing(Surface.Local local, double least) {
        double adjusted = Math.min(local.adjusted(), Math.exp(parameters[Surface.LEVEL]));
        return Math.max(scatter.time(), least * Math.abs(parameters[Surface.HOLD_UP] + adjusted));
    }

    private double unfitted(Surface.Point point) {
        return surface.unfittedVariance(point, corrections.drift(), corrections.polarity());
    }
}
