package org.isovol.structure.internal.predictors;

import java.util.Optional;
import org.isovol.model.BadInputException;

/** Predicts indices on one phase. */
public interface Predictor {
    /**
     * The index with its interval.
     *
     * @throws BadInputException with the reason, if the model declines
     */
    Interval interval(Analyte analyte);

    default Answer answer(Analyte analyte) {
        try {
            return new Answer(Optional.of(interval(analyte)), "");
        } catch (BadInputException declined) {
            return new Answer(Optional.empty(), declined.getMessage());
        }
    }
}
