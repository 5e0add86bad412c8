package org.isovol.validation;

import java.util.Locale;

/** What to do with a name, given everything that is known of it. {@link Piles} has the rule. */
public enum Pile {
    /** Probably right, and consistent with its retention. */
    TRUST,

    /** Needs the analyst's eye. */
    LOOK,

    /** Probably wrong, with no better name in sight. */
    DROP;

    /** The word used in tables and reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
