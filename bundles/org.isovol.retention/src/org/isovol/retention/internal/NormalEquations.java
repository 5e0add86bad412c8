package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.Optional;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Vectors;
import org.isovol.retention.Estimate;

/**
 * Weighted least squares for a change Δ of the parameters and for the weights w of the shared errors:
 *
 * <pre>
 * y = J·Δ + Φ·w + e      A = ΦᵀWΦ + Λ = L·Lᵀ      C = L⁻¹ΦᵀWJ      (JᵀWJ − CᵀC)·Δ = JᵀWy − CᵀL⁻¹ΦᵀWy
 * </pre>
 *
 * J is sparse and Φ of low rank, so the cost grows only in proportion to the rows.
 */
final class NormalEquations {
    /** Keeps a parameter that nothing determines from making the equations singular. */
    private static final double RIDGE = 1e-11;

    /** The loadings of so many rows are added together. They fit the processor's fastest cache. */
    private static final int BLOCK = 16;

    private final double[][] matrix;
    private final double[] rightSide;
    private final double[][] shared;
    private final double[] sharedRightSide;
    private final double[][] coupling;

    /** The loadings that are not yet added, and their factors in ΦᵀWΦ, ΦᵀWy and ΦᵀWJ. */
    private final double[][] block = new double[BLOCK][];

    private final double[] bySquare = new double[BLOCK];
    private final double[] byValue = new double[BLOCK];
    private final double[][] byParameter;
    private int pending;

    /** With the prior variance of each weight. */
    NormalEquations(int parameters, double[] variances) {
        matrix = new double[parameters][parameters];
        rightSide = new double[parameters];
        shared = new double[variances.length][];
        for (int i = 0; i < shared.length; i++) {
            shared[i] = new double[i + 1];
            shared[i][i] = 1 / variances[i];
        }
        sharedRightSide = new double[variances.length];
        coupling = new double[parameters][variances.length];
        byParameter = new double[variances.length == 0 ? 0 : parameters][BLOCK];
    }

    /** Adds an equation without shared errors. */
    void add(Gradient gradient, double value, double precision) {
        for (int i = 0; i < gradient.size(); i++) {
            double weighted = precision * gradient.value(i);
            double[] line = matrix[gradient.parameter(i)];
            rightSide[gradient.parameter(i)] += weighted * value;
            for (int j = 0; j < gradient.size(); j++) {
                line[gradient.parameter(j)] += weighted * gradient.value(j);
            }
        }
    }

    /** Adds a row whose Φ is its loadings times its change for one unit of shared error. */
    void add(Regression.Row row, double[] loadings, double value, double precision) {
        add(row.gradient(), value, precision);
        if (loadings.length == 0) {
            return;
        }
        double weight = precision * row.perShared();
        block[pending] = loadings;
        bySquare[pending] = weight * row.perShared();
        byValue[pending] = weight * value;
        for (int i = 0; i < row.gradient().size(); i++) {
            byParameter[row.gradient().parameter(i)][pending] +=
                    weight * row.gradient().value(i);
        }
        if (++pending == BLOCK) {
            addBlock();
        }
    }

    private void addBlock() {
        double[] factors = new double[pending];
        for (int i = 0; i < shared.length; i++) {
            for (int row = 0; row < factors.length; row++) {
                factors[row] = bySquare[row] * block[row][i];
            }
            Vectors.addCombination(shared[i], 0, i + 1, block, factors);
        }
        Vectors.addCombination(sharedRightSide, 0, shared.length, block, byValue);
        Arrays.fill(byValue, 0);
        for (int i = 0; i < coupling.length; i++) {
            Vectors.addCombination(coupling[i], 0, shared.length, block, byParameter[i]);
            Arrays.fill(byParameter[i], 0);
        }
        pending = 0;
    }

    private Cholesky factor() {
        if (pending > 0) {
            addBlock();
        }
        return Cholesky.of(shared);
    }

    /** For both Δ and w. */
    Posterior solve() {
        Cholesky factor = factor();
        double[][] whitened = Arrays.stream(coupling).map(factor::forward).toArray(double[][]::new);
        double[] evidence = factor.forward(sharedRightSide);
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += RIDGE * (1 + matrix[i][i]);
            rightSide[i] -= Vectors.dot(whitened[i], evidence);
            for (int j = 0; evidence.length > 0 && j <= i; j++) {
                matrix[i][j] -= Vectors.dot(whitened[i], whitened[j]);
            }
        }
        Cholesky reduced = Cholesky.of(matrix);
        double[] change = reduced.solve(rightSide);
        for (int i = 0; i < change.length; i++) {
            Vectors.addTo(evidence, -change[i], whitened[i], evidence.length);
        }
        return new Posterior(
                Estimate.of(change, reduced.inverse()),
                factor.backward(evidence),
                factor,
                whitened,
                Optional.of(reduced));
    }

    /** For w alone, under parameters that were fitted before. Their covariance still counts in a prediction. */
    Posterior solveWeights(Estimate fitted) {
        Cholesky factor = factor();
        return new Posterior(
                fitted.withValues(new double[rightSide.length]),
                factor.solve(sharedRightSide),
                factor,
                Arrays.stream(coupling).map(factor::forward).toArray(double[][]::new),
                Optional.empty());
    }
}
