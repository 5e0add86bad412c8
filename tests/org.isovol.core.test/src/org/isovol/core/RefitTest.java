package org.isovol.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.fixtures.ExampleExport;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Calibrant;
import org.isovol.retention.IndexModel;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

/** After a few decisions on a long export, the fit goes on from the last whole one. */
class RefitTest {
    private static final Review WHOLE =
            ValidationRequest.of(ExampleExport.file()).call().review();
    private static final List<Integer> QUEUE = Piles.of(WHOLE).queue();

    private static Project ruled(Project project, int position, Decision.Ruling ruling) {
        return project.deciding(List.of(position), decision -> decision.ruling(ruling, ""));
    }

    private static List<Judgement> judgements(Review review) {
        return review.validation().judgements();
    }

    private static double probability(Review review, int position) {
        return judgements(review).get(position).probability().orElse(0);
    }

    private static int surest() {
        return IntStream.range(1, judgements(WHOLE).size())
                .boxed()
                .filter(position -> judgements(WHOLE).get(position).dimensions() == 2)
                .max(Comparator.comparingDouble(position -> probability(WHOLE, position)))
                .orElseThrow();
    }

    @Test
    void itAgreesWithAWholeFit() {
        Project project = WHOLE.project().deciding(List.of(QUEUE.get(6)), decision -> decision.excluding(true));
        for (int i = 0; i < 6; i++) {
            project = ruled(project, QUEUE.get(i), i % 2 == 0 ? Decision.Ruling.ACCEPTED : Decision.Ruling.REJECTED);
        }
        Review continued = WHOLE.revised(project);
        Review whole = Review.of(project);
        assertNotEquals(judgements(whole), judgements(continued));
        int peaks = judgements(whole).size();
        long others = IntStream.range(0, peaks)
                .filter(i -> judgements(whole).get(i).verdict()
                        != judgements(continued).get(i).verdict())
                .count();
        assertTrue(others <= 0.02 * peaks, others + " other verdicts");
        double difference = IntStream.range(0, peaks)
                .mapToDouble(i -> Math.abs(probability(whole, i) - probability(continued, i)))
                .average()
                .orElseThrow();
        assertTrue(difference < 0.01, "the probabilities differ by " + difference);
    }

    @Test
    void theOrderOfTheDecisionsDoesNotMatter() {
        Project first = ruled(WHOLE.project(), QUEUE.get(0), Decision.Ruling.ACCEPTED);
        Project second = ruled(WHOLE.project(), QUEUE.get(1), Decision.Ruling.REJECTED);
        Project both = ruled(first, QUEUE.get(1), Decision.Ruling.REJECTED);
        assertEquals(
                judgements(WHOLE.revised(first).revised(both)),
                judgements(WHOLE.revised(second).revised(both)));
    }

    @Test
    void aRejectedNameLeavesTheFit() {
        int position = surest();
        Calibrant.Key key = Calibrant.Key.of(WHOLE.project().run().peaks().get(position));
        Review review = WHOLE.revised(ruled(WHOLE.project(), position, Decision.Ruling.REJECTED));
        IndexModel model = review.validation().model().orElseThrow();
        assertEquals(
                List.of(0.0),
                model.calibrants().stream()
                        .filter(one -> one.key().equals(key))
                        .map(Calibrant::trust)
                        .toList());
        assertTrue(model.sharedErrors().orElseThrow().observations().stream()
                .noneMatch(one -> Calibrant.Key.of(one.peak()).index1().equals(key.index1())
                        && one.peak().time1() == key.time1()));
    }

    @Test
    void aNewNameIsJudgedWithoutItsOwnPeak() {
        int position = surest();
        List<Peak> peaks = WHOLE.project().run().peaks();
        double index = peaks.get(position).compound().index1().orElseThrow().value();
        Compound distant = peaks.stream()
                .map(Peak::compound)
                .filter(other -> other.descriptors().isPresent()
                        && Math.abs(other.index1().map(ReferenceIndex::value).orElse(index) - index) > 400)
                .findFirst()
                .orElseThrow();
        Review review = WHOLE.revised(
                WHOLE.project().deciding(List.of(position), decision -> decision.identifying(Optional.of(distant))));
        assertEquals(Verdict.REJECTED, judgements(review).get(position).verdict());
        assertTrue(probability(review, position) < 0.01);
    }

    @Test
    void manyDecisionsGetAWholeFit() {
        Project project = WHOLE.project()
                .deciding(QUEUE.subList(0, 50), decision -> decision.ruling(Decision.Ruling.REJECTED, ""));
        assertEquals(judgements(Review.of(project)), judgements(WHOLE.revised(project)));
    }
}
