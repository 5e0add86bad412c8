package org.isovol.chemclipse.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.chemclipse.internal.adapter.HostPeak;

/**
 * Finds the slices that the modulator has cut from one compound. They follow one another by a period, within their
 * own width; their hits have a name in common, unless one has no hits; and their heights rise and fall only once.
 */
final class Slices {

    /** The share of a period by which second times may drift from one slice to the next, however narrow they are. */
    private static final double DRIFT = 0.01;

    /** A rise by this factor after a fall begins another compound. */
    private static final double VALLEY = 1.25;

    private Slices() {}

    private record Pair(int earlier, int later, double offset) {}

    /** Peaks, in order of time, as compounds, each with its slices in order of time. */
    static List<List<HostPeak>> merge(List<HostPeak> peaks, double period) {
        int[] next = new int[peaks.size()];
        Arrays.fill(next, -1);
        BitSet follows = new BitSet();
        for (Pair pair : pairs(peaks, period)) {
            if (next[pair.earlier()] < 0 && !follows.get(pair.later())) {
                next[pair.earlier()] = pair.later();
                follows.set(pair.later());
            }
        }
        List<List<HostPeak>> compounds = new ArrayList<>();
        for (int first = follows.nextClearBit(0); first < peaks.size(); first = follows.nextClearBit(first + 1)) {
            compounds.addAll(split(IntStream.iterate(first, i -> i >= 0, i -> next[i])
                    .mapToObj(peaks::get)
                    .toList()));
        }
        return compounds;
    }

    /** The best aligned first. */
    private static List<Pair> pairs(List<HostPeak> peaks, double period) {
        List<Pair> pairs = new ArrayList<>();
        List<Set<String>> names = peaks.stream().map(Slices::names).toList();
        int from = 0;
        for (int i = 0; i < peaks.size(); i++) {
            HostPeak earlier = peaks.get(i);
            while (from < peaks.size() && peaks.get(from).time() - earlier.time() < period / 2) {
                from++;
            }
            for (int j = from; j < peaks.size() && peaks.get(j).time() - earlier.time() < 1.2 * period; j++) {
                HostPeak later = peaks.get(j);
                double offset = Math.abs(later.time() - earlier.time() - period);
                double width = Math.max(earlier.width().orElse(0), later.width().orElse(0));
                if (offset <= Math.clamp(width, DRIFT * period, 0.2 * period) && agree(names.get(i), names.get(j))) {
                    pairs.add(new Pair(i, j, offset));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::offset));
        return pairs;
    }

    private static List<List<HostPeak>> split(List<HostPeak> chain) {
        List<List<HostPeak>> compounds = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int from = 0;
        double highest = 0;
        double valley = Double.POSITIVE_INFINITY;
        for (int i = 0; i < chain.size(); i++) {
            HostPeak slice = chain.get(i);
            if (slice.height() > VALLEY * valley && highest > VALLEY * valley || !agree(names, names(slice))) {
                compounds.add(chain.subList(from, i));
                from = i;
                highest = 0;
                names.clear();
            }
            valley = slice.height() >= highest ? Double.POSITIVE_INFINITY : Math.min(valley, slice.height());
            highest = Math.max(highest, slice.height());
            names.addAll(names(slice));
        }
        compounds.add(chain.subList(from, chain.size()));
        return compounds;
    }

    private static boolean agree(Set<String> some, Set<String> others) {
        return some.isEmpty() || others.isEmpty() || !Collections.disjoint(some, others);
    }

    private static Set<String> names(HostPeak peak) {
        return Marks.ownTargets(peak).stream()
                .map(target -> target.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
