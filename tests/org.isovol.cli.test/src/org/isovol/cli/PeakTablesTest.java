package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeakTablesTest {
    @TempDir
    private Path folder;

    private String validate(int status, Path file, String... options) {
        Call call = Call.of("validate", file, "--out", folder.resolve("out"), List.of(options));
        assertEquals(status, call.status(), call.err());
        return call.out() + call.err();
    }

    @Test
    void flagsSettleWhatTheMessagesName() throws IOException {
        Path file = Files.writeString(folder.resolve("run.txt"), "Stoff\tZeit\nA\t1,234\nB\t\nPeak 3\t2,500\n");
        assertTrue(validate(2, file).contains("--column rt1=HEADING"));
        assertTrue(validate(2, file, "--column", "rt1=Zeit").contains("--column name=HEADING"));
        assertTrue(
                validate(2, file, "--column", "rt1=Zeit", "--column", "name=1").contains("--decimal"));
        assertTrue(validate(2, file, "--column", "rt1=Zeit", "--column", "name=1", "--decimal", "comma")
                .contains("--rt1-unit"));
        assertTrue(validate(
                        0,
                        file,
                        "--column",
                        "rt1=Zeit",
                        "--column",
                        "name=1",
                        "--decimal",
                        "comma",
                        "--rt1-unit",
                        "min")
                .contains("also has 1 row without a peak"));
        List<String> rows = Files.readAllLines(folder.resolve("out/verdicts.csv"));
        assertEquals(4, rows.size());
        assertTrue(rows.get(1).startsWith("1,A,unchecked,,74.04,"), rows.get(1));
        assertTrue(rows.get(2).matches("2,B,unchecked,+the row has no retention time,.*"), rows.get(2));
        assertTrue(rows.get(3).startsWith("3,Peak 3,unchecked,,150,"), rows.get(3));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("--decimal comma"));
    }

    @Test
    void eachSheetIsARun() throws IOException {
        Path book = folder.resolve("day.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("Run 1", "Run 2")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "Name");
                sheet.value(0, 1, "RT1 (s)");
                sheet.value(1, 0, "In " + name);
                sheet.value(1, 1, 300);
            }
        }
        validate(0, book);
        assertTrue(
                Files.readString(folder.resolve("out/day-Run_2/verdicts.csv")).contains("In Run 2"));
        assertEquals(3, Files.readAllLines(folder.resolve("out/summary.csv")).size());
        validate(0, book, "--sheet", "run 1");
        assertTrue(Files.readString(folder.resolve("out/verdicts.csv")).contains("In Run 1"));
        assertTrue(validate(2, book, "--sheet", "Run 3").contains("the sheets are \"Run 1\", \"Run 2\""));
    }
}
