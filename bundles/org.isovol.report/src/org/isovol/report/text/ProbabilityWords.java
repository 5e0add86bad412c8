package org.isovol.report.text;

import org.isovol.model.Numbers;

/** A name's probability and the evidence of its retention, in words. */
public final class ProbabilityWords {
    public static final String PROBABILITY =
            "Probability is the chance that the name is right, from match factor, retention and rival peaks.";

    public static final String EVIDENCE = "Evidence is retention's share: at 1 the position is ten times likelier for"
            + " this compound than for a wrong name, at -1 ten times less, and at 0 it says nothing.";

    /** Evidence below this, a factor of two, is described as saying little. */
    private static final double SLIGHT = 0.3;

    /**
     * Evidence above this is not put in figures: it rests on the far tail of a distribution, which no run has measured.
     */
    private static final double OVERWHELMING = 3;

    private ProbabilityWords() {}

    /** The number, and a sentence on what it means. */
    public static String evidence(double evidence) {
        String number = Numbers.fixed(evidence, 1) + ". ";
        if (Math.abs(evidence) < SLIGHT) {
            return number + "Retention says little: a wrong name would fit here about as well.";
        }
        double factor = Math.pow(10, Math.abs(evidence));
        return number + "This position is "
                + (Math.abs(evidence) > OVERWHELMING ? "over 1000" : "about " + Numbers.significant(factor, 1))
                + " times likelier for "
                + (evidence > 0 ? "this compound than for a wrong name." : "a wrong name than for this compound.");
    }
}
