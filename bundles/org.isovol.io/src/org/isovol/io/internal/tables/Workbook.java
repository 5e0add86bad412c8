package org.isovol.io.internal.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;

/** Reads the cells of an xlsx workbook with fastexcel. A formula is read as its stored result. */
final class Workbook {
    /** A spreadsheet shows 15 digits; further ones are only the error of the binary representation. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE = Pattern.compile("[dDyY]|[hHmM]:");

    /** How a workbook writes a character that XML cannot hold, such as the return in a line break. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** No double has a larger decimal exponent. A damaged number that does would be expanded to a huge text. */
    private static final int LARGEST_SCALE = 400;

    private final TableSize size = new TableSize();
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private Workbook() {}

    /** The rows of each visible sheet, by its name and in the workbook's order. */
    static Map<String, List<RowCells>> read(byte[] bytes) {
        Map<String, List<RowCells>> sheets = new LinkedHashMap<>();
        Workbook reader = new Workbook();
        try (ReadableWorkbook book = open(new WorkbookParts(bytes))) {
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.put(sheet.getName(), reader.lines(rows.iterator()));
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged archive or sheet by unchecked exceptions of many kinds.
            throw new BadInputException("this is no readable workbook; save it again as xlsx or CSV", e);
        }
        return sheets;
    }

    private static ReadableWorkbook open(WorkbookParts parts) throws IOException {
        return new ReadableWorkbook(
                new ByteArrayInputStream(parts.readable()), new ReadingOptions(parts.isStyled(), true));
    }

    private List<RowCells> lines(Iterator<Row> rows) {
        List<RowCells> lines = new ArrayList<>();
        while (rows.hasNext()) {
            List<String> texts = new ArrayList<>();
            BitSet numbers = new BitSet();
            long length = 0;
            Row row = rows.next();
            for (Cell cell : row) {
                String text = cell == null ? "" : text(cell);
                if (!text.isEmpty()) {
                    length += text.length();
                    Limit.CELL_LENGTH.require(length, "a row has");
                    texts.addAll(Collections.nCopies(cell.getColumnIndex() - texts.size(), ""));
                    numbers.set(texts.size(), cell.getValue() instanceof BigDecimal);
                    texts.add(text);
                }
            }
            RowCells line = new RowCells(texts, numbers, row.getRowNum());
            if (!line.isBlank()) {
                lines.add(size.count(line));
            }
        }
        return lines;
    }

    /**
     * A cell's text. A spreadsheet turns some CAS numbers and times into dates; these are written as dates, so that
     * their day count is not taken for a number.
     */
    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) < LARGEST_SCALE) {
            boolean date = dateFormats.computeIfAbsent(
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                    format -> DATE.matcher(LITERALS.matcher(format).replaceAll(""))
                            .find());
            return date
                    ? cell.asDate().toString().replace("T00:00", "")
                    : number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        }
        String text = cell.getText().isEmpty() ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(Workbook::unescaped) : text;
    }

    /** The character that an escape stands for. A carriage return is dropped, as it is in a text file. */
    private static String unescaped(MatchResult escape) {
        char c = (char) HexFormat.fromHexDigits(escape.group(1));
        return c == '\r' || c == 0 ? "" : Matcher.quoteReplacement(String.valueOf(c));
    }
}
