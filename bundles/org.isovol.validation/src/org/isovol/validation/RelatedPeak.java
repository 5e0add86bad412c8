package org.isovol.validation;

/**
 * Another peak of the run that speaks for or against a peak's name.
 *
 * @param position in the run, counted from zero
 * @param reason a clause about the other peak, starting in lower case
 */
public record RelatedPeak(int position, Relation relation, boolean supports, String reason) {
    /** Why the other peak bears on the name. */
    public enum Relation {
        /** It has the same name. */
        NAMESAKE,

        /** It has another name, but may be this compound. */
        RIVAL,

        /** It is the nearest peak with a probable name, before or after. */
        NEIGHBOUR,

        /** Its compound has a similar structure, and so a similar error of its reference index. */
        SIMILAR
    }
}
