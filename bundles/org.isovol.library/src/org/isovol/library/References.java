package org.isovol.library;

import java.util.function.UnaryOperator;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;

/**
 * Supplies the reference indices that a run's own source does not state. What an earlier call supplied is replaced,
 * so a run can be completed again for another method.
 */
public interface References {

    /** The run with its claims and alternative hits completed for the method's phases. */
    PeakList complete(PeakList run, Method method);

    /** Completes further compounds on the phases that {@link #complete} takes for this run. */
    UnaryOperator<Compound> lookUp(PeakList run, Method method);
}
