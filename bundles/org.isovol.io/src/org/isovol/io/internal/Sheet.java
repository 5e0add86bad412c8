package org.isovol.io.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;

/** The header and the rows of a text table or of one sheet of a workbook, before its columns have a meaning. */
public final class Sheet {
    static final int MOST_TITLE_LINES = 100;

    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(?:s|secs?|seconds?|mins?|minutes?|ms)[)\\]]?");

    private final Optional<String> name;
    private final List<Heading> headings;
    private final List<Line> rows;
    private final char separator;
    private boolean codePageGuessed;

    private Sheet(Optional<String> name, List<Heading> headings, List<Line> rows, char separator) {
        this.name = name;
        this.headings = headings;
        this.rows = rows;
        this.separator = separator;
    }

    /**
     * Reads a text table, or every sheet of a workbook that is not empty.
     *
     * @param merit how much a line looks like the header; of equal lines the first is taken
     */
    public static List<Sheet> read(Path file, ToIntFunction<List<Heading>> merit) {
        return read(file, Optional.empty(), merit);
    }

    /** The same for text whose encoding the user may have named. */
    public static List<Sheet> read(Path file, Optional<Charset> encoding, ToIntFunction<List<Heading>> merit) {
        byte[] bytes = TextFile.bytes(file);
        if (!Workbook.isOne(bytes)) {
            Sheet text = DelimitedText.read(TextFile.text(bytes, encoding), merit);
            text.codePageGuessed = encoding.isEmpty() && TextFile.needsCodePage(bytes);
            return List.of(text);
        }
        List<Sheet> sheets = new ArrayList<>();
        Workbook.read(bytes)
                .forEach((name, lines) -> IntStream.range(0, Math.min(lines.size(), MOST_TITLE_LINES))
                        .boxed()
                        .min(Comparator.comparingInt(
                                line -> -merit.applyAsInt(lines.get(line).asHeadings())))
                        .ifPresent(header ->
                                sheets.add(of(Optional.of(name), lines.subList(header, lines.size()), '\t'))));
        if (sheets.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        return sheets;
    }

    /** From the header on. Repeats of the header are no data. */
    static Sheet of(Optional<String> name, List<Line> lines, char separator) {
        Line header = lines.getFirst();
        List<Line> rows = lines.stream()
                .filter(line -> !line.cells().equals(header.cells()))
                .toList();
        if (!rows.isEmpty() && isUnits(rows.getFirst())) {
            return new Sheet(name, withUnits(header, rows.getFirst()), rows.subList(1, rows.size()), separator);
        }
        if (hasRowNumbers(header, rows)) {
            Line shifted = new Line(
                    Stream.concat(Stream.of(""), header.cells().stream()).toList());
            return new Sheet(name, shifted.asHeadings(), rows, separator);
        }
        return new Sheet(name, header.asHeadings(), rows, separator);
    }

    private static boolean isUnits(Line line) {
        return line.cells().stream().anyMatch(cell -> UNIT.matcher(cell).matches())
                && line.cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"));
    }

    private static List<Heading> withUnits(Line header, Line units) {
        return header.asHeadings().stream()
                .map(heading -> UNIT.matcher(units.cell(heading.column())).matches()
                                && !heading.seconds()
                                        .equals(Heading.of(0, "t " + units.cell(heading.column()))
                                                .seconds())
                        ? Heading.of(heading.column(), heading.text() + " " + units.cell(heading.column()))
                        : heading)
                .toList();
    }

    /** R numbers the rows in a first column that has no place in the header. */
    private static boolean hasRowNumbers(Line header, List<Line> rows) {
        return rows.size() > 1
                && !header.cell(0).isEmpty()
                && IntStream.range(0, rows.size())
                        .allMatch(row ->
                                rows.get(row).cells().size() == header.cells().size() + 1
                                        && rows.get(row).cell(0).equals(String.valueOf(row + 1)))
                && !header.cell(0).matches("(?i).*(no|nr|id|#|number|peak|row)\\.?");
    }

    /** Empty for a text file. */
    public Optional<String> name() {
        return name;
    }

    public List<Heading> headings() {
        return List.copyOf(headings);
    }

    public boolean isCodePageGuessed() {
        return codePageGuessed;
    }

    /** The cells of a column, as written. */
    public List<String> column(Heading heading) {
        return rows.stream().map(row -> row.cell(heading.column())).toList();
    }

    /** Runs a reader, and puts the sheet's name before any fault it finds. */
    public <T> T within(Supplier<T> reader) {
        return name.isPresent() ? Faults.in("sheet " + Faults.quote(name.get()), reader) : reader.get();
    }

    List<Line> rows() {
        return rows;
    }

    char separator() {
        return separator;
    }
}
