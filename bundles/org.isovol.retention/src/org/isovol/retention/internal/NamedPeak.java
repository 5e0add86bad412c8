package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;

/**
 * A peak under one of its possible names: one row of a fit.
 *
 * @param peak with that name as its claim
 * @param id its number among the run's samples; negative for a marker of the ladder
 * @param claim equal for the samples of one compound, which are held out together
 * @param place equal for the samples of one peak with its slices and tails, which are held out together too
 * @param time1 like {@code time2} and the first reference index, a copy of the peak's, or NaN where it has none. Every
 *     round of a fit reads them, and a long list's peaks do not fit into the processor's cache
 */
public record NamedPeak(Peak peak, int id, int claim, int place, double time1, double time2, double reference1) {
    /** An order that does not depend on that of the list. */
    static final Comparator<Peak> ORDER = Comparator.comparingDouble(Peak::time1)
            .thenComparingDouble(peak -> peak.time2().orElse(0))
            .thenComparing(peak -> peak.compound().name())
            .thenComparingDouble(peak -> value(peak.compound().index1()))
            .thenComparingDouble(peak -> value(peak.compound().index2()))
            .thenComparingDouble(peak -> peak.area().orElse(0))
            .thenComparingDouble(peak -> peak.match().orElse(0));

    NamedPeak(Peak peak, int id, int claim, int place) {
        this(
                peak,
                id,
                claim,
                place,
                peak.time1(),
                peak.time2().orElse(Double.NaN),
                value(peak.compound().index1()));
    }

    private static double value(Optional<ReferenceIndex> index) {
        return index.isPresent() ? index.get().value() : Double.NaN;
    }

    /** The peaks that have a reference value, each under its own name and as a place of its own. */
    public static List<NamedPeak> of(List<Peak> peaks) {
        CompoundIds claims = new CompoundIds();
        List<NamedPeak> samples = new ArrayList<>();
        peaks.stream()
                .filter(peak -> hasIndex(peak.compound()))
                .sorted(ORDER)
                .forEachOrdered(peak ->
                        samples.add(new NamedPeak(peak, samples.size(), claims.id(peak.compound()), samples.size())));
        return samples;
    }

    /** The row of each sample, by its id. */
    static int[] rows(List<NamedPeak> samples, int ids) {
        int[] rows = new int[ids];
        for (int row = 0; row < samples.size(); row++) {
            if (samples.get(row).id >= 0) {
                rows[samples.get(row).id] = row;
            }
        }
        return rows;
    }

    static boolean hasIndex(Compound compound) {
        return compound.index1().isPresent() || compound.index2().isPresent();
    }

    static long distinctClaims(List<NamedPeak> samples) {
        return samples.stream().mapToInt(NamedPeak::claim).distinct().count();
    }

    static boolean isOf(Compound compound, Homologue.Series series) {
        return Homologue.named(compound.name())
                .filter(member -> member.series() == series)
                .isPresent();
    }

    Compound compound() {
        return peak.compound();
    }

    boolean isLeftOutWith(NamedPeak other) {
        return claim == other.claim || place == other.place;
    }

    boolean hasFirstDimension() {
        return compound().index1().isPresent();
    }

    ReferenceIndex index1() {
        return compound().index1().orElseThrow();
    }
}
