package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Scatter;

/**
 * Second-dimension times against a surface. Residuals are in seconds.
 *
 * @param frame what is assumed of the times
 */
record SurfaceRegression(List<NamedPeak> samples, List<Surface.Point> points, Surface surface, Frame frame)
        implements Regression {
    /** As a part of the typical time: how closely a fixed hold-up time is held. */
    private static final double FIXED = 0.002;

    /** The same for the slope per carbon, which learnt polarities cannot show. */
    private static final double FIXED_SLOPE = 0.005;

    /** A step of the fit changes the log of an adjusted time by no more than this. */
    private static final double LARGEST_CHANGE = 3;

    /**
     * What is assumed of a run's second times.
     *
     * @param period zero if nothing wraps
     * @param typicalTime their median, which scales what is assumed of hold-up and timing
     * @param wrongNameDensity the density of a wrong name's residual per second, roughly
     * @param circular whether a peak may wrap backwards, as it must while the phase is unknown
     * @param holdUp in seconds; fixed where polarities are learnt, since the two cannot both be determined
     */
    record Frame(double period, double typicalTime, double wrongNameDensity, boolean circular, OptionalDouble holdUp) {}

    @Override
    public Optional<Linearised> at(double[] parameters, double[] shared) {
        List<Row> rows = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            rows.add(row(
                    surface.at(parameters, points.get(i).withSharedError(shared[i])),
                    samples.get(i).time2(),
                    ElutionConditions.isByStructure(samples.get(i).compound())));
        }
        List<Penalty> priors = new ArrayList<>(surface.priors(parameters, frame.typicalTime));
        frame.holdUp.ifPresent(time -> {
            priors.add(Penalty.prior(parameters, Surface.HOLD_UP, time, FIXED * frame.typicalTime));
            if (surface instanceof AdaptiveSurface) {
                priors.add(Penalty.prior(parameters, AdaptiveSurface.HOLD_UP_DRIFT, 0, FIXED * frame.typicalTime));
                priors.add(Penalty.prior(
                        parameters, AdaptiveSurface.SLOPE, Units.CARBON * Surface.PER_SHARED, FIXED_SLOPE));
                priors.add(Penalty.prior(
                        parameters, AdaptiveSurface.SLOPE_HEAT, AdaptiveSurface.USUAL_SLOPE_HEAT, FIXED_SLOPE));
            }
        });
        return Optional.of(new Linearised(rows, priors));
    }

    static Row row(Surface.Local local, double time, boolean byStructure) {
        double perShared = Surface.PER_SHARED * local.adjusted();
        return new Row(
                time - local.time(), local.gradient(), byStructure ? perShared : local.sensitivity(), 1, perShared);
    }

    /**
     * A compound that is placed by its structure is compared on a log scale: its error is too wide for time to be
     * linear in it.
     */
    @Override
    public Residual standardised(int row, Row at, double residual, double variance, double timing) {
        if (frame.circular || !ElutionConditions.isByStructure(samples.get(row).compound())) {
            return Residual.of(residual, Math.sqrt(variance), period(), frame.circular);
        }
        double adjusted = at.perShared() / Surface.PER_SHARED;
        return Residual.ofAdjustedTime(
                adjusted + at.residual(),
                adjustedTime(row, at, residual),
                Math.sqrt(variance - timing) / adjusted,
                Math.sqrt(timing),
                period());
    }

    /** The adjusted time that a held-out residual of the linearised row stands for. */
    double adjustedTime(int row, Row at, double residual) {
        double adjusted = at.perShared() / Surface.PER_SHARED;
        double change = (at.residual() - residual) / adjusted;
        return adjusted
                * (ElutionConditions.isByStructure(samples.get(row).compound())
                        ? Math.exp(Math.clamp(change, -LARGEST_CHANGE, LARGEST_CHANGE))
                        : Math.max(1 + change, Math.exp(-LARGEST_CHANGE)));
    }

    @Override
    public double weight(double z) {
        return Residual.weight(z);
    }

    @Override
    public double period() {
        return frame.period;
    }

    double wrongNameDensity() {
        return frame.wrongNameDensity;
    }

    /** Whether most of the fit's compounds are placed by their structures. */
    boolean isByStructure() {
        return frame.holdUp.isPresent();
    }

    @Override
    public double[] usualSpreads() {
        return new double[] {0.02, 0.02};
    }

    @Override
    public Scatter usualScatter() {
        return new Scatter(ReferenceIndex.LITERATURE_UNCERTAINTY, 0.01 * frame.typicalTime);
    }

    static List<Surface.Point> points(List<NamedPeak> samples, AlkaneTimes alkanes) {
        return samples.stream()
                .map(sample -> ElutionConditions.withStructure(alkanes, sample.time1(), sample.compound()))
                .toList();
    }

    /** For other peaks, or under another scale of the first dimension. */
    SurfaceRegression of(List<NamedPeak> peaks, AlkaneTimes alkanes) {
        return new SurfaceRegression(peaks, points(peaks, alkanes), surface, frame);
    }
}
