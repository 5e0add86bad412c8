package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.ReferenceIndex.Origin;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Judgement;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

/** Repeated names, and reference values that are predictions, on the published lists in their first dimension. */
class ListLogicTest {
    private static final int DRAWS = 10;

    private static Validation validate(Example example, List<Peak> peaks) {
        return Findings.VALIDATOR.validate(
                Runs.oneDimensional(new PeakList("", peaks)), example.method(), FitOptions.DEFAULT);
    }

    private static double index(Peak peak) {
        return peak.compound().index1().orElseThrow().value();
    }

    @Test
    void aNameAtTwoPlacesMostlyStaysWithTheRightPeak() {
        int pairs = 0;
        int kept = 0;
        int caught = 0;
        int alone = 0;
        for (Example example : Example.values()) {
            List<Peak> truth = example.peaks().peaks();
            for (int draw = 0; draw < DRAWS; draw++) {
                List<Integer> open = new ArrayList<>(example.unremarked());
                Collections.shuffle(open, new SplittableRandom(draw));
                List<Peak> peaks = new ArrayList<>(truth);
                Map<Integer, Integer> planted = new HashMap<>();
                while (planted.size() < truth.size() / 10 && !open.isEmpty()) {
                    int wrong = open.removeFirst();
                    Optional<Integer> right = open.stream()
                            .filter(i ->
                                    Math.abs(Math.abs(index(truth.get(i)) - index(truth.get(wrong))) - 22.5) <= 7.5)
                            .findFirst();
                    right.ifPresent(partner -> {
                        open.remove(partner);
                        planted.put(wrong, partner);
                        peaks.set(
                                wrong,
                                truth.get(wrong).claiming(truth.get(partner).compound()));
                    });
                }
                List<Judgement> judged = validate(example, peaks).judgements();
                for (Map.Entry<Integer, Integer> pair : planted.entrySet()) {
                    pairs++;
                    kept += judged.get(pair.getValue()).isSuspect() ? 0 : 1;
                    caught += judged.get(pair.getKey()).isSuspect() ? 1 : 0;
                    alone += judged.get(pair.getKey()).score().orElse(0) >= Thresholds.DEFAULT.doubtful() ? 1 : 0;
                }
            }
        }
        Findings.print(
                "a name also on a peak 15-30 units away, %d pairs: wrong peak suspect %.1f%% (by its score %.1f%%),"
                        + " right peak consistent %.1f%%",
                pairs, 100.0 * caught / pairs, 100.0 * alone / pairs, 100.0 * kept / pairs);
        assertTrue(caught > 2 * alone);
        assertTrue(kept > 0.75 * pairs);
    }

    @Test
    void predictionsRejectNoRightNamesEvenWhereHalfTheListIsWrong() {
        int declined = 0;
        int[] names = new int[2];
        int[] rejected = new int[2];
        for (Example example : Example.values()) {
            for (int draw = 0; draw < DRAWS; draw++) {
                SplittableRandom random = new SplittableRandom(draw);
                List<Peak> peaks = new ArrayList<>(example.peaks().peaks());
                Map<Integer, Integer> kinds = new HashMap<>();
                for (int i : example.unremarked()) {
                    int wrong = random.nextInt(2);
                    // A Laplace distribution whose 95% interval is that of a normal one with 40 units.
                    double error = (random.nextExponential() - random.nextExponential()) * 40 * 1.96 / 3;
                    double stray = wrong * (random.nextBoolean() ? 1 : -1) * random.nextDouble(250, 500);
                    ReferenceIndex predicted = new ReferenceIndex(
                            Math.max(100, index(peaks.get(i)) + error + stray), 40, "model", Origin.PREDICTED);
                    peaks.set(
                            i,
                            peaks.get(i)
                                    .mapCompounds(compound ->
                                            compound.withIndices(Optional.of(predicted), Optional.empty())));
                    kinds.put(i, wrong);
                }
                Validation validation = validate(example, peaks);
                if (validation.refusal().isPresent()) {
                    declined++;
                    continue;
                }
                kinds.forEach((i, wrong) -> {
                    names[wrong]++;
                    rejected[wrong] += validation.judgements().get(i).verdict() == Verdict.REJECTED ? 1 : 0;
                });
            }
        }
        Findings.print(
                "predictions of SD 40, half the names 250-500 off: %d of %d lists declined; in the others wrong"
                        + " rejected %.1f%%, right rejected %.2f%%",
                declined,
                DRAWS * Example.values().length,
                100.0 * rejected[1] / names[1],
                100.0 * rejected[0] / names[0]);
        assertTrue(rejected[0] <= 0.01 * names[0]);
        assertTrue(rejected[1] >= 0.75 * names[1]);
    }
}
