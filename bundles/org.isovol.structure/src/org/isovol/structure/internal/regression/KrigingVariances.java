package org.isovol.structure.internal.regression;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isovol.model.Cancellation;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;

/** The variance components of a {@link Kriging}: one variance for each {@link KrigingTerm}, in index units squared. */
public final class KrigingVariances {
    /** The weight of a term's default variance, as a number of well-determined values. */
    private static final double PRIOR_COUNT = 1;

    private static final int ROUNDS = 20;
    private static final int FIRST_ROBUST_ROUND = 5;

    /** The variances are estimated from at most this many rows, since a round costs their number cubed. */
    private static final int MOST_ROWS = 900;

    private static final List<KrigingTerm> TERMS = List.of(KrigingTerm.values());

    private final double[] variances;

    private KrigingVariances(double[] variances) {
        this.variances = variances;
    }

    public static KrigingVariances of(ToDoubleFunction<KrigingTerm> deviation) {
        return new KrigingVariances(TERMS.stream()
                .mapToDouble(term -> Math.pow(deviation.applyAsDouble(term), 2))
                .toArray());
    }

    /** Estimates the variances by maximum marginal likelihood (MacKay's fixed point), with less weight for outliers. */
    public static KrigingVariances learnt(List<KrigingRow> all) {
        List<KrigingRow> examples = Statistics.thinned(all, MOST_ROWS);
        float[][][] kernels = kernels(examples);
        double[] values = examples.stream().mapToDouble(KrigingRow::value).toArray();
        double[] extra = new double[values.length];
        KrigingVariances components = of(KrigingTerm::defaultDeviation);
        for (int round = 0; round < ROUNDS; round++) {
            Cancellation.check();
            double[][] matrix = components.sum(kernels);
            for (int i = 0; i < values.length; i++) {
                matrix[i][i] += examples.get(i).variance() + extra[i];
            }
            double[][] inverse = Cholesky.of(matrix).inverse();
            double[] alpha = Vectors.times(inverse, values);
            components = components.updated(kernels, inverse, alpha);
            for (int i = 0; round >= FIRST_ROBUST_ROUND && i < values.length; i++) {
                extra[i] = Outliers.extraVariance(alpha[i] / inverse[i][i], 1 / inverse[i][i] - extra[i]);
            }
        }
        return components;
    }

    /** Each term's covariance matrix at unit variance, as a lower triangle. */
    private static float[][][] kernels(List<KrigingRow> examples) {
        int n = examples.size();
        GroupIndex groupIndex = GroupIndex.of(examples, Integer.MAX_VALUE);
        List<GroupIndex.Counts> counts = examples.stream()
                .map(example -> groupIndex.counts(example.features()))
                .toList();
        int[] terms = groupIndex.names().stream()
                .mapToInt(name -> KrigingTerm.ofGroup(name).ordinal())
                .toArray();
        float[][][] kernels = new float[TERMS.size()][n][];
        for (int i = 0; i < n; i++) {
            MolecularFeatures own = examples.get(i).features();
            double[] dense = new double[terms.length];
            counts.get(i).addTo(dense, 1);
            for (float[][] kernel : kernels) {
                kernel[i] = new float[i + 1];
            }
            for (int j = 0; j <= i; j++) {
                double[] sums =
                        own.fragments().sharedByTerm(examples.get(j).features().fragments());
                counts.get(j).forEach((group, count) -> sums[terms[group]] += count * dense[group]);
                for (int term = 0; term < kernels.length; term++) {
                    kernels[term][i][j] = (float) sums[term];
                }
            }
            kernels[KrigingTerm.NOISE.ordinal()][i][i] = 1;
            kernels[KrigingTerm.COMPLEXITY.ordinal()][i][i] = (float) own.complexity();
            kernels[KrigingTerm.BASELINE_ERROR.ordinal()][i][i] = (float) own.baselineVariance();
        }
        return kernels;
    }

    private double[][] sum(float[][][] kernels) {
        double[][] matrix = new double[kernels[0].length][];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = new double[i + 1];
            for (int term = 0; term < kernels.length; term++) {
                float[] kernel = kernels[term][i];
                for (int j = 0; j <= i; j++) {
                    row[j] += variances[term] * kernel[j];
                }
            }
            matrix[i] = row;
        }
        return matrix;
    }

    /**
     * One step for each variance θ, with its kernel K, default θ₀ of weight ν, and the total covariance C:
     * θ ← θ·(θ·αᵀKα + ν·θ₀/θ)/(θ·tr(C⁻¹K) + ν).
     */
    private KrigingVariances updated(float[][][] kernels, double[][] inverse, double[] alpha) {
        double[] next = variances.clone();
        for (KrigingTerm term : TERMS) {
            double explained = 0;
            double expected = 0;
            for (int i = 0; i < alpha.length; i++) {
                float[] row = kernels[term.ordinal()][i];
                for (int j = 0; j <= i; j++) {
                    double both = j == i ? row[j] : 2.0 * row[j];
                    explained += both * alpha[i] * alpha[j];
                    expected += both * inverse[i][j];
                }
            }
            double now = variance(term);
            double ratio = (now * Math.max(0, explained)
                            + PRIOR_COUNT * term.defaultDeviation() * term.defaultDeviation() / now)
                    / (now * Math.max(0, expected) + PRIOR_COUNT);
            next[term.ordinal()] = term == KrigingTerm.BASELINE ? now : now * Math.clamp(ratio, 0.25, 4);
        }
        return new KrigingVariances(next);
    }

    public double variance(KrigingTerm term) {
        return variances[term.ordinal()];
    }

    double covariance(MolecularFeatures one, MolecularFeatures other) {
        return one.fragments().shared(other.fragments(), variances);
    }

    /** The variance of the independent error of one value of this molecule. */
    double noise(MolecularFeatures features) {
        return variance(KrigingTerm.NOISE)
                + variance(KrigingTerm.COMPLEXITY) * features.complexity()
                + variance(KrigingTerm.BASELINE_ERROR) * features.baselineVariance();
    }
}
