package org.isovol.retention;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A simulated detector signal on a grid of cells. Each cell holds the peak area that falls into it, so no peak is lost
 * between grid points, however narrow.
 */
public final class Signal {
    /** A Gaussian has 6 in 10 million of its area beyond this many σ. */
    private static final double REACH = 5;

    /** A peak that is wider than this many periods is an even band anyway. */
    private static final int MOST_TURNS = 50;

    private static final int TABLE_STEPS = 256;
    private static final double[] CUMULATIVE = IntStream.rangeClosed(0, (int) (2 * REACH * TABLE_STEPS))
            .mapToDouble(i -> Erf.erf(((double) i / TABLE_STEPS - REACH) / Math.sqrt(2)) / 2)
            .toArray();

    private final Range times1;
    private final Range times2;
    private final float[][] cells;

    private Signal(Range times1, int columns, Range times2, int rows) {
        if (columns < 1 || rows < 1 || !(times1.span() > 0 && times2.span() > 0)) {
            throw new IllegalArgumentException("a signal needs cells and a span of time");
        }
        this.times1 = times1;
        this.times2 = times2;
        cells = new float[columns][rows];
    }

    /** The plane as the instrument would show it: what passes the end of a period comes in again at the bottom. */
    public static Signal plane(Simulation simulation, Range times1, int columns, Range times2, int rows) {
        Signal signal = new Signal(times1, columns, times2, rows);
        double period = simulation.period().orElse(0);
        for (SimulatedPeak peak : simulation.peaks()) {
            peak.position().second().ifPresent(second -> {
                double sigma = peak.sigma2().orElseThrow();
                double centre = second.time() - peak.wraps() * period;
                int turns = period > 0 ? (int) Math.min(Math.ceil(REACH * sigma / period), MOST_TURNS) : 0;
                for (int turn = -turns; turn <= turns; turn++) {
                    signal.add(peak, Profile.of(centre + turn * period, sigma, times2, rows));
                }
            });
        }
        return signal;
    }

    /** The first dimension alone, in a single row. */
    public static Signal trace(Simulation simulation, Range times1, int columns) {
        Signal signal = new Signal(times1, columns, new Range(0, 1), 1);
        simulation.peaks().forEach(peak -> signal.add(peak, new Profile(0, new double[] {1})));
        return signal;
    }

    private void add(SimulatedPeak peak, Profile second) {
        if (second.shares().length == 0) {
            return;
        }
        Profile first = Profile.of(peak.position().first().time(), peak.sigma1(), times1, cells.length);
        for (int i = 0; i < first.shares().length; i++) {
            float[] column = cells[first.cell() + i];
            double area = peak.area() * first.shares()[i];
            for (int j = 0; j < second.shares().length; j++) {
                column[second.cell() + j] += (float) (area * second.shares()[j]);
            }
        }
    }

    /** The normal distribution function, from a table: a picture needs it some hundred thousand times. */
    private static double cumulative(double z) {
        double position = Math.clamp((z + REACH) * TABLE_STEPS, 0, CUMULATIVE.length - 1);
        int below = Math.min((int) position, CUMULATIVE.length - 2);
        return CUMULATIVE[below] + (position - below) * (CUMULATIVE[below + 1] - CUMULATIVE[below]);
    }

    /** The parts of a Gaussian in consecutive cells. */
    private record Profile(int cell, double[] shares) {
        static Profile of(double centre, double width, Range range, int count) {
            double step = range.span() / count;
            double sigma = Math.max(width, step * 1e-6);
            int from = (int) Math.clamp(Math.floor((centre - REACH * sigma - range.from()) / step), 0, count);
            int to = (int) Math.clamp(Math.ceil((centre + REACH * sigma - range.from()) / step), from, count);
            double[] edges = new double[to - from + 1];
            Arrays.setAll(edges, i -> cumulative((range.from() + (from + i) * step - centre) / sigma));
            double[] shares = new double[to - from];
            Arrays.setAll(shares, i -> edges[i + 1] - edges[i]);
            return new Profile(from, shares);
        }
    }

    public Range times1() {
        return times1;
    }

    public Range times2() {
        return times2;
    }

    public int columns() {
        return cells.length;
    }

    public int rows() {
        return cells[0].length;
    }

    public double at(int column, int row) {
        return cells[column][row];
    }

    /** A copy of one column, from the latest second time down. */
    public float[] columnFromTop(int column) {
        float[] values = new float[rows()];
        for (int row = 0; row < values.length; row++) {
            values[row] = cells[column][values.length - 1 - row];
        }
        return values;
    }

    public double maximum() {
        return IntStream.range(0, columns() * rows())
                .mapToDouble(i -> cells[i / rows()][i % rows()])
                .max()
                .orElse(0);
    }
}
