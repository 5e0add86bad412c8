package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;

/**
 * One pile, or all peaks, as a list to work through. Only the analyst's choice of a pile, a filter or an order moves a
 * row. After a decision or a refit, a peak that has left the pile stays in its place, faded, and one that has joined it
 * is added at the end.
 */
final class ReviewQueue {
    private final Session session;
    private final Supplier<ShownPeaks> peaks;
    private final PeakTable table;

    /** The pile that is listed; empty for all peaks. */
    private Optional<Pile> pile = Optional.empty();

    private String filter = "";

    /** The peak from which the next one is sought. */
    private Optional<Integer> cursor = Optional.empty();

    /** Where the analyst was before selecting a peak that the list lacked. */
    private Optional<Place> left = Optional.empty();

    private record Place(Optional<Pile> pile, String filter, Optional<Integer> cursor) {}

    ReviewQueue(Composite parent, Session session, Supplier<ShownPeaks> peaks) {
        this.session = session;
        this.peaks = peaks;
        table = new PeakTable(parent, session, peaks, this::list);
        table.fade(this::isDone);
    }

    Table control() {
        return table.control();
    }

    Optional<Pile> pile() {
        return pile;
    }

    String filter() {
        return filter;
    }

    /** Drops the rows, which must not outlive their run. */
    void close() {
        table.show(List.of());
    }

    /** Starts on a run with the names to look at, or with all peaks if there are none. */
    void open() {
        table.reset(peaks.get().review().project().run());
        filter = "";
        Piles piles = peaks.get().piles();
        // A host's chromatogram comes back with its selection, which must stay in sight.
        boolean look = piles.count(Pile.LOOK) > 0 && piles.positions(Pile.LOOK).containsAll(session.selection());
        show(look ? Optional.of(Pile.LOOK) : Optional.empty());
    }

    /** Lists a pile in its own order. */
    void show(Optional<Pile> wanted) {
        pile = wanted;
        left = Optional.empty();
        table.unsort();
        list();
    }

    void setFilter(String text) {
        if (!text.equals(filter)) {
            filter = text;
            list();
        }
    }

    /** Collects the rows afresh. A key must not decide on a peak that is out of sight, so such a selection ends. */
    void list() {
        table.show(members());
        if (!table.select(session.selection())) {
            session.select(List.of());
        }
        cursor = session.selection().stream().reduce((earlier, later) -> later);
    }

    private List<Integer> members() {
        ShownPeaks shown = peaks.get();
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        return shown.ordered(pile).stream()
                .filter(position -> wanted.isEmpty()
                        || Stream.of(
                                        shown.name(position),
                                        shown.asRead(position).name(),
                                        shown.betterName(position),
                                        shown.decision(position).summary(),
                                        shown.decision(position).note())
                                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted)))
                .toList();
    }

    /** Shows new verdicts or decisions without moving a row. */
    void update() {
        table.update(members());
    }

    /** Marks the session's selection. If the list lacks it, all peaks are listed until {@link #goBack}. */
    void followSelection() {
        List<Integer> selected = session.selection();
        if (!table.select(selected)) {
            left = left.or(() -> Optional.of(new Place(pile, filter, cursor)));
            pile = Optional.empty();
            filter = "";
            table.show(members());
            table.select(selected);
        }
        cursor = selected.isEmpty() ? cursor : Optional.of(selected.getLast());
    }

    boolean canGoBack() {
        return left.isPresent();
    }

    void goBack() {
        left.ifPresent(place -> {
            filter = place.filter();
            session.select(place.cursor().stream().toList());
            show(place.pile());
        });
    }

    /** Selects the next peak that is still to be decided, and starts again from the top after the last. */
    void next() {
        List<Integer> rows = table.rows();
        int start = cursor.map(rows::indexOf).orElse(-1) + 1;
        IntStream.range(start, start + rows.size())
                .mapToObj(index -> rows.get(index % rows.size()))
                .filter(position -> !isDone(position))
                .findFirst()
                .ifPresent(position -> session.select(List.of(position)));
    }

    /** Whether a peak has been ruled on, or has left the listed pile. */
    private boolean isDone(int position) {
        ShownPeaks shown = peaks.get();
        return shown.decision(position).ruling().isPresent()
                || pile.isPresent() && !shown.piles().pile(position).equals(pile);
    }
}
