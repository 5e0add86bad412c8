package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    /** Five points each, written with Unidata's netCDF library. */
    private static final Path SIGNALS = Example.root().resolve("tests/org.isovol.io.test/signals");

    @TempDir
    private Path folder;

    private static void assertFivePoints(Trace trace) {
        assertEquals(
                List.of(10f, 20f, 500f, 40f, 10f),
                IntStream.range(0, trace.size()).mapToObj(trace::value).toList());
        assertEquals(60, trace.time(0), 1e-9);
        assertEquals(60.04, trace.time(4), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ms-classic.cdf", "ms-64bit.cdf", "ms-netcdf4.cdf", "fid-classic.cdf"})
    void readsEachKindOfAndiFileAndRefusesItCutShort(String name) throws IOException {
        assertFivePoints(Traces.read(SIGNALS.resolve(name)));
        byte[] whole = Files.readAllBytes(SIGNALS.resolve(name));
        for (int length : new int[] {20, whole.length / 2}) {
            Path cut = Files.write(folder.resolve(length + name), Arrays.copyOf(whole, length));
            assertTrue(assertThrows(BadInputException.class, () -> Traces.read(cut))
                    .getMessage()
                    .endsWith("damaged or cut short"));
        }
    }

    @Test
    void aMissingTailMattersOnlyIfItHoldsSignal() throws IOException {
        assertFivePoints(Traces.read(withoutTail("ms-netcdf4.cdf")));
        for (Path cut : List.of(withoutTail("ms-classic.cdf"), withoutTail("fid-classic.cdf"))) {
            assertThrows(BadInputException.class, () -> Traces.read(cut));
        }
    }

    private Path withoutTail(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SIGNALS.resolve(name));
        return Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 9));
    }

    @Test
    void readsATableAndNamesItsFaults() throws IOException {
        String table = "Time (s);TIC\n60;10\n60,01;20\n60,02;500\n60,03;40\n60,04;10\n";
        assertFivePoints(Traces.read(Files.writeString(folder.resolve("tic.csv"), table)));
        Path backwards = Files.writeString(folder.resolve("backwards.csv"), table.replace("60,02", "59"));
        assertTrue(assertThrows(BadInputException.class, () -> Traces.read(backwards))
                .getMessage()
                .contains("point 3 of the signal is earlier"));
    }

    @Test
    void aRealSignalIsTheSameAsCsvAndAsNetCdf4() {
        Path real = Example.root().resolveSibling("shared/data/outside/rgcxgc");
        assumeTrue(Files.isDirectory(real), "other people's files are not beside this checkout");
        Trace table = Traces.read(real.resolve("08GB_tic.csv"));
        Trace andi = Traces.read(real.resolve("08GB.cdf"));
        assertEquals(table.size(), andi.size());
        for (int point = 0; point < table.size(); point++) {
            assertEquals(table.time(point), andi.time(point), 1e-6);
            assertEquals(table.value(point), andi.value(point));
        }
    }
}
