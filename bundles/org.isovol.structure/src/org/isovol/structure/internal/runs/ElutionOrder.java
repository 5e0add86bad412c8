package org.isovol.structure.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Peak;
import org.isovol.retention.IndexModelFit;
import org.isovol.structure.internal.Parallel;

/** How well a model's indices follow the order in which a run's peaks leave the first column. */
final class ElutionOrder {
    /** The peaks on either side that a peak is compared with. */
    private static final int REACH = 5;

    private record Point(double time, double index) {}

    private ElutionOrder() {}

    /**
     * The median distance, in index units, of a peak from the Theil-Sen line through its neighbours; NaN with too few.
     *
     * @param peaks in the order of their times
     */
    static double scatter(List<Peak> peaks, Source source) {
        List<Point> points = Parallel.map(
                        peaks,
                        peak -> source.find(peak.compound(), Optional.empty())
                                .map(index -> new Point(peak.time1(), index.value())))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (points.size() < IndexModelFit.FEWEST_COMPOUNDS) {
            return Double.NaN;
        }
        return median(IntStream.range(0, points.size()).mapToDouble(i -> {
            List<Point> near = IntStream.range(Math.max(0, i - REACH), Math.min(points.size(), i + REACH + 1))
                    .filter(other -> other != i)
                    .mapToObj(points::get)
                    .toList();
            return Math.abs(points.get(i).index() - line(near, points.get(i).time()));
        }));
    }

    private static double line(List<Point> points, double time) {
        double slope = median(DoubleStream.concat(
                DoubleStream.of(0),
                points.stream()
                        .flatMapToDouble(one -> points.stream()
                                .filter(other -> other.time() > one.time())
                                .mapToDouble(other -> (other.index() - one.index()) / (other.time() - one.time())))));
        return median(points.stream().mapToDouble(point -> point.index() + Math.max(0, slope) * (time - point.time())));
    }

    private static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }
}
