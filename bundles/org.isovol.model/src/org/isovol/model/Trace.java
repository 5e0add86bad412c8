package org.isovol.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A detector's total signal against the time since injection. */
public final class Trace {
    /** The most points that a trace may have: over five hours at 1,000 Hz. */
    public static final int MOST_POINTS = Limit.SIGNAL_POINTS.most();

    /** Points are kept in blocks, so that a long signal is never in memory twice while it grows. */
    private static final int SHIFT = 14;

    private static final int BLOCK = 1 << SHIFT;

    private final double[][] times;
    private final float[][] values;
    private final int size;

    private Trace(Builder points) {
        times = points.times.toArray(double[][]::new);
        values = points.values.toArray(float[][]::new);
        size = points.size;
    }

    /** Gathers the points of a signal as they are read. */
    public static final class Builder {
        private final List<double[]> times = new ArrayList<>();
        private final List<float[]> values = new ArrayList<>();
        private int size;
        private double latest = Double.NEGATIVE_INFINITY;

        /** The time is in seconds, and must not fall. */
        public void add(double time, double value) {
            requireSize(size + 1L);
            if (!Double.isFinite(time) || !Float.isFinite((float) value)) {
                throw new BadInputException("point " + (size + 1) + " of the signal is not a number");
            }
            if (time < latest) {
                throw new BadInputException("point " + (size + 1) + " of the signal is earlier than the one before");
            }
            Limit.TIME_HOURS.require(Math.abs(time) / Units.HOUR, "the signal lasts");
            if (size % BLOCK == 0) {
                times.add(new double[BLOCK]);
                values.add(new float[BLOCK]);
            }
            times.getLast()[size % BLOCK] = time;
            values.getLast()[size++ % BLOCK] = (float) value;
            latest = time;
        }

        public Trace build() {
            Checks.that(size >= 2 && latest > times.getFirst()[0], "a signal needs at least two points in time");
            return new Trace(this);
        }
    }

    /** From times in seconds, which must not fall, and a value for each. */
    public static Trace of(double[] times, double[] values) {
        Checks.that(
                times.length == values.length,
                "the signal has " + values.length + " values for " + times.length + " times");
        Builder points = new Builder();
        for (int i = 0; i < times.length; i++) {
            points.add(times[i], values[i]);
        }
        return points.build();
    }

    /** Lets a reader refuse a size before it makes room for it. */
    public static void requireSize(long points) {
        Limit.SIGNAL_POINTS.require(points, "the signal has");
    }

    public int size() {
        return size;
    }

    public double time(int point) {
        return times[Objects.checkIndex(point, size) >> SHIFT][point & BLOCK - 1];
    }

    public float value(int point) {
        return values[Objects.checkIndex(point, size) >> SHIFT][point & BLOCK - 1];
    }
}
