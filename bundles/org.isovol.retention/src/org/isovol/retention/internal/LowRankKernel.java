package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Vectors;

/**
 * A covariance between compounds in low rank, by a pivoted Cholesky decomposition: k(a, b) ≈ loadings(a)·loadings(b).
 * It is exact where either compound is a pivot. For the others, the variance that is left counts as their own.
 */
final class LowRankKernel {
    /** A compound becomes a pivot only if its weight, times the part of its variance that is left, exceeds this. */
    private static final double LEAST_GAIN = 0.002;

    private final StructureKernel kernel;

    /** The compounds that the pivots were chosen from, each with its place in the columns. */
    private final Map<Compound, Integer> places = new HashMap<>();

    /** The loadings of those compounds on each pivot. */
    private final double[][] columns;

    private final Function<DescribedCompound, double[]> withPivots;
    private final Cholesky amongPivots;

    /**
     * Chooses the pivots.
     *
     * @param weights from 0 to 1, how informative each compound is. Their order decides ties
     */
    LowRankKernel(StructureKernel kernel, List<Map.Entry<Compound, Double>> weights, int rank) {
        this.kernel = kernel;
        // Far more compounds than pivots add nothing to the choice, and each costs as much as a pivot.
        List<Map.Entry<Compound, Double>> chosen = weights.stream()
                .filter(entry -> entry.getValue() > LEAST_GAIN)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .limit(4L * rank)
                .toList();
        chosen.forEach(entry -> places.put(entry.getKey(), places.size()));
        List<DescribedCompound> pool = chosen.stream()
                .map(entry -> DescribedCompound.of(entry.getKey()))
                .toList();
        double[][] factor = new double[Math.min(rank, pool.size())][];
        List<Integer> pivots =
                decompose(pool, chosen.stream().mapToDouble(Map.Entry::getValue).toArray(), factor);
        columns = Arrays.copyOf(factor, pivots.size());
        withPivots = kernel.with(pivots.stream().map(pool::get).toList());
        amongPivots = Cholesky.ofFactor(Stream.of(columns)
                .map(column ->
                        pivots.stream().mapToDouble(pivot -> column[pivot]).toArray())
                .toArray(double[][]::new));
    }

    /** Fills columns of the factor while a pivot is worth one, and returns the pivots. */
    private List<Integer> decompose(List<DescribedCompound> pool, double[] weights, double[][] factor) {
        Function<DescribedCompound, double[]> withPool = kernel.with(pool);
        double[] variances = pool.stream().mapToDouble(kernel::variance).toArray();
        double[] left = variances.clone();
        double[] gains = weights.clone();
        List<Integer> pivots = new ArrayList<>();
        for (int next = 0; next < factor.length; next++) {
            int best = 0;
            for (int i = 1; i < gains.length; i++) {
                best = gains[i] > gains[best] ? i : best;
            }
            if (!(gains[best] > LEAST_GAIN)) {
                break;
            }
            double[] earlier = new double[next];
            for (int j = 0; j < next; j++) {
                earlier[j] = -factor[j][best];
            }
            double[] column = withPool.apply(pool.get(best));
            Vectors.addCombination(column, 0, column.length, factor, earlier);
            double pivot = Math.sqrt(left[best]);
            left[best] = 0;
            for (int i = 0; i < column.length; i++) {
                column[i] = left[i] > 0 ? column[i] / pivot : 0;
                left[i] -= column[i] * column[i];
                gains[i] = weights[i] * (left[i] / variances[i]);
            }
            column[best] = pivot;
            factor[next] = column;
            pivots.add(best);
        }
        return pivots;
    }

    int rank() {
        return columns.length;
    }

    double variance(Compound compound) {
        return kernel.variance(DescribedCompound.of(compound));
    }

    double[] loadings(Compound compound) {
        Integer place = places.get(compound);
        if (place == null) {
            return amongPivots.forward(withPivots.apply(DescribedCompound.of(compound)));
        }
        double[] loadings = new double[rank()];
        for (int pivot = 0; pivot < loadings.length; pivot++) {
            loadings[pivot] = columns[pivot][place];
        }
        return loadings;
    }
}
