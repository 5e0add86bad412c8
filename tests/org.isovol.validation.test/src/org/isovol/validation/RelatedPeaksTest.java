package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.validation.RelatedPeak.Relation;
import org.junit.jupiter.api.Test;

class RelatedPeaksTest {
    private static final SyntheticRun RUN = SyntheticRun.of(Program.RAMP, 4, 80, 7);
    private static final Peak RIGHT = RUN.measured().peaks().get(40);

    /** The run, with the name of its peak 40 also on a peak that elutes five minutes later. */
    private static final Review REVIEW = Review.of(Project.of(
            Runs.plus(RUN.measured(), Runs.peak(RIGHT.compound(), RIGHT.time1() + 300, 2)), RUN.method()));

    private static List<Relation> relations(List<RelatedPeak> peaks) {
        return peaks.stream().map(RelatedPeak::relation).toList();
    }

    @Test
    void theNeighboursOfARightNameSpeakForIt() {
        List<RelatedPeak> related = RelatedPeaks.of(REVIEW, 40);
        assertEquals(List.of(Relation.NAMESAKE, Relation.NEIGHBOUR, Relation.NEIGHBOUR), relations(related));
        assertTrue(related.stream().allMatch(RelatedPeak::supports), related.toString());
        List<Peak> peaks = REVIEW.project().run().peaks();
        assertTrue(peaks.get(related.get(1).position()).time1() < RIGHT.time1());
        assertTrue(peaks.get(related.get(2).position()).time1() > RIGHT.time1());
    }

    @Test
    void theNamesakeAndTheNeighboursOfAWrongNameSpeakAgainstIt() {
        List<RelatedPeak> related = RelatedPeaks.of(REVIEW, 80);
        assertEquals(40, related.getFirst().position());
        assertFalse(related.stream().anyMatch(RelatedPeak::supports), related.toString());
        assertTrue(
                related.get(1).reason().matches(".* name before; .*, but this peak \\d+ units above"),
                related.toString());
    }

    @Test
    void aRefusedRunHasNone() {
        Review refused = Review.of(Project.of(new PeakList("one", List.of(RIGHT)), RUN.method()));
        assertEquals(List.of(), RelatedPeaks.of(refused, 0));
    }
}
