package org.isovol.report;

import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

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
        return Optional.ofNullable(FrameworkUtil.getBundle(Provenance.class))
                .map(Bundle::getVersion)
                .map(version -> "Isovol " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro())
                .orElse("Isovol");
    }
}
