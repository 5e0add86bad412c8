package org.isovol.retention;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;

/**
 * A peak that a model was fitted to.
 *
 * @param trust the probability that the fit gave to its name being right
 * @param heldOut its comparison with the model as fitted without it and without other peaks of the same claim
 */
public record Calibrant(Key key, double trust, Comparison heldOut) {
    /** The times and reference indices by which the peak is recognised when it is met again. */
    public record Key(double time1, OptionalDouble time2, OptionalDouble index1, OptionalDouble index2) {
        public static Key of(Peak peak) {
            return new Key(
                    peak.time1(),
                    peak.time2(),
                    value(peak.compound().index1()),
                    value(peak.compound().index2()));
        }

        private static OptionalDouble value(Optional<ReferenceIndex> index) {
            return index.isPresent() ? OptionalDouble.of(index.get().value()) : OptionalDouble.empty();
        }
    }

    public boolean trusted() {
        return trust > 0.5;
    }
}
