package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.isovol.model.Ladder;
import org.isovol.model.Units;
import org.isovol.retention.ThermalScale;

/**
 * A rough course of index against the thermal scale, from which a fit can start: straight lines through a few anchors.
 *
 * @param progress ascending
 * @param index ascending
 */
record Trend(double[] progress, double[] index) {
    private static final int TRIALS = 600;
    private static final int MOST_PEAKS = 200;

    /** In index units: wider than the scatter of right names, since a trend is only roughly the curve. */
    private static final double BAND = 25;

    /** Fixed, so that a list gives the same answer every time. */
    private static final long SEED = 1679;

    static Trend of(Ladder ladder, ThermalScale scale) {
        return new Trend(
                ladder.rungs().stream()
                        .mapToDouble(rung -> scale.progress(rung.time1()))
                        .toArray(),
                ladder.rungs().stream().mapToDouble(Ladder.Rung::index).toArray());
    }

    /**
     * The trends through two to five of the peaks that pass near most of the others, best first. One draw of right
     * names is enough, so this survives lists in which most names are wrong.
     */
    static List<Trend> consensus(List<Sample> samples, ThermalScale scale, int wanted) {
        List<Sample> peaks = Statistics.thinned(samples, MOST_PEAKS);
        double[] progress = peaks.stream()
                .mapToDouble(sample -> scale.progress(sample.time1()))
                .toArray();
        double[] index = peaks.stream().mapToDouble(Sample::reference1).toArray();
        double[] bands = peaks.stream()
                .mapToDouble(sample -> Math.max(BAND, 1.5 * sample.index1().uncertainty()))
                .toArray();
        Well19937c random = new Well19937c(SEED);
        NavigableMap<Double, Trend> ranked = new TreeMap<>(Comparator.reverseOrder());
        for (int trial = 0; trial < TRIALS; trial++) {
            int anchors = Math.min(2 + trial % 4, peaks.size());
            int[] drawn = IntStream.range(0, anchors)
                    .map(part -> (int) ((part + random.nextDouble()) * peaks.size() / anchors))
                    .toArray();
            Trend trend = new Trend(
                    Arrays.stream(drawn).mapToDouble(i -> progress[i]).toArray(),
                    Arrays.stream(drawn).mapToDouble(i -> index[i]).toArray());
            if (trend.rises()) {
                ranked.putIfAbsent(trend.agreement(progress, index, bands), trend);
            }
        }
        return ranked.values().stream().limit(wanted).toList();
    }

    /** At least 1 K and at most 200 K a carbon, which leaves room for an oven program that is badly stated. */
    private boolean rises() {
        for (int i = 1; i < index.length; i++) {
            double spacing = Units.CARBON * (progress[i] - progress[i - 1]) / (index[i] - index[i - 1]);
            if (!(spacing > 1 && spacing < 200)) {
                return false;
            }
        }
        return true;
    }

    private double agreement(double[] places, double[] claims, double[] bands) {
        double sum = -index.length;
        for (int i = 0; i < places.length; i++) {
            sum += Math.exp(-Statistics.square((claims[i] - indexAt(places[i])) / bands[i]) / 2) * BAND / bands[i];
        }
        return sum;
    }

    double indexAt(double place) {
        return interpolate(progress, index, place);
    }

    double progressAt(double value) {
        return interpolate(index, progress, value);
    }

    private static double interpolate(double[] from, double[] to, double x) {
        int i = 1;
        while (i < from.length - 1 && from[i] < x) {
            i++;
        }
        return to[i - 1] + (x - from[i - 1]) * (to[i] - to[i - 1]) / (from[i] - from[i - 1]);
    }
}
