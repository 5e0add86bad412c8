package org.isovol.retention;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.retention.internal.ModelAdaptation;
import org.isovol.retention.internal.RunFit;
import org.isovol.retention.internal.SharedErrorPosterior;

/** The index-based model of one method, fitted to one run. */
public final class IndexModel implements RetentionModel {
    /**
     * Where a model came from.
     *
     * @param run the name of the peak list it was fitted to
     * @param ladder the measured ladder that pinned it
     * @param ladderContradicted whether most of that run's reference indices disagree with the ladder
     * @param secondDimensionProblem why a two-dimensional run gave no isovolatility curves
     * @param firstPhase the phase that its first reference indices were looked up or predicted for
     */
    public record Origin(
            String run,
            boolean periodInferred,
            Optional<Ladder> ladder,
            boolean ladderContradicted,
            Optional<String> secondDimensionProblem,
            Optional<Phase> firstPhase) {
        public Origin(
                String run,
                boolean periodInferred,
                Optional<Ladder> ladder,
                boolean ladderContradicted,
                Optional<String> secondDimensionProblem) {
            this(run, periodInferred, ladder, ladderContradicted, secondDimensionProblem, Optional.empty());
        }
    }

    private final Method method;
    private final IndexScales scales;
    private final PeakWidths widths;
    private final Origin origin;
    private final List<Calibrant> calibrants;
    private final Map<Calibrant.Key, Calibrant> byKey = new HashMap<>();
    private final Optional<SharedErrors> sharedErrors;

    /** Computed on first use. A list without further hits never needs it. */
    private final AtomicReference<SharedErrorPosterior> learned = new AtomicReference<>();

    /** The whole fit that it came from, if that was kept. It is not saved. */
    private final AtomicReference<RunFit> wholeFit = new AtomicReference<>();

    private IndexModel(
            Method method,
            IndexScales scales,
            PeakWidths widths,
            Origin origin,
            List<Calibrant> calibrants,
            Optional<SharedErrors> sharedErrors) {
        this.method = method;
        this.scales = scales;
        this.widths = widths;
        this.origin = origin;
        this.calibrants = List.copyOf(calibrants);
        this.sharedErrors = sharedErrors;
        calibrants.forEach(calibrant -> byKey.putIfAbsent(calibrant.key(), calibrant));
    }

    public static IndexModel of(
            Method method, IndexScales scales, PeakWidths widths, Origin origin, List<Calibrant> calibrants) {
        return new IndexModel(method, scales, widths, origin, calibrants, Optional.empty());
    }

    public IndexModel withSharedErrors(Optional<SharedErrors> saved) {
        return new IndexModel(method, scales, widths, origin, calibrants, saved);
    }

    IndexModel remembering(RunFit fit) {
        wholeFit.set(fit.isWorthKeeping() ? fit : null);
        return this;
    }

    Optional<RunFit> wholeFit() {
        return Optional.ofNullable(wholeFit.get());
    }

    /**
     * The model for judging another run. The scales stay as they are. Where that run's compounds have structures, its
     * probable peaks add to what the model knows of shared errors, and show how far retention has drifted. What it
     * adds is no part of {@link #sharedErrors}, and so is not saved.
     *
     * @param statuses what the analyst has settled, by position in the run
     * @param period that of the run
     */
    public IndexModel adaptedTo(PeakList run, Map<Integer, PeakStatus> statuses, OptionalDouble period) {
        List<Peak> described = run.peaks().stream()
                .filter(peak -> peak.compound().descriptors().isPresent())
                .toList();
        if (2
                        * described.stream()
                                .map(Calibrant.Key::of)
                                .filter(byKey::containsKey)
                                .count()
                >= described.size()) {
            return this;
        }
        IndexModel adapted = withSharedErrors(sharedErrors);
        adapted.byKey.clear();
        adapted.learned.set(ModelAdaptation.learn(
                run,
                statuses,
                period,
                scales,
                sharedErrors.orElse(SharedErrors.NONE),
                (errors, peak) -> compare(peak, period, Optional.of(errors))));
        return adapted;
    }

    @Override
    public Method method() {
        return method;
    }

    /** The method for finding another run's reference values: this one's, with the first phase that was assumed. */
    public Method referenceMethod() {
        return origin.firstPhase()
                .filter(assumed -> method.column(1).phase().isEmpty())
                .map(method::withFirstPhase)
                .orElse(method);
    }

    public IndexScales scales() {
        return scales;
    }

    @Override
    public PeakWidths widths() {
        return widths;
    }

    public Origin origin() {
        return origin;
    }

    public List<Calibrant> calibrants() {
        return calibrants;
    }

    /**
     * The observations from which shared errors are predicted; nothing if the run had neither structures nor a ladder.
     */
    public Optional<SharedErrors> sharedErrors() {
        return sharedErrors;
    }

    private synchronized Optional<SharedErrorPosterior> learned() {
        if (learned.get() == null && sharedErrors.isPresent()) {
            learned.set(new SharedErrorPosterior(scales, sharedErrors.get(), Optional.empty()));
        }
        return Optional.ofNullable(learned.get());
    }

    @Override
    public Optional<Position> predict(Compound compound) {
        return compound.index1().flatMap(index -> {
            Optional<SharedErrorPosterior> errors = learned();
            double time = scales.first().time(index.value());
            return scales.predict(
                    compound,
                    errors.flatMap(known -> known.first(compound, time, false)),
                    errors.flatMap(known -> known.second(compound, time, false)));
        });
    }

    /**
     * Sets a peak against its claim. A peak that the model was fitted to meets the model as fitted without it, so that
     * its claim has no part in its expected position.
     *
     * @param period that of the peak's own run
     */
    public Comparison compare(Peak peak, OptionalDouble period) {
        return atHand(peak, period).orElseGet(() -> compare(peak, period, learned()));
    }

    /** The same for many peaks, on all cores. */
    public List<Comparison> compareAll(List<Peak> peaks, OptionalDouble period) {
        Optional<SharedErrorPosterior> errors =
                peaks.stream().allMatch(peak -> atHand(peak, period).isPresent()) ? Optional.empty() : learned();
        return peaks.parallelStream()
                .map(peak -> atHand(peak, period).orElseGet(() -> compare(peak, period, errors)))
                .toList();
    }

    /** The comparison of a calibrant, or of a claim without any reference index. */
    private Optional<Comparison> atHand(Peak peak, OptionalDouble period) {
        Calibrant calibrant = byKey.get(Calibrant.Key.of(peak));
        if (calibrant != null && (calibrant.heldOut().wraps() == 0 || period.equals(method.modulationPeriod()))) {
            return Optional.of(calibrant.heldOut());
        }
        boolean placed =
                peak.compound().index1().isPresent() || peak.compound().index2().isPresent();
        return placed ? Optional.empty() : Optional.of(Comparison.NONE);
    }

    private Comparison compare(Peak peak, OptionalDouble period, Optional<SharedErrorPosterior> errors) {
        return scales.compare(
                peak,
                period,
                errors.flatMap(known -> known.first(peak.compound(), peak.time1(), true)),
                errors.flatMap(known -> known.second(peak.compound(), peak.time1(), true)));
    }
}
