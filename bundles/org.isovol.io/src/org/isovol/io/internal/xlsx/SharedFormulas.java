package org.isovol.io.internal.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** The formulas that a sheet stores once, in the first of the cells that share them. */
final class SharedFormulas {
    private SharedFormulas() {}

    /** Gives each cell of a sheet its own formula. */
    static void expand(Element sheet) {
        SheetEditor.numberedRows(sheet);
        Map<String, Map.Entry<CellAddress, String>> first = new HashMap<>();
        for (Element formula : Elements.all(sheet, "f")) {
            if (formula.getAttribute("t").equals("shared") && formula.getParentNode() instanceof Element cell) {
                CellAddress address = CellAddress.of(cell.getAttribute("r"));
                Map.Entry<CellAddress, String> original = first.computeIfAbsent(
                        formula.getAttribute("si"), index -> Map.entry(address, formula.getTextContent()));
                formula.setTextContent(FormulaReferences.copied(original.getValue(), original.getKey(), address));
                List.of("t", "si", "ref").forEach(formula::removeAttribute);
            }
        }
    }
}
