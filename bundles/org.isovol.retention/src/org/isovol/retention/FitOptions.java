package org.isovol.retention;

import java.util.Optional;
import org.isovol.model.Ladder;
import org.isovol.retention.thermo.Thermodynamics;

/**
 * The choices in fitting a model to a run. None is needed.
 *
 * @param thermodynamics present if the verdicts are to come from the thermodynamic model
 */
public record FitOptions(CurveForm curve, Optional<Ladder> ladder, Optional<Thermodynamics> thermodynamics) {
    public static final FitOptions DEFAULT = new FitOptions(CurveForm.ADAPTIVE, Optional.empty());

    /** For the index-based model. */
    public FitOptions(CurveForm curve, Optional<Ladder> ladder) {
        this(curve, ladder, Optional.empty());
    }

    public FitOptions withThermodynamics(Optional<Thermodynamics> choice) {
        return new FitOptions(curve, ladder, choice);
    }

    public FitOptions withCurve(CurveForm form) {
        return new FitOptions(form, ladder, thermodynamics);
    }

    public FitOptions withLadder(Ladder measured) {
        return new FitOptions(curve, Optional.of(measured), thermodynamics);
    }
}
