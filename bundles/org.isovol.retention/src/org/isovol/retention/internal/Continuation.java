package org.isovol.retention.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.Peak;
import org.isovol.retention.Calibrant;
import org.isovol.retention.PeakStatus;

/** When a fit may go on from an earlier one, and which of its rows that one had too. */
final class Continuation {
    /** With fewer probable names, single ones decide the start, the smoothing and the checks of a fit. */
    private static final int FEWEST_PROBABLE = 100;

    /** The most peaks that may have changed, as a part of the probable names. */
    private static final double MOST_CHANGED = 0.1;

    /** What a kept fit takes for each peak, and the part of the heap that it may have. */
    private static final double BYTES_PER_PEAK = 15_000;

    private static final double MOST_MEMORY = 0.15;

    private record Claim(Calibrant.Key position, String name) {
        static Claim of(Peak peak) {
            return new Claim(Calibrant.Key.of(peak), peak.compound().name());
        }
    }

    private record Ruled(Claim claim, Optional<PeakStatus> status) {}

    private Continuation() {}

    /** Whether a fit with so many probable names is one to go on from. */
    static boolean isUseful(RunFit.Input input, double probable) {
        return probable >= FEWEST_PROBABLE
                && input.run().peaks().size() * BYTES_PER_PEAK
                        <= MOST_MEMORY * Runtime.getRuntime().maxMemory();
    }

    /**
     * Whether so little has changed that the search for a start would end in the same place.
     *
     * @param probable the expected number of right names in the earlier fit
     */
    static boolean isPossible(RunFit.Input before, double probable, RunFit.Input after) {
        if (!before.options().equals(after.options())) {
            return false;
        }
        Set<Ruled> earlier = ruled(before);
        Set<Ruled> later = ruled(after);
        long kept = later.stream().filter(earlier::contains).count();
        // The earliest peak bounds the hold-up time.
        return Math.max(earlier.size(), later.size()) - kept <= MOST_CHANGED * probable
                && Double.compare(earliest(before), earliest(after)) == 0;
    }

    private static Set<Ruled> ruled(RunFit.Input input) {
        List<Peak> peaks = input.run().peaks();
        return IntStream.range(0, peaks.size())
                .mapToObj(i -> new Ruled(
                        Claim.of(peaks.get(i)),
                        Optional.ofNullable(input.statuses().get(i))))
                .collect(Collectors.toSet());
    }

    private static double earliest(RunFit.Input input) {
        return input.open().stream().mapToDouble(Peak::time1).min().orElse(0);
    }

    /** For each later row, the earlier one of the same peak and compound; −1 without one. */
    static int[] earlierRows(List<NamedPeak> earlier, List<NamedPeak> later) {
        Map<Claim, Integer> rows = HashMap.newHashMap(earlier.size());
        for (int row = 0; row < earlier.size(); row++) {
            rows.put(Claim.of(earlier.get(row).peak()), row);
        }
        return later.stream()
                .mapToInt(sample -> {
                    Integer row = rows.get(Claim.of(sample.peak()));
                    return row != null && earlier.get(row).compound().equals(sample.compound()) ? row : -1;
                })
                .toArray();
    }
}
