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
import org.isovol.io.internal.xlsx.CellAddress;
import org.isovol.io.internal.xlsx.FormulaResults;
import org.isovol.io.internal.xlsx.WorkbookArchive;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;

/** Reads the cells of an xlsx workbook with fastexcel. A formula is read as its result. */
final class Workbook {
    /** A spreadsheet shows 15 digits; further ones are only the error of the binary representation. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** A time of day as ISO text, on no day or on one of the calendar's first. */
    private static final Pattern ISO_TIME = Pattern.compile("(?:1899-12-3[01]|190[04]-01-01)?T(\\d\\d:[\\d:.]+)Z?");

    /** How a workbook writes a character that XML cannot hold, such as the return in a line break. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** No double has a larger decimal exponent. A damaged number that does would be expanded to a huge text. */
    private static final int LARGEST_SCALE = 400;

    private final TableSize size = new TableSize();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();

    /**
     * A sheet's rows that are not blank.
     *
     * @param unknown the cells that are read as empty because their formulas have no result
     */
    record Content(List<RowCells> lines, List<CellAddress> unknown) {}

    private Workbook() {}

    /** Each visible sheet, by its name and in the workbook's order. */
    static Map<String, Content> read(byte[] bytes) {
        try {
            WorkbookParts parts = new WorkbookParts(bytes);
            if (!parts.isIncomplete()) {
                return new Workbook().sheets(parts, Map.of());
            }
            WorkbookArchive archive = WorkbookArchive.of(bytes, WorkbookParts::isXml);
            Map<String, List<CellAddress>> unknown = FormulaResults.store(archive);
            for (String sheet : archive.sheets().keySet()) {
                archive.edit(sheet).fillMergedRows();
            }
            return new Workbook().sheets(new WorkbookParts(archive.bytes()), unknown);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged archive or sheet by unchecked exceptions of many kinds.
            throw new BadInputException("this is no readable workbook; save it again as xlsx or CSV", e);
        }
    }

    private Map<String, Content> sheets(WorkbookParts parts, Map<String, List<CellAddress>> unknown)
            throws IOException {
        Map<String, Content> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(parts.readable()), new ReadingOptions(parts.isStyled(), true))) {
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.put(
                                sheet.getName(),
                                new Content(lines(rows.iterator()), unknown.getOrDefault(sheet.getName(), List.of())));
                    }
                }
            }
        }
        return sheets;
    }

    private List<RowCells> lines(Iterator<Row> rows) {
        List<RowCells> lines = new ArrayList<>();
        int number = 0;
        while (rows.hasNext()) {
            List<String> texts = new ArrayList<>();
            BitSet numbers = new BitSet();
            long length = 0;
            Row row = rows.next();
            // The library counts rows that state no number from 0.
            number = Math.max(number + 1, row.getRowNum());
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
            RowCells line = new RowCells(texts, numbers, number);
            if (!line.isBlank()) {
                lines.add(size.count(line));
            }
        }
        return lines;
    }

    /**
     * A cell's text. A time is written as a clock shows it. A spreadsheet turns some CAS numbers and times into dates;
     * these are written as dates, so that their day count is not taken for a number.
     */
    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) < LARGEST_SCALE) {
            NumberFormat format = formats.computeIfAbsent(
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    id -> NumberFormat.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
            return format.clock(number.doubleValue())
                    .orElseGet(() -> format == NumberFormat.DATE || format == NumberFormat.TIME_STAMP
                            ? cell.asDate().toString().replace("T00:00", "")
                            : number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString());
        }
        String text = cell.getText().isEmpty() ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        Matcher time = ISO_TIME.matcher(text);
        if (time.matches()) {
            return time.group(1);
        }
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(Workbook::unescaped) : text;
    }

    /** The character that an escape stands for. A carriage return is dropped, as it is in a text file. */
    private static String unescaped(MatchResult escape) {
        char c = (char) HexFormat.fromHexDigits(escape.group(1));
        return c == '\r' || c == 0 ? "" : Matcher.quoteReplacement(String.valueOf(c));
    }
}
