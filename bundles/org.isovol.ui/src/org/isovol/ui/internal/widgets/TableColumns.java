package org.isovol.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.report.text.ProbabilityWords;
import org.isovol.retention.Calibrant;
import org.isovol.validation.Judgement;
import org.isovol.validation.Verdict;

/**
 * Adds columns to a table of rows of one type. They fit their content whenever the table gets new rows.
 *
 * @param <T> what a row shows
 */
public final class TableColumns<T> {
    /** An icon and the gap after it, in points. */
    private static final int ICON = 20;

    private final TableViewer viewer;
    private final Class<T> type;
    private final ColumnWidths widths;
    private Predicate<T> faded = row -> false;

    private TableColumns(TableViewer viewer, Class<T> type) {
        this.viewer = viewer;
        this.type = type;
        widths = new ColumnWidths(viewer.getTable());
        viewer.setContentProvider(new ArrayContentProvider() {
            @Override
            public void inputChanged(Viewer changed, Object before, Object rows) {
                if (rows != null) {
                    List<Object> next = List.of(getElements(rows));
                    prepareToShrink(viewer.getTable(), next.size());
                    widths.fit(next);
                }
            }
        });
        ColumnViewerToolTipSupport.enableFor(viewer);
    }

    /**
     * SWT removes a virtual table's rows from the top down. On GTK the cursor then steps onto one that is already
     * disposed, which throws, unless it is on the last row.
     */
    private static void prepareToShrink(Table table, int rows) {
        if (Util.isGtk() && rows < table.getItemCount()) {
            int[] selected = table.getSelectionIndices();
            table.setSelection(table.getItemCount() - 1);
            table.deselectAll();
            table.select(selected);
            table.setTopIndex(0);
        }
    }

    /** Creates a virtual table, which makes widgets only for the rows in view. */
    public static <T> TableColumns<T> table(Composite parent, int style, String id, Class<T> type) {
        TableViewer viewer = new TableViewer(parent, style | SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
        viewer.getTable().setHeaderVisible(true);
        Widgets.id(viewer.getTable(), id);
        return new TableColumns<>(viewer, type);
    }

    public TableViewer viewer() {
        return viewer;
    }

    /** A column that may shrink to so many letters where room is short. A longer text is also its cell's tool tip. */
    public TableColumn text(String title, int letters, Function<T, String> text) {
        return add(title, SWT.LEFT, Optional.of(letters), text, Optional.empty());
    }

    /** A column of figures that are already text. */
    public TableColumn figures(String title, Function<T, String> text) {
        return add(title, SWT.RIGHT, Optional.empty(), text, Optional.empty());
    }

    public TableColumn number(String title, double unit, int decimals, Function<T, OptionalDouble> value) {
        return figures(
                title,
                row -> value.apply(row).stream()
                        .mapToObj(present -> Numbers.fixed(present / unit, decimals))
                        .findAny()
                        .orElse(""));
    }

    /** A column of words, each after its icon. */
    public TableColumn marked(String title, Function<T, String> word, Function<T, Image> icon) {
        return add(title, SWT.LEFT, Optional.empty(), word, Optional.of(icon));
    }

    public TableColumn verdict(VerdictIcons icons, Function<T, Verdict> verdict) {
        return marked(
                WidgetsMessages.TableColumns_verdict,
                row -> verdict.apply(row).id(),
                row -> icons.of(verdict.apply(row)));
    }

    /** Adds all the columns that show a peak as it was read. */
    public void peakAsRead(Function<T, Peak> peak) {
        TableColumn names = text(
                WidgetsMessages.TableColumns_name,
                28,
                row -> peak.apply(row).compound().name());
        number(
                "¹t (min)",
                Units.MINUTE,
                2,
                row -> OptionalDouble.of(peak.apply(row).time1()));
        number("²t (s)", 1, 2, row -> peak.apply(row).time2());
        number(
                WidgetsMessages.TableColumns_firstIRef,
                1,
                0,
                row -> Calibrant.Key.of(peak.apply(row)).index1());
        number(
                WidgetsMessages.TableColumns_secondIRef,
                1,
                0,
                row -> Calibrant.Key.of(peak.apply(row)).index2());
        stretch(names);
    }

    public TableColumn probability(Function<T, Judgement> judgement) {
        TableColumn column = figures(
                WidgetsMessages.TableColumns_probability,
                row -> percent(judgement.apply(row).probability()));
        column.setToolTipText(ProbabilityWords.PROBABILITY);
        return column;
    }

    /** A probability as a cell shows it; empty if there is none. */
    public static String percent(OptionalDouble probability) {
        return probability.isPresent() ? Numbers.percent(probability.getAsDouble()) : "";
    }

    /** The evidence that retention gives for a name. */
    public TableColumn evidence(Function<T, Judgement> judgement) {
        TableColumn column =
                number(WidgetsMessages.TableColumns_evidence, 1, 1, judgement.andThen(Judgement::evidence));
        column.setToolTipText(ProbabilityWords.EVIDENCE);
        return column;
    }

    /** Sets some rows in the colour of secondary text. */
    public void fade(Predicate<T> rows) {
        faded = rows;
    }

    /** The columns that are added from now on take no room from the earlier ones, and may need scrolling to. */
    public void endPrincipal() {
        widths.endPrincipal();
    }

    /** Lets a column take the width that the others leave. */
    public void stretch(TableColumn column) {
        widths.stretch(column);
    }

    private TableColumn add(
            String title,
            int style,
            Optional<Integer> letters,
            Function<T, String> text,
            Optional<Function<T, Image>> icon) {
        ColumnLabelProvider cells = new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply(type.cast(row)).replace('\n', ' ');
            }

            @Override
            public Image getImage(Object row) {
                return icon.map(image -> image.apply(type.cast(row))).orElse(null);
            }

            @Override
            public Color getForeground(Object row) {
                return faded.test(type.cast(row))
                        ? Widgets.colour(Widgets.palette(viewer.getTable()).muted())
                        : null;
            }

            @Override
            public String getToolTipText(Object row) {
                String whole = getText(row);
                return whole.length() > letters.orElse(Integer.MAX_VALUE) ? Widgets.literal(whole) : null;
            }
        };
        TableViewerColumn column = new TableViewerColumn(viewer, style);
        column.setLabelProvider(cells);
        column.getColumn().setText(title);
        widths.add(new ColumnWidths.Column(column.getColumn(), letters, icon.isPresent() ? ICON : 0, cells::getText));
        return column.getColumn();
    }
}
