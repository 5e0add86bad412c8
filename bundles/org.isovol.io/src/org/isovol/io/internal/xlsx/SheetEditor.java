package org.isovol.io.internal.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.isovol.model.Limit;
import org.isovol.model.SpreadsheetText;
import org.w3c.dom.Element;

/** Writes cells into a sheet of an existing workbook, and leaves all else in it as it is. */
public final class SheetEditor {
    private final WorkbookArchive archive;
    private final String name;
    private final String part;
    private final Element sheet;
    private final NavigableMap<Integer, Element> rows;

    SheetEditor(WorkbookArchive archive, String name) throws IOException {
        this.archive = archive;
        this.name = name;
        part = archive.sheets().get(name);
        sheet = archive.root(part);
        rows = numberedRows(sheet);
    }

    /** A sheet's rows by their numbers. Rows and cells that do not state their place are given it. */
    static NavigableMap<Integer, Element> numberedRows(Element sheet) {
        NavigableMap<Integer, Element> rows = new TreeMap<>();
        int number = 0;
        for (Element row : Elements.child(sheet, "sheetData")
                .map(data -> Elements.children(data, "row"))
                .orElse(List.of())) {
            number = row.hasAttribute("r") ? Integer.parseInt(row.getAttribute("r")) : number + 1;
            row.setAttribute("r", String.valueOf(number));
            int column = -1;
            for (Element cell : Elements.children(row, "c")) {
                column = cell.hasAttribute("r") ? column(cell) : column + 1;
                cell.setAttribute("r", new CellAddress(number, column).toString());
            }
            rows.put(number, row);
        }
        return rows;
    }

    static int column(Element cell) {
        return CellAddress.of(cell.getAttribute("r")).column();
    }

    /** The first column from which a row and all below it are empty and not merged. */
    public int firstFreeColumn(int row) {
        Stream<Integer> filled = rows.tailMap(row).values().stream()
                .flatMap(line -> Elements.children(line, "c").stream())
                .filter(cell -> !cell.getTextContent().isBlank())
                .map(SheetEditor::column);
        Stream<Integer> merged = mergedRanges().stream()
                .map(CellRange::last)
                .filter(last -> last.row() >= row)
                .map(CellAddress::column);
        return Stream.concat(filled, merged).reduce(-1, Math::max) + 1;
    }

    private List<CellRange> mergedRanges() {
        return Elements.child(sheet, "mergeCells").stream()
                .flatMap(list -> Elements.children(list, "mergeCell").stream())
                .map(merged -> CellRange.of(merged.getAttribute("ref")))
                .toList();
    }

    /**
     * Heads a new column in the style of the heading before it. A filter or a table that reaches up to the column is
     * extended, or sorting by it would leave the new cells behind.
     *
     * @param width in characters
     */
    public void addColumn(CellAddress heading, String text, int width) throws IOException {
        setText(heading, text);
        Element cell = cell(heading);
        if (cell.getPreviousSibling() instanceof Element before && before.hasAttribute("s")) {
            cell.setAttribute("s", before.getAttribute("s"));
        }
        setWidth(heading.column(), width);
        Elements.child(sheet, "autoFilter").ifPresent(filter -> extend(filter, heading));
        for (String table : archive.related(part, "/table").values()) {
            Element root = archive.root(table);
            if (extend(root, heading)) {
                Elements.child(root, "autoFilter").ifPresent(filter -> extend(filter, heading));
                Elements.child(root, "tableColumns").ifPresent(columns -> addTableColumn(columns, text));
            }
        }
        Elements.child(sheet, "dimension").ifPresent(used -> {
            CellRange range = CellRange.of(used.getAttribute("ref"));
            int last = Math.max(range.last().column(), heading.column());
            used.setAttribute("ref", range.withLastColumn(last).toString());
        });
    }

    private static boolean extend(Element ranged, CellAddress heading) {
        String reference = ranged.getAttribute("ref");
        boolean adjoins =
                reference.matches("[A-Z]+" + heading.row() + ":" + CellAddress.letters(heading.column() - 1) + "\\d+");
        if (adjoins) {
            ranged.setAttribute(
                    "ref",
                    CellRange.of(reference).withLastColumn(heading.column()).toString());
        }
        return adjoins;
    }

    private static void addTableColumn(Element columns, String heading) {
        List<Element> others = Elements.children(columns, "tableColumn");
        int last = others.stream()
                .map(column -> Integer.valueOf(column.getAttribute("id")))
                .reduce(0, Math::max);
        Element column = Elements.insert(columns, "tableColumn", null);
        column.setAttribute("id", String.valueOf(last + 1));
        column.setAttribute("name", heading);
        columns.setAttribute("count", String.valueOf(others.size() + 1));
    }

    /** Sets a column's width, unless the sheet has one for it or for a later column. */
    private void setWidth(int column, int width) {
        Element widths = Elements.child(sheet, "cols")
                .orElseGet(() -> Elements.insert(
                        sheet, "cols", Elements.child(sheet, "sheetData").orElseThrow()));
        if (Elements.children(widths, "col").stream()
                .allMatch(other -> Integer.parseInt(other.getAttribute("max")) <= column)) {
            Element added = Elements.insert(widths, "col", null);
            added.setAttribute("min", String.valueOf(column + 1));
            added.setAttribute("max", String.valueOf(column + 1));
            added.setAttribute("width", String.valueOf(width));
            added.setAttribute("customWidth", "1");
        }
    }

    /** Writes text, which is never taken for a formula. Empty text clears the cell. */
    public void setText(CellAddress address, String text) {
        setText(cell(address), text);
    }

    static void setText(Element cell, String text) {
        cleared(cell);
        if (!text.isEmpty()) {
            cell.setAttribute("t", "inlineStr");
            Element content = Elements.insert(Elements.insert(cell, "is", null), "t", null);
            content.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
            content.setTextContent(SpreadsheetText.inWorkbook(text));
        }
    }

    /** Writes a number that is given with a decimal point. */
    public void setNumber(CellAddress address, String number) {
        setNumber(cell(address), number);
    }

    static void setNumber(Element cell, String number) {
        Elements.insert(cleared(cell), "v", null).setTextContent(number);
    }

    static Element cleared(Element cell) {
        cell.setTextContent("");
        cell.removeAttribute("t");
        return cell;
    }

    /** A cell of a row that exists. It is made if it is not there. */
    private Element cell(CellAddress address) {
        Element row = rows.get(address.row());
        List<Element> cells = Elements.children(row, "c");
        int at = cells.size();
        while (at > 0 && column(cells.get(at - 1)) >= address.column()) {
            at--;
        }
        if (at < cells.size() && column(cells.get(at)) == address.column()) {
            return cells.get(at);
        }
        row.removeAttribute("spans");
        Element cell = Elements.insert(
                row, "c", at == 0 ? row.getFirstChild() : cells.get(at - 1).getNextSibling());
        cell.setAttribute("r", address.toString());
        return cell;
    }

    /**
     * Gives the content of each merged range to all its rows that have other content. A range that spans columns too is
     * a title or a heading, and is left alone.
     */
    public void fillMergedRows() {
        long filled = 0;
        for (CellRange merged : mergedRanges()) {
            CellAddress first = merged.first();
            if (first.column() == merged.last().column()
                    && first.row() < merged.last().row()
                    && rows.containsKey(first.row())) {
                for (int row : rows.subMap(first.row(), false, merged.last().row(), true)
                        .keySet()) {
                    Limit.CELLS.require(++filled, "the merged ranges have");
                    if (!rows.get(row).getTextContent().isBlank()) {
                        copy(first, row);
                    }
                }
            }
        }
    }

    /** Copies a cell with its format to another row. */
    private void copy(CellAddress original, int row) {
        CellAddress target = new CellAddress(row, original.column());
        Element copy = (Element) cell(original).cloneNode(true);
        copy.setAttribute("r", target.toString());
        rows.get(row).replaceChild(copy, cell(target));
    }

    /** Takes rows out and moves the others up, as a spreadsheet does. It must be the last change to the sheet. */
    public void removeRows(List<Integer> numbers) throws IOException {
        if (numbers.isEmpty()) {
            return;
        }
        RowRemoval removal = new RowRemoval(archive, name, numbers);
        for (CellRange merged : mergedRanges()) {
            // Only the first cell of a merged range has its content.
            Optional<Integer> firstLeft =
                    rows.subMap(merged.first().row(), true, merged.last().row(), true).keySet().stream()
                            .filter(row -> !removal.removes(row))
                            .findFirst();
            if (removal.removes(merged.first().row()) && firstLeft.isPresent()) {
                copy(merged.first(), firstLeft.get());
            }
        }
        removal.apply();
    }
}
