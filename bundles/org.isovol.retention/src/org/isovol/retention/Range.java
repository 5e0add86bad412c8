package org.isovol.retention;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A closed interval. */
public record Range(double from, double to) {
    public Range {
        if (!(from <= to)) {
            throw new IllegalArgumentException("a range must not end before it starts");
        }
    }

    /** The smallest range that holds the values, of which there must be one at least. */
    public static Range of(DoubleStream values) {
        DoubleSummaryStatistics statistics = values.summaryStatistics();
        return new Range(statistics.getMin(), statistics.getMax());
    }

    public double span() {
        return to - from;
    }

    public boolean contains(double value) {
        return value >= from && value <= to;
    }

    public Range widened(double margin) {
        return new Range(from - margin, to + margin);
    }
}
