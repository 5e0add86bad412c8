package org.isovol.retention;

import java.util.Optional;

/** Where a compound is expected. */
public record Position(Prediction first, Optional<Prediction> second) {
    public boolean extrapolated() {
        return first.extrapolated() || second.filter(Prediction::extrapolated).isPresent();
    }
}
