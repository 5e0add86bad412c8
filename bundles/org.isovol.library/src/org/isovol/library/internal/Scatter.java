package org.isovol.library.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** How far values lie from a trend that only their neighbours in time define. Wrong names and wraps do it no harm. */
final class Scatter {
    private static final int NEIGHBOURS = 12;

    /** From the median absolute deviation of a normal distribution to its standard deviation. */
    private static final double NORMAL = 1.4826;

    private Scatter() {}

    /** A value y that should rise with x, at a moment of the run. */
    record Point(double time, double x, double y) {}

    /** Each point's distance from the Theil-Sen line through its neighbours, which may not fall. */
    static double[] aboutLine(List<Point> inTimeOrder) {
        return distances(inTimeOrder, Scatter::slope);
    }

    /** Each point's distance from its neighbours' median: the scatter if x explains nothing. */
    static double[] aboutLevel(List<Point> inTimeOrder) {
        return distances(inTimeOrder, neighbours -> 0);
    }

    static double deviation(double[] distances) {
        return NORMAL * median(Arrays.stream(distances));
    }

    private static double[] distances(List<Point> points, ToDoubleFunction<List<Point>> slopes) {
        double[] distances = new double[points.size()];
        for (int i = 0; i < distances.length; i++) {
            int from = Math.max(0, Math.min(i - NEIGHBOURS / 2, points.size() - NEIGHBOURS - 1));
            List<Point> around = new ArrayList<>(points.subList(from, Math.min(points.size(), from + NEIGHBOURS + 1)));
            Point own = around.remove(i - from);
            double slope = slopes.applyAsDouble(around);
            distances[i] = Math.abs(own.y - median(around.stream().mapToDouble(p -> p.y + slope * (own.x - p.x))));
        }
        return distances;
    }

    private static double slope(List<Point> points) {
        return Math.max(
                0,
                median(points.stream()
                        .flatMapToDouble(a ->
                                points.stream().filter(b -> b.x > a.x).mapToDouble(b -> (b.y - a.y) / (b.x - a.x)))));
    }

    /** Zero for no values. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
