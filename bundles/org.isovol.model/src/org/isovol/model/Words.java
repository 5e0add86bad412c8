package org.isovol.model;

import java.util.Locale;

/** Turns the clauses of reasons and faults into sentences. */
public final class Words {
    private Words() {}

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String sentence(String clause) {
        return capitalised(clause) + (clause.endsWith(".") || clause.endsWith("?") ? "" : ".");
    }
}
