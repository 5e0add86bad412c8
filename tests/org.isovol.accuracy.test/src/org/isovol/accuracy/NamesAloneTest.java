package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.library.LibraryEntry;
import org.isovol.library.PhaseFamily;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

/** The published lists, with their reference indices taken away. */
class NamesAloneTest {
    private static PeakList bare(Example example) {
        return Runs.map(example.peaks(), peak -> peak.mapCompounds(compound -> Compound.named(compound.name())));
    }

    /** The built-in library without what it took from a list. */
    private static References withheld(Example example) {
        List<LibraryEntry> others = ReferenceLibrary.builtIn().entries().stream()
                .map(entry -> entry.withValues(entry.values().stream()
                        .filter(value -> !value.source().endsWith(example.id()))
                        .toList()))
                .toList();
        return ReferenceLibrary.references(List.of(ReferenceLibrary.of("others", others, List.of())));
    }

    private static void check(String library, References references, Example example, double leastJudged) {
        for (Method method : List.of(example.method(), Method.UNKNOWN)) {
            Validation validation =
                    Findings.VALIDATOR.validate(references.complete(bare(example), method), method, FitOptions.DEFAULT);
            int peaks = validation.judgements().size();
            int judged = peaks - validation.count(Verdict.UNCHECKED);
            long rejected = Findings.rejected(validation, example.unremarked());
            Findings.print(
                    "%s by name, %s, %s method: %d of %d judged, %d in two dimensions, %d unremarked rejected",
                    example.id(),
                    library,
                    method.equals(Method.UNKNOWN) ? "without" : "with",
                    judged,
                    peaks,
                    validation.judgements().stream()
                            .filter(judgement -> judgement.dimensions() == 2)
                            .count(),
                    rejected);
            assertTrue(judged >= leastJudged * peaks, example + ": " + judged + " judged");
            assertTrue(rejected <= 0.05 * judged, example + ": " + rejected + " rejected");
        }
    }

    @Test
    void theyValidateWithAndWithoutTheirMethods() {
        for (Example example : Example.values()) {
            check("whole library", ReferenceLibrary.references(List.of(ReferenceLibrary.builtIn())), example, 0.85);
            check("own values withheld", withheld(example), example, 0.3);
        }
    }

    /** Forty peaks of a list, of which 30% bear the name of another. */
    private static PeakList spoiled(Example example, long seed) {
        List<Peak> peaks = Runs.shuffled(bare(example), seed).peaks();
        return new PeakList(
                "",
                IntStream.range(0, 40)
                        .mapToObj(i ->
                                i < 12 ? peaks.get(i).claiming(peaks.get(40 + i).compound()) : peaks.get(i))
                        .toList());
    }

    @Test
    void aPhaseIsInferredRightlyOrNotAtAll() {
        int told = 0;
        int trials = 0;
        for (Example example : Example.values()) {
            References references = withheld(example);
            boolean wax = example != Example.PERFUME;
            assertEquals(
                    Optional.of(wax),
                    references.family(bare(example), Method.UNKNOWN, 1).map(PhaseFamily.WAX::equals));
            assertEquals(
                    Optional.of(!wax),
                    references.family(bare(example), Method.UNKNOWN, 2).map(PhaseFamily.WAX::equals));
            for (int seed = 0; seed < 25; seed++, trials++) {
                Optional<PhaseFamily> first = references.family(spoiled(example, seed), Method.UNKNOWN, 1);
                assertNotEquals(Optional.of(!wax), first.map(PhaseFamily.WAX::equals), example + ", seed " + seed);
                told += first.isPresent() ? 1 : 0;
            }
        }
        Findings.print(
                "first phase from 40 peaks, 30%% misnamed, own values withheld: told in %d of %d runs, never wrongly",
                told, trials);
    }
}
