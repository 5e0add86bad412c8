package org.isovol.library;

import java.util.Map;
import java.util.OptionalDouble;
import org.isovol.model.Units;

/** The indices of saturated straight-chain fatty acid methyl esters, which rise by 100 with each carbon. */
public final class MethylEsters {
    /** The means over the built-in library's esters from C8 on; 5% phenyl is dimethyl plus their usual difference. */
    private static final Map<PhaseFamily, Double> OFFSETS =
            Map.of(PhaseFamily.DIMETHYL, 311.0, PhaseFamily.PHENYL_5, 324.0, PhaseFamily.WAX, 591.0);

    private static final int SHORTEST = 4;

    private MethylEsters() {}

    /**
     * Empty on a family for which the line is not known.
     *
     * @param carbons in the acid
     */
    public static OptionalDouble index(int carbons, PhaseFamily family) {
        return carbons >= SHORTEST && OFFSETS.containsKey(family)
                ? OptionalDouble.of(Units.CARBON * carbons + OFFSETS.get(family))
                : OptionalDouble.empty();
    }
}
