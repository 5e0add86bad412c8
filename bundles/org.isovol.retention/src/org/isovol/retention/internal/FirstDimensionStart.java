package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.model.math.Statistics;
import org.isovol.retention.FitException;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Range;
import org.isovol.retention.ThermalScale;

/**
 * Where the first-dimension fit starts: from a ladder, or else from the {@link ConsensusSearch} of the names.
 *
 * @param knots the places of the alkanes on the thermal scale
 * @param rungs the markers that the fit is to follow
 * @param floating whether those give the scale only up to an offset, as a table's own indices do
 * @param contradicted whether the names agree far better with a curve of their own than with the markers
 */
record FirstDimensionStart(
        ThermalScale scale,
        int firstCarbon,
        double[] knots,
        List<Ladder.Rung> rungs,
        boolean floating,
        boolean contradicted) {
    /** In index units: the least that the identified peaks must span. */
    static final double NARROWEST_SPAN = 120;

    /**
     * In index units: a table's own index is dropped if it is further than this from the consensus of the names, after
     * their median offset.
     */
    private static final double LARGEST_DISTANCE = 60;

    /** The same for a neighbour of a dropped index. */
    private static final double LARGEST_DISTANCE_NEXT_TO_OUTLIER = 10;

    /**
     * Chooses the thermal scale, the markers to follow and the starting knots.
     *
     * @param peaks named or not. The first bounds the hold-up time, so that no name has a say in it
     * @param own the scale of the table's own measured indices, which serves if there is no ladder
     */
    static FirstDimensionStart of(List<Peak> peaks, Method method, Optional<Ladder> ladder, Optional<Ladder> own)
            throws FitException {
        List<NamedPeak> samples = NamedPeak.of(peaks).stream()
                .filter(NamedPeak::hasFirstDimension)
                .toList();
        List<Ladder.Rung> given = ladder.or(() -> own).map(Ladder::rungs).orElse(List.of());
        Optional<FitException> tooLittleData = tooLittleData(samples);
        if (tooLittleData.isPresent() && given.isEmpty()) {
            throw tooLittleData.get();
        }
        double earliest = DoubleStream.concat(
                        peaks.stream().mapToDouble(Peak::time1), given.stream().mapToDouble(Ladder.Rung::time1))
                .min()
                .orElseThrow();
        Optional<ThermalScale> stated = method.oven().map(oven -> ThermalScales.of(oven, earliest));
        DoubleUnaryOperator axis = time -> stated.isPresent() ? stated.get().progress(time) : time;
        List<Ladder.Rung> rungs = given;
        PiecewiseLinearScale trend = PiecewiseLinearScale.of(given, axis);
        boolean contradicted = false;
        if (tooLittleData.isEmpty() && ladder.isPresent()) {
            PiecewiseLinearScale markers = trend;
            contradicted = ConsensusSearch.of(samples)
                    .orElseThrow()
                    .contradicts(time -> markers.indexAt(axis.applyAsDouble(time)));
        } else if (tooLittleData.isEmpty()) {
            PiecewiseLinearScale free =
                    ConsensusSearch.of(samples).orElseThrow().best(axis, given);
            rungs = nearConsensus(given, time -> free.indexAt(axis.applyAsDouble(time)));
            trend = rungs.size() == given.size() && !given.isEmpty() ? trend : free;
        }
        ThermalScale scale =
                stated.isPresent() ? stated.get() : ThermalScales.of(ThermalScales.assumedOven(trend), earliest);
        PiecewiseLinearScale curve = stated.isPresent() ? trend : trend.along(scale::progress);
        int[] carbons = carbons(curve, scale, samples, rungs);
        double[] knots = Arrays.stream(carbons)
                .mapToDouble(carbon -> curve.placeOf(carbon * Units.CARBON))
                .toArray();
        FirstDimensionStart start =
                new FirstDimensionStart(scale, carbons[0], knots, rungs, ladder.isEmpty(), contradicted);
        if (!start.curve().isMonotone()) {
            throw unexplained();
        }
        return start;
    }

    private static List<Ladder.Rung> nearConsensus(List<Ladder.Rung> rungs, DoubleUnaryOperator curve) {
        ToDoubleFunction<Ladder.Rung> offset = rung -> rung.index() - curve.applyAsDouble(rung.time1());
        double usual =
                Math.clamp(Statistics.median(rungs.stream().mapToDouble(offset)), -LARGEST_DISTANCE, LARGEST_DISTANCE);
        double[] distances = rungs.stream()
                .mapToDouble(rung -> Math.abs(offset.applyAsDouble(rung) - usual))
                .toArray();
        // An index column that goes wrong does so gradually, so the neighbours of an outlier are suspect too.
        for (int i = 1; i < distances.length; i++) {
            int back = distances.length - 1 - i;
            distances[i] = distances[i] > LARGEST_DISTANCE_NEXT_TO_OUTLIER
                    ? Math.max(distances[i], distances[i - 1])
                    : distances[i];
            distances[back] = distances[back] > LARGEST_DISTANCE_NEXT_TO_OUTLIER
                    ? Math.max(distances[back], distances[back + 1])
                    : distances[back];
        }
        List<Ladder.Rung> kept = IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= LARGEST_DISTANCE)
                .mapToObj(rungs::get)
                .toList();
        return kept.size() < 2 ? List.of() : kept;
    }

    /** The carbon numbers of the knots: around every peak and marker, and at least three. */
    private static int[] carbons(
            PiecewiseLinearScale trend, ThermalScale scale, List<NamedPeak> samples, List<Ladder.Rung> rungs) {
        Range claims = Range.of(DoubleStream.concat(
                samples.stream().mapToDouble(NamedPeak::reference1),
                rungs.stream().mapToDouble(Ladder.Rung::index)));
        Range reach = claims.widened(Units.CARBON);
        Range places = Range.of(DoubleStream.concat(
                samples.stream()
                        .mapToDouble(
                                s -> Math.clamp(trend.indexAt(scale.progress(s.time1())), reach.from(), reach.to())),
                rungs.stream().mapToDouble(Ladder.Rung::index)));
        int first = (int) Math.floor(places.from() / Units.CARBON) - 1;
        return IntStream.rangeClosed(first, (int) Math.ceil(places.to() / Units.CARBON) + 1)
                .toArray();
    }

    /** The refusal, if the named peaks are too few or too close together to fit a scale. */
    static Optional<FitException> tooLittleData(List<NamedPeak> samples) {
        long compounds = NamedPeak.distinctClaims(samples);
        if (compounds < IndexModelFit.FEWEST_COMPOUNDS) {
            return Optional.of(new FitException("too few identifications: the list has "
                    + Numbers.count(compounds, "compound")
                    + " with a reference index on the first column (RI1), and a fit needs "
                    + IndexModelFit.FEWEST_COMPOUNDS + " or a measured alkane ladder"));
        }
        boolean narrow = Range.of(samples.stream().mapToDouble(NamedPeak::reference1))
                                .span()
                        < NARROWEST_SPAN
                || Range.of(samples.stream().mapToDouble(NamedPeak::time1)).span() == 0;
        return narrow ? Optional.of(clustered()) : Optional.empty();
    }

    static FitException clustered() {
        return new FitException("the identified peaks are too clustered: a fit needs them to span at least "
                + Numbers.plain(NARROWEST_SPAN) + " index units in the first dimension, or a measured alkane ladder");
    }

    static FitException unexplained() {
        return new FitException("the fit explains nothing: the names' reference indices (RI1) follow first-dimension"
                + " time no better than if the names were shuffled among the peaks; check that names and times belong"
                + " together, and the indices to the first column's phase");
    }

    AlkaneCurve curve() {
        return new AlkaneCurve(scale, firstCarbon, knots);
    }
}
