package org.isovol.retention;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.retention.internal.Entry;
import org.isovol.retention.internal.Surface;

/**
 * The two index scales of a run, which turn indices into times and back.
 *
 * @param second empty where only the first dimension could be fitted
 */
public record IndexScales(AlkaneTimes first, Optional<IsovolatilityCurves> second) {
    /** The odds of one more wrap for a peak of which nothing else is known. */
    private static final double WRAP_ODDS = 0.3;

    private static final int MOST_WRAPS = 100;

    /** Where a compound elutes, from its reference indices alone. */
    public Optional<Position> predict(Compound compound) {
        return compound.index1().map(first::predict).map(time1 -> new Position(time1, predictSecond(compound, time1)));
    }

    private Optional<Prediction> predictSecond(Compound compound, Prediction time1) {
        return second.flatMap(curves -> compound.index2().map(reference -> {
            Prediction time2 = curves.predict(Entry.of(first, time1.time(), compound), reference);
            // An error in the first index moves the elution temperature, and the second time with it.
            double moved = curves.at(Entry.of(first, time1.time() + time1.uncertainty(), compound))
                            .time()
                    - time2.time();
            return new Prediction(
                    time2.time(), Math.hypot(time2.uncertainty(), moved), time2.extrapolated() || time1.extrapolated());
        }));
    }

    /** Sets a peak against its claim. Without a modulation period nothing wraps. */
    public Comparison compare(Peak peak, OptionalDouble period) {
        Compound compound = peak.compound();
        Optional<Deviation> deviation1 = compound.index1().map(reference -> first.deviation(peak.time1(), reference));
        Optional<Position> expected = predict(compound);
        if (second.isEmpty() || compound.index2().isEmpty() || peak.time2().isEmpty()) {
            return new Comparison(expected, deviation1, Optional.empty(), 0);
        }
        IsovolatilityCurves curves = second.get();
        Surface.Point point = Entry.of(first, peak.time1(), compound);
        double time2 = peak.time2().getAsDouble();
        double step = period.orElse(0);
        int wraps =
                step > 0 ? (int) Math.clamp(Math.floor((curves.at(point).time() - time2) / step), 0, MOST_WRAPS) : 0;
        Deviation deviation2 = curves.deviation(point, compound.index2().get(), time2 + wraps * step);
        if (step > 0 && deviation2.z() < 0) {
            Deviation later = curves.deviation(point, compound.index2().get(), time2 + (wraps + 1) * step);
            if (Math.abs(later.z()) < Math.abs(deviation2.z())) {
                deviation2 = later;
                wraps++;
            }
        }
        if (expected.isEmpty()) {
            Prediction own = new Prediction(
                    peak.time1(), first.scatter().time(), !first.covers(Entry.nearestIndex(first, peak.time1())));
            expected = Optional.of(new Position(own, predictSecond(compound, own)));
        }
        return new Comparison(expected, deviation1, Optional.of(deviation2), wraps);
    }

    /** The second-dimension index measured at an unwrapped position. */
    public OptionalDouble index2(double time1, double time2) {
        return second.isPresent() ? second.get().index(first, time1, time2) : OptionalDouble.empty();
    }

    /** The unwrapped time of an isovolatility curve. */
    public OptionalDouble time2(double time1, double index) {
        return second.stream()
                .mapToDouble(
                        curves -> curves.at(Entry.onCurve(first, time1, index)).time())
                .findAny();
    }

    /** The wraps of a peak whose name cannot be relied on: those that put it most plausibly among the fitted peaks. */
    public int likelyWraps(double time1, double time2, double period) {
        if (second.isEmpty()) {
            return 0;
        }
        Range polarities = second.get().polarities();
        double index1 = Entry.nearestIndex(first, time1);
        double holdUp = second.get().at(Entry.onCurve(first, time1, index1)).holdUp();
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int wraps = 0; wraps <= MOST_WRAPS; wraps++) {
            double time = time2 + wraps * period;
            OptionalDouble index = index2(time1, time);
            if (index.isPresent()) {
                double polarity = index.getAsDouble() - index1;
                double outside =
                        Math.max(0, Math.max(polarities.from() - polarity, polarity - polarities.to())) / Units.CARBON;
                // Even in the index within the fitted polarities, which is 1/(adjusted time) in the time.
                double score = wraps * Math.log(WRAP_ODDS) - Math.log(time - holdUp) - outside * outside / 2;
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
