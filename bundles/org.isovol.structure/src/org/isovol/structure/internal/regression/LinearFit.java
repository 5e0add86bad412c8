package org.isovol.structure.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.Cancellation;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Vectors;

/**
 * Fits a {@link LinearModel}. There are more features than rows, so it solves the dual problem: with the features Φ,
 * their prior variances Λ, K = Φ·Λ·Φᵀ + noise and α = K⁻¹·y, the coefficients are Λ·Φᵀ·α. Outliers get less weight.
 */
public final class LinearFit {
    private static final int ROUNDS = 12;

    /** The weight of a family's default variance, as a number of well-determined coefficients. */
    private static final double PRIOR_COUNT = 0.3;

    /** The step to which one feature's part in an error draw is rounded for storage, in index units. */
    private static final double RESOLUTION = 0.5;

    /**
     * A training row.
     *
     * @param compound rows with the same compound are left out together
     * @param variance of this value, in addition to the noise that all values have
     */
    public record Row(String compound, FeatureVector vector, double value, double variance) {}

    private final List<Row> rows;
    private final DesignMatrix design;
    private final PriorVariances prior;
    private final double[] noise;
    private final Cholesky solver;
    private final double[][] inverseColumns;
    private final double[] alpha;

    private LinearFit(List<Row> rows, DesignMatrix design, PriorVariances prior) {
        Cancellation.check();
        this.rows = rows;
        this.design = design;
        this.prior = prior;
        double[] values = rows.stream().mapToDouble(Row::value).toArray();
        double[][] matrix = design.covariance(prior);
        noise = rows.stream()
                .mapToDouble(row -> prior.noise(row.vector()) + row.variance())
                .toArray();
        for (int i = 0; i < noise.length; i++) {
            matrix[i][i] += noise[i];
        }
        double[] extra = Outliers.extraVariances(Cholesky.of(matrix), values);
        for (int i = 0; i < noise.length; i++) {
            matrix[i][i] += extra[i];
            noise[i] += extra[i];
        }
        solver = Cholesky.of(matrix);
        inverseColumns = solver.inverseColumns();
        alpha = solver.solve(values);
    }

    public static LinearFit of(List<Row> rows, PriorVariances prior) {
        return new LinearFit(
                List.copyOf(rows),
                new DesignMatrix(rows.stream().map(Row::vector).toList(), prior),
                prior);
    }

    /** Fits with prior variances estimated by maximum marginal likelihood (MacKay's fixed point). */
    public static LinearFit learnt(List<Row> rows, PriorVariances start) {
        LinearFit fit = of(rows, start);
        for (int round = 0; round < ROUNDS; round++) {
            fit = new LinearFit(fit.rows, fit.design, fit.updatedPrior());
        }
        return fit;
    }

    /**
     * One step for each family's variance θ, over its features φ, with its default θ₀ of weight ν:
     * θ ← θ·(θ·Σ(φᵀα)² + ν·θ₀/θ)/(θ·Σφᵀ·K⁻¹·φ + ν).
     */
    private PriorVariances updatedPrior() {
        double[][] inverse = solver.inverse();
        double[] explained = new double[FeatureFamily.values().length];
        double[] expected = new double[explained.length];
        for (DesignMatrix.Column column : design.columns()) {
            explained[column.family().ordinal()] += Math.pow(column.dot(alpha), 2);
            expected[column.family().ordinal()] += column.quadraticForm(inverse);
        }
        for (int row = 0; row < alpha.length; row++) {
            FeatureVector vector = rows.get(row).vector();
            for (int i = 0; i < vector.size(); i++) {
                FeatureFamily family = FeatureVector.family(vector.key(i));
                double square = family.isNoise() ? vector.value(i) * vector.value(i) : 0;
                explained[family.ordinal()] += square * alpha[row] * alpha[row];
                expected[family.ordinal()] += square * inverse[row][row];
            }
        }
        return new PriorVariances(family -> {
            double now = prior.variance(family);
            double ratio = (now * explained[family.ordinal()]
                            + PRIOR_COUNT * family.defaultDeviation() * family.defaultDeviation() / now)
                    / (now * Math.max(0, expected[family.ordinal()]) + PRIOR_COUNT);
            return now == 0 ? 0 : now * Math.clamp(ratio, 0.1, 10);
        });
    }

    /** Models with different seeds draw their errors independently. */
    public LinearModel model(int seed) {
        List<DesignMatrix.Column> columns = design.columns().stream()
                .filter(column -> column.family() != FeatureFamily.RUN)
                .toList();
        double[][] solved = solver.solve(drawnValues(seed));
        float[] coefficients = new float[columns.size()];
        float[] steps = new float[columns.size()];
        short[] corrections = new short[columns.size() * LinearModel.DRAWS];
        for (int i = 0; i < coefficients.length; i++) {
            DesignMatrix.Column column = columns.get(i);
            double variance = prior.variance(column.family());
            double[] sums = column.times(solved);
            double largest = variance * Arrays.stream(sums).map(Math::abs).max().orElseThrow();
            // A rare feature may be far larger in a new molecule than in any row.
            double resolution = RESOLUTION / Math.max(1, column.rootMeanSquare());
            coefficients[i] = (float) (variance * column.dot(alpha));
            steps[i] = (float) Math.max(resolution, largest / (Short.MAX_VALUE - 1));
            for (int draw = 0; draw < sums.length; draw++) {
                corrections[i * sums.length + draw] = (short) Math.round(-variance * sums[draw] / steps[i]);
            }
        }
        int[] keys = columns.stream().mapToInt(DesignMatrix.Column::key).toArray();
        return new LinearModel(prior, seed, keys, coefficients, steps, corrections);
    }

    /** For each row, the values that the draws from the prior would give it, noise included. */
    private double[][] drawnValues(int seed) {
        double[][] values = new double[rows.size()][LinearModel.DRAWS];
        for (DesignMatrix.Column column : design.columns()) {
            double[] draws = new double[LinearModel.DRAWS];
            RandomSigns.add(draws, seed, column.key(), Math.sqrt(prior.variance(column.family())));
            column.addTo(values, draws);
        }
        for (int row = 0; row < values.length; row++) {
            // The row's number is shifted past the range of the feature keys, so that its draws are independent of
            // theirs.
            RandomSigns.add(values[row], seed, (row + 1L) << Integer.SIZE, Math.sqrt(noise[row]));
        }
        return values;
    }

    /**
     * For each compound, by how much its prediction would change if none of its rows g had been there, and the variance
     * that it would then have. With B = (K⁻¹[g,g])⁻¹ the rows' errors would be B·α[g], and they are noise·α[g].
     */
    public Map<String, NormalEstimate> changesWhenLeftOut() {
        return IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> rows.get(i).compound(), Collectors.collectingAndThen(Collectors.toList(), this::change)));
    }

    private NormalEstimate change(List<Integer> members) {
        double[][] own = members.stream().map(i -> inverseColumns[i]).toArray(double[][]::new);
        double[] covariances = Cholesky.of(Vectors.products(own)).inverse()[0];
        int first = members.getFirst();
        double error = Vectors.dot(
                covariances, members.stream().mapToDouble(i -> alpha[i]).toArray());
        return new NormalEstimate(
                noise[first] * alpha[first] - error,
                Math.max(0, covariances[0] - noise[first])
                        + prior.noise(rows.get(first).vector()));
    }
}
