package org.isovol.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.Libraries;
import org.isovol.library.LibraryEntry;
import org.isovol.library.Names;
import org.isovol.library.ReferenceLibrary;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reading an MSP library of 300,000 entries within 1 GB of heap, against only reading its lines. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class LibraryBenchmark {
    private static final int ENTRIES = 300_000;
    private static final int SPECTRUM = 100;
    private static final List<String> GROUPS =
            List.of("methyl", "ethyl", "chloro", "methoxy", "(1-methylethyl)", "phenyl", "hydroxy", "nitro");
    private static final List<String> PARENTS = List.of(
            "Naphthalene, %s",
            "2-Cyclohexen-1-one, %s, (E)-",
            "Benzoic acid, %s, ethyl ester",
            "%squinoline",
            ".alpha.-Pyrone, %s",
            "1-Decanol, %s, TMS derivative");

    private Path file;

    /** The library once it is read. */
    @State(Scope.Benchmark)
    public static class Opened {
        private ReferenceLibrary library;
        private int next;

        @Setup
        public void open(LibraryBenchmark written) {
            library = written.read();
        }
    }

    @Setup
    public void writeFile() throws IOException {
        file = write(Workload.folder().resolve("large.msp"));
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public ReferenceLibrary read() {
        return Libraries.open(file);
    }

    @Benchmark
    public long lines() throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.count();
        }
    }

    @Benchmark
    @Measurement(iterations = 3)
    public List<LibraryEntry> search(Opened opened) {
        return opened.library.search("chloro-7-methoxy");
    }

    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    @Measurement(iterations = 1, time = 2)
    public List<LibraryEntry> find(Opened opened) {
        opened.next = (opened.next + 101) % ENTRIES;
        return opened.library.find(opened.library.entries().get(opened.next).compound());
    }

    private static Path write(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String spectrum = IntStream.range(0, SPECTRUM)
                .mapToObj(i -> (40 + i) + " " + random.nextInt(1000) + (i % 5 == 4 ? ";\n" : "; "))
                .collect(Collectors.joining());
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < ENTRIES; i++) {
                String key = random.ints(14, 'A', 'Z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
                String number = (100_000 + i) + "-10-";
                String cas = IntStream.range(0, 10)
                        .mapToObj(check -> number + check)
                        .flatMap(text -> Names.cas(text).stream())
                        .findFirst()
                        .orElseThrow();
                out.write("Name: " + name(random) + "\nSynon: " + name(random) + "\nSynon: NSC " + i + "\nInChIKey: "
                        + key
                        + "-UHFFFAOYSA-N\nFormula: C12H18O2\nMW: 194\nCAS#: " + cas + ";  NIST#: " + i + "\nDB#: " + i
                        + "\nComments: Mass spectrum of a reference standard\nRetention_index: SemiStdNP="
                        + random.nextInt(600, 3000) + "/8/25 StdPolar=" + random.nextInt(900, 3500)
                        + "/14/2\nNum Peaks: "
                        + SPECTRUM + "\n" + spectrum + "\n");
            }
        }
        return file;
    }

    private static String name(SplittableRandom random) {
        String groups = IntStream.range(0, random.nextInt(2, 6))
                .mapToObj(i -> random.nextInt(1, 9) + "-" + GROUPS.get(random.nextInt(GROUPS.size())) + "-")
                .collect(Collectors.joining());
        return PARENTS.get(random.nextInt(PARENTS.size())).replace("%s", groups);
    }
}
