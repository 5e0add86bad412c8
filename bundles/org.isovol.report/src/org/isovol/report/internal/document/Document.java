package org.isovol.report.internal.document;

import java.util.List;
import java.util.Optional;

/**
 * A report, before it is given a file format.
 *
 * @param overview if it has one, a screen shows the sections folded below it
 */
public record Document(String title, Optional<Overview> overview, List<Section> sections) {
    static final String SUBTITLE = "Isovol: identifications checked by retention";

    public Document {
        sections = List.copyOf(
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList());
    }
}
