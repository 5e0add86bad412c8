package org.isovol.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.library.Names;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.math.Statistics;
import org.isovol.model.names.Name;
import org.isovol.report.PlainTable;
import org.isovol.validation.Judgement;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/**
 * The areas of a study's compounds, with a row for each final name and a column for each run. Two spellings, or two
 * names with one CAS number, share a row. Rows are in the order of elution.
 *
 * <p>Where a name is on several peaks of a run, the most probable counts, together with those that are consistent too,
 * as the slices of one peak are. A peak without an area counts 1.
 */
public final class CompoundMatrix {
    /** What the matrix needs of a peak that has a final name. */
    public record NamedPeak(
            String name, Optional<String> cas, double time1, double area, double probability, boolean consistent) {}

    private record Found(int run, NamedPeak peak) {}

    /** Reduces a run to its named peaks, so that hundreds of runs fit into memory. */
    public static List<NamedPeak> peaks(Review review) {
        Piles piles = Piles.of(review);
        List<NamedPeak> named = new ArrayList<>();
        for (int position = 0; position < review.validation().judgements().size(); position++) {
            Judgement judgement = review.validation().judgements().get(position);
            Peak peak = judgement.peak();
            Optional<Compound> name = piles.finalName(position);
            if (name.isPresent()) {
                // A peak's probability and verdict are about its own name, and not about a better one.
                boolean own = name.get().name().equals(peak.compound().name());
                named.add(new NamedPeak(
                        name.get().name(),
                        name.get().cas().flatMap(Names::cas),
                        peak.time1(),
                        peak.area().orElse(1),
                        own ? piles.probability(position).orElse(0) : 0,
                        own && judgement.verdict() == Verdict.CONSISTENT));
            }
        }
        return named;
    }

    private CompoundMatrix() {}

    /**
     * The content for a file of this name: a workbook, or else CSV.
     *
     * @param runs the peaks of each run by its heading, in the order of the columns
     */
    public static byte[] content(Path file, SequencedMap<String, List<NamedPeak>> runs) {
        List<Found> all = new ArrayList<>();
        List<List<NamedPeak>> columns = List.copyOf(runs.values());
        IntStream.range(0, columns.size())
                .forEach(run -> columns.get(run).forEach(peak -> all.add(new Found(run, peak))));
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(Stream.of("Name"), runs.keySet().stream()).toList());
        compounds(all).stream()
                .map(found -> Map.entry(
                        Statistics.median(
                                found.stream().mapToDouble(one -> one.peak().time1())),
                        row(found, runs.size())))
                .sorted(Map.Entry.<Double, List<String>>comparingByKey()
                        .thenComparing(row -> row.getValue().getFirst()))
                .forEach(row -> table.add(row.getValue()));
        return PlainTable.content(file, table);
    }

    /** Groups the peaks by spelling, and then joins the groups that have one CAS number. */
    private static Collection<List<Found>> compounds(List<Found> all) {
        Map<String, String> keys = new HashMap<>();
        Map<String, List<Found>> spellings = all.stream()
                .collect(Collectors.groupingBy(
                        found -> keys.computeIfAbsent(found.peak().name(), Names::key),
                        TreeMap::new,
                        Collectors.toList()));
        Map<Object, List<Found>> compounds = new HashMap<>();
        spellings.forEach((key, found) -> {
            Set<String> numbers = numbers(found);
            Name name = Name.of(found.getFirst().peak().name());
            // A derivative or a labelled standard often has the CAS number of its parent.
            Object identity =
                    numbers.size() == 1 ? List.of(numbers, name.derivative(), name.label(), name.variant()) : key;
            compounds.computeIfAbsent(identity, absent -> new ArrayList<>()).addAll(found);
        });
        return compounds.values();
    }

    /** The built-in library's number goes first, since a peak that was renamed may have kept its hit's. */
    private static Set<String> numbers(List<Found> oneSpelling) {
        return ReferenceLibrary.builtIn()
                .find(Compound.named(oneSpelling.getFirst().peak().name()))
                .stream()
                .flatMap(entry -> entry.cas().stream())
                .findFirst()
                .map(Set::of)
                .orElseGet(() -> oneSpelling.stream()
                        .flatMap(one -> one.peak().cas().stream())
                        .collect(Collectors.toSet()));
    }

    private static List<String> row(List<Found> found, int runs) {
        Map<String, Long> spellings = found.stream()
                .collect(Collectors.groupingBy(one -> one.peak().name(), TreeMap::new, Collectors.counting()));
        List<String> row = new ArrayList<>(Collections.nCopies(runs + 1, ""));
        row.set(0, Collections.max(spellings.keySet(), Comparator.comparing(spellings::get)));
        found.stream()
                .collect(Collectors.groupingBy(Found::run, Collectors.mapping(Found::peak, Collectors.toList())))
                .forEach((run, peaks) -> row.set(run + 1, Numbers.plain(area(peaks))));
        return row;
    }

    private static double area(List<NamedPeak> namesakes) {
        return namesakes.stream().anyMatch(NamedPeak::consistent)
                ? namesakes.stream()
                        .filter(NamedPeak::consistent)
                        .mapToDouble(NamedPeak::area)
                        .sum()
                : Collections.max(
                                namesakes,
                                Comparator.comparingDouble(NamedPeak::probability)
                                        .thenComparingDouble(NamedPeak::area))
                        .area();
    }
}
