package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Scatter;

/**
 * Second-dimension times against a surface. Residuals are in seconds.
 *
 * @param typicalTime the median second-dimension time, which scales what is assumed of hold-up and timing
 */
record SurfaceRegression(
        List<Sample> samples,
        List<Surface.Point> points,
        Surface surface,
        double period,
        double typicalTime,
        double strayDensity)
        implements Regression {
    @Override
    public double statedUncertainty(int row) {
        return samples.get(row).index2().uncertainty();
    }

    @Override
    public Optional<Linearised> at(double[] parameters) {
        List<Row> rows = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            Surface.Local local = surface.at(parameters, points.get(i));
            rows.add(new Row(samples.get(i).time2() - local.time(), local.gradient(), local.sensitivity(), 1));
        }
        return Optional.of(new Linearised(rows, surface.priors(parameters, typicalTime)));
    }

    @Override
    public double weight(double z) {
        return Belief.weight(z);
    }

    @Override
    public double[] usualSpreads() {
        return new double[] {0.02, 0.02};
    }

    @Override
    public Scatter usualScatter() {
        return new Scatter(ReferenceIndex.LITERATURE_UNCERTAINTY, 0.01 * typicalTime);
    }

    SurfaceRegression with(Surface other, double typical) {
        return new SurfaceRegression(samples, points, other, period, typical, strayDensity);
    }

    SurfaceRegression rows(List<Integer> rows) {
        return new SurfaceRegression(
                rows.stream().map(samples::get).toList(),
                rows.stream().map(points::get).toList(),
                surface,
                period,
                typicalTime,
                strayDensity);
    }
}
