package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.isovol.model.Homologue;
import org.isovol.model.Ladder;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Calibrant;

/**
 * A peak as the fit sees it.
 *
 * @param claim equal for peaks that claim the same reference values, which are held out together
 * @param time1 like {@code time2} and the first reference index, a copy of the peak's, or NaN where it has none. Every
 *     round of a fit reads them, and a long list's peaks do not fit into the processor's cache
 */
public record Sample(Peak peak, int claim, double time1, double time2, double reference1) {
    private static final Comparator<Calibrant.Key> ORDER = Comparator.comparingDouble(Calibrant.Key::time1)
            .thenComparingDouble(key -> key.time2().orElse(0))
            .thenComparingDouble(key -> key.index1().orElse(0))
            .thenComparingDouble(key -> key.index2().orElse(0));

    private record Claim(String name, OptionalDouble index1, OptionalDouble index2) {}

    Sample(Peak peak, int claim) {
        this(
                peak,
                claim,
                peak.time1(),
                peak.time2().orElse(Double.NaN),
                peak.compound().index1().map(ReferenceIndex::value).orElse(Double.NaN));
    }

    /** The peaks that have a reference value, in an order that does not depend on that of the list. */
    public static List<Sample> of(List<Peak> peaks) {
        Map<Claim, Integer> claims = new HashMap<>();
        List<Sample> samples = new ArrayList<>();
        List<Map.Entry<Calibrant.Key, Peak>> sorted = peaks.stream()
                .map(peak -> Map.entry(Calibrant.Key.of(peak), peak))
                .sorted(Map.Entry.<Calibrant.Key, Peak>comparingByKey(ORDER)
                        .thenComparing(entry -> entry.getValue().compound().name()))
                .toList();
        for (Map.Entry<Calibrant.Key, Peak> entry : sorted) {
            Calibrant.Key key = entry.getKey();
            Peak peak = entry.getValue();
            if (key.index1().isPresent() || key.index2().isPresent()) {
                Claim claim = new Claim(peak.compound().name().toLowerCase(Locale.ROOT), key.index1(), key.index2());
                claims.putIfAbsent(claim, claims.size());
                samples.add(new Sample(peak, claims.get(claim)));
            }
        }
        return samples;
    }

    /** Negative, so that no peak of the list shares it. */
    static int markerClaim(Ladder.Rung rung) {
        return -(int) rung.index();
    }

    static long distinctClaims(List<Sample> samples) {
        return samples.stream().mapToInt(Sample::claim).distinct().count();
    }

    boolean isOf(Homologue.Series series) {
        return Homologue.named(peak.compound().name())
                .filter(member -> member.series() == series)
                .isPresent();
    }

    boolean hasSecondDimension() {
        return peak.time2().isPresent() && peak.compound().index2().isPresent();
    }

    ReferenceIndex index1() {
        return peak.compound().index1().orElseThrow();
    }

    ReferenceIndex index2() {
        return peak.compound().index2().orElseThrow();
    }
}
