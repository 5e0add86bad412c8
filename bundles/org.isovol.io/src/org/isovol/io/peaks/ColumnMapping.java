package org.isovol.io.peaks;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import org.isovol.io.text.DecimalMark;

/**
 * The user's choices on how to read a peak table. Whatever is left empty is detected.
 *
 * @param columns for each chosen role: a heading, a column's number from 1, or {@link #NO_COLUMN}
 * @param unit1 of the first-dimension times
 * @param unit2 of the second-dimension times
 * @param sample one of those that are stacked in the table
 */
public record ColumnMapping(
        Optional<String> sheet,
        Map<ColumnRole, String> columns,
        Optional<TimeUnit> unit1,
        Optional<TimeUnit> unit2,
        Optional<DecimalMark> mark,
        Optional<Charset> encoding,
        Optional<String> sample) {
    /** In place of a heading, says that no column has the role. */
    public static final String NO_COLUMN = "none";

    /** No choices: everything is detected. */
    public static final ColumnMapping DETECTED = new ColumnMapping(
            Optional.empty(), Map.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public ColumnMapping {
        columns = Map.copyOf(columns);
    }

    /** With no sample chosen. */
    public ColumnMapping(
            Optional<String> sheet,
            Map<ColumnRole, String> columns,
            Optional<TimeUnit> unit1,
            Optional<TimeUnit> unit2,
            Optional<DecimalMark> mark,
            Optional<Charset> encoding) {
        this(sheet, columns, unit1, unit2, mark, encoding, Optional.empty());
    }

    public ColumnMapping withSample(Optional<String> chosen) {
        return new ColumnMapping(sheet, columns, unit1, unit2, mark, encoding, chosen);
    }

    /** The end of a message that tells the user where to make a choice. */
    static String how(String flag) {
        return "with " + flag + ", or under Columns in the wizard";
    }

    /** Rewrites a message for the wizard, by dropping the command line's flag from its advice. */
    public static String inWizard(String message) {
        return message.replaceAll("with --[^,]*, or under Columns in the wizard", "under Columns");
    }

    ColumnMapping withUnit1(TimeUnit unit) {
        return new ColumnMapping(sheet, columns, Optional.of(unit), unit2, mark, encoding, sample);
    }
}
