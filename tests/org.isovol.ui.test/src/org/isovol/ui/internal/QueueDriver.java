package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.validation.Decision;
import org.isovol.validation.Piles;

/** Reads the review queue as it stands, without waiting for a refit. */
record QueueDriver(Driver ui) {
    static final int PILE = 2;
    static final int PROBABILITY = 3;
    static final int BETTER_NAME = 5;

    /** Opens a table in which every row is a peak. */
    void open(Path table) {
        ui.activate("Open example");
        ui.open(table);
    }

    Table table() {
        return ui.find(Table.class, "verdicts");
    }

    /** The positions of the listed peaks, from the top. */
    List<Integer> rows() {
        return ui.column("verdicts", 0).stream()
                .map(row -> Integer.parseInt(row) - 1)
                .toList();
    }

    /** The index of the selected row. */
    int cursor() {
        return ui.get(table()::getSelectionIndex);
    }

    int selected() {
        return ui.get(() -> ui.session().selection().getFirst());
    }

    String cell(int index, int column) {
        Table table = table();
        return ui.get(() -> table.getItem(index).getText(column));
    }

    Decision decision(int position) {
        return ui.get(() -> ui.session().project().orElseThrow().latest().decision(position));
    }

    Piles piles() {
        return ui.get(() -> {
            ProjectState open = ui.session().project().orElseThrow();
            return Piles.of(open.review(), open.latest());
        });
    }
}
