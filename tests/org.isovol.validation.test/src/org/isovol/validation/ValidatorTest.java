package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.FitOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
    private static final Validator VALIDATOR = Validator.of(Thresholds.DEFAULT);
    private static final SyntheticRun RUN = SyntheticRun.of(Program.RAMP, 4, 120, 7);

    /** A compound in the middle of the run, with exact values. */
    private static final Peak TRUE = SyntheticRun.of(Program.RAMP, 4, 200, 8).truth().peaks().stream()
            .filter(peak ->
                    Math.abs(peak.time1() - 1700) < 300 && Math.abs(peak.time2().orElseThrow() - 2.5) < 0.3)
            .findFirst()
            .orElseThrow();

    private static final double INDEX1 = TRUE.compound().index1().orElseThrow().value();
    private static final double INDEX2 = TRUE.compound().index2().orElseThrow().value();

    private static Judgement judge(Peak peak) {
        return VALIDATOR
                .validate(Runs.plus(RUN.measured(), peak), RUN.method(), FitOptions.DEFAULT)
                .judgements()
                .getLast();
    }

    private static void assertReason(String pattern, Judgement judgement) {
        assertTrue(judgement.reason().matches(pattern), judgement.reason());
    }

    @Test
    void aRightNameIsConsistent() {
        Judgement judgement = judge(TRUE.claiming(Runs.compound("Right", INDEX1, INDEX2)));
        assertEquals(Verdict.CONSISTENT, judgement.verdict());
        assertEquals("elutes where it should in both dimensions, by measured reference values", judgement.reason());
    }

    @Test
    void theReasonNamesTheDimensionAndTheDirection() {
        Judgement first = judge(TRUE.claiming(Runs.compound("Heavier", INDEX1 + 90, INDEX2)));
        assertEquals(Verdict.REJECTED, first.verdict());
        assertReason(
                "elutes [\\d.]+ (s|min) earlier in the first dimension than Heavier should \\(index \\d+, reference"
                        + " \\d+\\).*",
                first);
        Judgement second = judge(TRUE.claiming(Runs.compound("Isomer", INDEX1, INDEX2 - 90)));
        assertEquals(Verdict.REJECTED, second.verdict());
        assertReason("elutes 0\\.\\d+ s later in the second dimension than Isomer should.*", second);
    }

    @Test
    void bothDimensionsCountTogether() {
        Compound both = Runs.compound("Both", INDEX1 + 27, INDEX2 - 30);
        assertEquals(
                Verdict.CONSISTENT,
                judge(TRUE.claiming(both.withIndices(both.index1(), Optional.empty())))
                        .verdict());
        assertEquals(
                Verdict.CONSISTENT,
                judge(TRUE.claiming(both.withIndices(Optional.empty(), both.index2())))
                        .verdict());
        assertEquals(Verdict.DOUBTFUL, judge(TRUE.claiming(both)).verdict());
    }

    @Test
    void anUncertainReferenceWidensTheTolerance() {
        Optional<ReferenceIndex> rough = Optional.of(new ReferenceIndex(INDEX1 + 90, 60, "estimate"));
        assertEquals(
                Verdict.CONSISTENT,
                judge(TRUE.claiming(Compound.named("Rough").withIndices(rough, Optional.empty())))
                        .verdict());
    }

    @Test
    void anUnnamedPeakIsUncheckedButMeasured() {
        Judgement judgement = judge(TRUE.claiming(Compound.named("")));
        assertEquals(Verdict.UNCHECKED, judgement.verdict());
        assertEquals(OptionalDouble.empty(), judgement.score());
        assertEquals(INDEX1, judgement.measured().index1().orElseThrow(), 4);
        assertEquals(INDEX2, judgement.measured().index2().orElseThrow(), 8);
    }

    @Test
    void anUnnamedPeakBeforeTheHoldUpTimeHasWrapped() {
        assertEquals(
                OptionalInt.of(1),
                judge(Runs.peak(Compound.named(""), TRUE.time1(), 0.2))
                        .measured()
                        .wraps());
    }

    @Test
    void farOutsideTheFitAgreementMeansNothing() {
        Judgement judgement = judge(Peak.at(Runs.compound("Far", 4400, 4400), 3900, OptionalDouble.empty()));
        assertEquals(Verdict.UNCHECKED, judgement.verdict());
        assertReason("lies too far outside.*", judgement);
        assertEquals(
                Verdict.REJECTED,
                judge(TRUE.claiming(Runs.compound("Far", 4400, 4400))).verdict());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2.2, 3, 5})
    void wrappedPeaksGetTheirWrapsBack(double period) {
        SyntheticRun run = SyntheticRun.of(Program.TWO_RAMPS, period, 120, 9);
        Validation validation = VALIDATOR.validate(run.measured(), run.method(), FitOptions.DEFAULT);
        // A very late peak may be uncertain by half a period, and then either reading is fair.
        long recovered = IntStream.range(0, 120)
                .filter(i -> validation.judgements().get(i).measured().wraps().orElseThrow() == run.wraps(i))
                .count();
        assertTrue(recovered >= 0.97 * 120, "recovered: " + recovered);
        assertEquals(0, validation.count(Verdict.REJECTED));
    }

    @Test
    void thresholdsDecideTheVerdict() {
        Validation strict =
                Validator.of(new Thresholds(0.5, 1.5)).validate(RUN.measured(), RUN.method(), FitOptions.DEFAULT);
        assertEquals(
                strict.judgements().stream()
                        .filter(j -> j.score().orElseThrow() >= 1.5)
                        .count(),
                strict.count(Verdict.REJECTED));
        assertTrue(strict.count(Verdict.REJECTED) > 0);
    }

    @Test
    void thePublishedTestsFlagWhatTheDissertationFlags() {
        for (Map.Entry<Example, List<Integer>> flagged : Map.of(
                        Example.SAFFRON, List.of(6, 7, 91), Example.FRANKINCENSE, List.of(56))
                .entrySet()) {
            Example example = flagged.getKey();
            Screening screening = VALIDATOR
                    .validate(example.peaks(), example.method(), FitOptions.DEFAULT)
                    .screening()
                    .orElseThrow();
            List<Integer> expected =
                    flagged.getValue().stream().map(example::position).toList();
            assertEquals(
                    expected,
                    IntStream.range(0, screening.flags().size())
                            .filter(i -> screening.flags(i, Screening.Rule.LEAVE_ONE_OUT))
                            .boxed()
                            .toList());
            assertTrue(expected.stream().allMatch(i -> screening.flags(i, Screening.Rule.RESIDUAL)));
        }
    }
}
