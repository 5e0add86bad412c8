package org.isovol.report.internal.document;

import java.util.List;

/** Blocks under a heading. A section without blocks is left out. */
public record Section(String heading, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }

    public static Section of(String heading, Block... blocks) {
        return new Section(heading, List.of(blocks));
    }
}
