package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.library.LibraryEntry;
import org.isovol.library.Names;
import org.isovol.library.ReferenceLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the reading of a large MSP library. Run by {@code releng/library-benchmark}, not with the tests. */
class LibraryBenchmark {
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

    @Test
    void readsALargeLibrary(@TempDir Path folder) throws IOException {
        Path file = write(folder.resolve("large.msp"));
        long start = System.nanoTime();
        try (Stream<String> lines = Files.lines(file)) {
            assertTrue(lines.count() > ENTRIES);
        }
        double baseline = since(start);
        start = System.nanoTime();
        double processor = -processorSeconds();
        ReferenceLibrary library = Libraries.open(file);
        processor += processorSeconds();
        double loading = since(start);
        assertEquals(ENTRIES, library.entries().size());
        start = System.nanoTime();
        for (int i = 0; i < ENTRIES; i += 100) {
            LibraryEntry entry = library.entries().get(i);
            assertTrue(library.find(entry.compound()).contains(entry));
        }
        double finding = since(start);
        start = System.nanoTime();
        assertFalse(library.search("chloro-7-methoxy").isEmpty());
        double searching = since(start);
        start = System.nanoTime();
        assertEquals(
                ENTRIES,
                ReferenceLibrary.references(List.of(library))
                        .compounds(Example.SAFFRON.peaks(), Example.SAFFRON.method())
                        .size(),
                0.5 * ENTRIES);
        double listing = since(start);
        Runtime runtime = Runtime.getRuntime();
        System.out.println(String.format(
                Locale.ROOT,
                "figure: %d entries, %d MB, read in %.1f s, or %.1f s of one processor"
                        + " (its lines alone: %.1f s) with %d MB of heap;"
                        + " 3000 look-ups %.2f s; a search %.2f s; all entries for one run %.1f s",
                ENTRIES,
                Files.size(file) >> 20,
                loading,
                processor,
                baseline,
                runtime.maxMemory() >> 20,
                finding,
                searching,
                listing));
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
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
