package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Ladder;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Scatter;

/**
 * The regression of the first dimension. A residual is a reference index less the index that the alkane times give the
 * peak. It is in index units, because the reference value has the larger error. A penalty on the change of log spacing
 * between alkanes keeps the curve smooth and monotone.
 */
record AlkaneRegression(List<NamedPeak> samples, FirstDimensionStart start, double timing, boolean ovenStated)
        implements Regression {
    /** The number of the only smoothing parameter. */
    static final int ROUGHNESS = 0;

    /** Each spacing on the thermal scale is usually this much smaller than the one before. */
    private static final double USUAL_NARROWING = 0.03;

    /** The usual standard deviation of that narrowing. */
    private static final double USUAL_ROUGHNESS = 0.03;

    /** In index units. Alkanes define the scale; other markers have indices that were measured somewhere. */
    private static final double ALKANE_TOLERANCE = 0.02;

    private static final double MARKER_TOLERANCE = 1;

    /** In index units: how far a table's own indices may be off as a whole, and from one marker to the next. */
    private static final double OWN_OFFSET = 10;

    private static final double OWN_STEP = 1;

    private AlkaneCurve curve(double[] knots) {
        return new AlkaneCurve(start.scale(), start.firstCarbon(), knots);
    }

    @Override
    public boolean allows(double[] knots) {
        return curve(knots).isMonotone();
    }

    static Row row(AlkaneCurve curve, double time, double reference) {
        double measured = curve.index(time);
        double perSecond = 1 / curve.slope(measured);
        return new Row(reference - measured, curve.timeGradient(measured, -perSecond), 1, perSecond, 1);
    }

    @Override
    public Optional<Linearised> at(double[] knots, double[] shared) {
        AlkaneCurve curve = curve(knots);
        if (!curve.isMonotone()) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(samples.size());
        for (int i = 0; i < shared.length; i++) {
            rows.add(row(curve, samples.get(i).time1(), samples.get(i).reference1() - shared[i]));
        }
        List<Penalty> penalties = new ArrayList<>();
        for (int i = 1; i < knots.length - 1; i++) {
            double before = knots[i] - knots[i - 1];
            double after = knots[i + 1] - knots[i];
            double weight = ovenStated ? 1 : weightUnderAssumedOven(i);
            Gradient gradient = new Gradient(3)
                    .add(i - 1, weight / before)
                    .add(i, -weight / before - weight / after)
                    .add(i + 1, weight / after);
            penalties.add(new Penalty(weight * (-USUAL_NARROWING - Math.log(after / before)), gradient, ROUGHNESS));
        }
        penalties.addAll(start.floating() ? floating(curve, start.rungs()) : pinned(curve, start.rungs()));
        return Optional.of(new Linearised(rows, penalties));
    }

    /**
     * An assumed program bends the curve of time, most near its start, and the true one may not. So a knot's penalty is
     * loosened by the size of that bend.
     */
    private double weightUnderAssumedOven(int knot) {
        double[] knots = start.knots();
        double bend = Math.log(start.scale().pace((knots[knot] + knots[knot + 1]) / 2)
                / start.scale().pace((knots[knot - 1] + knots[knot]) / 2));
        return 1 / Math.hypot(1, bend / USUAL_ROUGHNESS);
    }

    /** Penalties that hold the differences between neighbouring markers tightly, and their common offset loosely. */
    private static List<Penalty> floating(AlkaneCurve curve, List<Ladder.Rung> rungs) {
        List<Row> rows = rungs.stream()
                .map(rung -> row(curve, rung.time1(), rung.index()))
                .toList();
        List<Penalty> penalties = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double deviation = i == 0 ? OWN_OFFSET : OWN_STEP;
            Gradient gradient = new Gradient(8).add(rows.get(i).gradient(), 1 / deviation);
            double residual = rows.get(i).residual();
            if (i > 0) {
                gradient.add(rows.get(i - 1).gradient(), -1 / deviation);
                residual -= rows.get(i - 1).residual();
            }
            penalties.add(new Penalty(residual / deviation, gradient, Penalty.STANDARDISED));
        }
        return penalties;
    }

    private static List<Penalty> pinned(AlkaneCurve curve, List<Ladder.Rung> rungs) {
        List<Penalty> penalties = new ArrayList<>();
        for (int i = 0; i < rungs.size(); i++) {
            Ladder.Rung rung = rungs.get(i);
            Ladder.Rung next = rungs.get(i == 0 ? 1 : i - 1);
            double slope = (next.time1() - rung.time1()) / (next.index() - rung.index());
            double tolerance = slope * (rung.isAlkane() ? ALKANE_TOLERANCE : MARKER_TOLERANCE);
            penalties.add(new Penalty(
                    (rung.time1() - curve.time(rung.index())) / tolerance,
                    curve.timeGradient(rung.index(), 1 / tolerance),
                    Penalty.STANDARDISED));
        }
        return penalties;
    }

    /**
     * The Cauchy weight, scaled by its efficiency so that the covariance stays valid. Published indices mix similar
     * phases, which skews their errors; this weight follows their mode rather than their mean.
     */
    @Override
    public double weight(double z) {
        return 1.3 / (1 + z * z);
    }

    @Override
    public double period() {
        return 0;
    }

    @Override
    public double[] usualSpreads() {
        return new double[] {USUAL_ROUGHNESS};
    }

    @Override
    public Scatter usualScatter() {
        return new Scatter(ReferenceIndex.LITERATURE_UNCERTAINTY, timing);
    }
}
