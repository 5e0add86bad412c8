package org.isovol.report;

import java.util.List;
import java.util.Optional;

/**
 * What produced a report, so that it can be produced again.
 *
 * @param software its name and version
 * @param command the command line that repeats the work
 */
public record Provenance(String software, List<Input> inputs, Optional<String> command) {
    /**
     * A file that was read.
     *
     * @param role what it was read as, such as "Peak list"
     */
    public record Input(String role, String name, String sha256) {}

    public Provenance {
        inputs = List.copyOf(inputs);
    }

    /** The name and version of this release. */
    public static String thisSoftware() {
        return "Isovol 0.1.0";
    }
}
