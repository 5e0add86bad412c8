package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.retention.Estimate;

/** What a solution would be without some rows, by Sherman-Morrison downdates instead of a new fit. */
final class LeaveOut {
    private static final double LEAST_REMAINDER = 1e-9;
    private static final double NEGLIGIBLE_LEVERAGE = 1e-7;

    /** Up to this many rows are fewer than the parameters, and cheaper to work on. */
    private static final int LARGEST_BLOCK = 8;

    /** A row against the fit made without it: the residual before unwrapping, and the variance of the prediction. */
    record Residual(double value, double variance) {}

    private final LeastSquares weights;
    private final LeastSquares.Solution solution;

    LeaveOut(LeastSquares weights, LeastSquares.Solution solution) {
        this.weights = weights;
        this.solution = solution;
    }

    /** The residuals of rows that are left out together. */
    List<Residual> residuals(int[] rows) {
        if (rows.length == 1) {
            double variance = row(rows[0]).gradient().variance(solution.estimate());
            double remainder = Math.max(1 - weights.precision(rows[0]) * variance, LEAST_REMAINDER);
            double offset = weights.offset(rows[0]);
            return List.of(new Residual((row(rows[0]).residual() + offset) / remainder - offset, variance / remainder));
        }
        if (rows.length <= LARGEST_BLOCK) {
            return inBlock(rows);
        }
        Estimate without = downdate(rows);
        double[] change =
                MathArrays.ebeSubtract(without.values(), solution.estimate().values());
        return Arrays.stream(rows)
                .mapToObj(this::row)
                .map(row -> new Residual(
                        row.residual() - row.gradient().dot(change),
                        row.gradient().variance(without)))
                .toList();
    }

    /** The same downdates, made on the rows' own predictions instead of on all parameters. */
    private List<Residual> inBlock(int[] rows) {
        double[] change = new double[rows.length];
        double[][] covariance = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] =
                        row(rows[i]).gradient().covariance(row(rows[j]).gradient(), solution.estimate());
                covariance[j][i] = covariance[i][j];
            }
        }
        for (int i = 0; i < rows.length; i++) {
            remove(rows[i], new Gradient(1).add(i, 1), change, covariance);
        }
        return IntStream.range(0, rows.length)
                .mapToObj(i -> new Residual(row(rows[i]).residual() - change[i], Math.max(covariance[i][i], 0)))
                .toList();
    }

    /** The part that some rows have in their own predictions, summed. */
    double leverage(int[] rows) {
        return Arrays.stream(rows).mapToDouble(this::leverage).sum();
    }

    private double leverage(int row) {
        return weights.precision(row) * row(row).gradient().variance(solution.estimate());
    }

    private Regression.Row row(int row) {
        return solution.problem().rows().get(row);
    }

    /** The parameters without these rows. */
    Estimate downdate(int[] rows) {
        Estimate full = solution.estimate();
        int size = full.size();
        double[] change = new double[size];
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] = full.covariance(i, j);
            }
        }
        for (int row : rows) {
            remove(row, row(row).gradient(), change, covariance);
        }
        return Estimate.of(MathArrays.ebeAdd(full.values(), change), covariance);
    }

    /** Takes a row out of the estimate of some quantities, by which its prediction has this gradient. */
    private void remove(int row, Gradient gradient, double[] change, double[][] covariance) {
        if (!(leverage(row) > NEGLIGIBLE_LEVERAGE)) {
            return;
        }
        double[] direction = new double[change.length];
        Arrays.setAll(direction, i -> gradient.dot(covariance[i]));
        double precision = weights.precision(row);
        double gain = precision / Math.max(1 - precision * gradient.dot(direction), LEAST_REMAINDER);
        double residual = row(row).residual() + weights.offset(row) - gradient.dot(change);
        for (int i = 0; i < change.length; i++) {
            change[i] -= gain * residual * direction[i];
            for (int j = 0; j < change.length; j++) {
                covariance[i][j] += gain * direction[i] * direction[j];
            }
        }
    }
}
