package org.isovol.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.isovol.validation.Candidate;
import org.isovol.validation.Review;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What a right-click computes: the verdicts and ranks of a peak's ten hits, in a run of 2,000 peaks. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class ClickBenchmark {
    private static final int PEAKS = 2000;

    private final Review review = Review.of(Workload.withHits(PEAKS));
    private int position;

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    public List<Candidate> rank() {
        position = (position + 1) % PEAKS;
        return Candidate.ranked(review, position);
    }

    /** The first click after the fit, in a Java that has never run its code. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(3)
    public List<Candidate> first() {
        return rank();
    }

    /** A new fit without the peak, and then the same ranking. */
    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    public List<Candidate> refit() {
        position = (position + 1) % PEAKS;
        return Candidate.ranked(
                Review.of(review.project().deciding(List.of(position), decision -> decision.excluding(true))),
                position);
    }
}
