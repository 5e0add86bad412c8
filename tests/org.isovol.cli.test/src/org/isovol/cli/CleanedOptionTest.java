package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code validate --cleaned}, for one run and for a study. */
class CleanedOptionTest {
    private static final String HEADER = "Name;RT1 (s);RI1;Area";
    private static final String ADDED = ";Isovol verdict;Isovol probability;Isovol name";
    private static final List<String> NAMES = List.of(
            "Octane",
            "Nonane",
            "Decane",
            "Undecane",
            "Dodecane",
            "Tridecane",
            "Tetradecane",
            "Pentadecane",
            "Hexadecane",
            "Heptadecane");

    @TempDir
    Path folder;

    /** Alkanes at their places, a name that is far from its own, and a further peak. */
    private static List<String> rows(String further) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            rows.add(NAMES.get(i) + ";" + (400 + 180 * i) + ",5;" + (800 + 100 * i) + ";" + (10 + i));
        }
        rows.add(2, "Benzyl benzoate;650,5;1650;5");
        rows.add(further);
        return rows;
    }

    private Path table(String name, String header, List<String> rows) throws IOException {
        return Files.writeString(folder.resolve(name), header + "\n" + String.join("\n", rows) + "\n");
    }

    private String validate(Object... arguments) {
        return Call.succeed("validate", List.of(arguments), "--out", folder.resolve("out"), "--no-predictions");
    }

    @Test
    void everyRowGetsItsVerdictAndOnlyDroppedOnesAreOmitted() throws IOException {
        List<String> rows = rows("Total;;;150");
        Path peaks = table("run.csv", HEADER, rows);
        Path cleaned = folder.resolve("new/cleaned.csv");
        assertTrue(validate(peaks, "--cleaned", cleaned).contains("Cleaned table: " + cleaned));
        List<String> lines = Files.readAllLines(cleaned);
        assertEquals(HEADER + ADDED, lines.getFirst());
        assertTrue(lines.get(2).matches("Nonane;580,5;900;11;consistent;0,9\\d*;Nonane"), lines.get(2));
        assertTrue(lines.get(3).matches("Benzyl benzoate;650,5;1650;5;rejected;0(,0\\d*)?;"), lines.get(3));
        assertEquals("Total;;;150;unchecked;;", lines.getLast());
        assertEquals(rows.size() + 1, lines.size());

        Path again = folder.resolve("again.csv");
        validate(cleaned, "--cleaned", again, "--omit-dropped");
        assertEquals(lines.stream().filter(line -> !line.startsWith("Benzyl")).toList(), Files.readAllLines(again));
    }

    @Test
    void neitherAnInputNorAnotherOutputIsOverwritten() throws IOException {
        Path peaks = table("run.csv", HEADER, rows("Peak 12;900;;1"));
        String before = Files.readString(peaks);
        Path out = folder.resolve("out");
        Call.assertFails("one of the inputs", "validate", peaks, "--out", out, "--no-predictions", "--cleaned", peaks);
        Call.assertFails(
                "another output",
                "validate",
                peaks,
                "--out",
                out,
                "--no-predictions",
                "--cleaned",
                out.resolve("verdicts.csv"));
        Call.assertFails("needs --cleaned", "validate", peaks, "--out", out, "--omit-dropped");
        Call.assertFails("--certainty", "validate", peaks, "--out", out, "--certainty", "80");
        assertEquals(before, Files.readString(peaks));
        assertFalse(Files.exists(out));
    }

    @Test
    void theFilesNameChoosesItsFormat() throws IOException {
        Path workbook = folder.resolve("cleaned.xlsx");
        String printed = validate(table("run.csv", HEADER, rows("Peak 12;900;;1")), "--cleaned", workbook);
        assertTrue(printed.contains("another format"), printed);
        Path text = folder.resolve("cleaned.csv");
        validate(workbook, "--cleaned", text);
        List<String> lines = Files.readAllLines(text);
        assertEquals((HEADER + ADDED).replace(';', ','), lines.getFirst());
        assertTrue(lines.get(2).startsWith("Nonane,580.5,900,11,consistent,0.9"), lines.get(2));
        assertEquals("Peak 12,900,,1,unchecked,,", lines.getLast());
    }

    @Test
    void severalTablesGiveAMatrixAndEachItsOwnCleanedTable() throws IOException {
        Path first = table("a.csv", HEADER, rows("2-Ethylhexanol;814,5;1030;70"));
        Path second =
                table("b.csv", HEADER, rows("1-Hexanol, 2-ethyl-;814,5;1030;80").subList(1, 12));
        Path matrix = folder.resolve("matrix.csv");
        validate(first, second, "--cleaned", matrix);
        List<String> lines = Files.readAllLines(matrix);
        assertEquals(
                List.of("Name,a,b", "Octane,10,", "Nonane,11,11", "Decane,12,12", "\"1-Hexanol, 2-ethyl-\",70,80"),
                lines.subList(0, 5));
        assertEquals(12, lines.size());
        assertEquals(
                HEADER + ADDED,
                Files.readAllLines(folder.resolve("out/b/b-cleaned.csv")).getFirst());
    }

    @Test
    void stackedSamplesComeBackAsOneTableWithTheirTitles() throws IOException {
        List<String> rows = new ArrayList<>(rows("Peak 12;2500;;1"));
        rows.addAll(List.of("", "Sample: B", HEADER));
        rows.addAll(rows("Peak 12;2500;;2"));
        Path cleaned = folder.resolve("cleaned.csv");
        validate(table("runs.csv", "Sample: A\n" + HEADER, rows), "--cleaned", cleaned);
        List<String> lines = Files.readAllLines(cleaned);
        assertEquals(List.of("Sample: A", HEADER + ADDED), lines.subList(0, 2));
        assertEquals(List.of("", "Sample: B", HEADER + ADDED), lines.subList(14, 17));
        assertEquals(
                20, lines.stream().filter(line -> line.contains(";consistent;")).count());
        assertEquals(
                List.of("Name,A,B", "Octane,10,10"),
                Files.readAllLines(folder.resolve("out/compounds.csv")).subList(0, 2));

        Path again = folder.resolve("again.csv");
        validate(cleaned, "--cleaned", again);
        assertEquals(lines, Files.readAllLines(again));
    }
}
