package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;

/**
 * A few peaks that compete for the same few compounds, assigned exactly, since belief propagation is overconfident on
 * such short loops. The compounds' first indices share much of their error, so their order is known better than any one
 * of them: each way of pairing is weighed under a common offset, which is then integrated out.
 */
final class IsomerGroup {
    /** The work doubles with each peak. */
    private static final int MOST_PEAKS = 8;

    /** A pair of smaller odds does not join two groups into one. */
    private static final double LEAST_ODDS = 0.05;

    /** The part of a first residual's variance that the group shares. */
    private static final double SHARED = 0.7;

    /**
     * Measured indices of isomers often come from different laboratories, so their differences are no better than
     * predicted ones. The predicted differences get this weight, which is halved where they disagree by so many units.
     */
    private static final double PREDICTION_WEIGHT = 0.6;

    private static final double LARGE_DISAGREEMENT = 30;

    /** The common offset in standard deviations: evenly spaced, for the trapezoid rule. */
    private static final double[] OFFSETS =
            IntStream.rangeClosed(-6, 6).mapToDouble(step -> step / 2.0).toArray();

    private static final double[] WEIGHTS =
            Arrays.stream(OFFSETS).map(offset -> Math.exp(-offset * offset / 2)).toArray();

    /**
     * A peak under one name.
     *
     * @param odds by itself
     * @param first its distance in the first dimension, in Student's scale units
     * @param index the first index that is measured at the peak
     */
    record Pair(
            int id,
            int peak,
            int compound,
            double odds,
            Optional<Likelihoods.Distance> first,
            Compound named,
            OptionalDouble index,
            double secondsPerUnit) {
        boolean has(Predicate<ReferenceIndex.Origin> origin) {
            return named.index1().map(ReferenceIndex::origin).filter(origin).isPresent();
        }

        /** In index units: the index predicted from the structure alone, less the one that the run expects. */
        OptionalDouble predictionOffset() {
            OptionalDouble predicted = named.descriptors()
                    .map(MolecularDescriptors::predictedIndex)
                    .orElse(OptionalDouble.empty());
            if (predicted.isEmpty() || index.isEmpty() || first.isEmpty()) {
                return OptionalDouble.empty();
            }
            double expected =
                    index.getAsDouble() - first.get().z() * first.get().spread() / secondsPerUnit;
            return OptionalDouble.of(predicted.getAsDouble() - expected);
        }

        String atomTypes() {
            return named.descriptors().orElseThrow().atomTypes();
        }
    }

    /** In seconds: the least spread in the group, which sets the size of the common offset. */
    private final double spread;

    private final List<List<Pair>> byCompound;
    /** By atom types: the mean {@link Pair#predictionOffset} of the group's compounds. */
    private final Map<String, Double> meanOffsets;

    private final Map<Integer, Integer> bits = new HashMap<>();

    private IsomerGroup(List<Pair> pairs) {
        byCompound = List.copyOf(pairs.stream()
                .collect(Collectors.groupingBy(Pair::compound, TreeMap::new, Collectors.toList()))
                .values());
        spread = pairs.stream()
                .flatMap(pair -> pair.first.stream())
                .mapToDouble(Likelihoods.Distance::spread)
                .min()
                .orElse(1);
        meanOffsets = byCompound.stream()
                .map(List::getFirst)
                .filter(pair -> pair.predictionOffset().isPresent())
                .collect(Collectors.groupingBy(
                        Pair::atomTypes,
                        Collectors.averagingDouble(
                                pair -> pair.predictionOffset().orElseThrow())));
        pairs.forEach(pair -> bits.computeIfAbsent(pair.peak, absent -> 1 << bits.size()));
    }

    /** The probability of each pair, by its id, in the groups that are small enough and have a choice. */
    static Map<Integer, Double> probabilities(List<Pair> all) {
        List<Pair> pairs = all.stream().filter(pair -> pair.odds >= LEAST_ODDS).toList();
        Map<Integer, List<Pair>> ofPeak = pairs.stream().collect(Collectors.groupingBy(Pair::peak));
        Map<Integer, List<Pair>> ofCompound = pairs.stream().collect(Collectors.groupingBy(Pair::compound));
        Map<Integer, Double> probabilities = new HashMap<>();
        for (Pair first : pairs) {
            List<Pair> group = new ArrayList<>(Objects.requireNonNullElse(ofPeak.remove(first.peak), List.of()));
            int peaks = 1;
            for (int next = 0; next < group.size(); next++) {
                for (Pair rival :
                        Objects.requireNonNullElse(ofCompound.remove(group.get(next).compound), List.<Pair>of())) {
                    if (ofPeak.containsKey(rival.peak)) {
                        group.addAll(ofPeak.remove(rival.peak));
                        peaks++;
                    }
                }
            }
            if (peaks > 1 && peaks <= MOST_PEAKS && group.size() > peaks) {
                new IsomerGroup(group).solve(probabilities);
            }
        }
        return probabilities;
    }

    private void solve(Map<Integer, Double> probabilities) {
        Map<Integer, Double> sums = new HashMap<>();
        double total = 0;
        Map<Integer, double[]> odds = new HashMap<>();
        byCompound.forEach(pairs -> pairs.forEach(pair -> odds.put(pair.id, odds(pair))));
        for (int step = 0; step < OFFSETS.length; step++) {
            int at = step;
            total += WEIGHTS[step] * add(pair -> odds.get(pair.id)[at], WEIGHTS[step], sums);
        }
        for (Map.Entry<Integer, Double> sum : sums.entrySet()) {
            probabilities.put(sum.getKey(), Math.min(1, sum.getValue() / total));
        }
    }

    /**
     * A pair's odds under each common offset. Averaged over them, and without a predicted shift, they are its odds
     * by itself. Laboratories disagree on all isomers alike, so a measured index that states a wide spread is no worse
     * for their order.
     */
    private double[] odds(Pair pair) {
        if (pair.first.isEmpty()) {
            return Arrays.stream(OFFSETS).map(offset -> pair.odds).toArray();
        }
        Likelihoods.Distance first = pair.first.get();
        double own = Math.sqrt(1 - SHARED) * (pair.has(ReferenceIndex.Origin::isMeasured) ? spread : first.spread());
        double residual = first.z() * first.spread();
        double common = Math.sqrt(SHARED) * spread;
        DoubleFunction<DoubleStream> densities = distance ->
                Arrays.stream(OFFSETS).map(offset -> Likelihoods.student((distance - common * offset) / own));
        double mean = Vectors.dot(WEIGHTS, densities.apply(residual).toArray())
                / Arrays.stream(WEIGHTS).sum();
        return densities
                .apply(residual - predictedShift(pair))
                .map(density -> pair.odds * density / mean)
                .toArray();
    }

    /** In seconds: how far the predicted differences between isomers move a compound that has a reference value. */
    private double predictedShift(Pair pair) {
        OptionalDouble offset = pair.predictionOffset();
        if (offset.isEmpty() || pair.has(ReferenceIndex.Origin.PREDICTED::equals)) {
            return 0;
        }
        double units = offset.getAsDouble() - meanOffsets.getOrDefault(pair.atomTypes(), offset.getAsDouble());
        return PREDICTION_WEIGHT * units / (1 + Statistics.square(units / LARGE_DISAGREEMENT)) * pair.secondsPerUnit;
    }

    /**
     * Adds to each pair the weight of all pairings that hold it, and returns that of all pairings. The compounds are
     * placed one by one, forwards and then backwards, over the sets of peaks that are taken.
     */
    private double add(ToDoubleFunction<Pair> oddsOf, double weight, Map<Integer, Double> sums) {
        int sets = 1 << bits.size();
        double[][] before = new double[byCompound.size() + 1][sets];
        before[0][0] = 1;
        for (int compound = 0; compound < byCompound.size(); compound++) {
            before[compound + 1] = before[compound].clone();
            for (Pair pair : byCompound.get(compound)) {
                int bit = bits.get(pair.peak);
                double odds = oddsOf.applyAsDouble(pair);
                for (int taken = 0; taken < sets; taken++) {
                    before[compound + 1][taken | bit] += (taken & bit) == 0 ? odds * before[compound][taken] : 0;
                }
            }
        }
        double[] after = new double[sets];
        Arrays.fill(after, 1);
        for (int compound = byCompound.size() - 1; compound >= 0; compound--) {
            double[] from = after.clone();
            for (Pair pair : byCompound.get(compound)) {
                int bit = bits.get(pair.peak);
                double odds = oddsOf.applyAsDouble(pair);
                double sum = 0;
                for (int taken = 0; taken < sets; taken++) {
                    double rest = (taken & bit) == 0 ? odds * after[taken | bit] : 0;
                    from[taken] += rest;
                    sum += before[compound][taken] * rest;
                }
                sums.merge(pair.id, weight * sum, Double::sum);
            }
            after = from;
        }
        return after[0];
    }
}
