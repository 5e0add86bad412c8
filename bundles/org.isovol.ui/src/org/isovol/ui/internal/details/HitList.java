package org.isovol.ui.internal.details;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.report.text.PeakRow;
import org.isovol.ui.internal.verdicts.PeakHits;
import org.isovol.ui.internal.verdicts.ReviewKeys;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Judgement;

/** The names on offer for a peak, with their probabilities. Picking one shows the peak under that name. */
final class HitList {
    private static final int MOST_ROWS = 5;

    /** In rows. A table does not know the height of its heading before it is first shown. */
    private static final double HEADING = 1.6;

    private final Composite area;
    private final TableColumns<PeakRow> table;
    private final Button take;
    private List<PeakRow> rows = List.of();
    private int present;

    HitList(Composite parent, Runnable picked, Runnable taken) {
        area = Widgets.wide(Widgets.grid(parent, 1));
        table = TableColumns.table(area, SWT.SINGLE, "peakHits", PeakRow.class);
        TableColumn names = table.text(DetailsMessages.HitList_hit, 10, PeakRow::name);
        table.number(DetailsMessages.HitList_match, 0.01, 1, row -> row.peak().match());
        table.probability(PeakRow::judgement);
        table.stretch(names);
        Widgets.wide(table.viewer().getTable());
        take = Widgets.button(area, SWT.PUSH, "takeHit", DetailsMessages.HitList_takeName, taken);
        take.setLayoutData(new GridData());
        // While another name is shown, A and R must not rule on the present one.
        for (Control control : area.getChildren()) {
            ReviewKeys.withhold(control, key -> other().isPresent() && (key == 'a' || key == 'r'));
            control.addListener(SWT.KeyDown, event -> {
                if (event.keyCode == 'a' && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                    event.doit = false;
                    taken.run();
                }
            });
        }
        table.viewer().getTable().addListener(SWT.Selection, event -> {
            Widgets.show(take, other().isPresent());
            picked.run();
        });
    }

    /** A peak with a single name has no list. The same peak keeps the name that was picked. */
    void show(PeakHits hits) {
        Optional<PeakRow> picked = other().filter(row -> row.row() == hits.row().row())
                .filter(row -> rows.get(present).name().equals(hits.row().name()));
        List<Judgement> ranked = hits.ranked();
        rows = Stream.concat(
                        ranked.stream().map(hits::under),
                        Stream.of(hits.row()).filter(own -> ranked.stream().noneMatch(hits::isPresent)))
                .toList();
        present = rows.indexOf(hits.row());
        Table widget = table.viewer().getTable();
        table.viewer().setInput(rows);
        widget.setSelection(IntStream.range(0, rows.size())
                .filter(index -> picked.map(PeakRow::name)
                        .equals(Optional.of(rows.get(index).name())))
                .findFirst()
                .orElse(present));
        ((GridData) widget.getLayoutData()).heightHint =
                (int) ((Math.min(rows.size(), MOST_ROWS) + HEADING) * widget.getItemHeight());
        Widgets.show(take, other().isPresent());
        Widgets.show(area, rows.size() > 1);
    }

    /** The peak under the picked name, unless that is its present one. */
    Optional<PeakRow> other() {
        int index = table.viewer().getTable().getSelectionIndex();
        return index < 0 || index == present ? Optional.empty() : Optional.of(rows.get(index));
    }
}
