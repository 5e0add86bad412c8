package org.isovol.io.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.isovol.model.BadInputException;

/** The cells of an xlsx workbook. A formula counts by its stored result. */
final class Workbook {
    private static final long MOST_CELLS = 20_000_000;

    /** What a spreadsheet shows of a number; the digits beyond come from its binary form. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE = Pattern.compile("[dDyY]|[hHmM]:");

    private long cells;

    private Workbook() {}

    static boolean isOne(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("ÐÏ\21à")) {
            throw new BadInputException(
                    "this is a workbook in the old xls format, or one with a password; save it as xlsx or CSV");
        }
        return start.equals("PK\3\4");
    }

    /** The rows of each visible sheet, by its name and in the workbook's order. */
    static Map<String, List<Line>> read(byte[] bytes) {
        Map<String, List<Line>> sheets = new LinkedHashMap<>();
        Workbook reader = new Workbook();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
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

    private List<Line> lines(Iterator<Row> rows) {
        List<Line> lines = new ArrayList<>();
        while (rows.hasNext()) {
            Row row = rows.next();
            List<String> texts = new ArrayList<>();
            BitSet numbers = new BitSet();
            for (int column = 0; column < row.getCellCount(); column++) {
                Optional<Cell> cell = row.getOptionalCell(column);
                numbers.set(column, cell.filter(Workbook::isNumber).isPresent());
                texts.add(cell.map(Workbook::text).orElse(""));
            }
            Line line = new Line(texts, numbers);
            cells += line.cells().size();
            if (cells > MOST_CELLS) {
                throw new BadInputException("the workbook has more than the limit of " + MOST_CELLS + " cells");
            }
            if (!line.isBlank()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static boolean isNumber(Cell cell) {
        return cell.getValue() instanceof BigDecimal;
    }

    /** A spreadsheet turns some CAS numbers and times into dates, whose day count must not pass for a number. */
    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            return DATE.matcher(LITERALS.matcher(format).replaceAll("")).find()
                    ? cell.asDate().toString().replace("T00:00", "")
                    : number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        String text = cell.getText();
        return Normalizer.normalize(
                text.isEmpty() ? Objects.requireNonNullElse(cell.getRawValue(), "") : text, Normalizer.Form.NFC);
    }
}
