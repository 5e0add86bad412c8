package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Vectors;
import org.isovol.retention.Estimate;

/**
 * The solution of some {@link NormalEquations}, and what it would be without a few of their rows. Leaving out rows S
 * changes a prediction by −kᵀG⁻¹r and its variance by kᵀG⁻¹k, where r holds their residuals, k their covariances with
 * the prediction, and G = W⁻¹ − Cov(S, S) (Woodbury's identity).
 */
final class Posterior {
    /** The least part of a row's noise that is left in G, which keeps G positive definite under rounding. */
    private static final double LEAST_REMAINDER = 1e-9;

    /**
     * A row projected onto the solution.
     *
     * @param shared L⁻¹Φ
     * @param gradient J − CᵀL⁻¹Φ
     * @param byShared |shared|², one part of the variance of its prediction
     * @param byParameters gradientᵀ·Cov(Δ)·gradient, the other part
     * @param residual against the solution
     * @param precision that it has in the equations, or zero
     */
    record Projection(
            double[] shared,
            Gradient gradient,
            double byShared,
            double byParameters,
            double residual,
            double precision) {}

    /** A row against the fit made without some rows: its residual, and the variance of its prediction. */
    record HeldOut(double residual, double variance) {}

    private final Estimate change;
    private final double[] weights;
    private final Cholesky factor;

    /** −C, with a row for each weight. */
    private final double[][] negatedCoupling;

    private final boolean parametersFitted;

    Posterior(Estimate change, double[] weights, Cholesky factor, double[][] coupling, boolean parametersFitted) {
        this.change = change;
        this.weights = weights;
        this.factor = factor;
        negatedCoupling = new double[weights.length][coupling.length];
        for (int i = 0; i < coupling.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                negatedCoupling[j][i] = -coupling[i][j];
            }
        }
        this.parametersFitted = parametersFitted;
    }

    /** Δ, with its covariance. */
    Estimate change() {
        return change;
    }

    double[] weights() {
        return weights.clone();
    }

    /** For a row with the value that it has, or would have, in the equations. */
    Projection project(Regression.Row row, double[] loadings, double value, double precision) {
        double residual = value - row.gradient().dot(change) - row.perShared() * Vectors.dot(loadings, weights);
        if (loadings.length == 0) {
            return new Projection(loadings, row.gradient(), 0, row.gradient().variance(change), residual, precision);
        }
        double[] shared = factor.forward(loadings);
        MathArrays.scaleInPlace(row.perShared(), shared);
        double[] dense = new double[change.size()];
        Vectors.addCombination(dense, 0, dense.length, negatedCoupling, shared);
        Gradient gradient = row.gradient().plus(dense);
        return new Projection(
                shared, gradient, Vectors.dot(shared, shared), gradient.variance(change), residual, precision);
    }

    HeldOut heldOut(Projection row, List<Projection> without) {
        double variance = row.byShared + row.byParameters;
        if (without.isEmpty()) {
            return new HeldOut(row.residual, variance);
        }
        double[] covariances = new double[without.size()];
        Arrays.setAll(covariances, i -> covariance(row, without.get(i)));
        double[] gains = remainder(without).solve(covariances);
        double residual = row.residual;
        for (int i = 0; i < gains.length; i++) {
            residual += gains[i] * without.get(i).residual;
        }
        return new HeldOut(residual, variance + Vectors.dot(gains, covariances));
    }

    private double covariance(Projection one, Projection other) {
        if (one == other) {
            return one.byShared + (parametersFitted ? one.byParameters : 0);
        }
        return Vectors.dot(one.shared, other.shared)
                + (parametersFitted ? one.gradient.covariance(other.gradient, change) : 0);
    }

    private Cholesky remainder(List<Projection> rows) {
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = -covariance(rows.get(i), rows.get(j));
            }
            double noise = 1 / rows.get(i).precision;
            matrix[i][i] = Math.max(noise + matrix[i][i], LEAST_REMAINDER * noise);
        }
        return Cholesky.of(matrix);
    }

    /** The summed leverage of some rows on the parameters Δ. */
    double leverage(List<Projection> rows) {
        return rows.stream()
                .mapToDouble(row -> row.precision * row.byParameters)
                .sum();
    }

    /** Δ and its covariance without some rows. */
    Estimate changeWithout(List<Projection> rows) {
        Cholesky remainder = remainder(rows);
        double[] residuals = remainder.forward(
                rows.stream().mapToDouble(Projection::residual).toArray());
        double[] values = change.values();
        double[][] directions = new double[values.length][];
        double[][] covariance = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            double[] direction = new double[rows.size()];
            for (int row = 0; row < direction.length; row++) {
                direction[row] = rows.get(row).gradient.covariance(i, change);
            }
            directions[i] = remainder.forward(direction);
            values[i] -= Vectors.dot(directions[i], residuals);
            covariance[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = change.covariance(i, j) + Vectors.dot(directions[i], directions[j]);
            }
        }
        return Estimate.of(values, covariance);
    }
}
