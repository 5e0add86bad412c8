package org.isovol.validation;

import org.isovol.model.BadInputException;

/**
 * Where one verdict or pile ends and the next begins.
 *
 * @param doubtful the score, in standard deviations, from which an identification is doubtful
 * @param rejected the score from which it is rejected
 * @param certainty how probable it must be that a name is right to trust it, or wrong to drop it. It changes {@link
 *     Piles}, and no verdict
 */
public record Thresholds(double doubtful, double rejected, double certainty) {
    public static final double LEAST_CERTAINTY = 0.5;
    public static final double GREATEST_CERTAINTY = 0.99;

    private static final double USUAL_CERTAINTY = 0.8;

    public static final Thresholds DEFAULT = new Thresholds(3, 4);

    public Thresholds {
        if (!(doubtful > 0 && doubtful <= rejected && Double.isFinite(rejected))) {
            throw new BadInputException(
                    "the score for doubtful must be greater than zero and no more than that for rejected");
        }
        if (!(certainty >= LEAST_CERTAINTY && certainty <= GREATEST_CERTAINTY)) {
            throw new BadInputException(
                    "the certainty must lie between " + LEAST_CERTAINTY + " and " + GREATEST_CERTAINTY);
        }
    }

    /** With the default certainty. */
    public Thresholds(double doubtful, double rejected) {
        this(doubtful, rejected, USUAL_CERTAINTY);
    }

    public Thresholds withCertainty(double other) {
        return new Thresholds(doubtful, rejected, other);
    }

    public Verdict verdict(double score) {
        if (score >= rejected) {
            return Verdict.REJECTED;
        }
        return score >= doubtful ? Verdict.DOUBTFUL : Verdict.CONSISTENT;
    }
}
