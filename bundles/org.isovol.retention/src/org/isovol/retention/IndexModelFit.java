package org.isovol.retention;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.internal.ConsensusSearch;
import org.isovol.retention.internal.ElutionConditions;
import org.isovol.retention.internal.InternalLadder;
import org.isovol.retention.internal.LadderUnit;
import org.isovol.retention.internal.LoneCompounds;
import org.isovol.retention.internal.NamedPeak;
import org.isovol.retention.internal.RunFit;
import org.isovol.retention.internal.WidthFit;

/** Fits the index-based model to a run's own identified peaks. The result does not depend on their order. */
public final class IndexModelFit {
    /** A fit without a ladder needs this many compounds with a first index. */
    public static final int FEWEST_COMPOUNDS = 8;

    private IndexModelFit() {}

    /**
     * Fits both dimensions, or the first alone where the second cannot be fitted. The first follows a ladder, else the
     * table's own measured indices as far as the names allow, else the names alone, else the markers among the peaks.
     *
     * @param stated as much of the method as is known; a missing modulation period is inferred where that is possible
     * @throws FitException if the list cannot support even the first dimension
     */
    public static IndexModel fit(PeakList list, Method stated, FitOptions options) throws FitException {
        return fit(list, Map.of(), stated, options);
    }

    /** The same, with what the analyst has settled about the peaks at some positions, counted from zero. */
    public static IndexModel fit(PeakList run, Map<Integer, PeakStatus> statuses, Method stated, FitOptions options)
            throws FitException {
        RunFit.Input given = withoutExcluded(run, statuses, stated, options);
        List<Peak> peaks = given.run().peaks();
        if (options.ladder().isPresent()) {
            LadderUnit.check(options.ladder().get(), peaks);
        }
        RunFit.Input input = given.under(ModulationPeriod.complete(stated, given.run()));
        try {
            return heldOutFit(input, stated);
        } catch (FitException refusal) {
            // Many wrong names with wide, predicted intervals can drown the few that have measured indices.
            if (peaks.stream().noneMatch(IndexModelFit::isPredicted)) {
                throw refusal;
            }
            try {
                return heldOutFit(input.unnaming(IndexModelFit::isPredicted), stated);
            } catch (FitException again) {
                throw refusal;
            }
        }
    }

    /**
     * The fit after some more decisions or other names. In a long list a few of those move the model little, so it goes
     * on from the last whole fit, in a small part of the time. The result does not depend on the order of the changes.
     *
     * @param before fitted with the same method and options
     */
    public static IndexModel refit(
            IndexModel before, PeakList run, Map<Integer, PeakStatus> statuses, Method stated, FitOptions options)
            throws FitException {
        RunFit.Input input = withoutExcluded(run, statuses, before.method(), options);
        Optional<RunFit> whole = before.wholeFit();
        Optional<RunFit> continued = whole.isPresent() ? whole.get().continued(input) : Optional.empty();
        return continued.isPresent()
                ? model(input, stated, continued.get(), continued.get().calibrants())
                        .remembering(whole.get())
                : fit(run, statuses, stated, options);
    }

    private static RunFit.Input withoutExcluded(
            PeakList run, Map<Integer, PeakStatus> statuses, Method method, FitOptions options) {
        List<Peak> peaks = new ArrayList<>();
        Map<Integer, PeakStatus> ruled = new HashMap<>();
        for (int position = 0; position < run.peaks().size(); position++) {
            PeakStatus status = statuses.get(position);
            if (status != PeakStatus.EXCLUDED) {
                Optional.ofNullable(status).ifPresent(present -> ruled.put(peaks.size(), present));
                peaks.add(run.peaks().get(position));
            }
        }
        return new RunFit.Input(run.withPeaks(peaks), ruled, method, options, Optional.empty());
    }

    private static boolean isPredicted(Peak peak) {
        return peak.compound()
                .index1()
                .filter(index -> index.origin() == ReferenceIndex.Origin.PREDICTED)
                .isPresent();
    }

    private static IndexModel heldOutFit(RunFit.Input input, Method stated) throws FitException {
        IndexModel model = fit(input, stated);
        return model.origin().ladder().isPresent() ? model : withLoneCompoundsHeldOut(model, input);
    }

    /** Sets the peaks of each {@linkplain LoneCompounds lone compound} against a whole fit that never saw its name. */
    private static IndexModel withLoneCompoundsHeldOut(IndexModel model, RunFit.Input input) {
        List<OptionalDouble> lone =
                LoneCompounds.among(model.calibrants(), model.scales().first());
        if (lone.isEmpty()) {
            return model;
        }
        Map<Calibrant.Key, Comparison> refitted = new HashMap<>();
        for (OptionalDouble index : lone) {
            Predicate<Peak> claims = peak -> Calibrant.Key.of(peak).index1().equals(index);
            try {
                IndexModel without = fit(input.unnaming(claims), input.method());
                input.run().peaks().stream()
                        .filter(claims)
                        .forEach(peak -> refitted.put(
                                Calibrant.Key.of(peak),
                                without.compare(peak, input.method().modulationPeriod())));
            } catch (FitException tooFewLeft) {
                // The downdated fit stands.
            }
        }
        List<Calibrant> calibrants = model.calibrants().stream()
                .map(one -> new Calibrant(one.key(), one.trust(), refitted.getOrDefault(one.key(), one.heldOut())))
                .toList();
        return IndexModel.of(model.method(), model.scales(), model.widths(), model.origin(), calibrants)
                .withSharedErrors(model.sharedErrors());
    }

    private static IndexModel fit(RunFit.Input input, Method stated) throws FitException {
        FitOptions options = input.options();
        Optional<RunFit> byColumn = options.ladder().isPresent() ? Optional.empty() : byOwnIndices(input);
        if (byColumn.filter(fit -> !fit.contradictsLadder()).isPresent()) {
            return model(input, stated, byColumn.get(), byColumn.get().calibrants());
        }
        try {
            RunFit fit = RunFit.of(input);
            return model(input, stated, fit, fit.calibrants());
        } catch (FitException e) {
            if (byColumn.isPresent()) {
                return model(input, stated, byColumn.get(), byColumn.get().calibrants());
            }
            Ladder markers = InternalLadder.among(NamedPeak.of(input.run().peaks()))
                    .filter(found -> options.ladder().isEmpty())
                    .orElseThrow(() -> e);
            RunFit fit = RunFit.of(input.pinnedBy(markers));
            if (fit.contradictsLadder()) {
                throw e;
            }
            return model(input, stated, fit, heldOut(fit, input, markers.rungs()));
        }
    }

    /**
     * How well the first reference indices of some peaks rise with their times, as a log likelihood ratio over shuffled
     * names. It holds where most names are wrong, and is zero for too few. Chance gives up to about 12.
     */
    public static double agreement(List<Peak> peaks) {
        return ConsensusSearch.of(NamedPeak.of(peaks))
                .map(ConsensusSearch::bestScore)
                .orElse(0.0);
    }

    /** Whether a run's names agree with a scale better than by chance, and not far better with one of their own. */
    public static boolean followsScale(PeakList run, AlkaneTimes scale) {
        return ConsensusSearch.of(NamedPeak.of(run.peaks()))
                .map(consensus -> consensus.supports(time -> ElutionConditions.nearestIndex(scale, time)))
                .orElse(false);
    }

    private static Optional<RunFit> byOwnIndices(RunFit.Input input) {
        Optional<Ladder> own = input.run().reading().ladder();
        try {
            return own.isPresent() ? Optional.of(RunFit.of(input.following(own.get()))) : Optional.empty();
        } catch (FitException unusable) {
            return Optional.empty();
        }
    }

    /** A peak that is one of the markers meets the model as fitted without that marker. */
    private static List<Calibrant> heldOut(RunFit fit, RunFit.Input input, List<Ladder.Rung> rungs)
            throws FitException {
        List<Calibrant> calibrants = new ArrayList<>(fit.calibrants());
        for (Ladder.Rung rung : rungs) {
            Predicate<Calibrant> claims = calibrant -> calibrant.key().index1().equals(OptionalDouble.of(rung.index()));
            Ladder rest = new Ladder(
                    rungs.stream().filter(other -> !other.equals(rung)).toList());
            calibrants.removeIf(claims);
            RunFit.of(input.pinnedBy(rest)).calibrants().stream().filter(claims).forEach(calibrants::add);
        }
        return calibrants;
    }

    private static IndexModel model(RunFit.Input input, Method stated, RunFit fit, List<Calibrant> calibrants) {
        IndexModel.Origin origin = new IndexModel.Origin(
                input.run().name(),
                !input.method().equals(stated),
                fit.ladder(),
                fit.contradictsLadder(),
                fit.problem(),
                input.run().reading().lookup().firstPhase());
        PeakWidths widths = WidthFit.of(input.run(), input.method(), calibrants);
        return IndexModel.of(input.method(), fit.scales(), widths, origin, calibrants)
                .withSharedErrors(fit.sharedErrors())
                .remembering(fit);
    }
}
