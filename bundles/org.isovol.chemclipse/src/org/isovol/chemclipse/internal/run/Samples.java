package org.isovol.chemclipse.internal.run;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Trace;

/** Looks up a signal by time. */
record Samples(Optional<Trace> signal) {

    /** The measured values within some seconds of a time, and at least the last one before it. */
    DoubleStream near(double time, double within) {
        return signal.map(trace -> IntStream.rangeClosed(before(trace, time - within), before(trace, time + within))
                        .mapToDouble(trace::value))
                .orElseGet(DoubleStream::empty);
    }

    private static int before(Trace trace, double time) {
        int low = 0;
        int high = trace.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (trace.time(middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
