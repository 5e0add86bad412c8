package org.isovol.validation;

import java.util.List;
import org.isovol.model.Compound;

/** Finds other compounds that a peak could be. */
public interface Suggester {
    Suggester NONE = (review, position) -> List.of();

    /**
     * A library compound whose retention fits a peak. Its spectrum was not compared.
     *
     * @param judgement the verdict that the peak would get under this name
     * @param isomer whether it has the formula of the peak's claim, and so perhaps a like spectrum
     */
    record Suggestion(Judgement judgement, boolean isomer) {
        public Compound compound() {
            return judgement.peak().compound();
        }
    }

    /** Isomers of the claim first, and then by how well they fit. It may take seconds, so it is not for a UI thread. */
    List<Suggestion> suggest(Review review, int position);
}
