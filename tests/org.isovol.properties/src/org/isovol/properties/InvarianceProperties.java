package org.isovol.properties;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Comparison;
import org.isovol.retention.IndexScales;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.Range;
import org.isovol.retention.Signal;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/** What a verdict or a picture must not depend on. */
class InvarianceProperties {
    @Provide
    Arbitrary<Draws.Recipe> runs() {
        return Draws.runs();
    }

    @Property(seed = Draws.SEED, tries = 20, shrinking = ShrinkingMode.OFF)
    void aPeakScoresTheSameWrappedOrUnwrapped(@ForAll("runs") Draws.Recipe recipe) {
        SyntheticRun run = recipe.run();
        IndexScales scales = recipe.model().scales();
        int wrapped = 0;
        for (Peak peak : run.measured().peaks()) {
            Comparison asRead = scales.compare(peak, run.method().modulationPeriod());
            for (int wraps = 1; wraps <= asRead.wraps(); wraps++) {
                Peak unwrapped =
                        Runs.peak(peak.compound(), peak.time1(), peak.time2().orElseThrow() + wraps * recipe.period());
                Comparison other = scales.compare(unwrapped, run.method().modulationPeriod());
                assertEquals(asRead.wraps() - wraps, other.wraps());
                assertEquals(
                        asRead.second().orElseThrow().z(),
                        other.second().orElseThrow().z(),
                        1e-4);
                wrapped++;
            }
        }
        Statistics.collect(wrapped > 0);
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 10));
    }

    @Property(seed = Draws.SEED, tries = 20, shrinking = ShrinkingMode.OFF)
    void aRunIsRejectedAlikeWrappedOrUnwrapped(@ForAll("runs") Draws.Recipe recipe) {
        SyntheticRun run = recipe.run();
        Project project = recipe.project();
        List<Peak> peaks = project.run().peaks();
        PeakList unwrapped = new PeakList(
                "unwrapped",
                IntStream.range(0, peaks.size())
                        .mapToObj(i -> Runs.peak(
                                peaks.get(i).compound(),
                                peaks.get(i).time1(),
                                peaks.get(i).time2().orElseThrow() + run.wraps(i) * recipe.period()))
                        .toList());
        List<Judgement> one = Review.of(project).validation().judgements();
        List<Judgement> other =
                Review.of(Project.of(unwrapped, run.method())).validation().judgements();
        for (int i = 0; i < peaks.size(); i++) {
            // The two fits start apart, so a score at a threshold may cross it, but none may cross both.
            Set<Verdict> verdicts =
                    EnumSet.of(one.get(i).verdict(), other.get(i).verdict());
            assertNotEquals(EnumSet.of(Verdict.CONSISTENT, Verdict.REJECTED), verdicts, "row " + i);
        }
        assertTrue(one.stream().filter(Judgement::isSuspect).count() >= recipe.size() / 20);
    }

    @Property(seed = Draws.SEED, tries = 200)
    void thePlaneHoldsAPeaksAreaHoweverOftenItWraps(
            @ForAll @DoubleRange(min = 1, max = 10) double period,
            @ForAll @DoubleRange(min = 0, max = 0.99) double phase,
            @ForAll @DoubleRange(min = 0.01, max = 3) double sigma,
            @ForAll @IntRange(min = 1, max = 5) int wraps) {
        double[] plain = column(period, phase, sigma, 0);
        assertEquals(1, Arrays.stream(plain).sum(), 1e-4);
        assertArrayEquals(plain, column(period, phase, sigma, wraps), 1e-6);
    }

    private static double[] column(double period, double phase, double sigma, int wraps) {
        Position position = new Position(
                new Prediction(500, 0, false), Optional.of(new Prediction((phase + wraps) * period, 0, false)));
        SimulatedPeak peak = new SimulatedPeak(position, wraps, 2, OptionalDouble.of(sigma), 1);
        Simulation simulation = new Simulation(
                OptionalDouble.of(period), List.of(new Simulation.Row(Compound.named("A"), Optional.of(peak))));
        Signal signal = Signal.plane(simulation, new Range(0, 1000), 1, new Range(0, period), 100);
        return IntStream.range(0, signal.rows())
                .mapToDouble(row -> signal.at(0, row))
                .toArray();
    }

    /** Reasons are left out, since they cite row numbers. */
    @Property(seed = Draws.SEED, tries = 15, shrinking = ShrinkingMode.OFF)
    void rowOrderChangesNoVerdictOrNumber(
            @ForAll("runs") Draws.Recipe recipe, @ForAll long order, @ForAll boolean methodKnown) {
        Project project = recipe.project();
        Method method = methodKnown ? project.method() : Method.UNKNOWN;
        Function<PeakList, Map<Peak, List<Object>>> results =
                run -> Review.of(Project.of(run, method)).validation().judgements().stream()
                        .collect(Collectors.toMap(
                                Judgement::peak,
                                one -> List.of(one.verdict(), one.score(), one.comparison(), one.measured())));
        assertEquals(results.apply(project.run()), results.apply(Runs.shuffled(project.run(), order)));
    }
}
