package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.fixtures.Archives;
import org.isovol.io.text.Field;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook's cells are read as a spreadsheet shows them: times, merged cells and formulas. */
class WorkbookValuesTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final double DAY = 86_400;

    @TempDir
    Path folder;

    /** A workbook whose first sheet is "Run", and whose second, "Raw data", has the number 90 in B2. */
    private Path book(String... rows) throws IOException {
        return Workbooks.write(folder.resolve("book.xlsx"), "Run\n" + String.join("\n", rows), "Raw data\nx\ny|90");
    }

    /** Gives all numbers one format: a built-in one by its number, or else a code. */
    private static Path formatted(Path book, String format) throws IOException {
        boolean builtIn = format.matches("[1-9]\\d");
        Map<String, byte[]> parts = Archives.parts(Files.readAllBytes(book));
        String styles = "<styleSheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><numFmts>"
                + (builtIn ? "" : "<numFmt numFmtId=\"164\" formatCode='" + format + "'/>")
                + "</numFmts><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"" + (builtIn ? format : "164")
                + "\"/></cellXfs></styleSheet>";
        parts.put("xl/styles.xml", styles.getBytes(StandardCharsets.UTF_8));
        return Workbooks.change(Files.write(book, Archives.of(parts)), SHEET, " t=\"n\"", " s=\"1\" t=\"n\"");
    }

    private static String days(double seconds) {
        return BigDecimal.valueOf(seconds / DAY).toPlainString();
    }

    private static List<String> peaks(Path book) {
        return PeakLists.readPeaks(book).peaks().stream()
                .map(peak -> peak.compound().name() + " " + peak.time1())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[mm]:ss.00",
                "mm:ss.0",
                "[h]:mm:ss.000",
                "h:mm:ss",
                "h:mm",
                "[ss].0",
                "[m]",
                "ss.000",
                "MM:SS,00",
                "[$-F400]h:mm:ss\\ AM/PM",
                "[Red][mm]:ss;@",
                "m\"min\"ss\"s\"",
                "yyyy-mm-dd hh:mm:ss",
                "18",
                "20",
                "21",
                "22",
                "33",
                "45",
                "46",
                "47"
            })
    void aTimeFormatGivesTheTimeWhateverTheHeadingsUnit(String format) throws IOException {
        for (String heading : List.of("RT1 (min)", "RT1 (s)", "RT1")) {
            Path book = formatted(
                    book("Name|" + heading + "|RT2 (s)", "A|" + days(534.6) + "|" + days(3.192), "B|" + days(4500)),
                    format);
            assertEquals(List.of("A 534.6", "B 4500.0"), peaks(book));
            assertEquals(
                    OptionalDouble.of(3.192),
                    PeakLists.readPeaks(book).peaks().getFirst().time2());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"General", "0.00", "0.0\\ \\s", "0.0\" min\"", "0.0 s", "0.00E+00", "[Red]#,##0.0_)", "49"})
    void otherFormatsLeaveTheNumber(String format) throws IOException {
        assertEquals(List.of("A 534.6"), peaks(formatted(book("Name|RT1 (s)", "A|534.6"), format)));
    }

    @Test
    void timesOnADayAndAsIsoText() throws IOException {
        assertEquals(List.of("A 675.0"), peaks(formatted(book("Name|RT1 (s)", "A|45000.0078125"), "45")));
        assertEquals(List.of("A 675.0"), peaks(formatted(book("Name|RT1 (s)", "A|1.0078125"), "22")));
        Path iso = Workbooks.change(
                book("Name|RT1 (min)", "A|7"), SHEET, "t=\"n\"><v>7.0", "t=\"d\"><v>1899-12-31T00:08:54.600");
        assertEquals(List.of("A 534.6"), peaks(iso));
    }

    @Test
    void aLadderMayHaveTimeFormatsToo() throws IOException {
        Path book = formatted(book("Alkane|RT (min)", "C8|" + days(420), "C9|" + days(607.8)), "[mm]:ss.00");
        assertEquals(
                List.of(420.0, 607.8),
                Ladders.read(book, new PeakList("run", List.of())).rungs().stream()
                        .map(Ladder.Rung::time1)
                        .toList());
    }

    private static Path merged(Path book, String... ranges) throws IOException {
        String merges = Stream.of(ranges)
                .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                .collect(Collectors.joining("", "</sheetData><mergeCells>", "</mergeCells>"));
        return Workbooks.change(book, SHEET, "</sheetData>", merges);
    }

    @Test
    void aMergedCellBelongsToAllItsRows() throws IOException {
        Path book = merged(
                book("Title", "Name|RT1|RI1", "|s", "A|100|800", "|106", "|112", "|118", "B|200", "C", "", "D|300"),
                "A1:C1",
                "A2:A3",
                "C2:C3",
                "A4:A6",
                "C4:C6",
                "B8:B10");
        assertEquals(List.of("A 100.0", "A 106.0", "A 112.0", " 118.0", "B 200.0", "C 200.0", "D 300.0"), peaks(book));
        assertEquals(
                800,
                PeakLists.readPeaks(book)
                        .peaks()
                        .get(2)
                        .compound()
                        .index1()
                        .orElseThrow()
                        .value());
    }

    @Test
    void soItDoesInALibrary() throws IOException {
        Path book = merged(book("Name|Phase|RI", "Linalool|DB-5|1100", "|DB-Wax|1544"), "A2:A3");
        assertEquals(2, Libraries.open(book).find(Compound.named("Linalool")).size());
    }

    /** The time of the first peak is a formula. C2 holds 12 and C3 the text "a". */
    private Path withFormula(String formula, String stored) throws IOException {
        return Workbooks.change(
                book("Name|RT1 (s)|Other", "A|77|12", "B|200|a"),
                SHEET,
                "<v>77.0</v>",
                "<f>" + formula.replace("&", "&amp;") + "</f>" + stored);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "792/60;13.2",
                "C2*60;720",
                "$C$2 + 2*(B3-50%);411",
                "'Raw data'!B2-D9;90",
                "-C2^2/2^1^3;18",
                "ROUND(C2/7,2);1.71",
                "SUM(C2:C3,B3)+MAX(1,2);214",
                "AVERAGE(B3:C3,100);150",
                "VALUE(C2&\".5\");12.5",
                "TIME(0,8,54)*86400+MOD(7,4)+INT(ABS(-1.5));538"
            })
    void aPlainFormulaWithoutAResultIsWorkedOut(String formula, double time) throws IOException {
        for (String stored : List.of("", "<v></v>", "<v/>")) {
            PeakList run = PeakLists.readPeaks(withFormula(formula, stored));
            assertEquals(time, run.peaks().getFirst().time1());
            assertEquals(
                    List.of(),
                    run.reading().notes().stream()
                            .filter(note -> note.contains("formula"))
                            .toList());
        }
    }

    @Test
    void soAreSharedFormulasNamesAndAScriptsZeros() throws IOException {
        Path book = book("Name|RT1 (s)|Min", "71|72|2", "B|73|3");
        Workbooks.change(book, SHEET, "<v>71.0</v>", "<f>TRIM(CONCATENATE(A3,\"x \"))</f>");
        Workbooks.change(book, SHEET, "<v>72.0</v>", "<f t=\"shared\" si=\"0\" ref=\"B2:B3\">C2*$C$3*10</f><v>0</v>");
        Workbooks.change(book, SHEET, "<v>73.0</v>", "<f t=\"shared\" si=\"0\"/><v>0</v>");
        Workbooks.change(book, "xl/workbook.xml", "</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        assertEquals(List.of("Bx 60.0", "B 90.0"), peaks(book));
    }

    @ParameterizedTest
    @ValueSource(strings = {"VLOOKUP(A2,A1:C3,3)", "B2+1", "1/0", "C3*2", "Other!A1", "C2*"})
    void anyOtherIsNamed(String formula) throws IOException {
        Path book = withFormula(formula, "");
        assertEquals(List.of("B 200.0"), peaks(book));
        String note = PeakLists.readPeaks(book).reading().notes().getLast();
        assertTrue(note.startsWith("The cell B2 holds a formula without a stored result"), note);
        Set<Field> time = Set.of(Field.number("RT1"));
        String refusal = assertThrows(BadInputException.class, () -> Table.read(book, time))
                .getMessage();
        assertTrue(refusal.contains("B2 holds a formula"), refusal);
    }
}
