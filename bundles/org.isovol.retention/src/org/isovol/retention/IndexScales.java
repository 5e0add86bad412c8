package org.isovol.retention;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.retention.internal.ElutionConditions;
import org.isovol.retention.internal.Residual;
import org.isovol.retention.internal.Surface;

/**
 * The two index scales of a run, which turn indices into times and back.
 *
 * @param second empty where only the first dimension could be fitted
 */
public record IndexScales(AlkaneTimes first, Optional<IsovolatilityCurves> second) {
    private static final int MOST_WRAPS = 100;

    /** Where a compound elutes, from its reference indices alone. */
    public Optional<Position> predict(Compound compound) {
        return predict(compound, Optional.empty(), Optional.empty());
    }

    Optional<Position> predict(Compound compound, Optional<SharedError> shared1, Optional<SharedError> shared2) {
        return compound.index1()
                .map(reference -> first.predict(reference, shared1))
                .map(time1 -> new Position(time1, predictSecond(compound, time1, shared2)));
    }

    private Optional<IsovolatilityCurves.Expectation> expect(
            Compound compound, double time1, Optional<SharedError> shared) {
        return second.flatMap(curves -> curves.expect(first, time1, compound, shared));
    }

    private Optional<Prediction> predictSecond(Compound compound, Prediction time1, Optional<SharedError> shared) {
        return expect(compound, time1.time(), shared).map(expected -> {
            Prediction time2 = expected.prediction();
            // An error in the first index moves the elution temperature, and the second time with it.
            Surface.Local moved = expect(compound, time1.time() + time1.uncertainty(), shared)
                    .orElseThrow()
                    .local();
            return new Prediction(
                    time2.time(),
                    Math.hypot(time2.uncertainty(), moved.time() - time2.time()),
                    time2.extrapolated() || time1.extrapolated());
        });
    }

    /** Sets a peak against its claim. Without a modulation period nothing wraps. */
    public Comparison compare(Peak peak, OptionalDouble period) {
        return compare(peak, period, Optional.empty(), Optional.empty());
    }

    /** The same, with what like compounds say of the claim in each dimension. */
    public Comparison compare(
            Peak peak, OptionalDouble period, Optional<SharedError> shared1, Optional<SharedError> shared2) {
        Compound compound = peak.compound();
        Optional<Deviation> deviation1 =
                compound.index1().map(reference -> first.deviation(peak.time1(), reference, shared1));
        Optional<Position> expected = predict(compound, shared1, shared2);
        Optional<IsovolatilityCurves.Expectation> there =
                peak.time2().isPresent() ? expect(compound, peak.time1(), shared2) : Optional.empty();
        if (there.isEmpty()) {
            return new Comparison(expected, deviation1, Optional.empty(), 0);
        }
        Residual residual = there.get().residual(peak.time2().getAsDouble(), period.orElse(0));
        if (!IsovolatilityCurves.resolves(residual.spread(), period.orElse(0))) {
            return new Comparison(expected, deviation1, Optional.empty(), 0);
        }
        if (expected.isEmpty()) {
            Prediction own = new Prediction(
                    peak.time1(),
                    first.scatter().time(),
                    !first.covers(ElutionConditions.nearestIndex(first, peak.time1())));
            expected = Optional.of(new Position(own, predictSecond(compound, own, shared2)));
        }
        Deviation deviation2 =
                new Deviation(residual.z(), there.get().fitUncertainty(), OptionalDouble.of(residual.spread()));
        return new Comparison(expected, deviation1, Optional.of(deviation2), residual.wraps());
    }

    /** The second-dimension index measured at an unwrapped position. */
    public OptionalDouble index2(double time1, double time2) {
        return second.isPresent() ? second.get().indexScale(first, time1).apply(time2) : OptionalDouble.empty();
    }

    /** The unwrapped time of an isovolatility curve. */
    public OptionalDouble time2(double time1, double index) {
        return second.stream()
                .mapToDouble(curves -> curves.at(ElutionConditions.onCurve(first, time1, index))
                        .time())
                .findAny();
    }

    /** The wraps of a peak whose name cannot be relied on: those that put it most plausibly among the fitted peaks. */
    public int likelyWraps(double time1, double time2, double period) {
        if (second.isEmpty()) {
            return 0;
        }
        Range polarities = second.get().polarities();
        double index1 = ElutionConditions.nearestIndex(first, time1);
        double holdUp =
                second.get().at(ElutionConditions.onCurve(first, time1, index1)).holdUp();
        DoubleFunction<OptionalDouble> scale = second.get().indexScale(first, time1);
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int wraps = 0; wraps <= MOST_WRAPS; wraps++) {
            double time = time2 + wraps * period;
            OptionalDouble index = scale.apply(time);
            if (index.isPresent()) {
                double polarity = index.getAsDouble() - index1;
                double outside =
                        Math.max(0, Math.max(polarities.from() - polarity, polarity - polarities.to())) / Units.CARBON;
                // Even in the index within the fitted polarities, which is 1/(adjusted time) in the time.
                double score = wraps * Math.log(Residual.WRAP_ODDS) - Math.log(time - holdUp) - outside * outside / 2;
                if (score > bestScore) {
                    best = wraps;
                    bestScore = score;
                } else if (polarity > polarities.to()) {
                    break;
                }
            }
        }
        return best;
    }
}
