package org.isovol.library;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a library says of the phase that an index was measured on.
 *
 * @param name as the library writes it
 * @param column 1 or 2 where the library gives the user's own column in place of a phase, otherwise 0
 */
public record IndexPhase(String name, Optional<PhaseFamily> family, int column) {
    /** Whichever phase the user's first column has. */
    public static final IndexPhase FIRST = new IndexPhase("RI1", Optional.empty(), 1);

    /** Whichever phase the user's second column has. */
    public static final IndexPhase SECOND = new IndexPhase("RI2", Optional.empty(), 2);

    /** The library does not say. Such an index serves the first column, unless the run speaks against that. */
    public static final IndexPhase UNSTATED = new IndexPhase("", Optional.empty(), 0);

    /** From a trade name, a description, "RI1", "RI2" or nothing. */
    public static IndexPhase named(String text) {
        String name = text.strip();
        return Stream.of(FIRST, SECOND, UNSTATED)
                .filter(phase -> phase.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> new IndexPhase(name, Phases.family(name), 0));
    }

    /** For the user: the name, with the family where that adds something. */
    public String label() {
        if (column > 0) {
            return "your column " + column;
        }
        if (name.isEmpty()) {
            return "not stated";
        }
        return family.map(PhaseFamily::label)
                .map(label -> label.equalsIgnoreCase(name) ? label : name + " (" + label + ")")
                .orElse(name);
    }
}
