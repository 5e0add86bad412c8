package org.isovol.structure.internal.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.ModulationPeriod;
import org.isovol.structure.internal.Parallel;

/**
 * A run fitted under a guess at its second phase. It lends the second times an index scale, and unwraps them.
 *
 * @param peaks those that elute where they should in the first dimension
 */
record Provisional(IndexModel model, List<Peak> peaks) {
    /** In standard deviations. */
    private static final double WELL_BEHAVED = 3;

    /**
     * The fit whose second times follow its guess most closely.
     *
     * @param starts each gives a compound a second index
     */
    static Optional<Provisional> best(PeakList run, Method method, List<UnaryOperator<Compound>> starts) {
        List<PeakList> guesses = starts.stream()
                .map(start -> run.withPeaks(
                        Parallel.map(run.peaks(), peak -> peak.isNamed() ? peak.mapCompounds(start) : peak)))
                .toList();
        Method completed = ModulationPeriod.complete(method, run);
        return Parallel.map(guesses, guess -> fit(guess, completed)).stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Provisional::misfit));
    }

    private static Optional<Provisional> fit(PeakList run, Method method) {
        try {
            IndexModel model = IndexModelFit.fit(run, method, FitOptions.DEFAULT);
            List<Peak> peaks = run.peaks().stream()
                    .filter(peak -> peak.time2().isPresent()
                            && model.scales().first().index(peak.time1()).isPresent())
                    .filter(peak -> model.compare(peak, model.method().modulationPeriod())
                            .first()
                            .filter(deviation -> Math.abs(deviation.z()) < WELL_BEHAVED)
                            .isPresent())
                    .toList();
            return model.scales().second().map(curves -> new Provisional(model, peaks));
        } catch (FitException unfit) {
            return Optional.empty();
        }
    }

    /** The median distance of a peak from its guess, in seconds. */
    private double misfit() {
        double[] distances = peaks.stream()
                .flatMapToDouble(peak -> guessedPolarity(peak).stream()
                        .map(polarity -> Math.abs(unwrapped(peak, polarity) - time2(peak, polarity))))
                .toArray();
        return distances.length == 0 ? Double.POSITIVE_INFINITY : StatUtils.percentile(distances, 50);
    }

    /** A polarity is a second index less the first. */
    OptionalDouble guessedPolarity(Peak peak) {
        Compound compound = peak.compound();
        return compound.index2().stream()
                .mapToDouble(
                        index -> index.value() - compound.index1().orElseThrow().value())
                .findAny();
    }

    /** As the peak's position shows it, with the wraps that bring it nearest to an expected polarity. */
    OptionalDouble measuredPolarity(Peak peak, double expected) {
        return model.scales().index2(peak.time1(), unwrapped(peak, expected)).stream()
                .map(index -> index - index1(peak))
                .findAny();
    }

    private double unwrapped(Peak peak, double expected) {
        double read = peak.time2().orElseThrow();
        double period = model.method().modulationPeriod().orElse(0);
        return period > 0 ? read + period * Math.max(0, Math.rint((time2(peak, expected) - read) / period)) : read;
    }

    private double time2(Peak peak, double polarity) {
        return model.scales().time2(peak.time1(), index1(peak) + polarity).orElseThrow();
    }

    private double index1(Peak peak) {
        return model.scales().first().index(peak.time1()).orElseThrow();
    }
}
