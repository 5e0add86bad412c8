package org.isovol.io.internal.xlsx;

/** A rectangle of cells, from its top left to its bottom right. */
public record CellRange(CellAddress first, CellAddress last) {
    /** Reads a range such as "A2:C9", or a single cell. */
    public static CellRange of(String text) {
        int colon = text.indexOf(':');
        return new CellRange(
                CellAddress.of(colon < 0 ? text : text.substring(0, colon)), CellAddress.of(text.substring(colon + 1)));
    }

    CellRange withLastColumn(int column) {
        return new CellRange(first, new CellAddress(last.row(), column));
    }

    @Override
    public String toString() {
        return first + ":" + last;
    }
}
