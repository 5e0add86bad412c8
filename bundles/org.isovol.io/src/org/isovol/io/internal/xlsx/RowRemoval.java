package org.isovol.io.internal.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** Takes rows out of a sheet, and corrects the formulas, ranges and comments of the workbook that refer to its rows. */
final class RowRemoval {
    /** The elements whose text is a formula or a range, in sheets, charts, tables and the list of names. */
    private static final Set<String> FORMULAS =
            Set.of("f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "sqref");

    /** Lists that Excel refuses when they are empty. */
    private static final Set<String> LISTS = Set.of("mergeCells", "hyperlinks", "dataValidations");

    private static final Pattern SHAPE = Pattern.compile("(?s)<(\\w+):shape\\s.*?</\\1:shape>");
    private static final Pattern SHAPE_ROW = Pattern.compile("(?<=:Row>)\\d{1,7}(?=<)");

    private final WorkbookArchive archive;
    private final String sheet;
    private final int[] removed;

    RowRemoval(WorkbookArchive archive, String sheet, List<Integer> rows) {
        this.archive = archive;
        this.sheet = sheet;
        removed = rows.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    boolean removes(int row) {
        return Arrays.binarySearch(removed, row) >= 0;
    }

    /** How many rows are left of those up to and including a row, which is a kept row's new number. */
    private int rowsLeft(int row) {
        int at = Arrays.binarySearch(removed, row);
        return row - (at >= 0 ? at + 1 : -at - 1);
    }

    void apply() throws IOException {
        String own = archive.sheets().get(sheet);
        for (String part : archive.sheets().values()) {
            // The cell that stores a shared formula may be removed.
            SharedFormulas.expand(archive.root(part));
        }
        SheetEditor.numberedRows(archive.root(own)).forEach(this::move);
        for (String part : archive.names()) {
            if (part.equals(archive.workbook())
                    || part.matches(".*/charts/chart[^/]*\\.xml")
                    || !part.equals(own) && archive.sheets().containsValue(part)) {
                correct(archive.root(part), false);
            }
        }
        correct(archive.root(own), true);
        for (String type : List.of("/table", "/comments", "/threadedComment")) {
            for (String part : archive.related(own, type).values()) {
                correct(archive.root(part), true);
            }
        }
        for (String part : archive.related(own, "/vmlDrawing").values()) {
            archive.changeText(part, text -> SHAPE.matcher(text).replaceAll(shape -> commentBox(shape.group())));
        }
        // The order of calculation lists cells by their addresses. A spreadsheet rebuilds it.
        archive.remove("/calcChain");
        Elements.child(archive.root(archive.workbook()), "calcPr")
                .ifPresent(calculation -> calculation.setAttribute("fullCalcOnLoad", "1"));
    }

    private void move(int number, Element row) {
        if (removes(number)) {
            Elements.remove(row);
            return;
        }
        row.setAttribute("r", String.valueOf(rowsLeft(number)));
        for (Element cell : Elements.children(row, "c")) {
            cell.setAttribute("r", new CellAddress(rowsLeft(number), SheetEditor.column(cell)).toString());
        }
    }

    private void correct(Element root, boolean ofThatSheet) {
        if (ofThatSheet) {
            correctRanges(root, "ref");
        }
        for (Element element : Elements.all(root, "*")) {
            if (FORMULAS.contains(element.getLocalName())) {
                correctFormula(element, ofThatSheet);
            }
            if (ofThatSheet) {
                correctRanges(element, element.hasAttribute("ref") ? "ref" : "sqref");
            }
        }
    }

    /** A cell whose formula needs a removed cell keeps its value and loses the formula. */
    private void correctFormula(Element formula, boolean ofThatSheet) {
        String before = formula.getTextContent();
        String after = FormulaReferences.withoutRows(before, sheet, ofThatSheet, this::rowsLeft);
        formula.setTextContent(after);
        if (!after.equals(before)
                && after.contains(FormulaReferences.LOST)
                && "c".equals(formula.getParentNode().getLocalName())) {
            Elements.remove(formula);
        }
    }

    /** An element that is about removed cells only is removed with them, as is a merge of a single cell. */
    private void correctRanges(Element element, String attribute) {
        if (!element.hasAttribute(attribute)) {
            return;
        }
        String left = Arrays.stream(
                        FormulaReferences.withoutRows(element.getAttribute(attribute), sheet, true, this::rowsLeft)
                                .split(" "))
                .filter(range -> !range.equals(FormulaReferences.LOST))
                .collect(Collectors.joining(" "));
        element.setAttribute(attribute, left);
        if ((left.isEmpty() || element.getLocalName().equals("mergeCell") && left.matches("(\\w+):\\1"))
                && element.getParentNode() instanceof Element list) {
            Elements.remove(element);
            list.removeAttribute("count");
            if (LISTS.contains(list.getLocalName())
                    && Elements.children(list, element.getLocalName()).isEmpty()) {
                Elements.remove(list);
            }
        }
    }

    /** The box that shows a comment names its cell's row, counted from 0. */
    private String commentBox(String shape) {
        Matcher row = SHAPE_ROW.matcher(shape);
        if (!row.find()) {
            return Matcher.quoteReplacement(shape);
        }
        int number = Integer.parseInt(row.group()) + 1;
        return removes(number) ? "" : Matcher.quoteReplacement(row.replaceFirst(String.valueOf(rowsLeft(number) - 1)));
    }
}
