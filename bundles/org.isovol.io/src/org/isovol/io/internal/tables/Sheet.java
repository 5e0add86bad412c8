package org.isovol.io.internal.tables;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.io.internal.files.InputFiles;
import org.isovol.io.internal.files.TextFile;
import org.isovol.io.internal.xlsx.CellAddress;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.model.Words;

/** The header and the rows of a text table or of one sheet of a workbook, before its columns have a meaning. */
public final class Sheet {

    /** The rows that are in memory at once, of a table that is read in parts. */
    private static final int ROWS_PER_PART = 4096;

    private final Layout layout;
    private final List<RowCells> rows;

    /** Each row's number in the whole table, from its position among these rows. */
    private final IntUnaryOperator numbers;

    /**
     * What the file has around the rows.
     *
     * @param headerLines where the header is, and where it is repeated
     * @param unknown the cells whose formulas have no result
     */
    private record Layout(
            Optional<String> name,
            List<Heading> headings,
            char separator,
            List<RowCells> titles,
            List<Integer> headerLines,
            boolean unheadedRowNumbers,
            boolean codePageGuessed,
            List<CellAddress> unknown) {}

    private Sheet(Layout layout, List<RowCells> rows, IntUnaryOperator numbers) {
        this.layout = layout;
        this.rows = rows;
        this.numbers = numbers;
    }

    /**
     * Reads a text table, or every sheet of a workbook that is not empty.
     *
     * @param headerScore how much a line looks like the header; of equal lines the first is taken
     */
    public static List<Sheet> read(Path file, ToIntFunction<List<Heading>> headerScore) {
        return read(file, Optional.empty(), headerScore);
    }

    /** The same for text whose encoding the user may have named. */
    public static List<Sheet> read(Path file, Optional<Charset> encoding, ToIntFunction<List<Heading>> headerScore) {
        return InputFiles.whole(file, in -> {
            if (InputFiles.isWorkbook(in)) {
                return sheets(in.readAllBytes(), headerScore);
            }
            TextFile text = TextFile.of(in, encoding);
            DelimitedText table = DelimitedText.of(text, headerScore);
            List<RowCells> lines = SplitHeader.joined(table.titles(), table.next(Integer.MAX_VALUE), headerScore);
            return List.of(of(
                    Optional.empty(), table.titles(), lines, table.separator(), text.isCodePageGuessed(), List.of()));
        });
    }

    /**
     * Hands over a text table of any length, some thousand rows at a time, for as long as the reader returns true.
     *
     * @return false for a workbook, which is left unread
     */
    static boolean inParts(Path file, ToIntFunction<List<Heading>> headerScore, Predicate<Sheet> reader) {
        return InputFiles.streamed(file, in -> {
            if (InputFiles.isWorkbook(in)) {
                return false;
            }
            DelimitedText table = DelimitedText.of(TextFile.of(in, Optional.empty()), headerScore);
            List<RowCells> lines = table.next(ROWS_PER_PART);
            RowCells header = lines.getFirst();
            Sheet part = of(Optional.empty(), table.titles(), lines, table.separator(), false, List.of());
            while (reader.test(part)) {
                int next = part.number(part.rows.size());
                part = new Sheet(part.layout, without(header, table.next(ROWS_PER_PART)), row -> next + row);
                if (part.rows.isEmpty()) {
                    break;
                }
            }
            return true;
        });
    }

    private static List<Sheet> sheets(byte[] bytes, ToIntFunction<List<Heading>> headerScore) {
        List<Sheet> sheets = new ArrayList<>();
        Workbook.read(bytes).forEach((name, content) -> {
            List<RowCells> lines = content.lines();
            List<Integer> scores = lines.stream()
                    .limit(DelimitedText.MOST_TITLE_LINES)
                    .map(line -> headerScore.applyAsInt(line.asHeadings()))
                    .toList();
            if (!scores.isEmpty()) {
                int header = scores.indexOf(Collections.max(scores));
                sheets.add(of(
                        Optional.of(name),
                        lines.subList(0, header),
                        SplitHeader.joined(lines.subList(0, header), lines.subList(header, lines.size()), headerScore),
                        '\t',
                        false,
                        content.unknown().stream()
                                .filter(cell -> cell.row() >= lines.get(header).line())
                                .toList()));
            }
        });
        if (sheets.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        return sheets;
    }

    private static List<RowCells> without(RowCells repeated, List<RowCells> lines) {
        return lines.stream().filter(line -> !line.repeats(repeated)).toList();
    }

    /** Makes a sheet of lines that start with the header. A line of units below it is joined to the headings. */
    private static Sheet of(
            Optional<String> name,
            List<RowCells> titles,
            List<RowCells> lines,
            char separator,
            boolean codePageGuessed,
            List<CellAddress> unknown) {
        RowCells header = lines.getFirst();
        List<RowCells> rows = without(header, lines);
        List<Heading> headings = header.asHeadings();
        boolean numbered = Headers.hasRowNumbers(header, rows);
        if (numbered) {
            headings = new RowCells(Stream.concat(Stream.of(""), header.cells().stream())
                            .toList())
                    .asHeadings();
        } else if (!rows.isEmpty() && Headers.isUnits(rows.getFirst(), header)) {
            headings = Headers.withUnits(header, rows.getFirst());
            rows = without(rows.getFirst(), rows);
        }
        List<Integer> headerLines =
                lines.stream().filter(header::repeats).map(RowCells::line).toList();
        return new Sheet(
                new Layout(name, headings, separator, titles, headerLines, numbered, codePageGuessed, unknown),
                Headers.withoutOwnCells(headings, rows),
                row -> row + 1);
    }

    /** The sheet's name; empty for a text file. */
    public Optional<String> name() {
        return layout.name;
    }

    public List<Heading> headings() {
        return List.copyOf(layout.headings);
    }

    /** Quotes the header, for an error message. */
    public String header() {
        return "the header reads "
                + Faults.quote(layout.headings.stream().map(Heading::text).collect(Collectors.joining(", ")));
    }

    public boolean isCodePageGuessed() {
        return layout.codePageGuessed;
    }

    /** Whether a cell's text could be wrong, because the file's code page had to be guessed. */
    public boolean mayGarble(String cell) {
        return layout.codePageGuessed && !Words.isAscii(cell);
    }

    /** The cells of a column, as written. */
    public List<String> column(Heading heading) {
        return rows.stream().map(row -> row.cell(heading.column())).toList();
    }

    /** Runs a reader, and puts the sheet's name before any fault it finds. */
    public <T> T within(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            // Cells that were read as empty may be the cause.
            BadInputException explained = unknownCells(layout.unknown)
                    .filter(cause -> !e.getMessage().contains("stored result"))
                    .map(cause -> new BadInputException(e.getMessage() + "; " + cause, e))
                    .orElse(e);
            throw name().map(sheet -> explained.in("sheet " + Faults.quote(sheet)))
                    .orElse(explained);
        }
    }

    List<RowCells> rows() {
        return rows;
    }

    /** The number of a row in the whole table, counted from 1, from its position here, counted from 0. */
    int number(int row) {
        return numbers.applyAsInt(row);
    }

    /** The number of data rows. */
    public int size() {
        return rows.size();
    }

    /** The cells of a data row, counted from 0, without the empty ones at its end. */
    public List<String> cells(int row) {
        return rows.get(row).cells();
    }

    public String cell(int row, Heading heading) {
        return rows.get(row).cell(heading.column());
    }

    /** The first cell of a data row that is not empty. */
    public String firstText(int row) {
        return rows.get(row).firstText();
    }

    /** The number of cells in a data row, up to its last filled one. */
    public int width(int row) {
        return rows.get(row).width();
    }

    /** The same sheet with the cells of a data row as its headings. */
    public Sheet headedBy(int row) {
        return new Sheet(
                new Layout(
                        layout.name,
                        rows.get(row).asHeadings(),
                        layout.separator,
                        layout.titles,
                        layout.headerLines,
                        layout.unheadedRowNumbers,
                        layout.codePageGuessed,
                        layout.unknown),
                rows,
                numbers);
    }

    /** The cells of the lines above the header that are not blank. */
    public List<List<String>> titles() {
        return layout.titles.stream().map(RowCells::cells).toList();
    }

    /** Sentences on what had to be assumed to read the cells. */
    public List<String> notes() {
        return unknownCells(layout.unknown).map(Words::sentence).stream().toList();
    }

    /** Refuses formulas without a result in these columns, for a reader that has no notes. */
    public void requireResults(Collection<Heading> columns) {
        Set<Integer> wanted = columns.stream().map(Heading::column).collect(Collectors.toSet());
        unknownCells(layout.unknown.stream()
                        .filter(cell -> wanted.contains(cell.column()))
                        .toList())
                .ifPresent(cause -> {
                    throw new BadInputException(cause);
                });
    }

    private static Optional<String> unknownCells(List<CellAddress> cells) {
        return cells.stream()
                .findFirst()
                .map(first -> "the cell " + first
                        + (cells.size() == 1
                                ? " holds a formula"
                                : " and " + (cells.size() - 1) + " more hold formulas")
                        + " without a stored result, which Isovol cannot work out; open the workbook in a spreadsheet"
                        + " and save it");
    }

    /** For each data row, the line of a text file on which it starts, or its row in the sheet, counted from 1. */
    public List<Integer> lines() {
        return rows.stream().map(RowCells::line).toList();
    }

    /** For each repeat of the header, the position of the data row that follows it. */
    public List<Integer> repeatedHeaders() {
        List<Integer> lines = lines();
        return layout.headerLines.stream()
                .skip(1)
                .map(line -> -Collections.binarySearch(lines, line) - 1)
                .toList();
    }

    /** The same sheet with only the rows at these positions. They keep their numbers and lines. */
    public Sheet only(List<Integer> positions) {
        List<Integer> kept = List.copyOf(positions);
        return new Sheet(layout, kept.stream().map(rows::get).toList(), row -> number(kept.get(row)));
    }

    List<Integer> headerLines() {
        return layout.headerLines;
    }

    boolean hasUnheadedRowNumbers() {
        return layout.unheadedRowNumbers;
    }

    /** Refuses more rows than a run or a sample may have. */
    public void requirePeakCount() {
        Limit.PEAKS.require(rows.size(), "the list has");
    }

    char separator() {
        return layout.separator;
    }
}
