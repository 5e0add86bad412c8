package org.isovol.ui.internal.help;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays wrapping texts out as a table, with a line's gap around each. Columns that fit an equal share of the width keep
 * their own, and the others share the rest.
 */
final class CellLayout extends Layout {
    private final int columns;

    /** Of each column, unwrapped. Measuring is slow, and the texts never change. */
    private int[] naturalWidths;

    CellLayout(int columns) {
        this.columns = columns;
    }

    @Override
    protected Point computeSize(Composite table, int widthHint, int heightHint, boolean flushCache) {
        int width = widthHint == SWT.DEFAULT ? table.getShell().getSize().x : widthHint;
        return new Point(width, arrange(table, width, false));
    }

    @Override
    protected void layout(Composite table, boolean flushCache) {
        arrange(table, table.getClientArea().width, true);
    }

    /** Returns the height of the table. */
    private int arrange(Composite table, int width, boolean move) {
        Control[] cells = table.getChildren();
        int[] widths = widths(cells, width - columns - 1);
        int y = 1;
        for (int first = 0; first < cells.length; first += columns) {
            int height = 0;
            for (int column = 0; column < columns; column++) {
                height = Math.max(height, cells[first + column].computeSize(widths[column], SWT.DEFAULT).y);
            }
            int x = 1;
            for (int column = 0; move && column < columns; column++) {
                cells[first + column].setBounds(x, y, widths[column], height);
                x += widths[column] + 1;
            }
            y += height + 1;
        }
        return y;
    }

    private int[] widths(Control[] cells, int available) {
        if (naturalWidths == null) {
            naturalWidths = new int[columns];
            for (int i = 0; i < cells.length; i++) {
                naturalWidths[i % columns] =
                        Math.max(naturalWidths[i % columns], cells[i].computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 1);
            }
        }
        int[] sorted = Arrays.stream(naturalWidths).sorted().toArray();
        int left = available;
        int kept = 0;
        while (kept < columns - 1 && sorted[kept] <= left / (columns - kept)) {
            left -= sorted[kept++];
        }
        int limit = Math.max(1, left / (columns - kept));
        int[] widths = Arrays.stream(naturalWidths)
                .map(natural -> Math.min(natural, limit))
                .toArray();
        widths[columns - 1] += Math.max(0, available - Arrays.stream(widths).sum());
        return widths;
    }
}
