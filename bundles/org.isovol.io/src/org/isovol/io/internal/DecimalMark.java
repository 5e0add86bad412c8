package org.isovol.io.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.isovol.model.BadInputException;

/** How a file writes its numbers. The other of point and comma may group thousands, as may spaces and apostrophes. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 60;

    /** What nearly every cell looks like, and needs no cleaning. A signal has millions. */
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,20}(?:\\.\\d{1,20})?");

    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，－]+");

    private final char mark;
    private final Pattern number;

    DecimalMark(char mark, char group) {
        this.mark = mark;
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + group + "\\p{Z}'’]\\d{3})+)";
        number = Pattern.compile(
                "[+-]?(?:" + whole + "(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][+-]?\\d{1,2})?");
    }

    /**
     * The mark that reads most of the cells. Where both read all and disagree, as on "1,234", a file with commas
     * between its cells has points; one with semicolons and only commas in its numbers has commas; any other is
     * ambiguous.
     */
    public static DecimalMark of(List<String> cells, char separator) {
        long points =
                cells.stream().filter(cell -> POINT.parse(cell).isPresent()).count();
        long commas =
                cells.stream().filter(cell -> COMMA.parse(cell).isPresent()).count();
        if (points != commas) {
            return points > commas ? POINT : COMMA;
        }
        Optional<String> unclear = cells.stream()
                .filter(cell -> cell.contains(",")
                        && POINT.parse(cell).isPresent()
                        && COMMA.parse(cell).isPresent())
                .findFirst();
        if (unclear.isEmpty() || separator == ',') {
            return POINT;
        }
        if (separator == ';' && cells.stream().noneMatch(cell -> cell.contains("."))) {
            return COMMA;
        }
        throw new BadInputException("cannot tell whether the comma in " + Faults.quote(unclear.get())
                + " is a decimal mark or groups thousands; save the file with decimal points and no grouping");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    public OptionalDouble parse(String cell) {
        if (PLAIN.matcher(cell).matches() && (this == POINT || cell.indexOf('.') < 0)) {
            return OptionalDouble.of(Double.parseDouble(cell));
        }
        String text = FULL_WIDTH
                .matcher(cell.replace('−', '-'))
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        if (text.length() > LONGEST || !number.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Double.parseDouble(text.replaceAll("[^-+eE\\d" + mark + "]", "").replace(mark, '.')));
    }
}
