package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.io.Table;
import org.isovol.io.text.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Aligned tables, headings with markup and stacked samples, from the file to verdicts.csv. */
class TableLayoutsTest {
    private static final Path TABLES = Example.root().resolve("tests/org.isovol.cli.test/tables");
    private static final Path STACKED = TABLES.resolve("stacked-samples.csv");

    @TempDir
    private Path folder;

    private List<String> column(String verdicts, String heading) {
        Field field = Field.text(heading);
        return Table.read(folder.resolve(verdicts), List.of(field)).map(row -> row.raw(field));
    }

    @ParameterizedTest
    @CsvSource({"averaged-headings.csv, 3.228", "markup-headings.csv, 3.192"})
    void readsTheTimes(String table, double time2) {
        Call.succeed("validate", TABLES.resolve(table), "--out", folder);
        assertEquals(16, column("verdicts.csv", "row").size());
        assertEquals(528, Double.parseDouble(column("verdicts.csv", "rt1_s").getFirst()));
        assertEquals(time2, Double.parseDouble(column("verdicts.csv", "rt2_s").getFirst()));
    }

    @Test
    void judgesEachStackedSampleByItselfAndListsAllRowsInTheirOrder() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(STACKED));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        Path table = Files.write(folder.resolve("juices.csv"), lines);
        Call.succeed("validate", table, "--out", folder.resolve("out"), "--cleaned", folder.resolve("cleaned.csv"));

        assertEquals(
                IntStream.rangeClosed(1, 54).mapToObj(String::valueOf).toList(), column("out/verdicts.csv", "row"));
        assertEquals(column("juices.csv", "name"), column("out/verdicts.csv", "name"));
        assertEquals(column("juices.csv", "sample"), column("out/verdicts.csv", "sample"));
        assertTrue(Files.readAllLines(folder.resolve("out/verdicts.csv"))
                .getFirst()
                .endsWith(",sample"));
        List<String> verdicts = column("out/verdicts.csv", "verdict");
        assertTrue(Collections.frequency(verdicts, "consistent") >= 0.9 * 54, verdicts::toString);
        assertEquals(
                verdicts,
                Files.readAllLines(folder.resolve("cleaned.csv")).stream()
                        .skip(1)
                        .map(line -> line.replaceFirst(".*,(consistent|doubtful|rejected|unchecked),.*", "$1"))
                        .toList());
        assertEquals(4, Files.readAllLines(folder.resolve("out/summary.csv")).size());
        assertTrue(Files.exists(folder.resolve("out/report.html")));

        Call.succeed("validate", table, "--sample", "Juice 2", "--out", folder.resolve("one"));
        assertEquals(
                Files.readString(folder.resolve("one/verdicts.csv")),
                Files.readString(folder.resolve("out/juices-Juice_2/verdicts.csv")));
    }

    @Test
    void aFolderDoesNotGiveATableAgainAsItsCleanedCopy() throws IOException {
        for (String name : List.of("a.csv", "a-cleaned.xlsx", "b-cleaned.csv")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                List.of(folder.resolve("a.csv"), folder.resolve("b-cleaned.csv")),
                ExportFolder.tables(folder, List.of()));
    }

    @Test
    void writesNoCombinedTableWithoutOneOfItsSamples() throws IOException {
        Path table =
                Files.writeString(folder.resolve("juices.csv"), Files.readString(STACKED) + "Juice 3,Nonane,soon,2\n");
        Call.assertFails("row 55", "validate", table, "--out", folder.resolve("out"));
        assertTrue(Files.exists(folder.resolve("out/juices-Juice_1/verdicts.csv")));
        assertFalse(Files.exists(folder.resolve("out/verdicts.csv")));
    }
}
