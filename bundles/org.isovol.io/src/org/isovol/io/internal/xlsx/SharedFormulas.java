package org.isovol.io.internal.xlsx;

import java.util.HashMap;
import java.util.Map;

/** The formulas that a sheet stores once, in the first of the cells that share them. */
public final class SharedFormulas {
    private final Map<String, Map.Entry<CellAddress, String>> first = new HashMap<>();

    /**
     * A cell's own formula. Cells must come in the order of the sheet.
     *
     * @param index the number of the shared formula; empty if it is not shared
     * @param stored empty in all but the first cell
     */
    public String of(CellAddress cell, String index, String stored) {
        if (!stored.isEmpty()) {
            first.put(index, Map.entry(cell, stored));
            return stored;
        }
        Map.Entry<CellAddress, String> original = index.isEmpty() ? null : first.get(index);
        return original == null ? "" : FormulaReferences.copied(original.getValue(), original.getKey(), cell);
    }
}
