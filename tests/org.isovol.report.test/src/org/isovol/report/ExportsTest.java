package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isovol.fixtures.Example;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
    private static final Provenance PROVENANCE = new Provenance("Isovol", List.of(), Optional.empty());
    private static final Review REVIEW = Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method())
            .deciding(List.of(6), decision -> decision.ruling(Decision.Ruling.ACCEPTED, "=1+1 checked 確")));

    @Test
    void thePdfHasEverySectionAndPeak() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Reports.pdf(REVIEW, PROVENANCE))) {
            String text = new PDFTextStripper().getText(pdf);
            for (String part : List.of(
                    "Names to look at",
                    "=1+1 checked",
                    "C14",
                    "R² = 0.99",
                    "γ-Elemene",
                    "Hexadecanoic",
                    "SUPELCOWAX 10",
                    "Kakanopas")) {
                assertTrue(text.contains(part), part);
            }
            List<Integer> places = Stream.of(
                            "expected to be wrong",
                            "First-dimension time",
                            "never proves",
                            "Names to look at",
                            "Names to trust",
                            "Names to drop",
                            "methods section",
                            "All peaks",
                            "Sources")
                    .map(text::indexOf)
                    .toList();
            assertEquals(places.stream().filter(place -> place >= 0).sorted().toList(), places);
        }
    }

    @Test
    void theWorkbookKeepsTextAsTextAndNumbersAsNumbers(@TempDir Path folder) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip = new ZipFile(Files.write(folder.resolve("verdicts.xlsx"), Reports.xlsx(REVIEW, PROVENANCE))
                .toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertTrue(parts.get("xl/sharedStrings.xml").contains(">=1+1 checked"));
        assertTrue(parts.get("xl/worksheets/sheet1.xml").contains("t=\"n\"><v>675.6</v>"));
        assertFalse(parts.get("xl/worksheets/sheet1.xml").contains("<f>"));
    }
}
