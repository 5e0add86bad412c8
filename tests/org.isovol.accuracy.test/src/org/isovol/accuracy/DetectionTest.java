package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.Runs;
import org.isovol.model.Peak;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Screening;
import org.isovol.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How many wrong names are rejected, and how many right ones. */
class DetectionTest {
    private static final int DRAWS = 30;

    /** Counts of peaks, and of those among them that each rule throws out. */
    private static final class Tally {
        private long peaks;
        private long rejected;
        private long flagged;

        void add(Validation validation, Collection<Integer> positions) {
            peaks += positions.size();
            rejected += Findings.rejected(validation, positions);
            flagged += positions.stream()
                    .filter(i -> validation
                            .screening()
                            .filter(tests -> tests.flags(i, Screening.Rule.RESIDUAL))
                            .isPresent())
                    .count();
        }

        double percent() {
            return 100.0 * rejected / peaks;
        }
    }

    @ParameterizedTest
    @CsvSource({"SAFFRON, 6 7 91", "FRANKINCENSE, 56"})
    void rejectsWhatTheDissertationFlagsAndLittleElse(Example example, String numbers) {
        Validation validation = Findings.VALIDATOR.validate(example.peaks(), example.method(), FitOptions.DEFAULT);
        List<Integer> flagged = Stream.of(numbers.split(" "))
                .map(number -> example.position(Integer.parseInt(number)))
                .toList();
        long others = Findings.rejected(validation, example.unremarked());
        Findings.print(
                "%s: rejected %d of the %d flagged, %d of %d unremarked",
                example.id(),
                Findings.rejected(validation, flagged),
                flagged.size(),
                others,
                example.unremarked().size());
        assertEquals(flagged.size(), Findings.rejected(validation, flagged));
        assertTrue(others <= 0.02 * example.unremarked().size());
    }

    @ParameterizedTest
    @CsvSource({"NEIGHBOUR, 0.1, 95, 2", "ISOMER, 0.1, 85, 2", "NEIGHBOUR, 0.4, 85, 3"})
    void rejectsPlantedErrors(Misnaming kind, double share, double leastCaught, double mostFalse) {
        Tally wrong = new Tally();
        Tally right = new Tally();
        for (Example example : Example.values()) {
            Tally wrongHere = new Tally();
            Tally rightHere = new Tally();
            List<Integer> unremarked = example.unremarked();
            for (int draw = 0; draw < DRAWS; draw++) {
                Misnaming.Planted planted = kind.plant(example.peaks(), unremarked, share, 1000 + draw);
                Validation validation =
                        Findings.VALIDATOR.validate(planted.list(), example.method(), FitOptions.DEFAULT);
                List<Integer> untouched = unremarked.stream()
                        .filter(i -> !planted.wrong().contains(i))
                        .toList();
                List.of(wrong, wrongHere).forEach(tally -> tally.add(validation, planted.wrong()));
                List.of(right, rightHere).forEach(tally -> tally.add(validation, untouched));
            }
            Findings.print(
                    "%s %.0f%% %-12s wrong rejected %.1f%%  right rejected %.1f%%",
                    kind, 100 * share, example.id(), wrongHere.percent(), rightHere.percent());
        }
        Findings.print(
                "%s %.0f%% all          wrong rejected %.1f%%  right rejected %.1f%%  (residual 2 SD: %.1f%% and"
                        + " %.1f%%)",
                kind,
                100 * share,
                wrong.percent(),
                right.percent(),
                100.0 * wrong.flagged / wrong.peaks,
                100.0 * right.flagged / right.peaks);
        assertTrue(wrong.percent() >= leastCaught);
        assertTrue(right.percent() <= mostFalse);
    }

    @Test
    void frankincenseFoldedAtThreeSecondsGetsItsWrapsBack() {
        Example example = Example.FRANKINCENSE;
        List<Peak> peaks = example.peaks().peaks();
        Validation validation = Findings.VALIDATOR.validate(
                Runs.folded(example.peaks(), 3), example.method().withModulationPeriod(3), FitOptions.DEFAULT);
        IntPredicate recovered =
                i -> validation.judgements().get(i).measured().wraps().orElseThrow()
                        == (int) (peaks.get(i).time2().orElseThrow() / 3);
        List<Integer> wrapped = IntStream.range(0, peaks.size())
                .filter(i -> peaks.get(i).time2().orElseThrow() >= 3)
                .boxed()
                .toList();
        long back = wrapped.stream().filter(recovered::test).count();
        long rejected = Findings.rejected(
                validation,
                wrapped.stream().filter(example.unremarked()::contains).toList());
        long invented = IntStream.range(0, peaks.size())
                .filter(i -> !wrapped.contains(i))
                .filter(recovered.negate())
                .count();
        Findings.print(
                "frankincense folded at 3 s: %d of %d wraps back, %d invented, %d unremarked wrapped peaks rejected",
                back, wrapped.size(), invented, rejected);
        assertTrue(back >= 0.97 * wrapped.size());
        assertEquals(0, rejected);
        assertEquals(0, invented);
    }
}
