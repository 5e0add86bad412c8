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

    /** The compound's peak with its widths, or why it has none. */
    default Simulation.Row simulate(Compound compound, double area) {
        return new Simulation.Row(
                compound,
                predict(compound).map(at -> SimulatedPeak.of(at, widths(), method().modulationPeriod(), area)));
    }
}
