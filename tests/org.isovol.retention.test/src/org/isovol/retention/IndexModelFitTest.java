package org.isovol.retention;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndexModelFitTest {
    private static final SyntheticRun RUN = SyntheticRun.of(Program.RAMP, 4, 150, 1);

    private static IndexModel fit(PeakList list, Method method) throws FitException {
        return IndexModelFit.fit(list, method, FitOptions.DEFAULT);
    }

    /** Against the true positions of other compounds than those fitted. */
    private static void assertPredicts(IndexModel model, Program program, double firstSeconds, double secondShare) {
        List<Peak> unseen = SyntheticRun.of(program, 4, 200, 99).truth().peaks();
        Function<Peak, Position> at = peak -> model.predict(peak.compound()).orElseThrow();
        assertEquals(
                0,
                Runs.median(unseen.stream()
                        .mapToDouble(peak -> Math.abs(at.apply(peak).first().time() - peak.time1()))),
                firstSeconds);
        assertEquals(
                0,
                Runs.median(unseen.stream()
                        .mapToDouble(peak ->
                                Math.abs(at.apply(peak).second().orElseThrow().time()
                                                / peak.time2().orElseThrow()
                                        - 1))),
                secondShare);
    }

    @ParameterizedTest
    @EnumSource(Program.class)
    void recoversTheTruthUnderAnyOvenProgramWithWrappedAndWrongPeaks(Program program) throws FitException {
        SyntheticRun run = SyntheticRun.of(program, 2, 150, 2);
        PeakList list = Misnaming.NEIGHBOUR
                .plant(run.measured(), IntStream.range(0, 150).boxed().toList(), 0.3, 2)
                .list();
        assertPredicts(fit(list, run.method()), program, 4, 0.015);
    }

    @ParameterizedTest
    @EnumSource(Program.class)
    void doesWithoutAMethod(Program program) throws FitException {
        IndexModel model = fit(SyntheticRun.of(program, 4, 150, 3).measured(), Method.UNKNOWN);
        assertEquals(OptionalDouble.of(4), model.method().modulationPeriod());
        assertTrue(model.origin().periodInferred());
        assertPredicts(model, program, 4, 0.025);
    }

    @Test
    void thePublishedCurveIsThePublishedEquation() throws FitException {
        IndexModel model =
                IndexModelFit.fit(RUN.measured(), RUN.method(), FitOptions.DEFAULT.withCurve(CurveForm.PUBLISHED));
        Map<String, Double> k = model.scales().second().orElseThrow().constants();
        for (double time = 700; time < 2500; time += 450) {
            double celsius = Units.celsius(RUN.method().oven().orElseThrow().temperatureAt(time));
            double exponent = Math.exp(k.get("p1") * celsius + k.get("p2")) * 15
                    + Math.exp(k.get("p3") * celsius + k.get("p4"))
                    + k.get("p5");
            assertEquals(
                    k.get("c") + Math.exp(exponent),
                    model.scales().time2(time, 1500).orElseThrow(),
                    1e-8);
        }
        assertPredicts(model, Program.RAMP, 4, 0.03);
    }

    @Test
    void aLadderPinsTheAlkanesEvenWithoutIdentifications() throws FitException {
        FitOptions options = FitOptions.DEFAULT.withLadder(RUN.ladder());
        PeakList unnamed = Runs.map(RUN.measured(), peak -> peak.claiming(Compound.named("")));
        for (PeakList list : List.of(RUN.measured(), unnamed)) {
            AlkaneTimes alkanes =
                    IndexModelFit.fit(list, RUN.method(), options).scales().first();
            RUN.ladder().rungs().forEach(rung -> assertEquals(rung.time1(), alkanes.time(rung.index()), 0.01));
        }
    }

    @Test
    void thePeaksFillTheGapsOfALadder() throws FitException {
        Ladder sparse = new Ladder(RUN.ladder().rungs().stream()
                .filter(rung -> rung.index() % 400 == 0 && rung.index() < 2000)
                .toList());
        AlkaneTimes alkanes = IndexModelFit.fit(RUN.measured(), RUN.method(), FitOptions.DEFAULT.withLadder(sparse))
                .scales()
                .first();
        RUN.ladder()
                .rungs()
                .forEach(rung ->
                        assertEquals(rung.index(), alkanes.index(rung.time1()).orElseThrow(), 8));
    }

    @Test
    void fitsOneDimensionAlone() throws FitException {
        IndexModel model = fit(Runs.oneDimensional(RUN.measured()), Method.UNKNOWN);
        assertEquals(Optional.empty(), model.scales().second());
        assertEquals(Optional.empty(), model.origin().secondDimensionProblem());
        assertEquals(RUN.ladder().rungs().get(8).time1(), model.scales().first().time(1600), 5);
    }

    @Test
    void givesTheSameAnswerInAnyRowOrder() throws FitException {
        PeakList list = Example.HONEY.peaks();
        assertEquals(
                fit(list, Example.HONEY.method()).calibrants(),
                fit(Runs.shuffled(list, 5), Example.HONEY.method()).calibrants());
    }

    @ParameterizedTest
    @EnumSource(Example.class)
    void timesRiseWithTheIndexAndTurnBackIntoIt(Example example) throws FitException {
        IndexScales scales = fit(example.peaks(), example.method()).scales();
        double before = 0;
        for (double index = 400; index < 4000; index += 7) {
            double time = scales.first().time(index);
            assertTrue(time > before);
            assertEquals(index, scales.first().index(time).orElseThrow(), 1e-6);
            before = time;
        }
        for (double index = 900; index < 1800; index += 130) {
            assertEquals(
                    index,
                    scales.index2(1500, scales.time2(1500, index).orElseThrow()).orElseThrow(),
                    1e-6);
        }
    }

    @Test
    void extrapolationIsMarkedAndLessCertain() throws FitException {
        IndexModel model = fit(
                Runs.filter(
                        RUN.measured(),
                        peak -> peak.compound().index1().orElseThrow().value() < 1800),
                RUN.method());
        Position inside = model.predict(Runs.compound("inside", 1400, 1500)).orElseThrow();
        Position late = model.predict(Runs.compound("late", 2400, 2500)).orElseThrow();
        Position polar = model.predict(Runs.compound("polar", 1400, 2300)).orElseThrow();
        assertEquals(
                List.of(false, true, true),
                Stream.of(inside, late, polar).map(Position::extrapolated).toList());
        assertTrue(late.first().uncertainty() > 2 * inside.first().uncertainty());
        assertEquals(
                RUN.ladder().rungs().get(16).time1(),
                late.first().time(),
                2 * late.first().uncertainty());
    }

    @Test
    void plateHeightsAreGivenElseFittedElseAssumed() throws FitException {
        double relative = PeakWidths.HALF_HEIGHT_WIDTH * Math.sqrt(0.3e-3);
        List<Peak> peaks = new ArrayList<>();
        for (int i = 0; i < RUN.truth().peaks().size(); i++) {
            Peak peak = RUN.measured().peaks().get(i);
            OptionalDouble width2 = OptionalDouble.of(
                    relative * RUN.truth().peaks().get(i).time2().orElseThrow());
            peaks.add(
                    new Peak(peak.compound(), peak.time1(), peak.time2(), peak.area(), OptionalDouble.empty(), width2));
        }
        PeakWidths widths = fit(new PeakList("widths", peaks), RUN.method()).widths();
        assertEquals(new PeakWidths.Efficiency(0.25e-3, 30, PeakWidths.Basis.ASSUMED), widths.first());
        assertEquals(PeakWidths.Basis.FITTED, widths.second().basis());
        assertEquals(0.3e-3, widths.second().plateHeight(), 0.003e-3);

        Column given = new Column(
                Optional.empty(),
                OptionalDouble.of(2),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(0.2e-3));
        Method method = new Method(
                RUN.method().modulationPeriod(), RUN.method().oven(), List.of(Column.UNKNOWN, given), Optional.empty());
        assertEquals(
                0.03,
                fit(new PeakList("widths", peaks), method).widths().second().sigma(3),
                1e-12);
    }
}
