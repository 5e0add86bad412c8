package org.isovol.io;

import java.nio.file.Path;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.peaks.LadderFile;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.PeakList;

/** Reads a measured ladder of n-alkanes, fatty acid methyl esters or markers of stated index. */
public final class Ladders {
    private Ladders() {}

    /** For a run whose phases are not known. */
    public static Ladder read(Path file, PeakList run) {
        return read(file, run, Method.UNKNOWN);
    }

    /**
     * Reads the ladder for a run.
     *
     * @param run settles whether times without a unit are minutes or seconds
     * @param method its first phase places esters on the scale of the alkanes
     */
    public static Ladder read(Path file, PeakList run, Method method) {
        return Faults.in(file, () -> new LadderFile(run, carbons -> 100.0 * carbons + 326).read(file));
    }
}
