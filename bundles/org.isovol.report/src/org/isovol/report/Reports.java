package org.isovol.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.isovol.report.internal.AgreementFigures;
import org.isovol.report.internal.CoverageSection;
import org.isovol.report.internal.MethodSection;
import org.isovol.report.internal.OverlaySection;
import org.isovol.report.internal.PeakTables;
import org.isovol.report.internal.ScreeningSection;
import org.isovol.report.internal.SuggestionSection;
import org.isovol.report.internal.SummarySection;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Document;
import org.isovol.report.internal.document.HtmlWriter;
import org.isovol.report.internal.document.PdfWriter;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.table.DataTable;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;

/** The validation report in each of its formats. */
public final class Reports {
    private Reports() {}

    /** One page that needs no other file. */
    public static String html(Review review, Provenance provenance) {
        return html(review, provenance, Suggestions.NONE);
    }

    /** The same with library compounds that fit the rejected peaks. */
    public static String html(Review review, Provenance provenance, Suggestions suggestions) {
        return HtmlWriter.write(document(review, provenance, suggestions)).toString();
    }

    /** The same page as the content of a file. */
    public static byte[] htmlFile(Review review, Provenance provenance, Suggestions suggestions) {
        return HtmlWriter.write(document(review, provenance, suggestions)).utf8();
    }

    public static byte[] pdf(Review review, Provenance provenance) {
        return pdf(review, provenance, Suggestions.NONE);
    }

    public static byte[] pdf(Review review, Provenance provenance, Suggestions suggestions) {
        return PdfWriter.write(document(review, provenance, suggestions));
    }

    /** A workbook with the columns of {@link CsvReports#verdicts} on one sheet, and method and sources on another. */
    public static byte[] xlsx(Review review, Provenance provenance) {
        return xlsx(review, provenance, Suggestions.NONE);
    }

    public static byte[] xlsx(Review review, Provenance provenance, Suggestions suggestions) {
        List<Map.Entry<String, String>> facts = MethodSection.of(review, provenance).stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> block instanceof Block.Facts named ? named.facts().stream() : Stream.empty())
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Isovol", null)) {
            VerdictTable.of(review, suggestions).fill(workbook.newWorksheet("Verdicts"));
            new DataTable<Map.Entry<String, String>>()
                    .text("item", Map.Entry::getKey)
                    .text("value", Map.Entry::getValue)
                    .fill(workbook.newWorksheet("Method"), facts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Document document(Review review, Provenance provenance, Suggestions suggestions) {
        List<Section> sections = new ArrayList<>();
        sections.add(SummarySection.of(review.validation()));
        sections.add(CoverageSection.of(review));
        sections.add(PeakTables.suspects(review));
        sections.add(SuggestionSection.of(review, suggestions));
        sections.add(PeakTables.decisions(review));
        sections.add(OverlaySection.of(review));
        sections.addAll(AgreementFigures.of(review));
        sections.add(ScreeningSection.of(review));
        sections.add(PeakTables.all(review));
        sections.add(CoverageSection.untimed(review.project().run()));
        sections.addAll(MethodSection.of(review, provenance));
        return new Document(review.project().run().name(), sections);
    }
}
