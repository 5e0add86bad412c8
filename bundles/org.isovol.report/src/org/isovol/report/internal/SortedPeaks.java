package org.isovol.report.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.library.Background;
import org.isovol.model.Numbers;
import org.isovol.report.internal.document.Block;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.Planes;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;

/** The peaks that a report shows, with their piles and their plane. */
public record SortedPeaks(Review review, Piles piles, List<PeakRow> rows, Plane plane) {
    /** An expected count below this is given with a decimal. */
    private static final int FEW = 10;

    public SortedPeaks {
        rows = List.copyOf(rows);
    }

    /** Without the peaks of the hidden kinds of background. */
    public static SortedPeaks of(Review review, Set<Background> hidden) {
        List<PeakRow> rows = PeakRow.of(review, hidden);
        return new SortedPeaks(review, Piles.of(review), rows, Planes.of(review, rows));
    }

    /** An expected number of names as text. */
    static String expected(double names) {
        return Numbers.rounded(names, names < FEW ? 1 : 0);
    }

    Optional<Pile> pile(PeakRow row) {
        return piles.pile(row.row() - 1);
    }

    Symbol symbol(PeakRow row) {
        return Symbol.of(piles, row.row() - 1);
    }

    /** The peaks with a pile's symbol, in the order of the run. */
    List<PeakRow> of(Symbol symbol) {
        return rows.stream().filter(row -> symbol(row) == symbol).toList();
    }

    /** The names to look at, those first whose decision matters most. */
    List<PeakRow> queue() {
        Map<Integer, PeakRow> shown = rows.stream().collect(Collectors.toMap(row -> row.row() - 1, row -> row));
        return piles.queue().stream().map(shown::get).filter(Objects::nonNull).toList();
    }

    /** How many of some trusted or dropped names are expected to be right. */
    double expectedRight(List<PeakRow> some) {
        return some.stream()
                .mapToDouble(row -> piles.probability(row.row() - 1).orElseThrow())
                .sum();
    }

    static Block.Key key(Pile pile) {
        return new Block.Key(Symbol.of(pile), pile.id());
    }

    /** The keys of the symbols that some rows have. */
    List<Block.Key> legend(List<PeakRow> some) {
        return Stream.concat(
                        Stream.of(Pile.values()).map(SortedPeaks::key),
                        Stream.of(new Block.Key(Symbol.UNNAMED, "no name")))
                .filter(key -> some.stream().anyMatch(row -> symbol(row) == key.symbol()))
                .toList();
    }
}
