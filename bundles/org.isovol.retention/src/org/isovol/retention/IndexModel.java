package org.isovol.retention;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;

/** The index-based model of one method, fitted to one run. */
public final class IndexModel implements RetentionModel {
    /**
     * Where a model came from.
     *
     * @param run the name of the peak list it was fitted to
     * @param ladder the measured ladder that pinned it
     * @param ladderContradicted whether most of that run's reference indices disagree with the ladder
     * @param secondDimensionProblem why a two-dimensional run gave no isovolatility curves
     */
    public record Origin(
            String run,
            boolean periodInferred,
            Optional<Ladder> ladder,
            boolean ladderContradicted,
            Optional<String> secondDimensionProblem) {}

    private final Method method;
    private final IndexScales scales;
    private final PeakWidths widths;
    private final Origin origin;
    private final List<Calibrant> calibrants;
    private final Map<Calibrant.Key, Calibrant> byKey = new HashMap<>();

    private IndexModel(
            Method method, IndexScales scales, PeakWidths widths, Origin origin, List<Calibrant> calibrants) {
        this.method = method;
        this.scales = scales;
        this.widths = widths;
        this.origin = origin;
        this.calibrants = List.copyOf(calibrants);
        calibrants.forEach(calibrant -> byKey.putIfAbsent(calibrant.key(), calibrant));
    }

    public static IndexModel of(
            Method method, IndexScales scales, PeakWidths widths, Origin origin, List<Calibrant> calibrants) {
        return new IndexModel(method, scales, widths, origin, calibrants);
    }

    @Override
    public Method method() {
        return method;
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

    @Override
    public Optional<Position> predict(Compound compound) {
        return scales.predict(compound);
    }

    /**
     * Sets a peak against its claim. A peak that the model was fitted to meets the model as fitted without it, so that
     * its claim has no part in its expected position.
     *
     * @param period that of the peak's own run
     */
    public Comparison compare(Peak peak, OptionalDouble period) {
        Calibrant calibrant = byKey.get(Calibrant.Key.of(peak));
        return calibrant != null && (calibrant.heldOut().wraps() == 0 || period.equals(method.modulationPeriod()))
                ? calibrant.heldOut()
                : scales.compare(peak, period);
    }
}
