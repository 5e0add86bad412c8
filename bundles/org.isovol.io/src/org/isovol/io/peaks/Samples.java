package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.peaks.RowGroups.Part;
import org.isovol.io.text.Heading;
import org.isovol.model.Faults;
import org.isovol.model.math.Statistics;

/**
 * Finds the samples that are stacked in one sheet. Titles, repeated headers, the values of a column and times that
 * start anew each divide the rows into parts. The parts are samples if the table calls them so, or if the same
 * compounds recur in them. The classes of one run's peaks do neither.
 */
final class Samples {
    /** Fewer peaks in the median part mean a column that says something else, such as where each standard was run. */
    private static final int FEWEST_PEAKS = 3;

    /** The least chance that a name is in another part at the same time, for blocks under different titles. */
    private static final double FEW_RECUR = 0.05;

    /** The same for other blocks, and for parts that are called samples. */
    private static final double SOME_RECUR = 0.25;

    /** The same for blocks and any time. */
    private static final double MANY_RECUR = 0.45;

    /** The same for parts whose rows alternate. */
    private static final double MOST_RECUR = 0.7;

    /** The least ratio of recurrence to chance. A name that is repeated in every part gives 1. */
    private static final double OVER_CHANCE = 1.1;

    /** The least share of the table's range of times that the median sample covers. */
    private static final double LEAST_SPAN = 0.3;

    /** What divides the rows, as words for the user, and the parts that it gives. */
    private record Division(String by, List<Part> parts) {}

    private final TableRows table;
    private final RowGroups groups;
    private final Recurrence recurrence;
    private final List<Part> parts;
    private final Set<String> marks = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    Samples(TableRows table, ColumnMapping mapping) {
        this.table = table;
        groups = new RowGroups(table);
        recurrence = new Recurrence(table);
        Part all = new Part("", IntStream.range(0, table.sheet().size()).boxed().toList());
        if (mapping.columns().containsKey(ColumnRole.SAMPLE)) {
            parts = named(byLayout(all)
                    .flatMap(part -> new PeakColumns(table.only(part.rows()), mapping)
                            .heading(ColumnRole.SAMPLE)
                            .map(heading -> groups.byColumn(part.rows(), heading).stream())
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
        } else if (parts.size() == 1 && recurrence.within(all.rows()) >= MOST_RECUR) {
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
            return List.of(new Part("", parts.getFirst().rows()));
        }
        Set<String> taken = new HashSet<>();
        List<Part> named = new ArrayList<>();
        for (Part part : parts) {
            String wanted = part.name().isEmpty() ? "Sample " + (named.size() + 1) : part.name();
            String name = wanted;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = wanted + " (" + copy + ")";
            }
            named.add(new Part(name, part.rows()));
        }
        return named;
    }

    /** Rows under different columns cannot be read as one run. */
    private Stream<Part> byLayout(Part all) {
        return table.changesOfLayout().isEmpty()
                ? Stream.of(all)
                : groups.byBlocks(all.rows(), table.changesOfLayout()::contains).stream();
    }

    /** A sample may be divided further, as into its replicates. */
    private Stream<Part> divided(Part whole) {
        Optional<Division> found = division(whole.rows());
        found.ifPresent(division -> marks.add(division.by));
        return found.map(division -> division.parts.stream()
                        .map(part -> new Part(joined(whole.name(), part.name()), part.rows()))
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
                () -> accepted("their titles", groups.byLabel(rows), true, SOME_RECUR),
                () -> ofBlocks("the repeated header", groups.byBlocks(rows, table::isHeaded)),
                () -> ofBlocks("their titles", groups.byBlocks(rows, table::isTitle)),
                () -> firstOf(
                        headings,
                        heading -> mayDivide(rows, heading) ? ofColumn(rows, heading, false) : Optional.empty()),
                () -> accepted(
                        "times that start anew", groups.byRestart(rows, recurrence.tolerance()), false, SOME_RECUR));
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
        List<String> first = table.timed(rows)
                .limit(2)
                .map(row -> table.sheet().cell(row, heading))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !first.isEmpty() && (first.getFirst().equals(first.getLast()) || !TableRows.isNumber(first.getFirst()));
    }

    private Optional<Division> ofColumn(List<Integer> rows, Heading heading, boolean calledSamples) {
        return accepted(
                "the column " + Faults.quote(heading.text()),
                groups.byColumn(rows, heading),
                calledSamples,
                SOME_RECUR);
    }

    /** The pages of one run share their title, and its classes share no name. */
    private Optional<Division> ofBlocks(String by, List<Part> blocks) {
        boolean titlesDiffer = blocks.stream()
                        .map(Part::name)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == blocks.size();
        return accepted(by, blocks, false, titlesDiffer ? FEW_RECUR : SOME_RECUR);
    }

    private Optional<Division> accepted(String by, List<Part> candidates, boolean calledSamples, double least) {
        List<List<Integer>> rows = candidates.stream().map(Part::rows).toList();
        if (rows.size() < 2
                || Statistics.median(rows.stream()
                                .mapToDouble(part -> table.timed(part).count()))
                        < FEWEST_PEAKS) {
            return Optional.empty();
        }
        boolean blocks = areBlocks(candidates);
        boolean samples = calledSamples && blocks
                || overlap(rows)
                        && (blocks && recurrence.atAnyTime(rows) >= MANY_RECUR
                                || recurrence.atOneTime(rows) >= (calledSamples || blocks ? least : MOST_RECUR)
                                        && (calledSamples || recurrence.overChance(rows) > OVER_CHANCE));
        return samples ? Optional.of(new Division(by, candidates)) : Optional.empty();
    }

    /** Whether the parts cover the same times. Successive stretches of one run share its bleed, but not its times. */
    private boolean overlap(List<List<Integer>> candidates) {
        return Statistics.median(candidates.stream().mapToDouble(this::span))
                >= LEAST_SPAN * span(candidates.stream().flatMap(List::stream).toList());
    }

    private double span(List<Integer> rows) {
        DoubleSummaryStatistics times =
                table.timed(rows).mapToDouble(table::time).summaryStatistics();
        return Math.max(0, times.getMax() - times.getMin());
    }

    /** Whether each part ends before the next begins. */
    private static boolean areBlocks(List<Part> parts) {
        return IntStream.range(1, parts.size())
                .allMatch(i ->
                        parts.get(i - 1).rows().getLast() < parts.get(i).rows().getFirst());
    }
}
