package org.isovol.io.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** A text table or a sheet of a workbook whose columns have a meaning, and whose decimal mark is known. */
public final class SheetTable {
    private static final Pattern INDEX = Pattern.compile("RI[12]?");
    private static final Pattern GROUPED = Pattern.compile("[1-9][.,]\\d{3}");

    private final Sheet sheet;
    private final Map<Field, Heading> columns;
    private final DecimalMark mark;

    public SheetTable(Sheet sheet, Map<Field, Heading> columns, DecimalMark mark) {
        this.sheet = sheet;
        this.columns = Map.copyOf(columns);
        this.mark = mark;
    }

    /** Reads the wanted columns of a text file, or of the first sheet that has the most of them. */
    public static SheetTable read(Path file, Collection<Field> wanted) {
        return of(sheets(file, wanted).getFirst(), wanted);
    }

    /**
     * The same for a table that may be too long for memory. A text file is handed over in parts, after a first pass has
     * found its decimal mark; a workbook comes whole.
     */
    public static void inParts(Path file, Collection<Field> wanted, Consumer<SheetTable> reader) {
        ToIntFunction<List<Heading>> headerScore = headings -> countFound(wanted, headings);
        DecimalMarkVote vote = new DecimalMarkVote();
        boolean text = Sheet.inParts(file, headerScore, part -> {
            numbers(part, columns(part, wanted)).forEach(vote::add);
            return !vote.isDecided();
        });
        if (text) {
            Sheet.inParts(file, headerScore, part -> {
                Sheet data = dataRows(part);
                if (data.size() > 0 || part.number(0) == 1) {
                    reader.accept(new SheetTable(data, columns(part, wanted), vote.result(part.separator())));
                }
                return true;
            });
        } else {
            reader.accept(read(file, wanted));
        }
    }

    /** As {@link #sheets}, but of a text file only the first rows. */
    public static List<Sheet> firstRows(Path file, Collection<Field> wanted) {
        List<Sheet> start = new ArrayList<>();
        boolean text = Sheet.inParts(file, headings -> countFound(wanted, headings), part -> {
            start.add(part);
            return false;
        });
        return text ? start : sheets(file, wanted);
    }

    /** The sheets that have the most of the wanted columns. A text file counts as one sheet. */
    public static List<Sheet> sheets(Path file, Collection<Field> wanted) {
        List<Sheet> sheets = Sheet.read(file, headings -> countFound(wanted, headings));
        int most = sheets.stream()
                .mapToInt(sheet -> countFound(wanted, sheet.headings()))
                .max()
                .orElseThrow();
        return sheets.stream()
                .filter(sheet -> countFound(wanted, sheet.headings()) == most)
                .toList();
    }

    /** How many of the wanted columns a header has. */
    public static int countFound(Collection<Field> wanted, List<Heading> headings) {
        return (int)
                wanted.stream().filter(field -> !field.in(headings).isEmpty()).count();
    }

    /** Finds the wanted columns by their headings, and passes over totals, units and ruled lines. */
    public static SheetTable of(Sheet whole, Collection<Field> wanted) {
        Sheet sheet = dataRows(whole);
        Map<Field, Heading> columns = columns(sheet, wanted);
        sheet.requireResults(columns.values());
        return new SheetTable(sheet, columns, mark(sheet, columns, UnaryOperator.identity()));
    }

    private static Sheet dataRows(Sheet sheet) {
        return sheet.only(IntStream.range(0, sheet.size())
                .filter(row -> SheetRow.isData(sheet.rows().get(row)))
                .boxed()
                .toList());
    }

    private static Map<Field, Heading> columns(Sheet sheet, Collection<Field> wanted) {
        Map<Field, Heading> columns = new HashMap<>();
        for (Field field :
                wanted.stream().sorted(Comparator.comparing(Field::title)).toList()) {
            List<Heading> found = field.in(sheet.headings());
            if (found.size() > 1) {
                throw new BadInputException("two columns could be " + field.title() + ": "
                        + Faults.quote(found.get(0).text()) + " and "
                        + Faults.quote(found.get(1).text()) + "; remove or rename one");
            }
            found.forEach(heading -> columns.put(field, heading));
        }
        return columns;
    }

    /**
     * The decimal mark of the cells that hold numbers as text.
     *
     * @param number takes the number out of a cell
     */
    public static DecimalMark mark(Sheet sheet, Map<Field, Heading> columns, UnaryOperator<String> number) {
        return DecimalMarkVote.of(numbers(sheet, columns).map(number), sheet.separator());
    }

    private static Stream<String> numbers(Sheet sheet, Map<Field, Heading> columns) {
        return columns.entrySet().stream()
                .filter(entry -> entry.getKey().isNumeric())
                .sorted(Comparator.comparingInt(entry -> entry.getValue().column()))
                .flatMap(entry -> {
                    int column = entry.getValue().column();
                    boolean index = INDEX.matcher(entry.getKey().title()).matches();
                    return sheet.rows().stream()
                            .filter(row -> !row.isNumber(column))
                            .map(row -> index ? unambiguous(row.cell(column)) : row.cell(column));
                });
    }

    /** No retention index is below 100, so the mark in 1.004 or 1,004 groups thousands and the other is decimal. */
    private static String unambiguous(String index) {
        return GROUPED.matcher(index).matches() ? index + (index.contains(".") ? ",0" : ".0") : index;
    }

    public DecimalMark decimalMark() {
        return mark;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Optional<Heading> heading(Field field) {
        return Optional.ofNullable(columns.get(field));
    }

    /**
     * The heading of a column that must be there.
     *
     * @param expected what to tell the user it should be
     */
    public Heading require(Field field, String expected) {
        return heading(field).orElseThrow(() -> new BadInputException("no column " + expected + "; " + sheet.header()));
    }

    /** Turns each row into a value. */
    public <T> List<T> map(Function<SheetRow, T> reader) {
        List<T> values = new ArrayList<>(sheet.rows().size());
        forEach(row -> values.add(reader.apply(row)));
        return values;
    }

    /** Visits each data row. A table without rows is an error, as is a row of text that is wider than the header. */
    public void forEach(Consumer<SheetRow> reader) {
        if (sheet.rows().isEmpty()) {
            throw new BadInputException("there are no rows below the header");
        }
        int width = sheet.headings().size();
        for (int row = 0; row < sheet.size(); row++) {
            RowCells line = sheet.rows().get(row);
            int number = sheet.number(row);
            // In text, an extra cell means that the columns have shifted. In a workbook it is just a note beside the
            // table.
            if (line.width() > width && sheet.name().isEmpty()) {
                throw new BadInputException("row " + number + " has " + line.width() + " cells and the header " + width
                        + "; a name or number that holds the separator must be in quotation marks");
            }
            reader.accept(new SheetRow(number, line, field -> heading(field).map(heading -> cell(line, heading))));
        }
    }

    private SheetRow.Cell cell(RowCells line, Heading heading) {
        int column = heading.column();
        return new SheetRow.Cell(heading, line.cell(column), line.isNumber(column) ? DecimalMark.POINT : mark);
    }
}
