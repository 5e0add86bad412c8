package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Comparison;
import org.junit.jupiter.api.Test;

class PilesTest {
    private static final Review RUN = Review.of(
            Project.of(SyntheticRun.of(Program.RAMP, 4, 30, 7).measured(), Method.UNKNOWN.withModulationPeriod(4)));
    private static final Compound BETTER = Compound.named("Better");

    private static Judgement judged(Verdict verdict, double probability, double area) {
        Peak peak = new Peak(
                Compound.named("Own"),
                600,
                OptionalDouble.empty(),
                OptionalDouble.of(area),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        return new Judgement(
                peak,
                verdict,
                OptionalDouble.empty(),
                Comparison.NONE,
                Judgement.Measured.asRead(peak),
                "",
                OptionalDouble.of(probability),
                OptionalDouble.empty(),
                Optional.empty());
    }

    private static Review review(Judgement... judgements) {
        PeakList run =
                new PeakList("run", Stream.of(judgements).map(Judgement::peak).toList());
        return new Review(
                Project.of(run, Method.UNKNOWN),
                new Validation(
                        run,
                        Method.UNKNOWN,
                        Optional.empty(),
                        Thresholds.DEFAULT,
                        Optional.empty(),
                        List.of(),
                        List.of(judgements),
                        Optional.empty()));
    }

    @Test
    void probabilityAndVerdictBothDecide() {
        Review review = review(
                judged(Verdict.CONSISTENT, 0.95, 1),
                judged(Verdict.CONSISTENT, 0.85, 1),
                judged(Verdict.CONSISTENT, 0.5, 1),
                judged(Verdict.UNCHECKED, 0.9, 1),
                judged(Verdict.REJECTED, 0.9, 1),
                judged(Verdict.REJECTED, 0.01, 1).suggesting(Optional.of(BETTER)),
                judged(Verdict.REJECTED, 0.4, 1),
                judged(Verdict.CONSISTENT, 0.1, 1));
        Piles piles = Piles.of(review);
        assertEquals(List.of(0, 1), piles.positions(Pile.TRUST));
        assertEquals(List.of(2, 3, 4, 5), piles.positions(Pile.LOOK));
        assertEquals(List.of(6, 7), piles.positions(Pile.DROP));
        assertEquals(0.2, piles.expectedWrongInTrust(), 1e-9);
        assertEquals(0.5, piles.expectedRightInDrop(), 1e-9);
        assertEquals(
                List.of("Own", "Own", "Own", "Own", "", "Better", "", ""),
                IntStream.range(0, 8)
                        .mapToObj(i -> piles.finalName(i).map(Compound::name).orElse(""))
                        .toList());
        Piles surer = Piles.of(review, review.project().withThresholds(Thresholds.DEFAULT.withCertainty(0.93)));
        assertEquals(List.of(0), surer.positions(Pile.TRUST));
        assertEquals(List.of(6), surer.positions(Pile.DROP));
    }

    @Test
    void aHitThatIsItselfImprobableSavesNoPeakFromBeingDropped() {
        Peak labelled = RUN.project().run().peaks().get(10);
        Peak right = labelled.claiming(Compound.named("Linalool")
                .withIndices(labelled.compound().index1(), labelled.compound().index2()));
        PeakList run = Runs.replace(RUN.project().run(), 10, right);
        Peak wrong = Runs.peak(
                Runs.compound("Far off", 2900, 3000),
                right.time1() + 4,
                right.time2().orElseThrow() + 0.02);
        Peak withHit = wrong.withHits(
                new Hit(wrong.compound(), OptionalDouble.of(0.7)),
                List.of(new Hit(right.compound(), OptionalDouble.of(0.5))));
        // The hit's compound is more probably the other peak.
        Review taken =
                Review.of(Project.of(Runs.plus(run, withHit), RUN.project().method()));
        assertEquals(
                Optional.of(right.compound()),
                taken.validation().judgements().get(30).betterName());
        assertEquals(Optional.of(Pile.DROP), Piles.of(taken).pile(30));
        assertEquals(Optional.empty(), Piles.of(taken).finalName(30));

        Review free = Review.of(
                Project.of(Runs.replace(run, 10, withHit), RUN.project().method()));
        assertEquals(Optional.of(Pile.LOOK), Piles.of(free).pile(10));
        assertEquals(Optional.of(right.compound()), Piles.of(free).finalName(10));
    }

    @Test
    void theQueueStartsWithLargeDoubtfulPeaks() {
        Piles piles = Piles.of(review(
                judged(Verdict.CONSISTENT, 0.5, 10),
                judged(Verdict.CONSISTENT, 0.78, 1000),
                judged(Verdict.CONSISTENT, 0.5, 900),
                judged(Verdict.CONSISTENT, 0.99, 500)));
        assertEquals(List.of(2, 1, 0), piles.queue());
    }

    @Test
    void aDecisionCountsBeforeTheRefitAndAfterIt() {
        Project latest = RUN.project()
                .deciding(List.of(3), decision -> decision.ruling(Decision.Ruling.REJECTED, ""))
                .deciding(
                        List.of(4),
                        decision -> decision.identifying(Optional.of(BETTER)).ruling(Decision.Ruling.ACCEPTED, ""));
        assertEquals(Optional.of(Pile.TRUST), Piles.of(RUN).pile(3));
        Review revised = RUN.revised(latest);
        for (Piles piles : List.of(Piles.of(RUN, latest), Piles.of(revised))) {
            assertEquals(Optional.of(Pile.DROP), piles.pile(3));
            assertEquals(Optional.of(BETTER), piles.finalName(4));
            assertEquals(OptionalDouble.of(1), piles.probability(4));
        }
        assertEquals(Optional.of(Pile.LOOK), Piles.of(revised, RUN.project()).pile(3));
    }

    @Test
    void aPeakWithoutANameIsInNoPile() {
        PeakList run = Runs.plus(RUN.project().run(), Runs.peak(Compound.named("Peak 31"), 900, 2));
        Piles piles = Piles.of(Review.of(Project.of(run, Method.UNKNOWN)));
        assertTrue(piles.pile(30).isEmpty());
        assertEquals(30, Stream.of(Pile.values()).mapToInt(piles::count).sum());
    }

    @Test
    void aCertaintyBelowAnEvenChanceIsRefused() {
        assertThrows(BadInputException.class, () -> Thresholds.DEFAULT.withCertainty(0.4));
    }
}
