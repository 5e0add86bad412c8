package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.retention.Estimate;

/** What a solution would be without some rows, by Sherman-Morrison downdates instead of a new fit. */
final class LeaveOut {
    private static final double LEAST_REMAINDER = 1e-9;
    private static final double NEGLIGIBLE_LEVERAGE = 1e-7;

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
            if (leverage(row) > NEGLIGIBLE_LEVERAGE) {
                remove(row, change, covariance);
            }
        }
        return Estimate.of(MathArrays.ebeAdd(full.values(), change), covariance);
    }

    private void remove(int row, double[] change, double[][] covariance) {
        Gradient gradient = row(row).gradient();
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
