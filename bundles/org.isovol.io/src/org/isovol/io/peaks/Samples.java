package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.text.Heading;
import org.isovol.model.Faults;
import org.isovol.model.math.Statistics;

/**
 * Finds the samples that are stacked in one sheet. Titles, repeated headers, the values of a column and times that start
 * anew each divide the rows into parts. The parts are samples if the table calls them so, or if the same compounds recur
 * in them. The classes of one run's peaks do neither.
 */
final class Samples {
    /** Fewer peaks in the median part mean a column that says something else, such as where each standard was run. */
    private static final int FEWEST_PEAKS = 3;

    /** So many rows in the order of their times are rare in a table that is sorted by something else. */
    private static final int FEWEST_IN_ORDER = 7;

    /** The least chance that a name is in another part at the same time, for parts that are blocks or called samples. */
    private static final double SOME_RECUR = 0.25;

    /** The same for blocks and any time. */
    private static final double MANY_RECUR = 0.45;

    /** The same for parts whose rows alternate. */
    private static final double MOST_RECUR = 0.7;

    /** The least share of the table's range of times that the median sample covers. */
    private static final double LEAST_SPAN = 0.3;

    private static final Pattern NUMBER = Pattern.compile("[-+\\d.,eE]+");

    /**
     * Some rows of the sheet, in their order.
     *
     * @param name empty where the table gives none, and for a sheet that is one run
     */
    record Part(String name, List<Integer> rows) {}

    /** The rows from one title or header to the next. */
    private record Block(List<List<String>> titles, List<Integer> rows) {}

    /** What divides the rows, as words for the user, and the parts that it gives. */
    private record Division(String by, List<Part> parts) {}

    private final TableRows table;
    private final Recurrence recurrence;
    private final List<Part> parts;
    private final Set<String> marks = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    Samples(TableRows table, ColumnMapping mapping) {
        this.table = table;
        recurrence = new Recurrence(table);
        Part all = new Part("", IntStream.range(0, table.sheet().size()).boxed().toList());
        if (mapping.columns().containsKey(ColumnRole.SAMPLE)) {
            parts = named(byLayout(all)
                    .flatMap(part -> new PeakColumns(table.only(part.rows), mapping)
                            .heading(ColumnRole.SAMPLE)
                            .map(heading -> byColumn(part.rows, heading).stream())
                            .orElse(Stream.of(part)))
                    .toList());
            return;
        }
        parts = named(byLayout(all).flatMap(this::divided).toList());
        String choice = ColumnMapping.how("--column sample=" + (marks.isEmpty() ? "HEADING" : ColumnMapping.NO_COLUMN));
        if (!marks.isEmpty()) {
            notes.add("The table holds " + parts.size() + " samples, told apart by "
                    + String.join(" and ", marks.stream().sorted().toList())
                    + ". Each is judged by itself; keep them as one run " + choice + ".");
        } else if (parts.size() == 1 && recurrence.within(all.rows) >= MOST_RECUR) {
            notes.add("Most names are there several times at nearly the same time. If the table holds several samples,"
                    + " name the column that tells them apart " + choice + ".");
        }
    }

    /** Each row is in one of them. Their names differ. */
    List<Part> parts() {
        return parts;
    }

    List<String> notes() {
        return notes;
    }

    private static List<Part> named(List<Part> parts) {
        if (parts.size() == 1) {
            return List.of(new Part("", parts.getFirst().rows));
        }
        Set<String> taken = new HashSet<>();
        List<Part> named = new ArrayList<>();
        for (Part part : parts) {
            String wanted = part.name.isEmpty() ? "Sample " + (named.size() + 1) : part.name;
            String name = wanted;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = wanted + " (" + copy + ")";
            }
            named.add(new Part(name, part.rows));
        }
        return named;
    }

    /** Rows under different columns cannot be read as one run. */
    private Stream<Part> byLayout(Part all) {
        return table.changesOfLayout().isEmpty()
                ? Stream.of(all)
                : titled(blocks(all.rows, block -> block.rows.stream().anyMatch(table.changesOfLayout()::contains)))
                        .stream();
    }

    /** A sample may be divided further, as into its replicates. */
    private Stream<Part> divided(Part whole) {
        Optional<Division> found = division(whole.rows);
        found.ifPresent(division -> marks.add(division.by));
        return found.map(division -> division.parts.stream()
                        .map(part -> new Part(joined(whole.name, part.name), part.rows))
                        .flatMap(this::divided))
                .orElse(Stream.of(whole));
    }

    private static String joined(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() || outer.equals(inner)
                ? (outer.isEmpty() ? inner : outer)
                : outer + ", " + inner;
    }

    private Optional<Division> division(List<Integer> rows) {
        List<Heading> headings = table.only(rows).headings();
        List<Heading> called = headings.stream()
                .filter(heading -> !SampleTitles.COLUMN.in(List.of(heading)).isEmpty())
                .toList();
        Stream<Supplier<Optional<Division>>> ways = Stream.of(
                () -> firstOf(called, heading -> ofColumn(rows, heading, true)),
                () -> accepted("their titles", byLabel(rows), true),
                () -> ofBlocks(
                        "the repeated header",
                        rows,
                        block -> block.rows.stream().anyMatch(table::isHeaded)),
                () -> ofBlocks("their titles", rows, block -> true),
                () -> firstOf(
                        headings,
                        heading -> mayDivide(rows, heading) ? ofColumn(rows, heading, false) : Optional.empty()),
                () -> accepted("times that start anew", byRestart(rows), false));
        return ways.map(Supplier::get).flatMap(Optional::stream).findFirst();
    }

    private static Optional<Division> firstOf(List<Heading> headings, Function<Heading, Optional<Division>> division) {
        return headings.stream().map(division).flatMap(Optional::stream).findFirst();
    }

    /**
     * Numbers that change from the first peak to the second are measurements, or they count the slices of a peak or the
     * hits of a search, whose names recur too. They are no samples unless their heading says so.
     */
    private boolean mayDivide(List<Integer> rows, Heading heading) {
        List<String> first = timed(rows)
                .limit(2)
                .map(row -> table.sheet().cell(row, heading))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !first.isEmpty()
                && (first.getFirst().equals(first.getLast())
                        || !NUMBER.matcher(first.getFirst()).matches());
    }

    private Optional<Division> ofColumn(List<Integer> rows, Heading heading, boolean calledSamples) {
        return accepted("the column " + Faults.quote(heading.text()), byColumn(rows, heading), calledSamples);
    }

    private Optional<Division> ofBlocks(String by, List<Integer> rows, Predicate<Block> starts) {
        return accepted(by, titled(blocks(rows, starts)), false);
    }

    private Optional<Division> accepted(String by, List<Part> candidates, boolean calledSamples) {
        List<List<Integer>> rows = candidates.stream().map(Part::rows).toList();
        if (rows.size() < 2
                || Statistics.median(
                                rows.stream().mapToDouble(part -> timed(part).count()))
                        < FEWEST_PEAKS) {
            return Optional.empty();
        }
        boolean blocks = areBlocks(candidates);
        boolean samples = calledSamples && blocks
                || overlap(rows)
                        && (recurrence.atOneTime(rows) >= (calledSamples || blocks ? SOME_RECUR : MOST_RECUR)
                                || blocks && recurrence.atAnyTime(rows) >= MANY_RECUR);
        return samples ? Optional.of(new Division(by, candidates)) : Optional.empty();
    }

    /** Whether the parts cover the same times. Successive stretches of one run share its bleed, but not its times. */
    private boolean overlap(List<List<Integer>> candidates) {
        return Statistics.median(candidates.stream().mapToDouble(this::span))
                >= LEAST_SPAN * span(candidates.stream().flatMap(List::stream).toList());
    }

    private double span(List<Integer> rows) {
        DoubleSummaryStatistics times = timed(rows).mapToDouble(table::time).summaryStatistics();
        return Math.max(0, times.getMax() - times.getMin());
    }

    /** Whether each part ends before the next begins. */
    private static boolean areBlocks(List<Part> parts) {
        return IntStream.range(1, parts.size())
                .allMatch(
                        i -> parts.get(i - 1).rows.getLast() < parts.get(i).rows.getFirst());
    }

    private Stream<Integer> timed(List<Integer> rows) {
        return rows.stream().filter(table::isTimed);
    }

    /**
     * An empty cell goes with the one above it. A value that no peak has, such as "Total", is none, and a title goes with
     * the rows below it.
     */
    private List<Part> byColumn(List<Integer> rows, Heading heading) {
        Set<String> ofPeaks = new HashSet<>();
        timed(rows).forEach(row -> ofPeaks.add(table.sheet().cell(row, heading)));
        return byValue(
                rows,
                row -> Optional.of(table.sheet().cell(row, heading))
                        .filter(ofPeaks::contains)
                        .orElse(""));
    }

    private List<Part> byLabel(List<Integer> rows) {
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

    private static List<Part> titled(List<Block> blocks) {
        return blocks.stream()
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
            boolean goesOn = timed(block.rows).allMatch(row -> table.time(row) >= reached)
                    && block.rows.stream().noneMatch(table.changesOfLayout()::contains);
            if (joined.isEmpty() || !goesOn && starts.test(block)) {
                joined.add(block);
                latest = 0;
            } else {
                joined.getLast().rows.addAll(block.rows);
            }
            latest = timed(block.rows).mapToDouble(table::time).reduce(latest, Math::max);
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
    private List<Part> byRestart(List<Integer> rows) {
        List<Part> stretches = new ArrayList<>();
        List<Integer> stretch = new ArrayList<>();
        int restarts = 0;
        double last = 0;
        for (int row : rows) {
            if (table.isTimed(row) && table.time(row) < last - recurrence.tolerance()) {
                append(stretch, stretches);
                restarts++;
            }
            stretch.add(row);
            last = table.isTimed(row) ? table.time(row) : last;
        }
        append(stretch, stretches);
        return restarts <= stretches.size() ? stretches : List.of();
    }

    private void append(List<Integer> stretch, List<Part> stretches) {
        if (stretches.isEmpty() || timed(stretch).count() >= FEWEST_IN_ORDER) {
            stretches.add(new Part("", new ArrayList<>()));
        }
        stretches.getLast().rows.addAll(stretch);
        stretch.clear();
    }
}
