package org.isovol.retention;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.internal.Entry;
import org.isovol.retention.internal.Statistics;
import org.isovol.retention.internal.Surface;

/**
 * The second dimension: the time that each n-alkane would take at each moment of the run. Between these curves the
 * logarithm of the adjusted time is linear in the index (Kováts).
 */
public final class IsovolatilityCurves {
    /** Second-dimension times repeat no better than this from run to run, as a part of the time. */
    private static final double REPEATABILITY = 0.02;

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

    /** The index of an unwrapped time, or nothing if that is not after the hold-up time. */
    OptionalDouble index(AlkaneTimes alkanes, double time1, double time2) {
        double near = Entry.nearestIndex(alkanes, time1) + (polarities.from() + polarities.to()) / 2;
        Surface.Local local = at(Entry.onCurve(alkanes, time1, near));
        return time2 > local.holdUp()
                ? OptionalDouble.of(near + Math.log((time2 - local.holdUp()) / local.adjusted()) / local.slope())
                : OptionalDouble.empty();
    }

    Prediction predict(Surface.Point point, ReferenceIndex reference) {
        Surface.Local local = at(point);
        double spread = Math.hypot(local.sensitivity() * indexScatter(local, reference), timing(local));
        return new Prediction(
                Math.max(local.time(), 0),
                Math.hypot(spread, fitUncertainty(point, local)),
                !polarities.widened(POLARITY_MARGIN).contains(point.polarity().orElseThrow()));
    }

    /**
     * The shortest way from a claim to an unwrapped time, by an error in the index and one in the time together. Time
     * is exponential in the index, so the slope at the expected place alone would overrate late peaks and excuse early
     * ones.
     */
    Deviation deviation(Surface.Point point, ReferenceIndex reference, double time) {
        Surface.Local local = at(point);
        double timing = timing(local);
        double fit = fitUncertainty(point, local);
        // The fit's uncertainty is the hold-up time's near the bottom of the plane, and the index scale's above it.
        double indexPart = Statistics.square(local.sensitivity() * indexScatter(local, reference));
        double share = indexPart / (indexPart + timing * timing);
        double indexSpread = Math.sqrt(indexPart + share * fit * fit) / local.adjusted();
        double timeSpread = Math.sqrt(timing * timing + (1 - share) * fit * fit);
        double adjusted = time - local.holdUp();
        DoubleUnaryOperator distance =
                shift -> Math.hypot(shift / indexSpread, (adjusted - local.adjusted() * Math.exp(shift)) / timeSpread);
        double farthest = Math.log(Math.max(adjusted / local.adjusted(), 1e-4));
        double z = new BrentOptimizer(1e-6, 1e-8)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(distance::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.min(0, farthest) - 1e-6, Math.max(0, farthest) + 1e-6))
                .getValue();
        double fitInIndex = fit / Math.hypot(local.sensitivity(), timing / scatter.of(reference));
        return new Deviation(Math.copySign(z, time - local.time()), fitInIndex);
    }

    private double indexScatter(Surface.Local local, ReferenceIndex reference) {
        return Math.max(
                scatter.of(reference),
                Math.hypot(scatter.index(), OTHER_CLASS * corrections.polarity() / local.slope()));
    }

    private double timing(Surface.Local local) {
        return Math.max(
                scatter.time(),
                REPEATABILITY
                        * Math.abs(parameters[Surface.HOLD_UP]
                                + Math.min(local.adjusted(), Math.exp(parameters[Surface.LEVEL]))));
    }

    private double fitUncertainty(Surface.Point point, Surface.Local local) {
        double unfitted = surface.unfittedVariance(point, corrections.drift(), corrections.polarity());
        return Math.sqrt(local.gradient().variance(estimate) + unfitted * local.adjusted() * local.adjusted());
    }
}
