package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.junit.jupiter.api.Test;

class CandidateTest {

    private static final int AT = 40;

    private static Hit hit(Compound compound, double match) {
        return new Hit(compound, OptionalDouble.of(match));
    }

    private static List<String> ranked(Function<Compound, List<Hit>> hits) {
        PeakList list = Example.SAFFRON.peaks();
        Peak peak = list.peaks().get(AT);
        List<Hit> all = hits.apply(peak.compound());
        PeakList run = Runs.replace(list, AT, peak.withHits(all.getFirst(), all.subList(1, all.size())));
        return Candidate.ranked(Review.of(Project.of(run, Example.SAFFRON.method())), AT).stream()
                .map(candidate -> candidate.hit().compound().name())
                .toList();
    }

    private static Compound near(String name, Compound truth, double offset) {
        return Runs.compound(
                name,
                truth.index1().orElseThrow().value() + offset,
                truth.index2().orElseThrow().value());
    }

    @Test
    void aRejectedNameComesLastWhateverItsSpectrum() {
        assertEquals(
                List.of("fits", "unlisted", "far"),
                ranked(truth -> List.of(
                        hit(near("far", truth, 200), 0.99),
                        hit(Compound.named("unlisted"), 0.8),
                        hit(near("fits", truth, 0), 0.75))));
    }

    @Test
    void retentionDecidesBetweenLikeSpectraAndTheSpectrumBetweenLikeRetention() {
        assertEquals(
                List.of("fits", "off"),
                ranked(truth -> List.of(hit(near("off", truth, 28), 0.91), hit(near("fits", truth, 0), 0.9))));
        assertEquals(
                List.of("good spectrum", "poor"),
                ranked(truth -> List.of(hit(near("good spectrum", truth, 8), 0.92), hit(near("poor", truth, 0), 0.7))));
    }

    @Test
    void agreementWithAWideIntervalCountsForLittle() {
        assertEquals(
                List.of("unlisted", "wide"),
                ranked(truth -> List.of(
                        hit(Compound.named("unlisted"), 0.9),
                        hit(
                                Compound.named("wide")
                                        .withIndices(
                                                truth.index1()
                                                        .map(index ->
                                                                new ReferenceIndex(index.value(), 200, "a guess")),
                                                Optional.empty()),
                                0.87))));
    }
}
