package org.isovol.library;

import java.util.Objects;
import java.util.Optional;
import org.isovol.model.ReferenceIndex;

/**
 * One retention index in a library, on the n-alkane scale.
 *
 * @param uncertainty one standard deviation, in index units
 * @param estimated whether the library marks it as computed rather than measured
 * @param source where it came from, in words for the user
 * @param run the fingerprint of the user's run that it was taken from, if any
 */
public record LibraryValue(
        IndexPhase phase, double index, double uncertainty, boolean estimated, String source, Optional<String> run) {
    public LibraryValue {
        Objects.requireNonNull(phase);
        // An index that is out of range is refused here, where its reader can still say in which row it stands.
        index = new ReferenceIndex(index, uncertainty, source).value();
    }

    /** A measured value that is from none of the user's runs. */
    public static LibraryValue measured(IndexPhase phase, double index, double uncertainty, String source) {
        return new LibraryValue(phase, index, uncertainty, false, source, Optional.empty());
    }
}
