package org.isovol.cli;

import static org.isovol.cli.Call.assertFails;
import static org.isovol.cli.Call.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isovol.fixtures.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsovolTest {
    private static final Path SAFFRON = Example.SAFFRON.file();

    @TempDir
    private Path folder;

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @Test
    void validatesWithTheMethodBesideTheListAndTheSameBytesEveryTime() throws IOException {
        assertTrue(succeed("validate", SAFFRON, "--out", folder.resolve("a"))
                .startsWith("saffron.csv: 84 consistent, 0 doubtful, 6 rejected, 0 unchecked"));
        assertTrue(read("a/report.html")
                .contains("isovol validate saffron.csv --method saffron.method.json --out report"));
        succeed("validate", SAFFRON, "--out", folder.resolve("b"));
        for (String file : List.of("verdicts.csv", "report.html", "model.json")) {
            assertEquals(read("a/" + file), read("b/" + file));
        }
    }

    @Test
    void aSavedModelJudgesItsOwnRunAsTheFitDid() throws IOException {
        succeed("validate", SAFFRON, "--out", folder.resolve("a"));
        succeed("fit", SAFFRON, "--out", folder.resolve("model.json"));
        assertEquals(read("a/model.json"), read("model.json"));
        succeed("validate", SAFFRON, "--model", folder.resolve("model.json"), "--out", folder);
        assertEquals(read("a/verdicts.csv"), read("verdicts.csv"));
    }

    @Test
    void simulatesWithAGivenPlateHeight() throws IOException {
        succeed("fit", SAFFRON, "--curve", "Published", "--out", folder.resolve("model.json"));
        assertTrue(read("model.json").contains("\"curve\": \"published\""));
        Path compounds = Files.writeString(folder.resolve("compounds.csv"), "Name,RI1,RI2\nLinalool,1547,1099\n");
        succeed(
                "simulate",
                compounds,
                "--model",
                folder.resolve("model.json"),
                "--plate-height1",
                "3",
                "--out",
                folder);
        String[] cells = read("positions.csv").lines().toList().get(1).split(",");
        assertEquals(23.56 * 60, Double.parseDouble(cells[2]), 20);
        assertEquals(Double.parseDouble(cells[2]) / 100, Double.parseDouble(cells[5]), 1e-3);
        assertTrue(Files.size(folder.resolve("chromatogram.png")) > 1000);
    }

    @Test
    void aLadderJudgesEvenASingleName() throws IOException {
        Path peaks = Files.writeString(folder.resolve("run.csv"), "Name,RT1 (min),RI1\nA,11,1150\n");
        Path ladder = Files.writeString(folder.resolve("ladder.csv"), "Name,RT1 (min)\nC10,10\nC11,12\nC12,14\n");
        assertTrue(succeed("validate", peaks, "--out", folder).contains("1 unchecked"));
        assertFails("too few identifications", "fit", peaks, "--out", folder.resolve("m.json"));
        succeed("validate", peaks, "--ladder", ladder, "--out", folder);
        assertTrue(
                read("verdicts.csv").contains("elutes 2.0 min earlier than A should (index 1050, reference 1150)"),
                read("verdicts.csv"));
    }

    @Test
    void aFailedRunLeavesEarlierOutputAndItsInputWhole() throws IOException {
        Path peaks = Files.copy(SAFFRON, folder.resolve("run.csv"));
        succeed("validate", peaks, "--period", "6", "--out", folder);
        String before = read("verdicts.csv");
        assertFails("it is one of the inputs", "fit", peaks, "--out", peaks);
        assertEquals(-1, Files.mismatch(SAFFRON, peaks));
        Files.writeString(peaks, "Name,RT1 (min)\nA,x\n");
        assertFails("run.csv: row 1, column \"RT1 (min)\"", "validate", peaks, "--out", folder);
        assertEquals(before, read("verdicts.csv"));
    }

    @Test
    void aLibrarySuppliesMissingIndices() throws IOException {
        Path bare = Files.writeString(
                folder.resolve("bare.csv"), Files.readString(SAFFRON).replace("RI1,RI2", "x,y"));
        assertTrue(
                succeed("validate", bare, "--library", SAFFRON, "--out", folder).contains("0 unchecked"));
        assertTrue(read("verdicts.csv").contains("1078,812,library saffron.csv,"));
        assertFails("a library needs a column", "validate", bare, "--library", bare, "--out", folder);
    }

    @Test
    void badUsageIsOneLine() {
        assertFails("Missing required subcommand");
        assertFails("--out", "validate", SAFFRON);
        assertFails("the curves are adaptive and published", "fit", SAFFRON, "--out", folder, "--curve", "x");
        assertFails("cannot go with --model", "validate", SAFFRON, "--out", folder, "--model", "m", "--ladder", "l");
        assertFails(
                "the score for doubtful", "validate", SAFFRON, "--out", folder, "--doubtful", "5", "--rejected", "4");
    }
}
