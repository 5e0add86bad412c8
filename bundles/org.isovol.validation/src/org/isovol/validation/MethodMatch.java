package org.isovol.validation;

import java.util.Optional;
import org.isovol.model.Method;
import org.isovol.model.Oven;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;

/** Whether a run was made under the method of a saved model, as far as both are known. */
final class MethodMatch {
    /** In kelvin: less than an oven's own accuracy. */
    private static final double SAME_TEMPERATURE = 0.5;

    private MethodMatch() {}

    /** The first difference that changes retention, in words. */
    static Optional<String> difference(Method run, Method model, PeakList peaks) {
        for (int dimension = 1; dimension <= 2; dimension++) {
            Optional<Phase> ours = run.column(dimension).phase();
            Optional<Phase> theirs = model.column(dimension).phase();
            if (ours.isPresent() && theirs.isPresent() && !ours.get().matches(theirs.get())) {
                return Optional.of("its column " + dimension + " is "
                        + theirs.get().name() + ", this run's is " + ours.get().name());
            }
        }
        if (run.oven().isPresent() && model.oven().isPresent()) {
            Oven ours = run.oven().get();
            Oven theirs = model.oven().get();
            if (peaks.peaks().stream()
                    .anyMatch(p -> Math.abs(ours.temperatureAt(p.time1()) - theirs.temperatureAt(p.time1()))
                            > SAME_TEMPERATURE)) {
                return Optional.of("the oven programs differ");
            }
        }
        return Optional.empty();
    }
}
