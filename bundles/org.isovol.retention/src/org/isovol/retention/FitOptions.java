package org.isovol.retention;

import java.util.Optional;
import org.isovol.model.Ladder;

/** The choices in fitting an index-based model. None is needed. */
public record FitOptions(CurveForm curve, Optional<Ladder> ladder) {
    public static final FitOptions DEFAULT = new FitOptions(CurveForm.ADAPTIVE, Optional.empty());

    public FitOptions withCurve(CurveForm form) {
        return new FitOptions(form, ladder);
    }

    public FitOptions withLadder(Ladder measured) {
        return new FitOptions(curve, Optional.of(measured));
    }
}
