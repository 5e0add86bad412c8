package org.isovol.retention.thermo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isovol.model.Method;
import org.isovol.model.math.Statistics;
import org.isovol.retention.FitException;

/**
 * The corrections to a method that make some claims fit best, under a Cauchy loss that wrong names hardly move. The
 * scatter of the right ones is estimated along with them, from wide to narrow.
 */
final class SystemFit {
    /** The width of the Cauchy loss, in standard deviations, that is 95% efficient on normal errors. */
    private static final double CAUCHY = 2.385;

    private static final double LEAST_SCALE = 0.2;
    private static final double STEP = 0.01;
    private static final int ROUNDS = 4;

    private final Method stated;
    private final List<IdentifiedPeak> claims;
    private final List<IdentifiedPeak> seconds;
    private final double[] scales = {1, 1};
    private double[] sizes;
    private double[] spreads = {};
    private double[][] covariance = {};

    private SystemFit(Method stated, List<IdentifiedPeak> claims, boolean both) {
        this.stated = stated;
        this.claims = claims;
        seconds = claims.stream().filter(claim -> both && claim.hasSecond()).toList();
        sizes = new double[both ? Correction.values().length : Correction.OF_FIRST];
    }

    /** Of the first dimension alone, or of both. */
    static SystemFit of(Method stated, List<IdentifiedPeak> claims, boolean both) throws FitException {
        SystemFit fit = new SystemFit(stated, claims, both);
        if (both) {
            fit.startSecond();
        }
        for (int round = 1; round <= ROUNDS; round++) {
            fit.weigh();
            PenalisedLeastSquares minimum =
                    PenalisedLeastSquares.of(fit.new Robust(), fit.sizes, round < ROUNDS ? 1e-3 : 1e-6, 30);
            fit.sizes = minimum.parameters();
            if (round == ROUNDS) {
                fit.covariance = minimum.covariance();
            }
        }
        fit.weigh();
        return fit;
    }

    /** A finished fit, which needs no claims. */
    static SystemFit restored(Method stated, Calibration.Estimate estimate) {
        SystemFit fit = new SystemFit(stated, List.of(), false);
        fit.sizes = unboxed(estimate.corrections());
        fit.covariance = estimate.covariance().stream().map(SystemFit::unboxed).toArray(double[][]::new);
        Arrays.setAll(fit.scales, estimate.scales()::get);
        return fit;
    }

    Calibration.Estimate estimate() {
        return new Calibration.Estimate(
                boxed(sizes), Stream.of(covariance).map(SystemFit::boxed).toList(), boxed(scales));
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    Method method() {
        return Correction.apply(stated, sizes);
    }

    /** How many times their stated uncertainty the parameters of right claims scatter, in dimension 1 or 2. */
    double scale(int dimension) {
        return scales[dimension - 1];
    }

    /** Methods that are each a part of a standard error away, in independent directions. */
    List<Method> neighbours(double part) {
        EigenDecomposition axes = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance)
                .add(MatrixUtils.createRealMatrix(covariance).transpose())
                .scalarMultiply(0.5));
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> axes.getEigenvector(i)
                        .mapMultiply(part * Math.sqrt(Math.max(axes.getRealEigenvalue(i), 0)))
                        .add(MatrixUtils.createRealVector(sizes)))
                .map(moved -> Correction.apply(stated, moved.toArray()))
                .toList();
    }

    /**
     * Wrap-around gives the second dimension many minima, so its start is the best of a grid. On it, ²t is taken as
     * delay + length·(hold-up + film·retention).
     */
    private void startSecond() {
        GasPath path = GasPath.of(stated);
        List<IdentifiedPeak.Expected> nominal = seconds.stream()
                .map(claim -> claim.second(stated, path, claim.peak().time1()))
                .toList();
        double period = stated.modulationPeriod().orElse(0);
        double least = Double.POSITIVE_INFINITY;
        for (int length = -10; length <= 10; length++) {
            for (int film = -10; film <= 10; film++) {
                for (int delay = period > 0 ? -10 : 0; delay <= (period > 0 ? 10 : 0); delay++) {
                    double[] trial = {0, 0, 0, length / 4.0, film / 4.0, 0, delay / 2.0};
                    double cost = gridCost(nominal, trial);
                    if (cost < least) {
                        least = cost;
                        sizes = trial;
                    }
                }
            }
        }
    }

    private double gridCost(List<IdentifiedPeak.Expected> nominal, double[] trial) {
        double longer = Math.exp(trial[Correction.LENGTH_2.ordinal()] * Correction.LENGTH_2.spread());
        double thicker = Math.exp(trial[Correction.FILM_2.ordinal()] * Correction.FILM_2.spread());
        double delay = stated.modulator().delay();
        double later = trial[Correction.DELAY.ordinal()] * Correction.DELAY.spread();
        double cost = 0;
        for (double size : trial) {
            cost += size * size / 2;
        }
        for (int i = 0; i < nominal.size(); i++) {
            IdentifiedPeak.Expected at = nominal.get(i);
            double time = longer * (at.time() - delay + (thicker - 1) * at.sensitivity());
            double width = 0.05 + 0.05 * time;
            double miss = seconds.get(i).lateness(time + delay + later, stated.modulationPeriod()) / width;
            // After wrapping, a late peak lies near any expected time, so a wide tolerance is penalised.
            cost += Math.log(width * (1 + miss * miss));
        }
        return cost;
    }

    private List<IdentifiedPeak.Expected> expected(double[] at) {
        Method method = Correction.apply(stated, at);
        GasPath path = GasPath.unchecked(method);
        List<IdentifiedPeak.Expected> all = new ArrayList<>();
        claims.forEach(claim -> all.add(claim.first(method, path)));
        seconds.forEach(claim -> all.add(claim.second(method, path, claim.peak().time1())));
        return all;
    }

    private double lateness(int row, IdentifiedPeak.Expected expected) {
        return row < claims.size()
                ? claims.get(row).peak().time1() - expected.time()
                : seconds.get(row - claims.size()).lateness(expected.time(), stated.modulationPeriod());
    }

    /** Sets each dimension's scale to the least at which half its claims are within their normal median. */
    private void weigh() {
        List<IdentifiedPeak.Expected> expected = expected(sizes);
        for (int dimension = 0; dimension < (seconds.isEmpty() ? 1 : 2); dimension++) {
            int from = dimension == 0 ? 0 : claims.size();
            int to = dimension == 0 ? claims.size() : expected.size();
            // Allows for the degrees of freedom that the corrections take from the residuals.
            double shrunk = Math.sqrt(Math.max(1 - (double) Correction.OF_FIRST / (to - from), 0.25));
            scales[dimension] = Math.max(
                    LEAST_SCALE, Statistics.median(IntStream.range(from, to).mapToDouble(row -> {
                        IdentifiedPeak.Expected at = expected.get(row);
                        double spread = Statistics.DEVIATION_PER_MAD * lateness(row, at) / shrunk;
                        return Math.sqrt(Math.max(spread * spread - at.ofTiming() * at.ofTiming(), 0))
                                / Math.max(at.ofParameters(), 1e-9);
                    })));
        }
        spreads = IntStream.range(0, expected.size())
                .mapToDouble(row -> expected.get(row).spread(scales[row < claims.size() ? 0 : 1]))
                .toArray();
    }

    /** Residuals whose squares add up to the Cauchy loss. */
    private final class Robust implements PenalisedLeastSquares.Residuals {
        @Override
        public double[] at(double[] point) {
            List<IdentifiedPeak.Expected> expected = expected(point);
            return IntStream.range(0, expected.size())
                    .mapToDouble(row -> lateness(row, expected.get(row)) / (spreads[row] * CAUCHY))
                    .map(z -> Math.copySign(CAUCHY * Math.sqrt(Math.log1p(z * z)), z))
                    .toArray();
        }

        @Override
        public double[][] slopes(double[] point) {
            List<IdentifiedPeak.Expected> here = expected(point);
            double[][] slopes = new double[here.size()][point.length];
            for (int column = 0; column < point.length; column++) {
                double[] moved = point.clone();
                moved[column] += STEP;
                List<IdentifiedPeak.Expected> there = expected(moved);
                for (int row = 0; row < slopes.length; row++) {
                    double z = Math.abs(lateness(row, here.get(row))) / (spreads[row] * CAUCHY);
                    double damping = z < 1e-6 ? 1 : z / ((1 + z * z) * Math.sqrt(Math.log1p(z * z)));
                    slopes[row][column] =
                            damping * (here.get(row).time() - there.get(row).time()) / (STEP * spreads[row]);
                }
            }
            return slopes;
        }
    }
}
