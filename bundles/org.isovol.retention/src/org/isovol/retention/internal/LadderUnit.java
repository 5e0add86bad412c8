package org.isovol.retention.internal;

import java.util.List;
import org.isovol.model.Ladder;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.retention.FitException;
import org.isovol.retention.Range;

/** Notices a ladder whose times are in another unit than a run's. It needs no names, so it serves the shortest list. */
public final class LadderUnit {
    /** What a time is off by if minutes, seconds and milliseconds are mistaken for each other. */
    private static final double[] FACTORS = {Units.MINUTE, 1000, 1000 * Units.MINUTE};

    /** A ladder is suspect if it covers less than this share of the peaks that it would in another unit. */
    private static final double LEAST_SHARE = 0.2;

    private LadderUnit() {}

    public static void check(Ladder ladder, List<Peak> peaks) throws FitException {
        Range markers = Range.of(ladder.rungs().stream().mapToDouble(Ladder.Rung::time1));
        long covered = covered(markers, 1, peaks);
        for (double factor : FACTORS) {
            if (covered
                    < LEAST_SHARE * Math.max(covered(markers, factor, peaks), covered(markers, 1 / factor, peaks))) {
                throw new FitException("the ladder does not overlap the run: its markers elute from " + minutes(markers)
                        + " and the peaks from "
                        + minutes(Range.of(peaks.stream().mapToDouble(Peak::time1)))
                        + "; one of the two files has its times in another unit than it says, such as seconds for"
                        + " minutes");
            }
        }
    }

    /** The peaks between half the first marker's time and twice the last one's, since a ladder may be extrapolated. */
    private static long covered(Range markers, double factor, List<Peak> peaks) {
        Range reach = new Range(factor * markers.from() / 2, factor * markers.to() * 2);
        return peaks.stream().filter(peak -> reach.contains(peak.time1())).count();
    }

    private static String minutes(Range seconds) {
        return Numbers.fixed(seconds.from() / Units.MINUTE, 2) + " to " + Numbers.fixed(seconds.to() / Units.MINUTE, 2)
                + " min";
    }
}
