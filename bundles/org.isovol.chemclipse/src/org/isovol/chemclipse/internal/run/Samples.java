package org.isovol.chemclipse.internal.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isovol.model.Trace;

/** Looks up a signal by time. Without a signal, every value is zero. */
final class Samples {
    private static final int BLOCK = 64;

    private final Optional<Trace> signal;

    /** The least value of each block of points, since a baseline is sought over thousands of them for every peak. */
    private final float[] least;

    Samples(Optional<Trace> signal) {
        this.signal = signal;
        least = new float[signal.map(Trace::size).orElse(0) / BLOCK];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        signal.ifPresent(trace -> {
            for (int point = 0; point < least.length * BLOCK; point++) {
                least[point / BLOCK] = Math.min(least[point / BLOCK], trace.value(point));
            }
        });
    }

    /** Of the values within some seconds of a time, and the last one before them. */
    double lowest(double time, double within) {
        if (signal.isEmpty()) {
            return 0;
        }
        double lowest = Double.POSITIVE_INFINITY;
        int last = before(time + within);
        int point = before(time - within);
        while (point <= last) {
            boolean whole = point % BLOCK == 0 && point + BLOCK <= last;
            lowest =
                    Math.min(lowest, whole ? least[point / BLOCK] : signal.get().value(point));
            point += whole ? BLOCK : 1;
        }
        return lowest;
    }

    /** Of the same values. */
    double highest(double time, double within) {
        return signal.map(trace -> IntStream.rangeClosed(before(time - within), before(time + within))
                        .mapToDouble(trace::value)
                        .max()
                        .orElseThrow())
                .orElse(0.0);
    }

    private int before(double time) {
        Trace trace = signal.orElseThrow();
        return before(trace.size(), trace::time, time);
    }

    /** The last of some rising times that is earlier than a time, else the first. */
    static int before(int size, IntToDoubleFunction times, double time) {
        int low = 0;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (times.applyAsDouble(middle) < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
