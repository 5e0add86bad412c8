package org.isovol.io.internal.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell's place in a sheet. As in "A1", rows count from 1; columns count from 0. */
public record CellAddress(int row, int column) {
    private static final Pattern FORM = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");
    private static final int LETTERS = 26;

    /** Reads an address such as "B7" or "$B$7". */
    public static CellAddress of(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(text + " is not the address of a cell");
        }
        return new CellAddress(Integer.parseInt(parts.group(2)), columnOf(parts.group(1)));
    }

    static int columnOf(String letters) {
        return letters.chars().reduce(0, (number, c) -> number * LETTERS + Character.toUpperCase(c) - 'A' + 1) - 1;
    }

    static String letters(int column) {
        return column < 0 ? "" : letters(column / LETTERS - 1) + (char) ('A' + column % LETTERS);
    }

    @Override
    public String toString() {
        return letters(column) + row;
    }
}
