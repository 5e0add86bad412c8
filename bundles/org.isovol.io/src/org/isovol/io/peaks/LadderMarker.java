package org.isovol.io.peaks;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.isovol.io.internal.libraries.IndexScale;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Homologue;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;

/**
 * A compound of a ladder, as its file names it.
 *
 * @param index the retention index that the file states
 */
record LadderMarker(String name, OptionalDouble index) {
    /**
     * In index units. A library's value for an alkane may be a little off, but one this far off is another alkane's.
     */
    private static final double CONTRADICTION = 50;

    /**
     * Its index on the n-alkane scale; empty if neither its name nor the file gives one.
     *
     * @param esters the index of a fatty acid methyl ester by its carbons
     */
    OptionalDouble retentionIndex(IntToDoubleFunction esters) {
        Optional<Homologue> member = Homologue.named(name);
        OptionalDouble stated = index.stream().filter(value -> value > 0).findAny();
        if (member.filter(is -> is.series() == Homologue.Series.ALKANE).isPresent()) {
            double defined = (double) Units.CARBON * member.get().carbons();
            if (Math.abs(stated.orElse(defined) - defined) >= CONTRADICTION && !name.matches("(?i)c ?\\d+")) {
                throw new BadInputException(Faults.quote(name) + " has the index " + Numbers.plain(defined)
                        + " by definition, not " + Numbers.plain(stated.getAsDouble()));
            }
            // "C8" beside an index of 1126 is an ester.
            return Math.abs(stated.orElse(defined) - defined) < CONTRADICTION ? OptionalDouble.of(defined) : stated;
        }
        // Fiehn's indices for the esters are times in milliseconds, far beyond the alkane scale.
        if (member.filter(is -> is.series() == Homologue.Series.METHYL_ESTER).isPresent()
                && stated.orElse(Double.POSITIVE_INFINITY) > ReferenceIndex.MAX) {
            return OptionalDouble.of(esters.applyAsDouble(member.get().carbons()));
        }
        if (stated.isPresent() && IndexScale.isTooSmall(name, stated.getAsDouble())) {
            throw new BadInputException(
                    Faults.quote(name) + " cannot have the index " + Numbers.plain(stated.getAsDouble())
                            + " on the n-alkane scale (decane has 1000); Lee indices cannot serve as a ladder");
        }
        return stated;
    }

    BadInputException unknownIndex() {
        return new BadInputException(Faults.quote(name)
                + " is not an n-alkane or a fatty acid methyl ester; give its index in a column \"RI\"");
    }
}
