package org.isovol.model;

import java.util.Locale;

/** A stationary phase, by its trade name. */
public record Phase(String name) {
    public Phase {
        Checks.that(!name.isBlank(), "a phase needs a name");
    }

    /** Whether the names are the same but for case, spaces and hyphens. */
    public boolean matches(Phase other) {
        return key().equals(other.key());
    }

    private String key() {
        return name.replaceAll("[\\s\\p{Z}\\p{Pd}]", "").toLowerCase(Locale.ROOT);
    }
}
