package org.isovol.validation;

import org.isovol.model.BadInputException;

/** The scores, in standard deviations, from which an identification is doubtful and from which it is rejected. */
public record Thresholds(double doubtful, double rejected) {
    public static final Thresholds DEFAULT = new Thresholds(3, 4);

    public Thresholds {
        if (!(doubtful > 0 && doubtful <= rejected && Double.isFinite(rejected))) {
            throw new BadInputException(
                    "the score for doubtful must be greater than zero and no more than that for rejected");
        }
    }

    public Verdict verdict(double score) {
        if (score >= rejected) {
            return Verdict.REJECTED;
        }
        return score >= doubtful ? Verdict.DOUBTFUL : Verdict.CONSISTENT;
    }
}
