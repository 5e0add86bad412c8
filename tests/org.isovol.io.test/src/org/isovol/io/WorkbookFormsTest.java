package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isovol.fixtures.Archives;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the standard allows a workbook, and other programs than Excel write. */
class WorkbookFormsTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private Path book;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        book = Workbooks.write(folder.resolve("book.xlsx"), "Run\nName|RT1 (s)|Note\nFuran|90|7\nCrème|120|8");
    }

    private List<String> peaks() {
        return PeakLists.readPeaks(book).peaks().stream()
                .map(peak -> peak.compound().name() + " " + peak.time1())
                .toList();
    }

    @Test
    void datesAsTextAndSharedFormulaeThatNameASheet() throws IOException {
        Workbooks.change(
                book, SHEET, "<v>90.0</v>", "<f t=\"shared\" ref=\"B2:B3\" si=\"0\">SAMPLE1!A1*60</f><v>90</v>");
        Workbooks.change(book, SHEET, "<v>120.0</v>", "<f t=\"shared\" si=\"0\"/><v>120</v>");
        Workbooks.change(book, SHEET, "t=\"n\"><v>7.0</v>", "t=\"d\"><v>2024-05-01T00:00:00</v>");
        assertEquals(List.of("Furan 90.0", "Crème 120.0"), peaks());
    }

    @Test
    void noStylesAndEscapedCharacters() throws IOException {
        Workbooks.change(book, "xl/sharedStrings.xml", "Furan", "Furan_x005F_x0041__x000D_");
        Map<String, byte[]> parts = Archives.parts(Files.readAllBytes(book));
        parts.remove("xl/styles.xml");
        Files.write(book, Archives.of(parts));
        assertEquals(List.of("Furan_x0041_ 90.0", "Crème 120.0"), peaks());
    }
}
