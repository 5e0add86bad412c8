package org.isovol.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.isovol.model.Numbers;
import org.isovol.model.SpreadsheetText;
import org.isovol.report.internal.table.DataTable;

/** Writes bare cells as a file. A column in which every filled cell is a number is written as numbers. */
public final class PlainTable {
    /** A leading zero, or more digits than a spreadsheet keeps, marks a code and not a number. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:-?(?:0|[1-9]\\d{0,14})(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?)?");

    private PlainTable() {}

    /** Whether a file's name asks for a workbook. */
    public static boolean isWorkbook(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.xls[xm]");
    }

    /**
     * The content for a file of this name: a workbook, or else CSV in UTF-8.
     *
     * @param cells the headings and then the rows, all equally long. Numbers have a decimal point
     */
    public static byte[] content(Path file, List<List<String>> cells) {
        List<List<String>> rows = cells.subList(1, cells.size());
        DataTable<List<String>> table = new DataTable<>();
        IntStream.range(0, cells.getFirst().size()).forEach(column -> {
            String heading = isWorkbook(file)
                    ? cells.getFirst().get(column)
                    : SpreadsheetText.inCsv(cells.getFirst().get(column));
            if (rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches())) {
                table.number(heading, value -> Numbers.significant(value, 15), row -> number(row.get(column)));
            } else {
                table.text(heading, row -> row.get(column));
            }
        });
        if (!isWorkbook(file)) {
            return table.csv(rows).getBytes(StandardCharsets.UTF_8);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Isovol", null)) {
            table.fill(workbook.newWorksheet("Table"), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static OptionalDouble number(String cell) {
        return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }
}
