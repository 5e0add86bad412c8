package org.isovol.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that cannot be judged say so. */
class RefusalTest {
    private static final Validator VALIDATOR = Validator.of(Thresholds.DEFAULT);
    private static final PeakList SAFFRON = Example.SAFFRON.peaks();
    private static final Method METHOD = Example.SAFFRON.method();

    private static void assertRefused(String cause, Validation validation) {
        assertTrue(
                validation.refusal().orElse("judged").contains(cause),
                validation.refusal().orElse("judged"));
        assertEquals(validation.run().peaks().size(), validation.count(Verdict.UNCHECKED));
        assertEquals(
                validation.refusal().orElseThrow(),
                validation.judgements().getFirst().reason());
    }

    private static PeakList mixed(long seed, BiFunction<Compound, Compound, Compound> mix) {
        Iterator<Peak> others = Runs.shuffled(SAFFRON, seed).peaks().iterator();
        return Runs.map(
                SAFFRON,
                peak -> peak.claiming(mix.apply(peak.compound(), others.next().compound())));
    }

    @Test
    void tooFewPeaks() {
        assertRefused(
                "too few",
                VALIDATOR.validate(new PeakList("few", SAFFRON.peaks().subList(20, 25)), METHOD, FitOptions.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 1.0 / 60, 0.001})
    void aLadderInAnotherUnit(double factor) {
        SyntheticRun run = SyntheticRun.of(SyntheticRun.Program.RAMP, 4, 5, 1);
        Ladder ladder = new Ladder(run.ladder().rungs().stream()
                .map(rung -> new Ladder.Rung(rung.index(), factor * rung.time1(), rung.time2()))
                .toList());
        assertRefused(
                "another unit",
                VALIDATOR.validate(run.measured(), run.method(), FitOptions.DEFAULT.withLadder(ladder)));
    }

    @Test
    void wrongPredictedNamesAreNoCauseWhereMeasuredIndicesCarryAFit() {
        SyntheticRun run = SyntheticRun.of(SyntheticRun.Program.RAMP, 4, 310, 1);
        SplittableRandom random = new SplittableRandom(1);
        List<Peak> measured = run.measured().peaks().subList(0, 10);
        PeakList mixed = Runs.map(Runs.oneDimensional(run.measured()), peak -> {
            ReferenceIndex wrong =
                    new ReferenceIndex(random.nextDouble(800, 2600), 40, "", ReferenceIndex.Origin.PREDICTED);
            return measured.stream().anyMatch(right -> right.compound().equals(peak.compound()))
                    ? peak
                    : peak.claiming(peak.compound().withIndices(Optional.of(wrong), Optional.empty()));
        });
        Validation validation = VALIDATOR.validate(mixed, run.method(), FitOptions.DEFAULT);
        assertTrue(validation.judgements().stream().limit(10).allMatch(one -> one.verdict() == Verdict.CONSISTENT));
        assertTrue(validation.count(Verdict.REJECTED) > 150, validation.counts());
    }

    @Test
    void clusteredPeaks() {
        PeakList cluster = Runs.filter(Example.FRANKINCENSE.peaks(), peak -> Math.abs(peak.time1() - 1600) < 70);
        assertTrue(cluster.peaks().size() > 30);
        assertRefused("too clustered", VALIDATOR.validate(cluster, METHOD, FitOptions.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void shuffledNames(long seed) {
        assertRefused(
                "explains nothing", VALIDATOR.validate(mixed(seed, (own, other) -> other), METHOD, FitOptions.DEFAULT));
    }

    @Test
    void shuffledSecondIndicesLeaveTheFirstDimension() {
        Validation validation = VALIDATOR.validate(
                mixed(1, (own, other) -> own.withIndices(own.index1(), other.index2())), METHOD, FitOptions.DEFAULT);
        assertTrue(validation.notes().getFirst().startsWith("Only the first dimension was judged"));
        assertTrue(validation.judgements().stream().allMatch(judgement -> judgement.dimensions() == 1));
        assertEquals(0, validation.count(Verdict.REJECTED));
    }

    @Test
    void aLadderFromAnotherMethodGivesIndicesButNoVerdicts() {
        Ladder foreign = SyntheticRun.of(Program.TWO_RAMPS, 4, 1, 1).ladder();
        Validation validation = VALIDATOR.validate(SAFFRON, METHOD, FitOptions.DEFAULT.withLadder(foreign));
        assertRefused("the ladder does not fit", validation);
        assertTrue(validation.judgements().get(40).measured().index1().isPresent());
    }

    @Test
    void aModelOfAnotherMethod() throws FitException {
        IndexModel model = IndexModelFit.fit(SAFFRON, METHOD, FitOptions.DEFAULT);
        assertRefused(
                "its column 1 is SUPELCOWAX 10",
                VALIDATOR.validate(Example.HONEY.peaks(), Example.HONEY.method(), model));
        assertRefused(
                "oven programs differ", VALIDATOR.validate(SAFFRON, METHOD.withOven(Program.TWO_RAMPS.oven()), model));
        assertRefused("does not describe this run", VALIDATOR.validate(Example.HONEY.peaks(), Method.UNKNOWN, model));
    }

    @Test
    void driftSinceTheModelWasSavedIsPointedOut() throws FitException {
        IndexModel model = IndexModelFit.fit(SAFFRON, METHOD, FitOptions.DEFAULT);
        PeakList later = Runs.map(SAFFRON, peak -> Peak.at(peak.compound(), peak.time1() + 33, peak.time2()));
        assertTrue(VALIDATOR
                .validate(later, METHOD, model)
                .notes()
                .getFirst()
                .startsWith("Most peaks elute later in the first"));
    }
}
