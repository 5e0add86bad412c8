package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.library.LibraryValue;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.report.internal.MethodsParagraph;
import org.isovol.report.internal.document.Block;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class MethodsParagraphTest {
    private static final Project SAFFRON = Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method());

    private static List<Block> blocks(Project project) {
        return MethodsParagraph.of(Review.of(project), "Isovol 9").blocks();
    }

    private static String text(List<Block> blocks) {
        return ((Block.Paragraph) blocks.getFirst()).text();
    }

    /** Each as its number and its first two words. */
    private static List<String> sources(List<Block> blocks) {
        return ((Block.Facts) blocks.getLast())
                .facts().stream()
                        .map(fact -> fact.getKey() + " " + fact.getValue().replaceFirst("(\\S+ [^ ,]+).*", "$1"))
                        .toList();
    }

    private static Project withFirstIndices(UnaryOperator<ReferenceIndex> change) {
        return Project.of(
                Runs.map(
                        Example.SAFFRON.peaks(),
                        peak -> peak.mapCompounds(compound ->
                                compound.withIndices(compound.index1().map(change), compound.index2()))),
                Example.SAFFRON.method());
    }

    @Test
    void hasTheFiguresOfTheRunAndCitesOnlyWhatItUsed() {
        List<Block> blocks = blocks(SAFFRON);
        Piles piles = Piles.of(Review.of(SAFFRON));
        for (String part : List.of(
                "with Isovol 9.",
                "both dimensions [1] was fitted to 90 identified peaks",
                "taken from the peak table (90 peaks)",
                "computed from retention and the competition",
                "Of 90 named peaks, " + piles.count(Pile.TRUST) + " were trusted",
                piles.count(Pile.DROP) + " dropped and " + piles.count(Pile.LOOK) + " left undecided")) {
            assertTrue(text(blocks).contains(part), part);
        }
        assertEquals(List.of("[1] Kakanopas et", "[2] Williams and"), sources(blocks));
    }

    @Test
    void citesEachSourceOfTheBuiltInLibraryWhoseValuesWereUsed() {
        Map<String, String> labels = ReferenceLibrary.builtIn().entries().stream()
                .flatMap(entry -> entry.values().stream())
                .map(LibraryValue::source)
                .collect(Collectors.toMap(label -> label.split(" ")[0], label -> label, (first, later) -> first));
        labels.forEach((author, label) -> {
            List<Block> blocks = blocks(withFirstIndices(
                    index -> new ReferenceIndex(index.value(), 10, label, ReferenceIndex.Origin.LIBRARY)));
            assertTrue(text(blocks).contains("taken from libraries [2] (90 peaks)"), label);
            assertTrue(sources(blocks).get(1).contains(author), label);
            assertEquals(3, sources(blocks).size());
        });
        assertFalse(labels.isEmpty());
    }

    @Test
    void citesThePredictorsDataOnlyIfItWasUsed() {
        List<Block> blocks = blocks(withFirstIndices(index -> new ReferenceIndex(
                index.value(), 15, "predicted for wax from its structure", ReferenceIndex.Origin.PREDICTED)));
        assertTrue(text(blocks).contains("predicted from the structure (90 peaks)"));
        assertTrue(text(blocks).contains("published values [2, 3, 4, 5, 6]"));
        assertEquals(7, sources(blocks).size());
    }

    @Test
    void tellsOfDecisionsAndOfASavedModel() {
        Project decided = SAFFRON.deciding(List.of(6, 7), decision -> decision.ruling(Decision.Ruling.REJECTED, ""))
                .deciding(List.of(20), decision -> decision.ruling(Decision.Ruling.ACCEPTED, ""));
        assertTrue(text(blocks(decided)).contains("who accepted 1 name and rejected 2 names."));
        Project later = new Project(
                SAFFRON.run(),
                SAFFRON.method(),
                SAFFRON.options(),
                Review.of(SAFFRON).validation().model(),
                SAFFRON.thresholds(),
                Map.of());
        assertTrue(text(blocks(later)).contains("of another run"));
    }

    @Test
    void aRunThatWasNotJudgedHasNone() {
        PeakList few = new PeakList("few", Example.SAFFRON.peaks().peaks().subList(0, 1));
        assertEquals(List.of(), blocks(Project.of(few, Method.UNKNOWN)));
    }
}
