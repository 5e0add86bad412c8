package org.isovol.io.internal.tables;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.isovol.io.internal.xlsx.CellAddress;
import org.isovol.io.internal.xlsx.SheetEditor;
import org.isovol.io.internal.xlsx.WorkbookArchive;

/** Writes a workbook again with columns added to some sheets. Its other cells, formats and parts stay. */
public final class WorkbookCopy {
    private static final int WIDEST_COLUMN = 60;

    private WorkbookCopy() {}

    public static byte[] of(byte[] original, Collection<AddedCells> sheets) throws IOException {
        WorkbookArchive archive = WorkbookArchive.of(original, part -> true);
        try {
            for (AddedCells added : sheets) {
                SheetEditor editor = archive.edit(added.sheet().name().orElseThrow());
                int firstFree = editor.firstFreeColumn(added.headerLines().getFirst());
                List<Integer> places = added.places(firstFree);
                for (int column = 0; column < places.size(); column++) {
                    if (places.get(column) >= firstFree) {
                        head(editor, added, column, places.get(column));
                    }
                    fill(editor, added, column, places.get(column));
                }
                editor.removeRows(List.copyOf(added.omitted()));
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("the workbook is damaged", e);
        }
        return archive.bytes();
    }

    private static void head(SheetEditor editor, AddedCells added, int column, int place) throws IOException {
        String heading = added.columns().get(column).title();
        int longest = added.cells().values().stream()
                .map(cells -> cells.get(column).length())
                .reduce(heading.length(), Math::max);
        for (int line : added.headerLines()) {
            editor.addColumn(new CellAddress(line, place), heading, Math.min(longest + 3, WIDEST_COLUMN));
        }
    }

    private static void fill(SheetEditor editor, AddedCells added, int column, int place) {
        added.cells().forEach((line, cells) -> {
            if (added.columns().get(column).isNumeric() && !cells.get(column).isEmpty()) {
                editor.setNumber(new CellAddress(line, place), cells.get(column));
            } else {
                editor.setText(new CellAddress(line, place), cells.get(column));
            }
        });
    }
}
