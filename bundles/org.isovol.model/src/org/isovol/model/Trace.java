package org.isovol.model;

/** A detector's total signal against the time since injection. */
public final class Trace {
    /** The most points that a trace may have: over five hours at 1,000 Hz. */
    public static final int MOST_POINTS = 20_000_000;

    private final double[] times;
    private final float[] values;

    private Trace(double[] times, float[] values) {
        this.times = times;
        this.values = values;
    }

    /** From times in seconds, which must not fall, and a value for each. */
    public static Trace of(double[] times, double[] values) {
        Checks.that(
                times.length == values.length,
                "the signal has " + values.length + " values for " + times.length + " times");
        Checks.that(
                times.length >= 2 && times[times.length - 1] > times[0], "a signal needs at least two points in time");
        requireSize(times.length);
        float[] copy = new float[values.length];
        for (int i = 0; i < times.length; i++) {
            copy[i] = (float) values[i];
            if (!Double.isFinite(times[i]) || !Float.isFinite(copy[i])) {
                throw new BadInputException("point " + (i + 1) + " of the signal is not a number");
            }
            if (i > 0 && times[i] < times[i - 1]) {
                throw new BadInputException("point " + (i + 1) + " of the signal is earlier than the one before");
            }
        }
        return new Trace(times.clone(), copy);
    }

    /** Lets a reader refuse a size before it makes room for it. */
    public static void requireSize(long points) {
        Checks.that(points <= MOST_POINTS, "the signal has more than the limit of " + MOST_POINTS + " points");
    }

    public int size() {
        return times.length;
    }

    public double time(int point) {
        return times[point];
    }

    public float value(int point) {
        return values[point];
    }
}
