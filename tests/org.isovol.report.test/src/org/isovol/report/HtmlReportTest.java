package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HtmlReportTest {
    private static final Provenance PROVENANCE = new Provenance(
            "Isovol", List.of(new Provenance.Input("Peak list", "<b>.csv", "00ff")), Optional.of("isovol validate"));

    private static String report(PeakList list, Method method) {
        return Reports.html(Review.of(Project.of(list, method)), PROVENANCE);
    }

    private static List<String> matches(String pattern, String html) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(html)
                .results()
                .map(result -> result.group(1))
                .toList();
    }

    private static List<String> rows(String table, String html) {
        return matches(
                "<tbody><tr><td>(\\d+)<",
                matches("<table id=\"" + table + "\"(.*?)</table>", html).getFirst());
    }

    private static List<String> numbered(List<Integer> positions) {
        return positions.stream().map(position -> String.valueOf(position + 1)).toList();
    }

    @Test
    void leadsFromTheSummaryToTheSources() {
        String html = report(Example.SAFFRON.peaks(), Example.SAFFRON.method());
        assertEquals(
                List.of(
                        "Names to look at",
                        "Names to trust",
                        "Names to drop",
                        "Text for a paper&#39;s methods section",
                        "What the verdicts and piles mean",
                        "Coverage",
                        "Isovolatility curves",
                        "Correlation and residuals",
                        "Published tests",
                        "All peaks, with times and indices",
                        "Method",
                        "Model",
                        "Sources"),
                matches("<h2>(.*?)</h2>", html));
        Piles piles = Piles.of(Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method())));
        assertEquals(numbered(piles.queue()), rows("look", html));
        assertEquals(numbered(piles.positions(Pile.TRUST)), rows("trust", html));
        assertEquals(numbered(piles.positions(Pile.DROP)), rows("drop", html));
        assertEquals(
                Stream.of(Pile.values())
                        .map(pile -> String.valueOf(piles.count(pile)))
                        .toList(),
                matches("<li><b>(\\d+)</b>", html));
        assertEquals(90, rows("peaks", html).size());
        assertEquals(2, matches("R² = (0\\.\\d{4})", html).size());
        assertTrue(html.contains(">C14</text>"), "labelled isovolatility curves");
        assertTrue(html.contains("40 °C for 2 min, 5 °C/min to the end of the run"));
    }

    @ParameterizedTest
    @EnumSource(Example.class)
    void refersToNoOtherFileAndHasNoBrokenNumber(Example example) {
        String html = report(example.peaks(), example.method());
        assertEquals(List.of(), matches("(src=|href=|url\\(|@import|NaN|Infinity|Optional)", html));
        assertTrue(html.contains("Copyright (c) 2022 Leon Sorokin"), "uPlot's licence");
    }

    @Test
    void namesStayText() {
        String name = "<script>alert(\"x\")</script> & {}";
        PeakList list = Runs.map(
                Example.SAFFRON.peaks(),
                peak -> peak.claiming(Compound.named(name)
                        .withIndices(peak.compound().index1(), peak.compound().index2())));
        String html = report(new PeakList("<b>.csv", list.peaks()), Example.SAFFRON.method());
        assertEquals(1, matches("(<script>)", html).size());
        assertFalse(html.contains("<b>.csv"));
        assertTrue(html.contains("&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; &amp; {}"));
    }

    @Test
    void aOneDimensionalRunHasNoSecondDimensionAnywhere() {
        String html = report(Runs.oneDimensional(Example.HONEY.peaks()), Method.UNKNOWN);
        assertFalse(html.contains("²t"));
        assertEquals(1, matches("R² = (0\\.\\d{4})", html).size());
    }

    @Test
    void aRunThatWasNotJudgedSaysWhyAndShowsNoAgreement() {
        String html = report(new PeakList("few", Example.SAFFRON.peaks().peaks().subList(0, 1)), Method.UNKNOWN);
        assertTrue(html.contains("No peak was judged"));
        assertEquals(
                List.of(
                        "Names to look at",
                        "Names to trust",
                        "Names to drop",
                        "What the verdicts and piles mean",
                        "Coverage",
                        "All peaks, with times and indices",
                        "Method",
                        "Sources"),
                matches("<h2>(.*?)</h2>", html));
    }

    @Test
    void theFileHoldsThePage() {
        Review review = Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method()));
        Provenance provenance = new Provenance("Isovol α 🧪", List.of(), Optional.empty());
        assertEquals(
                Reports.html(review, provenance),
                new String(Reports.htmlFile(review, provenance, Suggestions.NONE), StandardCharsets.UTF_8));
    }
}
