package org.isovol.io.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isovol.model.Limit;
import org.w3c.dom.Element;

/**
 * Stores the results of a workbook's formulas where a script wrote none. Some scripts write a result of 0 instead, and
 * ask the spreadsheet to calculate on opening.
 */
public final class FormulaResults {
    /** How many formulas may wait for one another. It also ends a circular reference. */
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, NavigableMap<CellAddress, Element>> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> sharedTexts = new ArrayList<>();
    private final boolean zeroIsNoResult;

    /** The formulas that are still to be worked out. */
    private final Map<Element, String> pending = new IdentityHashMap<>();

    /** The cells that ranges have spanned so far, which bounds the work. */
    private long visited;

    private FormulaResults(WorkbookArchive archive) throws IOException {
        zeroIsNoResult = Elements.child(archive.root(archive.workbook()), "calcPr")
                .filter(calculation ->
                        calculation.getAttribute("fullCalcOnLoad").matches("1|true"))
                .isPresent();
        for (String part : archive.related(archive.workbook(), "/sharedStrings").values()) {
            Elements.children(archive.root(part), "si").forEach(text -> sharedTexts.add(text.getTextContent()));
        }
        for (Map.Entry<String, String> sheet : archive.sheets().entrySet()) {
            NavigableMap<CellAddress, Element> cells =
                    new TreeMap<>(Comparator.comparingInt(CellAddress::column).thenComparingInt(CellAddress::row));
            SharedFormulas.expand(archive.root(sheet.getValue()));
            for (Element cell : Elements.all(archive.root(sheet.getValue()), "c")) {
                cells.put(CellAddress.of(cell.getAttribute("r")), cell);
                Elements.child(cell, "f")
                        .filter(formula -> lacksResult(cell.getAttribute("t"), stored(cell), zeroIsNoResult))
                        .ifPresent(formula -> pending.put(cell, formula.getTextContent()));
            }
            sheets.put(sheet.getKey(), cells);
        }
    }

    /** Whether a formula's cell of a type has no result. An empty text is a result. */
    public static boolean lacksResult(String type, Optional<String> stored, boolean zeroIsNoResult) {
        return stored.map(value -> value.isBlank() ? !type.equals("str") : zeroIsNoResult && value.equals("0"))
                .orElse(!type.equals("inlineStr"));
    }

    private static Optional<String> stored(Element cell) {
        return Elements.child(cell, "v").map(Element::getTextContent);
    }

    /**
     * Replaces each such formula by its result, or by an empty cell if it is not plain.
     *
     * @return those that were left empty, by the name of their sheet
     */
    public static Map<String, List<CellAddress>> store(WorkbookArchive archive) throws IOException {
        FormulaResults results = new FormulaResults(archive);
        Map<String, List<CellAddress>> unknown = new HashMap<>();
        Map<Element, String> formulas = results.pending;
        results.sheets.forEach((sheet, cells) -> cells.forEach((address, cell) -> {
            try {
                if (formulas.containsKey(cell)) {
                    results.value(sheet, cell, 0);
                }
            } catch (IllegalArgumentException notPlain) {
                unknown.computeIfAbsent(sheet, name -> new ArrayList<>()).add(address);
                SheetEditor.cleared(cell);
                formulas.put(cell, "");
            }
        }));
        return unknown;
    }

    private Object value(String sheet, Element cell, int depth) {
        if (depth > LONGEST_CHAIN || ++visited > Limit.CELLS.most()) {
            throw new IllegalArgumentException("too much to work out");
        }
        if (pending.containsKey(cell)) {
            Object result = FormulaParser.value(
                    pending.get(cell), (other, range) -> values(other.isEmpty() ? sheet : other, range, depth + 1));
            if (result instanceof Double number) {
                SheetEditor.setNumber(cell, number.toString());
            } else {
                SheetEditor.setText(cell, result.toString());
            }
            pending.remove(cell);
        }
        String stored = stored(cell).orElse("");
        return switch (cell.getAttribute("t")) {
            case "s" -> stored.isEmpty() ? "" : sharedTexts.get(Integer.parseInt(stored));
            case "inlineStr" ->
                Elements.child(cell, "is").map(Element::getTextContent).orElse("");
            case "", "n", "b" -> stored.isBlank() ? "" : (Object) Double.valueOf(stored);
            default -> stored;
        };
    }

    private List<Object> values(String sheet, CellRange range, int depth) {
        if (!sheets.containsKey(sheet)) {
            throw new IllegalArgumentException("no sheet " + sheet);
        }
        visited += Math.abs(range.last().column() - range.first().column());
        return IntStream.rangeClosed(range.first().column(), range.last().column())
                .mapToObj(column -> sheets.get(sheet)
                        .subMap(
                                new CellAddress(range.first().row(), column),
                                true,
                                new CellAddress(range.last().row(), column),
                                true))
                .flatMap(cells -> cells.values().stream())
                .map(cell -> value(sheet, cell, depth))
                .toList();
    }
}
