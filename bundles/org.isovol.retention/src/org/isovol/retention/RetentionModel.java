package org.isovol.retention;

import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.model.Method;

/** Predicts where compounds elute under one method. */
public interface RetentionModel {
    Method method();

    /** The compound's position, or nothing if the model lacks the values it needs of that compound. */
    Optional<Position> predict(Compound compound);

    PeakWidths widths();
}
