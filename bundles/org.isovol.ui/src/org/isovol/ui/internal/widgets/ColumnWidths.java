package org.isovol.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * Fits a table's columns to their content. A virtual table cannot do that itself, since it knows only the rows in view.
 * Where the table is too narrow, text columns give way down to a least width, and beyond that it scrolls.
 */
final class ColumnWidths {
    /** So many rows are read, evenly spread, so that a long table is fitted as fast as a short one. */
    private static final int SAMPLE = 150;

    /** So many of a column's longest texts are measured, since letters differ in width. */
    private static final int MEASURED = 4;

    /** In points. */
    private static final int CELL_MARGIN = 16;

    private static final int SORT_ARROW = 18;

    /** Headings may be set in bold. */
    private static final double BOLD = 1.15;

    private final Table table;
    private final List<Column> columns = new ArrayList<>();
    private List<Extent> extents = List.of();
    private Optional<TableColumn> stretched = Optional.empty();

    /** So many columns share the table's width. Any others get what is left, and else lie beyond its edge. */
    private int principal = Integer.MAX_VALUE;

    /**
     * What a column shows.
     *
     * @param letters to how many it may shrink; empty if it must be shown whole
     * @param icon the room for one, in points
     */
    record Column(TableColumn widget, Optional<Integer> letters, int icon, Function<Object, String> text) {}

    /** The width that a column needs at least, and that which shows all its text. */
    private record Extent(TableColumn widget, int least, int whole) {}

    ColumnWidths(Table table) {
        this.table = table;
        table.addListener(SWT.Resize, event -> {
            if (extents.isEmpty()) {
                fit(List.of());
            } else {
                distribute();
            }
        });
    }

    void add(Column column) {
        columns.add(column);
        column.widget().addListener(SWT.Dispose, event -> {
            columns.remove(column);
            extents = List.of();
        });
    }

    void stretch(TableColumn column) {
        stretched = Optional.of(column);
    }

    void endPrincipal() {
        principal = columns.size();
    }

    void fit(List<?> rows) {
        int count = Math.min(SAMPLE, rows.size());
        List<?> sample = IntStream.range(0, count)
                .mapToObj(i -> rows.get(i * rows.size() / count))
                .toList();
        GC gc = new GC(table);
        try {
            extents = columns.stream().map(column -> extent(gc, column, sample)).toList();
        } finally {
            gc.dispose();
        }
        distribute();
    }

    private Extent extent(GC gc, Column column, List<?> rows) {
        TableColumn widget = column.widget();
        int heading = table.getHeaderVisible()
                ? (int) (BOLD * gc.stringExtent(widget.getText()).x)
                        + (widget == table.getSortColumn() ? SORT_ARROW : 0)
                : 0;
        int cells = column.icon()
                + rows.stream()
                        .map(column.text())
                        .sorted(Comparator.comparingInt(text -> -text.length()))
                        .limit(MEASURED)
                        .mapToInt(text -> gc.stringExtent(text).x)
                        .max()
                        .orElse(0);
        int least = column.letters()
                .map(letters -> Math.min(cells, gc.stringExtent("x".repeat(letters)).x))
                .orElse(cells);
        return new Extent(widget, Math.max(heading, least) + CELL_MARGIN, Math.max(heading, cells) + CELL_MARGIN);
    }

    private void distribute() {
        int room = table.getClientArea().width - 2;
        int count = Math.min(principal, extents.size());
        while (count < extents.size() && width(extents.subList(0, count + 1), Extent::whole) <= room) {
            count++;
        }
        List<Extent> inSight = extents.subList(0, count);
        int least = width(inSight, Extent::least);
        int whole = width(inSight, Extent::whole);
        double granted = whole == least ? 1 : Math.clamp((double) (room - least) / (whole - least), 0, 1);
        for (Extent extent : inSight) {
            int spare = stretched.equals(Optional.of(extent.widget())) ? Math.max(0, room - whole) : 0;
            extent.widget().setWidth(extent.least() + (int) (granted * (extent.whole() - extent.least())) + spare);
        }
        extents.subList(count, extents.size()).forEach(extent -> extent.widget().setWidth(extent.whole()));
    }

    private static int width(List<Extent> some, ToIntFunction<Extent> which) {
        return some.stream().mapToInt(which).sum();
    }
}
