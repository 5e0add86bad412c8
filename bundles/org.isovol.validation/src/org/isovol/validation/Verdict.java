package org.isovol.validation;

import java.util.Locale;

/** What retention says of an identification. Agreement never proves one. */
public enum Verdict {
    /** The peak is where its compound should be. */
    CONSISTENT,

    /** Further off than right names usually are. */
    DOUBTFUL,

    /** The compound cannot elute there. */
    REJECTED,

    /** There was nothing to judge it by. */
    UNCHECKED;

    /** The word used in tables and reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
