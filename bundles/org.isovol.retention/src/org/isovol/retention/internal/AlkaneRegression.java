package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Homologue;
import org.isovol.model.Ladder;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.retention.Scatter;
import org.isovol.retention.ThermalScale;

/**
 * Reference indices against the indices that a set of alkane times gives the peaks. Residuals are in index units, where
 * the error is. The penalty on the change of log spacing keeps the curve smooth and makes it monotone.
 */
record AlkaneRegression(
        List<Sample> samples,
        List<Ladder.Rung> rungs,
        ThermalScale scale,
        int firstCarbon,
        double timing,
        double strayDensity)
        implements Regression {
    /** The one family of penalties. */
    static final int ROUGHNESS = 0;

    /** Each spacing on the thermal scale is usually this much smaller than the one before. */
    private static final double USUAL_NARROWING = 0.03;

    /** In index units. Alkanes define the scale; other markers have indices that were measured somewhere. */
    private static final double ALKANE_TOLERANCE = 0.02;

    private static final double MARKER_TOLERANCE = 1;

    private static final double ANCHOR_SHARE = 0.4;

    @Override
    public double statedUncertainty(int row) {
        return samples.get(row).index1().uncertainty();
    }

    /** An n-alkane's index has no error, so it anchors the curve. It may be misnamed like any other peak. */
    @Override
    public double scatterShare(int row) {
        Sample sample = samples.get(row);
        return sample.reference1() % Units.CARBON == 0 && sample.isOf(Homologue.Series.ALKANE) ? ANCHOR_SHARE : 1;
    }

    @Override
    public boolean allows(double[] knots) {
        return new AlkaneCurve(scale, firstCarbon, knots).isMonotone();
    }

    @Override
    public Optional<Linearised> at(double[] knots) {
        AlkaneCurve curve = new AlkaneCurve(scale, firstCarbon, knots);
        if (!curve.isMonotone()) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(samples.size());
        for (Sample sample : samples) {
            double measured = curve.index(sample.time1());
            double perSecond = 1 / curve.slope(measured);
            rows.add(new Row(sample.reference1() - measured, curve.timeGradient(measured, -perSecond), 1, perSecond));
        }
        List<Penalty> penalties = new ArrayList<>();
        for (int i = 1; i < knots.length - 1; i++) {
            double before = knots[i] - knots[i - 1];
            double after = knots[i + 1] - knots[i];
            Gradient gradient = new Gradient(3)
                    .add(i - 1, 1 / before)
                    .add(i, -1 / before - 1 / after)
                    .add(i + 1, 1 / after);
            penalties.add(new Penalty(-USUAL_NARROWING - Math.log(after / before), gradient, ROUGHNESS));
        }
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
        return Optional.of(new Linearised(rows, penalties));
    }

    /**
     * Cauchy's, scaled to its efficiency so that the covariance stays true. Published indices mix similar phases, which
     * skews their errors; this weight follows the commonest value rather than the mean.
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
        return new double[] {0.03};
    }

    @Override
    public Scatter usualScatter() {
        return new Scatter(ReferenceIndex.LITERATURE_UNCERTAINTY, timing);
    }
}
