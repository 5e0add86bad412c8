package org.isovol.model;

import java.util.regex.Pattern;

/** Writes a user's text so that a spreadsheet shows it as it is. */
public final class SpreadsheetText {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*+[=+\\-@＝＋－＠]|[\\t\\r]");

    /** Excel reads "_x0041_" as the code of a character, unless the first underscore is itself written as a code. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** What XML cannot hold: control characters other than tabs and line ends, and invalid code points. */
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");

    /** Excel refuses a workbook with more than 32,767 UTF-16 units in a cell. */
    private static final int LONGEST_CELL = 32_767;

    private SpreadsheetText() {}

    /** For a cell of a text table. Text that starts like a formula gets an apostrophe before it. */
    public static String inCsv(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** For a text cell of a workbook. */
    public static String inWorkbook(String text) {
        String coded = CODE.matcher(text).replaceAll("_x005F_");
        String fitted = coded.length() > LONGEST_CELL ? coded.substring(0, LONGEST_CELL - 1) + "…" : coded;
        return NOT_IN_XML.matcher(fitted).replaceAll(" ");
    }
}
