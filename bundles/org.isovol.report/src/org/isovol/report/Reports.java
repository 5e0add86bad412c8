package org.isovol.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.isovol.library.Background;
import org.isovol.report.internal.AgreementFigures;
import org.isovol.report.internal.CoverageSection;
import org.isovol.report.internal.MethodsParagraph;
import org.isovol.report.internal.PeakTables;
import org.isovol.report.internal.PlaneFigures;
import org.isovol.report.internal.ScreeningSection;
import org.isovol.report.internal.SortedPeaks;
import org.isovol.report.internal.SuggestionSection;
import org.isovol.report.internal.Summary;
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
        return HtmlWriter.write(document(review, provenance, suggestions, Set.of()))
                .toString();
    }

    /** The same page as the content of a file. */
    public static byte[] htmlFile(Review review, Provenance provenance, Suggestions suggestions) {
        return htmlFile(review, provenance, suggestions, Set.of());
    }

    /** The same without the peaks of some kinds of background. */
    public static byte[] htmlFile(
            Review review, Provenance provenance, Suggestions suggestions, Set<Background> hidden) {
        return HtmlWriter.write(document(review, provenance, suggestions, hidden))
                .utf8();
    }

    public static byte[] pdf(Review review, Provenance provenance) {
        return pdf(review, provenance, Suggestions.NONE);
    }

    public static byte[] pdf(Review review, Provenance provenance, Suggestions suggestions) {
        return pdf(review, provenance, suggestions, Set.of());
    }

    /** Without the peaks of some kinds of background. */
    public static byte[] pdf(Review review, Provenance provenance, Suggestions suggestions, Set<Background> hidden) {
        return PdfWriter.write(document(review, provenance, suggestions, hidden));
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

    private static Document document(
            Review review, Provenance provenance, Suggestions suggestions, Set<Background> hidden) {
        SortedPeaks peaks = SortedPeaks.of(review, hidden);
        List<Section> sections = new ArrayList<>();
        sections.add(PeakTables.decisions(review));
        sections.add(SuggestionSection.of(peaks.rows(), suggestions));
        sections.add(MethodsParagraph.of(review, provenance.software()));
        sections.add(Summary.verdicts(peaks));
        sections.add(CoverageSection.of(review));
        sections.add(PlaneFigures.curves(peaks));
        sections.add(AgreementFigures.of(peaks));
        sections.add(ScreeningSection.of(review, peaks.rows()));
        sections.add(PeakTables.all(peaks));
        sections.add(CoverageSection.untimed(review.project().run()));
        sections.addAll(MethodSection.of(review, provenance));
        return new Document(review.project().run().name(), Optional.of(Summary.overview(peaks)), sections);
    }
}
