package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;

/** One set of references serves a whole study. */
class SharedReferencesTest {
    private static References fresh() {
        return ReferenceLibrary.references(List.of(ReferenceLibrary.builtIn()));
    }

    /** Names alone, with times so coarse that many peaks share one. */
    private static PeakList bare(Example example) {
        return Runs.map(
                example.peaks(),
                peak -> Peak.at(
                        Compound.named(peak.compound().name()), 60 * Math.ceil(peak.time1() / 60), peak.time2()));
    }

    @Test
    void manyThreadsGetWhatOneGets() {
        List<PeakList> runs =
                Stream.of(Example.values()).map(SharedReferencesTest::bare).toList();
        List<PeakList> alone =
                runs.stream().map(run -> fresh().complete(run, Method.UNKNOWN)).toList();
        References shared = fresh();
        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            List<CompletableFuture<PeakList>> answers = IntStream.range(0, 24)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> shared.complete(runs.get(i % runs.size()), Method.UNKNOWN), threads))
                    .toList();
            for (int i = 0; i < answers.size(); i++) {
                assertEquals(alone.get(i % runs.size()), answers.get(i).join());
            }
        }
    }

    @Test
    void theOrderOfTheRowsDoesNotCount() {
        for (Example example : Example.values()) {
            PeakList run = bare(example);
            PeakList forward = fresh().complete(run, Method.UNKNOWN);
            PeakList backward = fresh().complete(run.withPeaks(run.peaks().reversed()), Method.UNKNOWN);
            assertEquals(forward.peaks(), backward.peaks().reversed());
            assertEquals(forward.reading(), backward.reading());
        }
    }

    @Test
    void anEarlierQuestionWithALadderChangesNoLaterAnswer() {
        UnaryOperator<Compound> onWax = fresh().lookUp(new PeakList("", List.of()), Example.SAFFRON.method());
        Ladder ladder = new Ladder(IntStream.rangeClosed(6, 25)
                .mapToObj(carbons -> new Ladder.Rung(100 * carbons, 100 * carbons, OptionalDouble.empty()))
                .toList());
        // So few peaks, and in the same order on every phase, show theirs only against the ladder.
        PeakList few = new PeakList(
                "few",
                Stream.of("Hexanal", "Heptanal", "Octanal", "Nonanal", "Decanal")
                        .map(name -> Peak.at(
                                Compound.named(name),
                                onWax.apply(Compound.named(name))
                                        .index1()
                                        .orElseThrow()
                                        .value(),
                                OptionalDouble.empty()))
                        .toList());
        References references = fresh();
        assertEquals(
                Optional.of(PhaseFamily.WAX),
                references.family(few.withLadder(Optional.of(ladder)), Method.UNKNOWN, 1));
        assertEquals(Optional.empty(), references.family(few, Method.UNKNOWN, 1));
    }
}
