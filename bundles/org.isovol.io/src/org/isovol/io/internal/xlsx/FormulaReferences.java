package org.isovol.io.internal.xlsx;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the references to cells in the text of a formula. */
final class FormulaReferences {
    /** What a spreadsheet puts in place of a reference to cells that are gone. */
    static final String LOST = "#REF!";

    /** A sheet's name before a reference. */
    static final String SHEET = "(?:'[^']*+')++!|[\\p{L}\\p{N}_.]++!";

    private static final String CELL = "(\\$?)([A-Z]{1,3})(\\$?)(\\d{1,7})";
    private static final Pattern ONE_CELL = Pattern.compile(CELL);

    /** A text or a table's column, which only look like references; or a cell or range with its optional sheet. */
    private static final Pattern REFERENCE = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|(?<![\\p{L}\\p{N}_.\\]!])"
            + "(?<sheet>" + SHEET + ")?(?<range>" + CELL + "(?::" + CELL
            + ")?)(?![\\p{L}\\p{N}_(])|'[^']*+'");

    private FormulaReferences() {}

    /** The formula as it reads when it is copied from one cell to another, which is how a shared formula is stored. */
    static String copied(String formula, CellAddress from, CellAddress to) {
        return REFERENCE
                .matcher(formula)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group("range") == null
                                ? found.group()
                                : sheet(found)
                                        + ONE_CELL.matcher(found.group("range"))
                                                .replaceAll(cell -> moved(
                                                        cell, to.row() - from.row(), to.column() - from.column()))));
    }

    private static String moved(MatchResult cell, int rows, int columns) {
        int column = CellAddress.columnOf(cell.group(2)) + (cell.group(1).isEmpty() ? columns : 0);
        int row = Integer.parseInt(cell.group(4)) + (cell.group(3).isEmpty() ? rows : 0);
        return Matcher.quoteReplacement(cell.group(1) + CellAddress.letters(column) + cell.group(3) + row);
    }

    /**
     * The formula after rows were taken out of a sheet. A range shrinks, and one with no row left becomes {@link
     * #LOST}.
     *
     * @param inThatSheet whether the formula itself is on that sheet
     * @param rowsLeft how many rows are left of those up to and including a row
     */
    static String withoutRows(String formula, String sheet, boolean inThatSheet, IntUnaryOperator rowsLeft) {
        return REFERENCE.matcher(formula).replaceAll(found -> {
            String named = sheetName(sheet(found));
            boolean affected =
                    found.group("range") != null && (named.isEmpty() ? inThatSheet : named.equalsIgnoreCase(sheet));
            return Matcher.quoteReplacement(
                    affected ? sheet(found) + shrunk(found.group("range"), rowsLeft) : found.group());
        });
    }

    private static String shrunk(String text, IntUnaryOperator rowsLeft) {
        CellRange range = CellRange.of(text);
        int first = rowsLeft.applyAsInt(range.first().row() - 1) + 1;
        int last = rowsLeft.applyAsInt(range.last().row());
        return last < first
                ? LOST
                : text.replaceFirst("\\d+$", String.valueOf(last)).replaceFirst("\\d+(?=:)", String.valueOf(first));
    }

    /** The name in a match of {@link #SHEET}. */
    static String sheetName(String written) {
        return written.replaceAll("^'|'?!$", "").replace("''", "'");
    }

    private static String sheet(MatchResult reference) {
        return Objects.requireNonNullElse(reference.group("sheet"), "");
    }
}
