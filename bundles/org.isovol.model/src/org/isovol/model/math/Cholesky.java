package org.isovol.model.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Cholesky decomposition A = L·Lᵀ of a positive definite matrix, of which only the lower triangle is read.
 *
 * <p>The inner loops subtract whole rows, which the JIT compiler vectorises, and work on blocks of rows that fit the
 * processor's cache. That makes thousands of rows affordable; Commons Math's solver works column by column.
 */
public final class Cholesky {
    /**
     * The least squared pivot, as a fraction of its diagonal element, so that duplicate rows cause no division by zero.
     */
    private static final double LEAST_PIVOT = 1e-12;

    /** The rows in one block. */
    private static final int BLOCK = 16;

    /** Lᵀ. */
    private final double[][] upper;

    private Cholesky(double[][] upper) {
        this.upper = upper;
    }

    /** From the rows of Lᵀ, of which only the upper triangle is read. */
    public static Cholesky ofFactor(double[][] upper) {
        return new Cholesky(Arrays.stream(upper).map(double[]::clone).toArray(double[][]::new));
    }

    public static Cholesky of(double[][] matrix) {
        int n = matrix.length;
        double[][] upper = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                upper[j][i] = matrix[i][j];
            }
        }
        for (int start = 0; start < n; start += BLOCK) {
            int end = Math.min(n, start + BLOCK);
            for (int i = start; i < n; i++) {
                double[] row = upper[i];
                int column = i;
                subtract(row, upper, k -> upper[k][column], start, Math.min(i, end), i, n);
                if (i < end) {
                    double pivot = Math.sqrt(Math.max(row[i], LEAST_PIVOT * matrix[i][i]));
                    divide(row, pivot);
                    row[i] = pivot;
                }
            }
        }
        return new Cholesky(upper);
    }

    /** Subtracts factor(k) · rows[k] from the target for first ≤ k &lt; last, in the columns start ≤ j &lt; end. */
    private static void subtract(
            double[] target, double[][] rows, IntToDoubleFunction factor, int first, int last, int start, int end) {
        double[] factors = new double[Math.max(0, last - first)];
        for (int k = 0; k < factors.length; k++) {
            factors[k] = -factor.applyAsDouble(first + k);
        }
        Vectors.addCombination(target, start, end, Arrays.copyOfRange(rows, first, first + factors.length), factors);
    }

    private static void divide(double[] row, double divisor) {
        for (int j = 0; j < row.length; j++) {
            row[j] /= divisor;
        }
    }

    /** A⁻¹·b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** L⁻¹·b. */
    public double[] forward(double[] b) {
        double[] x = b.clone();
        double[] factors = new double[Vectors.ROWS_AT_ONCE];
        double[][] rows = new double[factors.length][];
        for (int start = 0; start < x.length; start += factors.length) {
            int end = Math.min(x.length, start + factors.length);
            for (int i = start; i < end; i++) {
                double[] row = upper[i];
                double solved = x[i] / row[i];
                x[i] = solved;
                for (int j = i + 1; j < end; j++) {
                    x[j] -= solved * row[j];
                }
                rows[i - start] = row;
                factors[i - start] = -solved;
            }
            if (end < x.length) {
                Vectors.addCombination(x, end, x.length, rows, factors);
            }
        }
        return x;
    }

    /** L⁻ᵀ·b. */
    public double[] backward(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - Vectors.dot(upper[i], x, i + 1, x.length)) / upper[i][i];
        }
        return x;
    }

    /** A⁻¹·B. */
    public double[][] solve(double[][] b) {
        double[][] x = Arrays.stream(b).map(double[]::clone).toArray(double[][]::new);
        substituteForward(x, false);
        for (int end = x.length; end > 0; end -= BLOCK) {
            int start = Math.max(0, end - BLOCK);
            for (int i = end - 1; i >= 0; i--) {
                double[] factors = upper[i];
                subtract(x[i], x, k -> factors[k], Math.max(i + 1, start), end, 0, x[i].length);
                if (i >= start) {
                    divide(x[i], factors[i]);
                }
            }
        }
        return x;
    }

    /** X ← L⁻¹·X. If X is a lower triangle it stays one, which saves two thirds of the work. */
    private void substituteForward(double[][] x, boolean triangle) {
        for (int start = 0; start < x.length; start += BLOCK) {
            int end = Math.min(x.length, start + BLOCK);
            for (int i = start; i < x.length; i++) {
                int column = i;
                subtract(x[i], x, k -> upper[k][column], start, Math.min(i, end), 0, triangle ? end : x[i].length);
                if (i < end) {
                    divide(x[i], upper[i][i]);
                }
            }
        }
    }

    /** The rows of L⁻¹, each up to the diagonal. */
    public List<double[]> inverseFactor() {
        double[][] rows = inverseRows();
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Arrays.copyOf(rows[i], i + 1))
                .toList();
    }

    private double[][] inverseRows() {
        double[][] rows = new double[upper.length][upper.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i][i] = 1;
        }
        substituteForward(rows, true);
        return rows;
    }

    /** The columns of L⁻¹. The dot product of two is an element of A⁻¹. */
    public double[][] inverseColumns() {
        double[][] matrix = inverseRows();
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
                matrix[i][j] = 0;
            }
        }
        return matrix;
    }

    /** A⁻¹, with both triangles. */
    public double[][] inverse() {
        int n = upper.length;
        double[][] rows = inverseRows();
        double[][] inverse = new double[n][n];
        for (int start = 0; start < n; start += BLOCK) {
            int end = Math.min(n, start + BLOCK);
            for (int i = 0; i < end; i++) {
                int column = i;
                subtract(inverse[i], rows, k -> -rows[k][column], start, end, 0, i + 1);
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }
}
