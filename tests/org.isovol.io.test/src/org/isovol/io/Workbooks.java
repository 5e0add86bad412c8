package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.isovol.fixtures.Archives;

/** Writes small workbooks for the tests. */
final class Workbooks {
    private Workbooks() {}

    /** Replaces a text that one part of a workbook has. */
    static Path change(Path file, String part, String old, String changed) throws IOException {
        Map<String, byte[]> parts = Archives.parts(Files.readAllBytes(file));
        String xml = new String(parts.get(part), StandardCharsets.UTF_8);
        assertTrue(xml.contains(old), xml);
        parts.put(part, xml.replace(old, changed).getBytes(StandardCharsets.UTF_8));
        return Files.write(file, Archives.of(parts));
    }

    /** Each sheet is its name on one line and then rows of cells between bars. What reads as a number becomes one. */
    static Path write(Path file, String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String text : sheets) {
                List<String> lines = text.lines().toList();
                Worksheet sheet = book.newWorksheet(lines.getFirst());
                for (int row = 1; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split("\\|");
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                            sheet.value(row - 1, column, Double.valueOf(cells[column]));
                        } else if (cells[column].matches("date \\S+")) {
                            sheet.value(row - 1, column, LocalDate.parse(cells[column].substring(5)));
                            sheet.style(row - 1, column).format("yyyy-mm-dd").set();
                        } else if (!cells[column].isEmpty()) {
                            sheet.value(row - 1, column, cells[column]);
                        }
                    }
                }
            }
        }
        return file;
    }
}
