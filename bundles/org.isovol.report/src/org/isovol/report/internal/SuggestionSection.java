package org.isovol.report.internal;

import java.util.List;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.Section;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Suggestions;

/** The library compounds that fit each rejected peak. */
public final class SuggestionSection {
    private static final String HEADING = "What else fits the rejected peaks";

    private SuggestionSection() {}

    public static Section of(List<PeakRow> shown, Suggestions suggestions) {
        List<PeakRow> rows = shown.stream()
                .filter(row -> !suggestions
                        .byPosition()
                        .getOrDefault(row.row() - 1, List.of())
                        .isEmpty())
                .toList();
        if (rows.isEmpty()) {
            return Section.of(HEADING);
        }
        return Section.of(
                HEADING,
                new Block.Paragraph(
                        Block.Tone.ASIDE,
                        "These library compounds would be consistent with the peak's retention. Their spectra were not"
                                + " compared; an isomer of the rejected name is the likeliest to have a similar one."),
                new GridBuilder<PeakRow>()
                        .row(PeakRow::tableRow)
                        .text("Rejected name", Block.Kind.NAME, PeakRow::name)
                        .text("Isomers that fit", Block.Kind.REASON, row -> suggestions.names(row.row() - 1, true))
                        .text(
                                "Other compounds that fit",
                                Block.Kind.REASON,
                                row -> suggestions.names(row.row() - 1, false))
                        .of("suggestions", rows));
    }
}
