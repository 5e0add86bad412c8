package org.isovol.retention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.internal.Markers;
import org.isovol.retention.internal.RunFit;
import org.isovol.retention.internal.Sample;
import org.isovol.retention.internal.WidthFit;

/** Fits the index-based model to a run's own identified peaks. The result does not depend on their order. */
public final class IndexModelFit {
    /** A fit without a ladder needs this many compounds with a first index. */
    public static final int FEWEST_COMPOUNDS = 8;

    private IndexModelFit() {}

    /**
     * Fits both dimensions, or the first alone where the second cannot be fitted. Where the identifications cannot
     * carry the first, the ladder behind the table's own measured indices does, or else the markers among its peaks.
     *
     * @param stated as much of the method as is known; a missing modulation period is inferred where that is possible
     * @throws FitException if the list cannot support even the first dimension
     */
    public static IndexModel fit(PeakList list, Method stated, FitOptions options) throws FitException {
        Method method = ModulationPeriod.complete(stated, list);
        List<Sample> samples = Sample.of(list.peaks());
        try {
            RunFit fit = RunFit.of(samples, method, options, list.isTwoDimensional());
            return model(list, stated, fit, options, fit.calibrants(samples, method.modulationPeriod()));
        } catch (FitException e) {
            Optional<Ladder> own = list.reading().ladder().or(() -> Markers.among(samples));
            if (options.ladder().isPresent() || own.isEmpty()) {
                throw e;
            }
            FitOptions pinned = options.withLadder(own.get());
            RunFit fit = RunFit.of(samples, method, pinned, list.isTwoDimensional());
            if (fit.first().contradictsLadder() && list.reading().ladder().isEmpty()) {
                throw e;
            }
            return model(list, stated, fit, pinned, heldOut(fit, samples, method, pinned, list.isTwoDimensional()));
        }
    }

    /** A peak that is a marker of the ladder meets the model as fitted without that marker. */
    private static List<Calibrant> heldOut(
            RunFit fit, List<Sample> samples, Method method, FitOptions pinned, boolean twoDimensional)
            throws FitException {
        List<Calibrant> calibrants = new ArrayList<>(fit.calibrants(samples, method.modulationPeriod()));
        List<Ladder.Rung> rungs = pinned.ladder().orElseThrow().rungs();
        for (Ladder.Rung rung : rungs) {
            Predicate<Calibrant> claims = calibrant -> calibrant.key().index1().equals(OptionalDouble.of(rung.index()));
            if (rungs.size() > 2
                    && calibrants.stream()
                            .filter(claims)
                            .anyMatch(calibrant -> calibrant.key().time1() == rung.time1())) {
                Ladder rest = new Ladder(
                        rungs.stream().filter(other -> !other.equals(rung)).toList());
                List<Calibrant> without = RunFit.of(samples, method, pinned.withLadder(rest), twoDimensional)
                        .calibrants(samples, method.modulationPeriod());
                calibrants.removeIf(claims);
                without.stream().filter(claims).forEach(calibrants::add);
            }
        }
        return calibrants;
    }

    private static IndexModel model(
            PeakList list, Method stated, RunFit fit, FitOptions options, List<Calibrant> calibrants) {
        Method method = ModulationPeriod.complete(stated, list);
        IndexScales scales = fit.scales();
        return IndexModel.of(
                method,
                scales,
                WidthFit.of(list, method, scales),
                new IndexModel.Origin(
                        list.name(),
                        !method.equals(stated),
                        options.ladder(),
                        fit.first().contradictsLadder(),
                        fit.problem()),
                calibrants);
    }
}
