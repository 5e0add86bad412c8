package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Reviews;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Words;
import org.isovol.report.text.ProbabilityWords;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class ProbabilityColumnsTest {
    private static final Provenance PROVENANCE = new Provenance("Isovol", List.of(), Optional.empty());
    private static final Review SAFFRON = Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method()));

    /** Row 7 is rejected. */
    private static Review better(String name) {
        return Reviews.withBetterName(SAFFRON, 6, Compound.named(name));
    }

    @Test
    void theyFollowTheSuggestionsInTheTableOfVerdicts() {
        List<String> lines = CsvReports.verdicts(better("=Other")).lines().toList();
        assertTrue(lines.getFirst().contains(",suggested_others,probability,evidence,better_name,"));
        assertTrue(lines.get(7).contains(",0.023,-1.68,'=Other,"), lines.get(7));
    }

    @Test
    void thePileIsTheLastColumnAndNumbersHaveTheirDigits() {
        Peak peak = Example.SAFFRON.peaks().peaks().get(40);
        Compound own = peak.compound();
        Peak predicted = peak.claiming(own.withIndices(
                Optional.of(new ReferenceIndex(1700.123456, 10, "", ReferenceIndex.Origin.PREDICTED)),
                Optional.of(ReferenceIndex.literature(1470.57, ""))));
        Review review =
                Review.of(Project.of(Runs.replace(Example.SAFFRON.peaks(), 40, predicted), Example.SAFFRON.method()));
        List<String> lines = CsvReports.verdicts(review).lines().toList();
        assertTrue(lines.getFirst().endsWith(",background,pile"));
        assertTrue(lines.get(41).contains(",1700.1,1470.57,"), lines.get(41));
        for (int position = 0; position < 90; position++) {
            assertTrue(lines.get(position + 1)
                    .endsWith(
                            "," + Piles.of(review).pile(position).orElseThrow().id()));
        }
    }

    @Test
    void aStudyCountsThePiles() {
        Piles piles = Piles.of(SAFFRON);
        List<StudySummary.Run> runs = List.of(StudySummary.Run.of(SAFFRON, "a"), StudySummary.Run.failed("b", "cause"));
        List<String> lines = StudySummary.csv(runs).lines().toList();
        assertTrue(lines.getFirst().endsWith(",remark,trust,look,drop,expected_wrong_in_trust"));
        assertTrue(lines.get(1)
                .endsWith(",," + piles.count(Pile.TRUST) + "," + piles.count(Pile.LOOK) + "," + piles.count(Pile.DROP)
                        + "," + Numbers.fixed(piles.expectedWrongInTrust(), 1)));
        assertTrue(lines.get(2).endsWith(",cause,,,,"));
        assertTrue(StudySummary.html(runs)
                .contains("<td>" + piles.count(Pile.TRUST) + "</td><td>" + piles.count(Pile.LOOK) + "</td>"));
    }

    @Test
    void theReportsShowAndExplainThem() throws IOException {
        String html = Reports.html(better("<b>Other"), PROVENANCE);
        assertFalse(html.contains("<b>Other"));
        String table = html.substring(html.indexOf("id=\"peaks\""));
        for (String part : List.of(">Probability<", ">0.02<", ">-1.7<", ">Better name<", ">&lt;b&gt;Other<")) {
            assertTrue(table.contains(part), part);
        }
        assertTrue(html.contains(">Better name: &lt;b&gt;Other. "));
        assertTrue(html.contains(ProbabilityWords.PROBABILITY));
        try (PDDocument pdf = Loader.loadPDF(Reports.pdf(better("Other"), PROVENANCE))) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("0.02 -1.7 Other") && text.contains("Probability is the chance"));
        }
    }

    @Test
    void aReasonGoesBelowItsRowInAWideTable() throws IOException {
        String start = Words.capitalised(
                SAFFRON.validation().judgements().get(6).reason().substring(0, 20));
        assertTrue(Pattern.compile("<tr><td></td><td class=\"below\" colspan=\"\\d+\">" + Pattern.quote(start))
                .matcher(Reports.html(SAFFRON, PROVENANCE))
                .find());
        try (PDDocument pdf = Loader.loadPDF(Reports.pdf(SAFFRON, PROVENANCE))) {
            assertTrue(new PDFTextStripper().getText(pdf).lines().anyMatch(line -> line.startsWith(start)));
        }
    }

    @Test
    void aStudyGivesTheBetterNameOfMostRuns() {
        RejectedNames study = new RejectedNames();
        for (String name : List.of("Once", "Twice", "Twice")) {
            study.add("run", RejectedNames.findings(better(name).validation(), UnaryOperator.identity()));
        }
        String csv = StudyReports.rejectedCsv(study);
        assertTrue(csv.contains(",folders,probability,evidence,better_name\n"));
        assertTrue(csv.contains("run; run; run,0.023,-1.68,Twice\n"), csv);
        assertTrue(StudyReports.html(List.of(), Optional.of(study)).contains(">Twice<"));
    }
}
