package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.isovol.io.text.Heading;

/** The ways to divide a sheet's rows into parts. Whether the parts are samples is for {@link Samples} to say. */
final class RowGroups {
    /** So many rows in the order of their times are rare in a table that is sorted by something else. */
    private static final int FEWEST_IN_ORDER = 7;

    /** The share of rows that may be out of order in a table that is sorted by time. */
    private static final double OUT_OF_ORDER = 0.01;

    /**
     * Some rows of the sheet, in their order.
     *
     * @param name empty where the table gives none, and for a sheet that is one run
     */
    record Part(String name, List<Integer> rows) {}

    /** The rows from one title or header to the next. */
    private record Block(List<List<String>> titles, List<Integer> rows) {}

    private final TableRows table;

    RowGroups(TableRows table) {
        this.table = table;
    }

    /**
     * An empty cell goes with the one above it. A value that no peak has, such as "Total", is none, and a title goes
     * with the rows below it.
     */
    List<Part> byColumn(List<Integer> rows, Heading heading) {
        Set<String> ofPeaks = new HashSet<>();
        table.timed(rows).forEach(row -> ofPeaks.add(table.sheet().cell(row, heading)));
        return byValue(
                rows,
                row -> Optional.of(table.sheet().cell(row, heading))
                        .filter(ofPeaks::contains)
                        .orElse(""));
    }

    /** By the titles that say they name a sample. Blocks under one name are one part. */
    List<Part> byLabel(List<Integer> rows) {
        Map<Integer, String> labels = new LinkedHashMap<>();
        for (Block block :
                blocks(rows, any -> SampleTitles.labelAmong(any.titles).isPresent())) {
            block.rows.forEach(row -> labels.put(row, SampleTitles.name(block.titles)));
        }
        return byValue(rows, labels::get);
    }

    private List<Part> byValue(List<Integer> rows, IntFunction<String> value) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        List<Integer> waiting = new ArrayList<>();
        String current = "";
        for (int row : rows) {
            waiting.add(row);
            current = value.apply(row).isEmpty() ? current : value.apply(row);
            if (!table.isTitle(row) && (!current.isEmpty() || table.isTimed(row))) {
                groups.computeIfAbsent(current, any -> new ArrayList<>()).addAll(waiting);
                waiting.clear();
            }
        }
        groups.computeIfAbsent(current, any -> new ArrayList<>()).addAll(waiting);
        return groups.entrySet().stream()
                .map(group -> new Part(group.getKey(), group.getValue()))
                .toList();
    }

    /** By the titles and headers among which is a row of the given kind. */
    List<Part> byBlocks(List<Integer> rows, Predicate<Integer> start) {
        return blocks(rows, block -> block.rows.stream().anyMatch(start)).stream()
                .map(block -> new Part(SampleTitles.name(block.titles), block.rows))
                .toList();
    }

    /** The blocks that start a part, each with those below it that do not. */
    private List<Block> blocks(List<Integer> rows, Predicate<Block> starts) {
        List<Block> joined = new ArrayList<>();
        double latest = 0;
        for (Block block : blocks(rows)) {
            // A block that goes on in time is the next page of the same run, or a remark in it.
            double reached = latest;
            boolean goesOn = table.timed(block.rows).allMatch(row -> table.time(row) >= reached)
                    && block.rows.stream().noneMatch(table.changesOfLayout()::contains);
            if (joined.isEmpty() || !goesOn && starts.test(block)) {
                joined.add(block);
                latest = 0;
            } else {
                joined.getLast().rows.addAll(block.rows);
            }
            latest = table.timed(block.rows).mapToDouble(table::time).reduce(latest, Math::max);
        }
        return joined;
    }

    private List<Block> blocks(List<Integer> rows) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block(
                new ArrayList<>(rows.isEmpty() || rows.getFirst() > 0 ? List.of() : table.titlesAbove()),
                new ArrayList<>()));
        boolean peaks = false;
        for (int row : rows) {
            if (peaks && (table.isTitle(row) || table.isHeaded(row))) {
                blocks.add(new Block(new ArrayList<>(), new ArrayList<>()));
                peaks = false;
            }
            blocks.getLast().rows.add(row);
            if (table.isTitle(row) && !table.isHeader(row)) {
                blocks.getLast().titles.add(table.text(row));
            }
            peaks |= table.isTimed(row);
        }
        return blocks;
    }

    /**
     * Stretches of rows in the order of their times; none if the table is not sorted so. A few peaks out of order, as
     * those that were added by hand, start no sample.
     */
    List<Part> byRestart(List<Integer> rows, double tolerance) {
        List<Part> stretches = new ArrayList<>();
        List<Integer> stretch = new ArrayList<>();
        int restarts = 0;
        double last = 0;
        for (int row : rows) {
            if (table.isTimed(row) && table.time(row) < last - tolerance) {
                append(stretch, stretches);
                restarts++;
            }
            stretch.add(row);
            last = table.isTimed(row) ? table.time(row) : last;
        }
        append(stretch, stretches);
        return restarts <= stretches.size() + rows.size() * OUT_OF_ORDER ? stretches : List.of();
    }

    private void append(List<Integer> stretch, List<Part> stretches) {
        if (stretches.isEmpty() || table.timed(stretch).count() >= FEWEST_IN_ORDER) {
            stretches.add(new Part("", new ArrayList<>()));
        }
        stretches.getLast().rows.addAll(stretch);
        stretch.clear();
    }
}
