package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.model.math.Statistics;

/**
 * Measures how far the same compounds recur in several parts of a table, as they do in the samples of a study. A name
 * counts once in each part, so that a streak of bleed does not outvote the rest.
 */
final class Recurrence {
    /** How far a compound's first time may move between samples, as a share of the table's median time. */
    private static final double DRIFT = 0.03;

    private static final int FEWEST_NAMES = 8;

    private record Sighting(int part, double time) {}

    private final TableRows table;
    private final double tolerance;

    Recurrence(TableRows table) {
        this.table = table;
        tolerance = DRIFT
                * Statistics.median(IntStream.range(0, table.sheet().size())
                        .filter(table::isTimed)
                        .mapToDouble(table::time));
    }

    /** The difference up to which two first times count as one. */
    double tolerance() {
        return tolerance;
    }

    /** The chance that a name of one part is in another part too, at the same time. */
    double atOneTime(List<List<Integer>> parts) {
        return shared(parts, tolerance);
    }

    /** The same at any time, as in samples that were run by different methods. */
    double atAnyTime(List<List<Integer>> parts) {
        return shared(parts, Double.POSITIVE_INFINITY);
    }

    /**
     * The number of further parts that the repeated names are in, over that if their rows fell into the parts by
     * chance. Samples have a compound once each, which gives more than 1. The classes of one run give 1 or less.
     */
    double overChance(List<List<Integer>> parts) {
        double all = parts.stream().mapToInt(List::size).sum();
        Map<Integer, Double> byChance = new HashMap<>();
        double found = 0;
        double expected = 0;
        for (List<Sighting> sightings : byName(parts)) {
            found += mostParts(sightings, Double.POSITIVE_INFINITY) - 1;
            expected += byChance.computeIfAbsent(
                    sightings.size(),
                    rows -> parts.stream()
                                    .mapToDouble(part -> 1 - Math.pow(1 - part.size() / all, rows))
                                    .sum()
                            - 1);
        }
        return found == 0 ? 0 : found / expected;
    }

    /** The share of the names that two rows have at the same time; 0 if there are too few names to tell. */
    double within(List<Integer> rows) {
        Collection<List<Sighting>> names = byName(rows.stream().map(List::of).toList());
        long repeated = names.stream()
                .filter(sightings -> mostParts(sightings, tolerance) > 1)
                .count();
        return names.size() < FEWEST_NAMES ? 0 : (double) repeated / names.size();
    }

    private double shared(List<List<Integer>> parts, double apart) {
        double possible = 0;
        double pairs = 0;
        for (List<Sighting> sightings : byName(parts)) {
            double together = mostParts(sightings, apart);
            pairs += together * (together - 1);
            possible += mostParts(sightings, Double.POSITIVE_INFINITY) * (parts.size() - 1.0);
        }
        return possible == 0 ? 0 : pairs / possible;
    }

    private Collection<List<Sighting>> byName(List<List<Integer>> parts) {
        Map<String, List<Sighting>> byName = new HashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            for (int row : parts.get(part)) {
                Sighting sighting = new Sighting(part, table.time(row));
                table.name(row)
                        .ifPresent(name -> byName.computeIfAbsent(name, any -> new ArrayList<>())
                                .add(sighting));
            }
        }
        byName.values().forEach(sightings -> sightings.sort(Comparator.comparingDouble(Sighting::time)));
        return byName.values();
    }

    /** The most parts that have a name in one chain of times, whose neighbours lie no further apart than this. */
    private static int mostParts(List<Sighting> sightings, double apart) {
        Set<Integer> parts = new HashSet<>();
        int most = 0;
        double last = 0;
        for (Sighting sighting : sightings) {
            if (sighting.time - last > apart) {
                parts = new HashSet<>();
            }
            parts.add(sighting.part);
            most = Math.max(most, parts.size());
            last = sighting.time;
        }
        return most;
    }
}
