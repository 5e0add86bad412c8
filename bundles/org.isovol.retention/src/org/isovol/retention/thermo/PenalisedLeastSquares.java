package org.isovol.retention.thermo;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.isovol.model.Cancellation;
import org.isovol.retention.FitException;

/**
 * Minimises Σr² + Σz² by Levenberg and Marquardt. Residuals r are in units of their noise. Parameters z are in standard
 * deviations from their prior means, which keeps those finite that the data do not determine.
 */
final class PenalisedLeastSquares {
    /** The largest |z| that a trial step may reach. */
    private static final double FARTHEST = 12;

    private final LeastSquaresOptimizer.Optimum optimum;

    /** Residuals as a function of the parameters. */
    interface Residuals {
        double[] at(double[] parameters);

        /** One row for each residual. */
        double[][] slopes(double[] parameters);
    }

    private PenalisedLeastSquares(LeastSquaresOptimizer.Optimum optimum) {
        this.optimum = optimum;
    }

    /** Interrupting the thread ends the search with a {@code CancellationException}. */
    static PenalisedLeastSquares of(Residuals residuals, double[] start, double tolerance, int mostRounds)
            throws FitException {
        ValueAndJacobianFunction function = new WithPriors(residuals);
        try {
            return new PenalisedLeastSquares(new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(10)
                    .withCostRelativeTolerance(tolerance)
                    .withParameterRelativeTolerance(tolerance)
                    .optimize(new LeastSquaresBuilder()
                            .model(function)
                            .lazyEvaluation(true)
                            .target(new double[residuals.at(start).length + start.length])
                            .start(start)
                            .parameterValidator(point -> point.map(z -> Math.clamp(z, -FARTHEST, FARTHEST)))
                            .checker((round, before, now) -> round >= mostRounds)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(100 * mostRounds)
                            .build()));
        } catch (MathIllegalStateException e) {
            throw new FitException("the fit does not converge; check the times, the names and the methods");
        }
    }

    double[] parameters() {
        return optimum.getPoint().toArray();
    }

    double[][] covariance() {
        return optimum.getCovariances(0).getData();
    }

    private record WithPriors(Residuals residuals) implements ValueAndJacobianFunction {
        @Override
        public RealVector computeValue(double[] parameters) {
            Cancellation.check();
            return MatrixUtils.createRealVector(residuals.at(parameters))
                    .append(MatrixUtils.createRealVector(parameters));
        }

        @Override
        public RealMatrix computeJacobian(double[] parameters) {
            double[][] slopes = residuals.slopes(parameters);
            double[][] all = Arrays.copyOf(slopes, slopes.length + parameters.length);
            for (int i = 0; i < parameters.length; i++) {
                all[slopes.length + i] = new double[parameters.length];
                all[slopes.length + i][i] = 1;
            }
            return MatrixUtils.createRealMatrix(all);
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }
    }
}
