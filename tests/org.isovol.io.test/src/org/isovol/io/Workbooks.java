package org.isovol.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small workbooks for the tests. */
final class Workbooks {
    private Workbooks() {}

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
