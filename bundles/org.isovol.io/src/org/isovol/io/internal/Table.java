package org.isovol.io.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isovol.model.BadInputException;

/** A delimited text file: finds the separator, the header below any title, and the decimal mark. */
public final class Table {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_TITLE_LINES = 50;
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\u200B]+|(?<![\\s\\p{Z}\\u200B])[\\s\\p{Z}\\u200B]+$");

    private final Map<Field, Heading> columns = new EnumMap<>(Field.class);
    private final List<Heading> headings;
    private final List<List<String>> records;
    private final DecimalMark mark;

    private record Header(int line, char separator, List<Heading> headings, long known) {}

    private Table(Header header, List<List<String>> records, Set<Field> wanted) {
        headings = header.headings();
        this.records = records;
        for (Field field : wanted) {
            List<Heading> found = field.in(headings);
            if (found.size() > 1) {
                throw new BadInputException("two columns could be " + field.title() + ": "
                        + Faults.quote(found.get(0).text()) + " and "
                        + Faults.quote(found.get(1).text()) + "; remove or rename one");
            }
            found.forEach(heading -> columns.put(field, heading));
        }
        List<String> numbers = columns.entrySet().stream()
                .filter(entry -> entry.getKey().isNumeric())
                .flatMap(entry -> records.stream().map(cells -> cell(cells, entry.getValue())))
                .toList();
        mark = DecimalMark.of(numbers, header.separator());
    }

    /** Reads the wanted columns of a file. Blank rows and repeats of the header are no data. */
    public static Table read(Path file, Set<Field> wanted) {
        List<String> lines = TextFile.read(file).lines().toList();
        Header header = header(lines, wanted);
        List<List<String>> records = new ArrayList<>();
        try (CSVParser parser =
                parser(String.join("\n", lines.subList(header.line(), lines.size())), header.separator())) {
            parser.forEach(record -> records.add(cells(record)));
        } catch (IOException | UncheckedIOException e) {
            long row = records.stream().filter(cells -> !cells.isEmpty()).count();
            throw new BadInputException("row " + row + ": a quotation mark opens a cell and none closes it", e);
        }
        List<String> titles = records.getFirst();
        return new Table(
                header,
                records.stream()
                        .filter(cells -> !cells.isEmpty() && !cells.equals(titles))
                        .toList(),
                wanted);
    }

    /** The line and separator that give the most of the wanted headings. */
    private static Header header(List<String> lines, Set<Field> wanted) {
        Header best = new Header(0, ',', List.of(), -1);
        for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
            for (char separator : SEPARATORS) {
                List<String> cells = cells(lines.get(line), separator);
                List<Heading> headings = IntStream.range(0, cells.size())
                        .mapToObj(i -> Heading.of(i, cells.get(i)))
                        .toList();
                long known = wanted.stream()
                        .filter(field -> !field.in(headings).isEmpty())
                        .count();
                if (!cells.isEmpty() && known > best.known()) {
                    best = new Header(line, separator, headings, known);
                }
            }
        }
        if (best.known() < 0) {
            throw new BadInputException("there is no header in the first " + MOST_TITLE_LINES + " lines");
        }
        return best;
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text));
    }

    private static List<String> cells(String line, char separator) {
        try (CSVParser parser = parser(line, separator)) {
            return parser.stream().findFirst().map(Table::cells).orElse(List.of());
        } catch (IOException | UncheckedIOException openQuote) {
            return List.of();
        }
    }

    /** Trimmed, and without the empty cells at the end. */
    private static List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.stream()
                .map(cell -> PADDING.matcher(cell).replaceAll(""))
                .toList());
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return cells;
    }

    private static String cell(List<String> cells, Heading heading) {
        return heading.column() < cells.size() ? cells.get(heading.column()) : "";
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
        return heading(field)
                .orElseThrow(() -> new BadInputException("no column " + expected + "; the header reads "
                        + Faults.quote(headings.stream().map(Heading::text).collect(Collectors.joining(", ")))));
    }

    /** Turns each row into a value. */
    public <T> List<T> map(Function<TableRow, T> reader) {
        if (records.isEmpty()) {
            throw new BadInputException("there are no rows below the header");
        }
        List<T> values = new ArrayList<>(records.size());
        for (List<String> cells : records) {
            int number = values.size() + 1;
            if (cells.size() > headings.size()) {
                throw new BadInputException("row " + number + " has " + cells.size() + " cells and the header "
                        + headings.size() + "; a name or number that holds the separator must be in quotation marks");
            }
            values.add(reader.apply(new TableRow(
                    number,
                    field -> heading(field).map(heading -> new TableRow.Cell(heading, cell(cells, heading))),
                    mark)));
        }
        return values;
    }
}
