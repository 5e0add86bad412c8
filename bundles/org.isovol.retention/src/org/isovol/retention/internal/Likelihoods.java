package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.model.Compound;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;

/**
 * How likely a peak's position is if its name is right, and if it is wrong.
 *
 * <p>A right name lies about its expected position as Student's t, in both dimensions together: a compound that is
 * poorly predicted in one tends to be so in the other. A few have a gross error in one dimension, as from a mistaken
 * reference value. A wrong name lies where the run's peaks do, or nearer to its expected position, since compounds with
 * like spectra are of like size or are isomers. The run shows how common each kind of wrong name is.
 */
public final class Likelihoods {
    /**
     * Student's degrees of freedom. They are fewer than the fit's, so that a right name that is far off is not called
     * certainly wrong. The densities' powers are written out for this number, since Math.pow is slow.
     */
    private static final double DEGREES = 3;

    private static final double T_PEAK =
            Math.exp(Gamma.logGamma((DEGREES + 1) / 2) - Gamma.logGamma(DEGREES / 2)) / Math.sqrt(DEGREES * Math.PI);

    /** The scale of right names as a part of a comparison's standard deviation, and the names that this counts for. */
    private static final double USUAL_SCALE = 0.75;

    private static final double SCALE_COUNT = 30;
    private static final double LEAST_SCALE = 0.3;
    private static final double LARGEST_SCALE = 1.3;

    /** By dimension: the share of right names with a gross error there, and how many times wider that scatters. */
    private static final double[] GROSS_SHARE = {0.002, 0.012};

    private static final double GROSS_WIDENING = 5;

    /** The prior that the two dimensions' residuals are uncorrelated counts for this many names. */
    private static final double CORRELATION_COUNT = 10;

    /** An isomer's second time scatters this many times as much as the named compound's would. */
    private static final double ISOMER_WIDENING = 2;

    /** The kinds of wrong name, with their distance in index units and how many are assumed before the run is seen. */
    private enum Wrong {
        ISOMER(45, 2),
        CLOSE(55, 2),
        NEAR(130, 6),
        FAR(300, 4),
        ANYWHERE(0, 6);

        private final double distance;
        private final double count;

        Wrong(double distance, double count) {
            this.distance = distance;
            this.count = count;
        }
    }

    private static final List<Wrong> KINDS = List.of(Wrong.values());

    /**
     * A name's distance from its peak in one dimension.
     *
     * @param spread the seconds that z counts in
     */
    public record Distance(double z, double spread) {}

    /**
     * A name's distances in the dimensions in which it can be judged.
     *
     * @param measured1 like {@code measured2}, whether its reference value there was measured
     */
    public record Residuals(
            int peak, boolean measured1, boolean measured2, Optional<Distance> first, Optional<Distance> second) {
        public Residuals(int peak, Compound compound, Optional<Distance> first, Optional<Distance> second) {
            this(peak, isMeasured(compound.index1()), isMeasured(compound.index2()), first, second);
        }

        private static boolean isMeasured(Optional<ReferenceIndex> index) {
            return index.isPresent() && index.get().origin().isMeasured();
        }

        Residuals with(int dimension, Optional<Distance> distance) {
            return new Residuals(
                    peak, measured1, measured2, dimension == 1 ? distance : first, dimension == 2 ? distance : second);
        }

        boolean isEmpty() {
            return first.isEmpty() && second.isEmpty();
        }

        boolean hasBoth() {
            return first.isPresent() && second.isPresent();
        }
    }

    private final PeakDensity density;
    private final double[] secondsPerUnit;
    private double[] shares = MathArrays.normalizeArray(usualCounts(), 1);

    /** By dimension, then by whether the reference value was measured. */
    private final double[][] scales = {{1, 1}, {1, 1}};

    /** Of a right name's two residuals, by whether its first reference value was measured. */
    private final double[] correlations = {0, 0};

    /** With the seconds per index unit at each first time. */
    Likelihoods(Hypotheses hypotheses, DoubleUnaryOperator slope, OptionalDouble period) {
        density = new PeakDensity(hypotheses, period);
        secondsPerUnit = hypotheses.peaks().stream()
                .mapToDouble(peak -> slope.applyAsDouble(peak.time1()))
                .toArray();
    }

    void startFrom(Likelihoods other) {
        shares = other.shares;
    }

    private static double[] usualCounts() {
        return KINDS.stream().mapToDouble(kind -> kind.count).toArray();
    }

    /** Switches to distances that are given in standard deviations, and not in Student's scale units. */
    void useStandardDeviations() {
        Stream.of(scales).forEach(scale -> Arrays.fill(scale, USUAL_SCALE));
    }

    /** The density of a right name's residual in one dimension, in scale units. */
    static double student(double z) {
        return T_PEAK / Statistics.square(1 + z * z / DEGREES);
    }

    /** A name's first distance in Student's scale units. */
    Optional<Distance> first(Residuals residuals) {
        return residuals.first.map(any -> new Distance(z(residuals, 0), seconds(residuals, 0)));
    }

    /** The seconds that one index unit takes at a peak. */
    double secondsPerUnit(int peak) {
        return secondsPerUnit[peak];
    }

    /** In dimension 0 or 1, in scale units; zero if that dimension says nothing. */
    private double z(Residuals residuals, int dimension) {
        Optional<Distance> distance = dimension == 0 ? residuals.first : residuals.second;
        return distance.isPresent() ? distance.get().z / scales[dimension][kind(residuals, dimension)] : 0;
    }

    private double seconds(Residuals residuals, int dimension) {
        return (dimension == 0 ? residuals.first : residuals.second).orElseThrow().spread
                * scales[dimension][kind(residuals, dimension)];
    }

    private static int kind(Residuals residuals, int dimension) {
        return (dimension == 0 ? residuals.measured1 : residuals.measured2) ? 1 : 0;
    }

    /** A right name's density in one dimension, per second. */
    private double alone(Residuals residuals, int dimension) {
        return widened(residuals, dimension, 1);
    }

    /** The same with its scale multiplied by a factor. */
    private double widened(Residuals residuals, int dimension, double factor) {
        return student(z(residuals, dimension) / factor) / (factor * seconds(residuals, dimension));
    }

    /** The density of the run's peaks, in the dimensions that a name is judged in. */
    private double background(Residuals residuals) {
        return (residuals.first.isEmpty() ? 1 : density.first(residuals.peak))
                * (residuals.second.isEmpty() ? 1 : density.second(residuals.peak));
    }

    /** The position's density if the name is right, over that of the run's peaks. */
    double right(Residuals residuals) {
        return residuals.isEmpty() ? 1 : (ordinary(residuals) + gross(residuals)) / background(residuals);
    }

    /** The part of a right name's density that has no gross error. */
    private double ordinary(Residuals residuals) {
        if (!residuals.hasBoth()) {
            int dimension = residuals.first.isPresent() ? 0 : 1;
            return (1 - GROSS_SHARE[dimension]) * alone(residuals, dimension);
        }
        double area = seconds(residuals, 0)
                * seconds(residuals, 1)
                * Math.sqrt(1 - Statistics.square(correlation(residuals)));
        double base = 1 + squaredDistance(residuals) / DEGREES;
        return (1 - GROSS_SHARE[0] - GROSS_SHARE[1]) / (base * base * Math.sqrt(base) * 2 * Math.PI * area);
    }

    /** The part that has a gross error in either dimension. */
    private double gross(Residuals residuals) {
        if (!residuals.hasBoth()) {
            int dimension = residuals.first.isPresent() ? 0 : 1;
            return GROSS_SHARE[dimension] * widened(residuals, dimension, GROSS_WIDENING);
        }
        return GROSS_SHARE[0] * widened(residuals, 0, GROSS_WIDENING) * alone(residuals, 1)
                + GROSS_SHARE[1] * widened(residuals, 1, GROSS_WIDENING) * alone(residuals, 0);
    }

    private double correlation(Residuals residuals) {
        return residuals.hasBoth() ? correlations[kind(residuals, 0)] : 0;
    }

    /** Mahalanobis's, in scale units. */
    private double squaredDistance(Residuals residuals) {
        double z1 = z(residuals, 0);
        double z2 = z(residuals, 1);
        double correlation = correlation(residuals);
        return (z1 * z1 + z2 * z2 - 2 * correlation * z1 * z2) / (1 - correlation * correlation);
    }

    /**
     * The same under each kind of wrong name. Their reference values are as unsure as a right one's, so a wide one
     * widens the near misses too.
     */
    double[] wrong(Residuals residuals) {
        double[] ratios = new double[KINDS.size()];
        for (Wrong kind : KINDS) {
            double ratio = 1;
            if (residuals.first.isPresent() && kind != Wrong.ANYWHERE) {
                Distance distance = residuals.first.get();
                double variance = Statistics.square(kind.distance * secondsPerUnit[residuals.peak])
                        + Statistics.square(distance.spread);
                ratio = Math.exp(-Statistics.square(distance.z * distance.spread) / variance / 2)
                        / (Math.sqrt(2 * Math.PI * variance) * density.first(residuals.peak));
            }
            if (residuals.second.isPresent() && kind == Wrong.ISOMER) {
                ratio *= widened(residuals, 1, ISOMER_WIDENING) / density.second(residuals.peak);
            }
            ratios[kind.ordinal()] = ratio;
        }
        return ratios;
    }

    /** The same for a wrong name of any kind, from its {@link #wrong} ratios. */
    double mixed(double[] wrong) {
        return Vectors.dot(shares, wrong);
    }

    /** The same for the second time alone, over the density of the run's peaks. */
    double secondRatio(Residuals residuals) {
        return residuals.second.isEmpty() ? 1 : alone(residuals, 1) / density.second(residuals.peak);
    }

    /**
     * One EM step for the shares of the kinds, from each name's {@link #wrong} ratios and its probability of being
     * wrong.
     */
    void learnShares(double[][] wrong, IntToDoubleFunction weight) {
        double[] counts = usualCounts();
        for (int id = 0; id < wrong.length; id++) {
            double own = weight.applyAsDouble(id);
            if (own > 0) {
                own /= Vectors.dot(shares, wrong[id]);
                for (int kind = 0; kind < counts.length; kind++) {
                    counts[kind] += own * shares[kind] * wrong[id][kind];
                }
            }
        }
        shares = MathArrays.normalizeArray(counts, 1);
    }

    /** One EM step for the scales and correlations, from each name's probability of being right. */
    void learnScales(Residuals[] all, IntToDoubleFunction weight) {
        double[][] squares = new double[2][2];
        double[][] counts = new double[2][2];
        double[] products = new double[2];
        double[] meanSquares = new double[2];
        for (int id = 0; id < all.length; id++) {
            Residuals residuals = all[id];
            double ordinary = residuals.isEmpty() ? 0 : ordinary(residuals);
            if (ordinary == 0) {
                continue;
            }
            double own = weight.applyAsDouble(id) * ordinary / (ordinary + gross(residuals));
            double tail = (DEGREES + (residuals.hasBoth() ? 2 : 1)) / (DEGREES + squaredDistance(residuals));
            if (residuals.hasBoth()) {
                double z1 = z(residuals, 0);
                double z2 = z(residuals, 1);
                products[kind(residuals, 0)] += own * tail * z1 * z2;
                meanSquares[kind(residuals, 0)] += own * tail * (z1 * z1 + z2 * z2) / 2;
            }
            for (int dimension = 0; dimension < 2; dimension++) {
                Optional<Distance> distance = dimension == 0 ? residuals.first : residuals.second;
                if (distance.isPresent()) {
                    squares[dimension][kind(residuals, dimension)] += own * tail * Statistics.square(distance.get().z);
                    counts[dimension][kind(residuals, dimension)] += own;
                }
            }
        }
        Arrays.setAll(correlations, kind -> products[kind] / (meanSquares[kind] + CORRELATION_COUNT));
        for (int dimension = 0; dimension < 2; dimension++) {
            for (int kind = 0; kind < 2; kind++) {
                double variance = (squares[dimension][kind] + SCALE_COUNT * USUAL_SCALE * USUAL_SCALE)
                        / (counts[dimension][kind] + SCALE_COUNT);
                scales[dimension][kind] = Math.clamp(Math.sqrt(variance), LEAST_SCALE, LARGEST_SCALE);
            }
        }
    }
}
