package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole commands as a user starts them, each in a new process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class CommandBenchmark {
    private Path out;

    @Setup
    public void makeFolder() throws IOException {
        out = Workload.folder();
    }

    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 10)
    public void saffron() throws IOException {
        isovol("validate", Example.SAFFRON.file(), "--out", out);
    }

    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 10)
    public void version() throws IOException {
        isovol("--version");
    }

    private static void isovol(Object... arguments) throws IOException {
        List<String> command = Stream.concat(Stream.of(Example.root().resolve("isovol")), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IllegalStateException(command + " failed");
        }
    }
}
