package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final String HEADER = "Name,RT1 (s)\n";
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    private static void assertBeyond(Limit limit, Executable reading) {
        String message = assertThrows(BadInputException.class, reading).getMessage();
        assertTrue(message.endsWith(" " + limit), message);
    }

    private Path workbook(String part, String old, String changed) throws IOException {
        Path file = Workbooks.write(folder.resolve("book.xlsx"), "Run\nName|RT1 (s)\nFuran|90");
        return Workbooks.change(file, part, old, changed);
    }

    @Test
    void rowsAndColumns() throws IOException {
        Path rows = file(HEADER + "a,1\n".repeat(Limit.PEAKS.most() + 1));
        assertBeyond(Limit.PEAKS, () -> PeakLists.readPeaks(rows));
        assertBeyond(Limit.PEAKS, () -> PeakLists.readCompounds(rows));
        String widest = "Name,RT1 (s)" + ",x".repeat(Limit.COLUMNS.most() - 2);
        assertEquals(1, PeakLists.readPeaks(file(widest + "\na,1\n")).peaks().size());
        assertBeyond(Limit.COLUMNS, () -> PeakLists.readPeaks(file(widest + ",x\na,1\n")));
        assertBeyond(
                Limit.MARKERS,
                () -> Ladders.read(
                        file(HEADER + "C10,1\n".repeat(Limit.MARKERS.most() + 1)), new PeakList("", List.of())));
    }

    @Test
    void cellsLinesAndTexts() throws IOException {
        String longest = "x".repeat(Limit.CELL_LENGTH.most() - ",100".length());
        String above = HEADER + "a,100\n".repeat(200);
        assertEquals(
                longest,
                PeakLists.readPeaks(file(above + longest + ",100\n"))
                        .peaks()
                        .getLast()
                        .compound()
                        .name());
        assertBeyond(Limit.CELL_LENGTH, () -> PeakLists.readPeaks(file(above + longest + "x,100\n")));
        assertBeyond(Limit.CELL_LENGTH, () -> PeakLists.readPeaks(file(above + "\"" + longest.repeat(3))));
        assertBeyond(Limit.CELL_LENGTH, () -> Libraries.open(file("Name: a\nRI: 900\nComment: " + longest)));
        assertBeyond(Limit.CELL_LENGTH, () -> Methods.read(file("{\"format\": 1, \"x\": \"" + longest + "xxxxx\"}")));
    }

    @Test
    void fileSize() throws IOException {
        Path large = file(HEADER + "a,1\n");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(Limit.FILE_MEGABYTES.most() * Limit.MEGABYTE + 1);
        }
        assertBeyond(Limit.FILE_MEGABYTES, () -> PeakLists.readPeaks(large));
        assertBeyond(Limit.FILE_MEGABYTES, () -> ProjectFile.read(large));
    }

    @Test
    void nesting() {
        IntFunction<String> nested =
                depth -> "{\"format\": 1, \"x\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
        assertEquals(Method.UNKNOWN, Methods.parse(nested.apply(Limit.JSON_DEPTH.most())));
        assertBeyond(Limit.JSON_DEPTH, () -> Methods.parse(nested.apply(Limit.JSON_DEPTH.most() + 1)));
        assertBeyond(Limit.JSON_DEPTH, () -> Methods.parse(nested.apply(100_000)));
    }

    @Test
    void endlessRuns() {
        String oven = "{\"format\": 1, \"oven\": {\"startC\": 40, %s}}";
        assertBeyond(Limit.RUN_HOURS, () -> Methods.parse(oven.formatted("\"holdMin\": 60001")));
        assertBeyond(Limit.RUN_HOURS, () -> Methods.parse(oven.formatted("\"ramps\": [{\"rateCPerMin\": 1e-9}]")));
        String steps = "{\"rateCPerMin\": 1, \"toC\": 50},".repeat(Limit.PROGRAM_STEPS.most() + 1);
        assertBeyond(Limit.PROGRAM_STEPS, () -> Methods.parse(oven.formatted("\"ramps\": [" + steps + "]")));
        assertBeyond(Limit.PRESSURE, () -> Methods.parse("{\"format\": 1, \"carrier\": {\"ambientKPa\": 1e200}}"));
        assertBeyond(Limit.TIME_HOURS, () -> PeakLists.readPeaks(file(HEADER + "a,604801\n")));
        assertBeyond(Limit.TIME_HOURS, () -> Traces.read(file("Time (s),TIC\n0,1\n604801,1\n")));
    }

    @Test
    void aModelOfEndlessRangeOrOverflowingNumbers() throws IOException {
        String model = Files.readString(Example.root().resolve("tests/org.isovol.io.test/formats/model-1.json"));
        Path endless = file(model.replaceFirst("\"to\": [\\d.]+", "\"to\": 1e200"));
        assertTrue(assertThrows(BadInputException.class, () -> Models.read(endless))
                .getMessage()
                .endsWith("\"firstDimension.fittedIndices\" lies beyond every retention index"));
        Path overflowing = file(model.replaceFirst("\"centreK\": [\\d.]+", "\"centreK\": 1e200"));
        assertTrue(assertThrows(BadInputException.class, () -> Models.read(overflowing))
                .getMessage()
                .contains("the model is damaged"));
    }

    @Test
    void workbooksAreMeasuredBeforeTheyAreUnpacked() throws IOException {
        assertBeyond(Limit.COLUMNS, () -> PeakLists.readPeaks(workbook(SHEET, "r=\"B2\"", "r=\"ZZZZZZ2\"")));
        String wideRows = "<row><c r=\"XFD3\"/></row>".repeat(31_000) + "</sheetData>";
        assertBeyond(Limit.WORKBOOK_SPAN, () -> PeakLists.readPeaks(workbook(SHEET, "</sheetData>", wideRows)));
        String text = "x".repeat(Limit.CELL_LENGTH.most() + 1);
        assertBeyond(Limit.CELL_LENGTH, () -> PeakLists.readPeaks(workbook("xl/sharedStrings.xml", "Furan", text)));
        Path stray = workbook(SHEET, "<v>0</v>", "<v>2000000000</v>");
        assertTrue(assertThrows(BadInputException.class, () -> PeakLists.readPeaks(stray))
                .getMessage()
                .contains("no readable workbook"));
        assertEquals(
                1,
                PeakLists.readPeaks(workbook(SHEET, "r=\"B2\"", "r=\"B2000000000\""))
                        .peaks()
                        .size());
    }

    @Test
    void declaredSizes() throws IOException {
        byte[] book = Files.readAllBytes(workbook(SHEET, "", ""));
        int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1_000_000_001);
        assertBeyond(Limit.WORKBOOK_MEGABYTES, () -> PeakLists.readPeaks(Files.write(folder.resolve("a"), book)));

        byte[] signal =
                Files.readAllBytes(Example.root().resolve("tests/org.isovol.io.test/signals/ms-broken-off.cdf"));
        ByteBuffer.wrap(signal).putInt(Integer.BYTES, Limit.SIGNAL_POINTS.most() + 1);
        assertBeyond(Limit.SIGNAL_POINTS, () -> Traces.read(Files.write(folder.resolve("b"), signal)));
    }

    @Test
    void aLackOfMemoryIsARefusalThatSaysWhatToDo() {
        String message = assertThrows(
                        BadInputException.class,
                        () -> Faults.in(Path.of("large.csv"), () -> new long[Integer.MAX_VALUE]))
                .getMessage();
        assertTrue(message.matches("large.csv: this needs more than the \\d+ MB of memory .*-Xmx\\d+g"), message);
    }

    @Test
    void theManualStatesEachLimit() throws IOException {
        String manual = Files.readString(Example.root().resolve("docs/limits.md"));
        assertEquals(
                List.of(),
                Stream.of(Limit.values())
                        .filter(limit -> !manual.contains(limit.toString()))
                        .toList());
    }
}
