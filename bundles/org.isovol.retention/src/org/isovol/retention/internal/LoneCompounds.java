package org.isovol.retention.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isovol.model.Units;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Calibrant;

/**
 * Finds a first or last compound that stands far from the rest of a short list. It decides the starting curve, the
 * assumed oven program and the smoothing almost alone, and no downdate of the fit takes that back.
 */
public final class LoneCompounds {
    /** In a longer list the other compounds settle those things, and a further fit would cost much. */
    private static final int LONGEST_LIST = 150;

    /** A name that is less probable has had no say. */
    private static final double LEAST_TRUST = 0.01;

    private LoneCompounds() {}

    /** Their first reference indices: none, one or two. */
    public static List<OptionalDouble> among(List<Calibrant> calibrants, AlkaneTimes alkanes) {
        if (calibrants.size() > LONGEST_LIST) {
            return List.of();
        }
        List<Calibrant.Key> keys = calibrants.stream()
                .filter(one -> one.trust() > LEAST_TRUST && one.key().index1().isPresent())
                .map(Calibrant::key)
                .sorted(Comparator.comparingDouble(Calibrant.Key::time1))
                .toList();
        return Stream.of(keys, keys.reversed())
                .flatMap(inOrder -> loneFirst(inOrder, alkanes).stream())
                .toList();
    }

    private static Optional<OptionalDouble> loneFirst(List<Calibrant.Key> keys, AlkaneTimes alkanes) {
        return keys.stream()
                .filter(key -> !key.index1().equals(keys.getFirst().index1()))
                .findFirst()
                .filter(next -> Math.abs(ElutionConditions.nearestIndex(alkanes, next.time1())
                                - ElutionConditions.nearestIndex(
                                        alkanes, keys.getFirst().time1()))
                        > Units.CARBON)
                .map(next -> keys.getFirst().index1());
    }
}
