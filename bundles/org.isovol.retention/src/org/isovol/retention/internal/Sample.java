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
 */
public record Sample(Peak peak, int claim) {
    private static final Comparator<Calibrant.Key> ORDER = Comparator.comparingDouble(Calibrant.Key::time1)
            .thenComparingDouble(key -> key.time2().orElse(0))
            .thenComparingDouble(key -> key.index1().orElse(0))
            .thenComparingDouble(key -> key.index2().orElse(0));

    private record Claim(String name, OptionalDouble index1, OptionalDouble index2) {}

    /** The peaks that have a reference value, in an order that does not depend on that of the list. */
    public static List<Sample> of(List<Peak> peaks) {
        Map<Claim, Integer> claims = new HashMap<>();
        List<Sample> samples = new ArrayList<>();
        List<Peak> sorted = new ArrayList<>(peaks);
        sorted.sort(Comparator.comparing(Calibrant.Key::of, ORDER)
                .thenComparing(peak -> peak.compound().name()));
        for (Peak peak : sorted) {
            Calibrant.Key key = Calibrant.Key.of(peak);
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

    double time1() {
        return peak.time1();
    }

    double time2() {
        return peak.time2().orElseThrow();
    }

    ReferenceIndex index1() {
        return peak.compound().index1().orElseThrow();
    }

    ReferenceIndex index2() {
        return peak.compound().index2().orElseThrow();
    }
}
