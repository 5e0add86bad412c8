package org.isovol.retention.modulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.isovol.model.math.Statistics;

/**
 * Finds the spacing of a lattice on which some or all of a set of times lie, exactly or roughly. The maxima of
 * Rayleigh's periodogram are the candidates. Each is scored by the binomial likelihood ratio of how many times lie near
 * its lattice, which favours a spacing over its halves and thirds.
 */
final class TimeLattice {
    private static final int FEWEST_TIMES = 10;
    private static final int MOST_TIMES = 600;
    private static final int FEWEST_SPACINGS = 5;

    /** Frequencies are tried at this many to the width of a maximum, 1/span. */
    private static final int OVERSAMPLING = 4;

    /** A maximum is a candidate from this share of the highest one's power, and from this n·R². */
    private static final double LEAST_SHARE = 0.4;

    private static final double LEAST_POWER = 5;

    /** In seconds. A spacing is rounded to the first that keeps half its evidence. Finer ones need more. */
    private static final double[] STEPS = {1, 0.5, 0.1, 0.01, 0.001};

    /** The log likelihood ratio that a spacing of whole seconds needs, given how many spacings and widths are tried. */
    private static final double LEAST_EVIDENCE = 11;

    private final double[] times;

    TimeLattice(DoubleStream seconds) {
        // A sample at an even stride would have a lattice of its own.
        List<Double> distinct =
                new ArrayList<>(seconds.distinct().sorted().boxed().toList());
        Collections.shuffle(distinct, new Random(0));
        times = distinct.stream()
                .limit(MOST_TIMES)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    /**
     * The best spacing within limits, if chance does not explain it. All in seconds.
     *
     * @param resolution the grid to which the times may have been rounded. To lie nearer than that proves nothing
     */
    OptionalDouble spacing(double shortest, double longest, double resolution) {
        if (times.length < FEWEST_TIMES || shortest > longest) {
            return OptionalDouble.empty();
        }
        OptionalDouble best = OptionalDouble.empty();
        double most = LEAST_EVIDENCE;
        for (double candidate : maxima(shortest, Math.min(longest, span() / FEWEST_SPACINGS))) {
            double[] evidence = Arrays.stream(STEPS)
                    .map(step -> evidence(rounded(candidate, step), resolution))
                    .toArray();
            double enough = Arrays.stream(evidence).max().orElseThrow() / 2;
            int roundest = 0;
            while (evidence[roundest] < enough) {
                roundest++;
            }
            double spacing = rounded(candidate, STEPS[roundest]);
            double score = evidence[roundest] + Math.log(STEPS[roundest]);
            if (score > most && spacing >= shortest) {
                most = score;
                best = OptionalDouble.of(spacing);
            }
        }
        return best;
    }

    /** To a step that divides a second. */
    static double rounded(double seconds, double step) {
        double perSecond = Math.rint(1 / step);
        return Math.rint(seconds * perSecond) / perSecond;
    }

    /** Whether every time is a whole multiple of this. */
    boolean isRoundedTo(double grid) {
        return Arrays.stream(times).allMatch(time -> Math.abs(Math.IEEEremainder(time, grid)) < 1e-6);
    }

    private double span() {
        return times[times.length - 1] - times[0];
    }

    private List<Double> maxima(double shortest, double longest) {
        double step = 1 / (OVERSAMPLING * span());
        double lowest = 1 / longest - 2 * step;
        double[] power = periodogram(lowest, step, (int) Math.max(0, (1 / shortest - lowest) / step + 3));
        double least =
                Math.max(LEAST_POWER, LEAST_SHARE * Arrays.stream(power).max().orElse(0));
        List<Double> spacings = new ArrayList<>();
        for (int i = 1; i < power.length - 1; i++) {
            if (power[i] >= least && power[i] > power[i - 1] && power[i] >= power[i + 1]) {
                // The vertex of the parabola through the three.
                double shift = (power[i + 1] - power[i - 1]) / (2 * (2 * power[i] - power[i - 1] - power[i + 1]));
                spacings.add(1 / (lowest + (i + shift) * step));
            }
        }
        return spacings;
    }

    /** Rayleigh's n·R² at evenly spaced frequencies. Each time's angle advances by rotation, which saves the sines. */
    private double[] periodogram(double lowest, double step, int count) {
        double[] real = new double[count];
        double[] imaginary = new double[count];
        for (double time : times) {
            double angle = 2 * Math.PI * (time - times[0]);
            double turnCosine = Math.cos(angle * step);
            double turnSine = Math.sin(angle * step);
            double cosine = Math.cos(angle * lowest);
            double sine = Math.sin(angle * lowest);
            for (int i = 0; i < count; i++) {
                real[i] += cosine;
                imaginary[i] += sine;
                double turned = cosine * turnCosine - sine * turnSine;
                sine = sine * turnCosine + cosine * turnSine;
                cosine = turned;
            }
        }
        Arrays.setAll(real, i -> (Statistics.square(real[i]) + Statistics.square(imaginary[i])) / times.length);
        return real;
    }

    /** The log likelihood ratio of the times near the lattice, at the best width of "near". */
    private double evidence(double spacing, double resolution) {
        double offset = MeanPhase.of(times, spacing).offset();
        double best = 0;
        // These widths hold no more than their share of rounded times, as even multiples of the resolution would.
        for (double width = resolution; width < spacing; width *= Math.sqrt(3)) {
            int near = 0;
            for (double time : times) {
                double turns = (time - offset) / spacing;
                near += Math.abs(turns - Math.rint(turns)) * spacing <= width / 2 ? 1 : 0;
            }
            // One time is near by the choice of the offset.
            best = Math.max(best, binomialLogRatio(near - 1, times.length - 1, width / spacing));
        }
        return best;
    }

    private static double binomialLogRatio(int successes, int trials, double chance) {
        double share = (double) successes / trials;
        if (share <= chance) {
            return 0;
        }
        return successes * Math.log(share / chance)
                + (successes == trials ? 0 : (trials - successes) * Math.log((1 - share) / (1 - chance)));
    }
}
