package org.isovol.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.isovol.benchmarks.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** All that {@code validate} does, from the file to the report, in a Java that is warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class ValidateBenchmark {
    @Param({"200", "2000", "20000"})
    public int peaks;

    private Path list;

    @Setup
    public void export() throws IOException {
        list = Workload.export(Workload.project(peaks, 1), Workload.folder(), "run");
    }

    @Benchmark
    @Warmup(iterations = 4, time = 3)
    @Measurement(iterations = 4, time = 3)
    public void validate() {
        StringWriter text = new StringWriter();
        PrintWriter console = new PrintWriter(text);
        if (Isovol.run(
                        console,
                        console,
                        "validate",
                        list.toString(),
                        "--out",
                        list.resolveSibling("out").toString())
                != 0) {
            throw new IllegalStateException(text.toString());
        }
    }
}
