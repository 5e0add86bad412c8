package org.isovol.ui.internal.verdicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.isovol.report.plot.Axis;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.ProbabilityWords;
import org.isovol.retention.Calibrant;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;

/** The table of judged peaks, whose rows are their positions in the run. It sorts by any column. */
final class PeakTable {
    /** Up to so many rows are kept in sight below the selected one. */
    private static final int ROWS_AHEAD = 2;

    private final Supplier<ShownPeaks> peaks;
    private final Runnable sortChanged;
    private final TableColumns<Integer> columns;
    private final Table table;
    private final VerdictIcons icons;

    /** For each column, the order of some rows by its values. */
    private final Map<TableColumn, Function<List<Integer>, Comparator<Integer>>> orders = new HashMap<>();

    private List<Integer> rows = new ArrayList<>();
    private Optional<Content> content = Optional.empty();

    /**
     * What a run has to show, which decides the columns.
     *
     * @param secondTimes their heading, which has the unit
     */
    private record Content(boolean matches, boolean areas, Optional<String> secondTimes) {}

    PeakTable(Composite parent, Session session, Supplier<ShownPeaks> peaks, Runnable sortChanged) {
        this.peaks = peaks;
        this.sortChanged = sortChanged;
        columns = TableColumns.table(parent, SWT.MULTI, "verdicts", Integer.class);
        table = Widgets.fill(columns.viewer().getTable());
        icons = new VerdictIcons(table);
        table.addListener(SWT.Selection, event -> session.select(selected()));
        table.addListener(
                SWT.DefaultSelection,
                event -> selected().stream().findFirst().ifPresent(new PeakMenu(session)::validate));
        Widgets.menu(table, menu -> {
            session.select(selected());
            new PeakMenu(session).fill(menu);
        });
    }

    Table control() {
        return table;
    }

    private List<Integer> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    /** Makes the columns that suit a run, unless it has them. Those come first that a decision rests on. */
    void reset(PeakList run) {
        unsort();
        Optional<Axis> second = Axis.secondTimes(run);
        Content wanted = new Content(
                run.peaks().stream().anyMatch(peak -> peak.match().isPresent()),
                run.peaks().stream().anyMatch(peak -> peak.area().isPresent()),
                second.map(Axis::title));
        if (content.equals(Optional.of(wanted))) {
            return;
        }
        content = Optional.of(wanted);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        orders.clear();
        number(
                VerdictsMessages.PeakTable_row,
                1,
                0,
                row -> OptionalDouble.of(peaks.get().row(row)));
        columns.stretch(
                text(VerdictsMessages.PeakTable_name, 40, row -> peaks.get().name(row)));
        sortable(
                columns.marked(
                        VerdictsMessages.PeakTable_pile,
                        row -> peaks.get().piles().pile(row).map(Pile::id).orElse(""),
                        row -> icons.of(Symbol.of(peaks.get().piles(), row))),
                row -> peaks.get().piles().pile(row));
        sortable(
                        columns.figures(VerdictsMessages.PeakTable_probability, this::probability),
                        row -> boxed(peaks.get().piles().probability(row)))
                .setToolTipText(ProbabilityWords.PROBABILITY);
        sortable(
                        columns.text(
                                VerdictsMessages.PeakTable_retention,
                                12,
                                row -> peaks.get().judgement(row).verdict().id()),
                        row -> Optional.of(peaks.get().judgement(row).verdict()))
                .setToolTipText(VerdictsMessages.PeakTable_verdictWhetherCompound);
        text(VerdictsMessages.PeakTable_betterName, 20, row -> peaks.get().betterName(row));
        columns.endPrincipal();
        measurements(wanted, second);
        text(
                VerdictsMessages.PeakTable_yourDecision,
                18,
                row -> peaks.get().decision(row).summary());
    }

    /** A ruling leaves no chance to speak of, and takes its place. */
    private String probability(int row) {
        return peaks.get()
                .decision(row)
                .ruling()
                .map(Decision.Ruling::id)
                .orElseGet(() -> TableColumns.percent(peaks.get().piles().probability(row)));
    }

    private void measurements(Content shown, Optional<Axis> second) {
        if (shown.matches()) {
            number(
                    VerdictsMessages.PeakTable_match,
                    0.01,
                    1,
                    row -> peaks.get().peak(row).match());
        }
        if (shown.areas()) {
            sortable(
                    columns.figures(
                            VerdictsMessages.PeakTable_area,
                            row -> Explanation.area(peaks.get().peak(row)).orElse("")),
                    row -> boxed(peaks.get().peak(row).area()));
        }
        number(
                        VerdictsMessages.PeakTable_score,
                        1,
                        1,
                        row -> peaks.get().judgement(row).score())
                .setToolTipText(VerdictsMessages.PeakTable_distanceFromWhere);
        sortable(
                columns.evidence(row -> peaks.get().judgement(row)),
                row -> boxed(peaks.get().judgement(row).evidence()));
        number(
                "¹t (min)",
                Units.MINUTE,
                2,
                row -> OptionalDouble.of(peaks.get().peak(row).time1()));
        second.ifPresent(axis -> number(
                axis.title(), axis.unit(), 2, row -> peaks.get().peak(row).time2()));
        number("¹I", 1, 0, row -> peaks.get().judgement(row).measured().index1());
        number(
                VerdictsMessages.PeakTable_firstIRef,
                1,
                0,
                row -> Calibrant.Key.of(peaks.get().peak(row)).index1());
        if (second.isPresent()) {
            number("²I", 1, 0, row -> peaks.get().judgement(row).measured().index2());
            number(
                    VerdictsMessages.PeakTable_secondIRef,
                    1,
                    0,
                    row -> Calibrant.Key.of(peaks.get().peak(row)).index2());
        }
    }

    private TableColumn number(String title, double unit, int decimals, Function<Integer, OptionalDouble> value) {
        return sortable(columns.number(title, unit, decimals, value), row -> boxed(value.apply(row)));
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }

    private TableColumn text(String title, int letters, Function<Integer, String> text) {
        return sortable(
                columns.text(title, letters, text),
                row -> Optional.of(text.apply(row).toLowerCase(Locale.ROOT)).filter(key -> !key.isEmpty()));
    }

    /** Empty cells go last in either direction. */
    private <K extends Comparable<K>> TableColumn sortable(TableColumn column, Function<Integer, Optional<K>> key) {
        orders.put(column, unsorted -> {
            Map<Integer, Optional<K>> keys = unsorted.stream().collect(Collectors.toMap(row -> row, key));
            Comparator<K> order =
                    table.getSortDirection() == SWT.UP ? Comparator.naturalOrder() : Comparator.reverseOrder();
            return Comparator.comparing(row -> keys.get(row).orElse(null), Comparator.nullsLast(order));
        });
        column.addListener(SWT.Selection, event -> {
            boolean rising = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(rising ? SWT.DOWN : SWT.UP);
            sortChanged.run();
        });
        return column;
    }

    /** From now on, rows keep the order in which they are given. */
    void unsort() {
        table.setSortColumn(null);
        table.setSortDirection(SWT.NONE);
    }

    void fade(Predicate<Integer> done) {
        columns.fade(done);
    }

    /** The rows from the top. */
    List<Integer> rows() {
        return List.copyOf(rows);
    }

    /** Shows other rows, sorted by the chosen column if there is one. */
    void show(List<Integer> wanted) {
        // Otherwise the viewer would search all new rows for each selected one, which is slow.
        table.deselectAll();
        rows = new ArrayList<>(wanted);
        Optional.ofNullable(table.getSortColumn())
                .ifPresent(column -> rows.sort(orders.get(column).apply(wanted)));
        columns.viewer().setInput(rows);
        table.setTopIndex(0);
    }

    /** Shows the present values in the rows as they stand, and adds those of the wanted rows that are missing below. */
    void update(List<Integer> wanted) {
        Set<Integer> listed = Set.copyOf(rows);
        List<Integer> missing =
                wanted.stream().filter(row -> !listed.contains(row)).toList();
        rows.addAll(missing);
        columns.viewer().add(missing.toArray());
        table.clearAll();
    }

    /** Selects some peaks, and tells whether all of them are in the table. */
    boolean select(List<Integer> positions) {
        Set<Integer> wanted = Set.copyOf(positions);
        int[] indices = IntStream.range(0, rows.size())
                .filter(index -> wanted.contains(rows.get(index)))
                .toArray();
        if (!Arrays.equals(indices, table.getSelectionIndices())) {
            table.setSelection(indices);
            if (indices.length == 1) {
                keepRowsAheadInSight(indices[0]);
            }
        }
        return indices.length == wanted.size();
    }

    private void keepRowsAheadInSight(int index) {
        int inSight = (table.getClientArea().height - table.getHeaderHeight()) / table.getItemHeight();
        int top = index + 1 + Math.min(ROWS_AHEAD, inSight / 4) - Math.max(inSight, 1);
        if (top > table.getTopIndex()) {
            table.setTopIndex(top);
        }
    }
}
