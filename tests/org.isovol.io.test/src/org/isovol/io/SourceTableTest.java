package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.isovol.fixtures.Archives;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.SourceTable;
import org.isovol.io.text.Field;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table is written back as it was, with columns added. */
class SourceTableTest {
    private static final List<Field> COLUMNS = List.of(Field.number("Chance"), Field.text("Final"));
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    /** Gives the rows these names, each with the probability 0.5, and leaves out those named "drop". */
    private static byte[] annotated(Path file, ColumnMapping mapping, String... names) {
        SourceTable.AddedRun run = new SourceTable.AddedRun(
                file.getFileName().toString(),
                Stream.of(names)
                        .map(name -> new SourceTable.AddedRow(List.of("0.5", name), !name.equals("drop")))
                        .toList());
        return SourceTable.read(file, mapping).annotated(COLUMNS, List.of(run));
    }

    private void assertCopy(String expected, String original, Charset encoding, String... names) throws IOException {
        Path file = Files.write(folder.resolve("run.csv"), original.getBytes(encoding));
        byte[] copy = annotated(file, ColumnMapping.DETECTED, names);
        assertArrayEquals(expected.getBytes(encoding), copy, new String(copy, encoding));
        assertArrayEquals(
                copy,
                annotated(
                        Files.write(file, copy),
                        ColumnMapping.DETECTED,
                        Stream.of(names).filter(name -> !name.equals("drop")).toArray(String[]::new)),
                "a second cleaning changes nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void titlesBlankRowsUnitsAndTotalsStay(String encoding) throws IOException {
        assertCopy(
                "\uFEFFSample \"7\r\n\r\nName;RT1;RT2;Area;Chance;Final\r\n;min;s;;;\r\n"
                        + " α-Pinene ;8,8;3,1;5;0,5;α-Pinene\r\n\r\n;;;;;\r\n\"two\r\nlines\";9,9;;;0,5;\"a;b\"\r\n"
                        + "Total;;;12;0,5;",
                "\uFEFFSample \"7\r\n\r\nName;RT1;RT2;Area\r\n;min;s;\r\n α-Pinene ;8,8;3,1;5\r\n\r\n;;;\r\n"
                        + "\"two\r\nlines\";9,9\r\n\"x\ny\";10,1;2,2;7\r\nTotal;;;12",
                Charset.forName(encoding),
                "α-Pinene",
                "a;b",
                "drop",
                "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n", "\r\r\n"})
    void lineEndsTrailingSeparatorsAndRepeatedHeadersStay(String end) throws IOException {
        assertCopy(
                "Name\tRT1 (s)\t\tChance\tFinal\nA\t5.5\t\t0.5\ta,b\n".replace("\n", end)
                        + "Name\tRT1 (s)\t\tChance\tFinal\nB\t6.5\t\t0.5\tB\n\032".replace("\n", end),
                "Name\tRT1 (s)\nA\t5.5\t\nName\tRT1 (s)\nB\t6.5\t\n\032".replace("\n", end),
                StandardCharsets.US_ASCII,
                "a,b",
                "B");
    }

    @Test
    void quotingFollowsTheTable() throws IOException {
        assertCopy(
                "\"Name\",\"RT1 (s)\",\"Chance\",\"Final\"\n\"A\",\"5,5\",\"0,5\",\"5\"\" A\"\n",
                "\"Name\",\"RT1 (s)\"\n\"A\",\"5,5\"\n",
                StandardCharsets.US_ASCII,
                "5\" A");
        assertCopy(
                "\"Name\",\"RT1 (s)\",\"Chance\",\"Final\"\n" + "\"1\",\"A\",5.5,0.5,\"A\"\n\"2\",\"B\",6,0.5,\"B\"\n",
                "\"Name\",\"RT1 (s)\"\n\"1\",\"A\",5.5\n\"2\",\"B\",6\n",
                StandardCharsets.US_ASCII,
                "A",
                "B");
    }

    @Test
    void namesAreSpelledInTheFilesEncodingAndAreNoFormulas() throws IOException {
        String header = "Name,RT1 (s)";
        String added = header + ",Chance,Final\n";
        assertCopy(
                added + "é\u0081,5,0.5,(±)-beta-Pinène\nB,6,0.5,'=1+1\n",
                header + "\né\u0081,5\nB,6\n",
                StandardCharsets.ISO_8859_1,
                "(±)-β-Pinène",
                "=1+1");
        assertCopy(
                added + "A,5,0.5,(+/-)-Delta3-Carene ?\n",
                header + "\nA,5\n",
                StandardCharsets.US_ASCII,
                "(±)-Δ³‑Carène 香");
    }

    @Test
    void furtherHitsLeaveWithTheirPeak() throws IOException {
        Path file = Files.writeString(
                folder.resolve("run.csv"), "Name,RT1 (s),Match\nA,5,900\nB,,850\nC,6,800\nD,,750\nE,,700\nF,,\n");
        assertEquals(
                "Name,RT1 (s),Match,Chance,Final\nA,5,900,0.5,A\nB,,850,0.5,\nF,,,0.5,\n",
                new String(
                        annotated(file, ColumnMapping.DETECTED, "A", "", "drop", "", "", ""), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RT1 (s),,RT2 (s),\n,Mean,SD,Mean,SD\nA,500,1,2.5,0.1\nB,600,1,3.5,0.1\n",
                "Peak,Retention time,,,\n,RT1 (s),RT2 (s),Name,Area\n1,500,2.5,A,1\n2,600,3.5,B,1\n",
                "| Name | RT1 (s) |\n|---|---|\n| A | 500 |\n| B | 600 |\n",
                "RT1 (s),Name\n500,A\n600,B\nExported on Monday\n",
                "Name,RT1 (s)\n1,A,500\n2,B,600\n"
            })
    void aCleanedTableIsReadAsBeforeAndGetsItsColumnsOnce(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("run.csv"), text);
        PeakList before = PeakLists.readPeaks(file);
        List<Field> own =
                List.of(Field.text("Isovol verdict"), Field.number("Isovol probability"), Field.text("Isovol name"));
        List<SourceTable.AddedRun> rows = List.of(new SourceTable.AddedRun(
                "run.csv",
                Collections.nCopies(
                        before.peaks().size() + before.reading().untimed().size(),
                        new SourceTable.AddedRow(List.of("doubtful", "0.5", "X"), true))));
        byte[] once = SourceTable.read(file, ColumnMapping.DETECTED).annotated(own, rows);
        assertEquals(
                before.peaks(), PeakLists.readPeaks(Files.write(file, once)).peaks());
        assertArrayEquals(once, SourceTable.read(file, ColumnMapping.DETECTED).annotated(own, rows));
    }

    @Test
    void aNamedEncodingIsKept() throws IOException {
        Charset japanese = Charset.forName("Shift_JIS");
        // The second byte of the first letter is that of a bar.
        Path file = Files.write(folder.resolve("run.csv"), "Name|RT1 (s)\nポ|5\n".getBytes(japanese));
        ColumnMapping mapping = new ColumnMapping(
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(japanese));
        assertEquals(
                "Name|RT1 (s)|Chance|Final\nポ|5|0.5|α-ピネン\n", new String(annotated(file, mapping, "α-ピネン"), japanese));
    }

    private Path workbook() throws IOException {
        Path file = folder.resolve("run.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet peaks = book.newWorksheet("My peaks");
            peaks.value(0, 0, "A title");
            List<String> headings = List.of("Name", "RT1 (s)", "Area");
            for (int column = 0; column < headings.size(); column++) {
                peaks.value(2, column, headings.get(column));
                peaks.style(2, column).bold().set();
            }
            for (int row = 3; row < 7; row++) {
                peaks.value(row, 0, row == 4 ? null : "Peak " + row);
                peaks.value(row, 1, 100 * row);
                peaks.value(row, 2, row);
            }
            peaks.range(3, 0, 4, 0).merge();
            peaks.value(7, 0, "Total");
            peaks.formula(7, 2, "SUM(C4:C7)");
            peaks.setAutoFilter(2, 0, 6, 2);
            Worksheet notes = book.newWorksheet("Notes");
            notes.formula(0, 0, "'My peaks'!$C$8+C8&amp;\"C8\"");
            notes.formula(1, 0, "'My peaks'!C4");
        }
        return file;
    }

    private static String part(byte[] workbook, String name) {
        return new String(Archives.parts(workbook).get(name), StandardCharsets.UTF_8);
    }

    @Test
    void aWorkbookKeepsItsOtherPartsAndFiltersTheNewColumns() throws IOException {
        Path file = workbook();
        byte[] copy = annotated(file, ColumnMapping.DETECTED, "=A1", "α <b> _x0041_", "c", "d", "");
        Map<String, byte[]> before = Archives.parts(Files.readAllBytes(file));
        assertEquals(before.keySet(), Archives.parts(copy).keySet());
        for (String name : List.of("xl/styles.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet2.xml")) {
            assertArrayEquals(before.get(name), Archives.parts(copy).get(name), name);
        }
        assertTrue(part(copy, SHEET).contains("<autoFilter ref=\"A3:E7\""));
        assertTrue(part(copy, SHEET).contains("SUM(C4:C7)"));
        Files.write(file, copy);
        assertEquals(
                List.of("0.5 =A1", "0.5 α <b> _x0041_", "0.5 c", "0.5 d"),
                Table.read(file, COLUMNS).map(row -> row.raw(COLUMNS.get(0)) + " " + row.raw(COLUMNS.get(1))));
        assertEquals(
                part(copy, SHEET),
                part(annotated(file, ColumnMapping.DETECTED, "=A1", "α <b> _x0041_", "c", "d", ""), SHEET));
    }

    /** Programs other than spreadsheets prefix the elements, or leave the places of rows and cells out. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProgramsWorkbookGetsItsColumnsToo(boolean prefixed) throws IOException {
        Path file = Workbooks.write(folder.resolve("run.xlsx"), "Run\nName|RT1 (s)\nA|500\nB|600\nC|700");
        Map<String, byte[]> parts = Archives.parts(Files.readAllBytes(file));
        String sheet = new String(parts.get(SHEET), StandardCharsets.UTF_8);
        String changed = prefixed
                ? sheet.replaceAll("<(/?)(?=[a-z])", "<$1x:").replace("xmlns=", "xmlns:x=")
                : sheet.replaceAll(" r=\"\\w+\"", "");
        parts.put(SHEET, changed.getBytes(StandardCharsets.UTF_8));
        Files.write(file, annotated(Files.write(file, Archives.of(parts)), ColumnMapping.DETECTED, "a", "drop", "c"));
        assertEquals(
                List.of("A a", "C c"),
                Table.read(file, List.of(Field.NAME, COLUMNS.get(1)))
                        .map(row -> row.raw(Field.NAME) + " " + row.raw(COLUMNS.get(1))));
    }

    @Test
    void formulasAndMergesFollowWhenRowsAreLeftOut() throws IOException {
        Path file = workbook();
        byte[] copy = annotated(file, ColumnMapping.DETECTED, "drop", "b", "drop", "d", "");
        String sheet = part(copy, SHEET);
        assertTrue(sheet.contains("SUM(C4:C5)") && sheet.contains("<autoFilter ref=\"A3:E5\""), sheet);
        assertFalse(sheet.contains("mergeCell"), sheet);
        String notes = part(copy, "xl/worksheets/sheet2.xml");
        assertTrue(notes.contains("'My peaks'!$C$6+C8&amp;\"C8\""), notes);
        assertFalse(notes.contains("#REF!") || notes.contains("!C4"), notes);
        assertEquals(
                List.of("Peak 3 at 400.0", "Peak 6 at 600.0"),
                PeakLists.readPeaks(Files.write(file, copy)).peaks().stream()
                        .map(peak -> peak.compound().name() + " at " + peak.time1())
                        .toList());
    }
}
