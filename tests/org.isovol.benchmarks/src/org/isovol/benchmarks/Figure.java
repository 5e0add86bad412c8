package org.isovol.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What a benchmark measures beside its time. JMH sums it over the iterations, so such a benchmark has only one. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Figure {
    public double figure;
}
