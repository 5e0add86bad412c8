package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    /**
     * Five points each, written with Unidata's netCDF library. Those in minutes have a scale and an offset. They and
     * the one that was broken off end in points that are missing.
     */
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
    @ValueSource(
            strings = {
                "ms-classic.cdf",
                "ms-64bit.cdf",
                "ms-netcdf4.cdf",
                "fid-classic.cdf",
                "fid-minutes-cdf5.cdf",
                "fid-minutes-netcdf4.cdf",
                "ms-broken-off.cdf"
            })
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
    void aFileThatWasStreamedDoesNotStateItsRecords() throws IOException {
        byte[] bytes = Files.readAllBytes(SIGNALS.resolve("ms-broken-off.cdf"));
        ByteBuffer.wrap(bytes).putInt(Integer.BYTES, -1);
        assertFivePoints(Traces.read(Files.write(folder.resolve("streamed.cdf"), bytes)));
    }

    @Test
    void aLongTableIsReadInPartsThatShareItsDecimalMarkAndRowNumbers() throws IOException {
        // Only the last row shows that the commas are decimal marks.
        String table = IntStream.range(100_000, 120_000)
                .mapToObj(time -> time / 1000 + "," + String.valueOf(time).substring(3) + "\t7\n")
                .collect(Collectors.joining("", "Time (s)\tTIC\n", "120,5\t8\n"));
        Trace trace = Traces.read(Files.writeString(folder.resolve("long.txt"), table));
        assertEquals(20_001, trace.size());
        assertEquals(119.999, trace.time(19_999));
        assertEquals(8, trace.value(20_000));
        Path faulty = Files.writeString(folder.resolve("faulty.txt"), table + "121\tx\n");
        assertTrue(assertThrows(BadInputException.class, () -> Traces.read(faulty))
                .getMessage()
                .contains("row 20002, column \"TIC\""));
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
