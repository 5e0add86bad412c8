package org.isovol.properties;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.model.Oven;
import org.isovol.model.Units;
import org.isovol.retention.IndexModel;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Random ovens, runs and texts. */
final class Draws {
    /** Of every property, so that each build tries the same cases. */
    static final String SEED = "1679";

    /** A run that is drawn, and printed on a failure, by its few numbers. */
    record Recipe(SyntheticRun.Program program, double period, int size, long seed) {
        SyntheticRun run() {
            return SyntheticRun.of(program, period, size, seed);
        }

        /** With a tenth of the names wrong. */
        Project project() {
            SyntheticRun run = run();
            List<Integer> all = IntStream.range(0, size).boxed().toList();
            return Project.of(
                    Misnaming.NEIGHBOUR.plant(run.measured(), all, 0.1, seed).list(), run.method());
        }

        IndexModel model() {
            return Review.of(project()).validation().model().orElseThrow();
        }
    }

    private Draws() {}

    static Arbitrary<Recipe> runs() {
        return Combinators.combine(
                        Arbitraries.of(SyntheticRun.Program.class),
                        Arbitraries.of(2.0, 2.5, 4.0, 6.0),
                        Arbitraries.integers().between(40, 90),
                        Arbitraries.longs())
                .as(Recipe::new);
    }

    static Arbitrary<Double> between(double from, double to) {
        return Arbitraries.doubles().between(from, to).ofScale(3);
    }

    /** With up to four ramps, each with or without a hold. */
    static Arbitrary<Oven> ovens() {
        Arbitrary<Double> holds = Arbitraries.oneOf(Arbitraries.just(0.0), between(1, 900));
        Arbitrary<double[]> steps = Combinators.combine(between(0.5, 40), between(10, 80), holds)
                .as((rate, rise, hold) -> new double[] {rate, rise, hold});
        return Combinators.combine(between(20, 90), holds, steps.list().ofMaxSize(4))
                .as(Draws::oven);
    }

    private static Oven oven(double celsius, double hold, List<double[]> steps) {
        List<Oven.Ramp> ramps = new ArrayList<>();
        double reached = celsius;
        for (double[] step : steps) {
            reached += step[1];
            ramps.add(new Oven.Ramp(step[0] / Units.MINUTE, OptionalDouble.of(Units.kelvin(reached)), step[2]));
        }
        return new Oven(Units.kelvin(celsius), hold, ramps);
    }

    /**
     * Any characters, and above all those that mean something in JSON, HTML or a spreadsheet. Accents are composed, as
     * every reader makes them.
     */
    static Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                        Arbitraries.strings().ofMaxLength(20),
                        Arbitraries.strings()
                                .withChars("\"\\/<>&=+-@,;' \t\r\nαİı²")
                                .ofMaxLength(20))
                .map(text -> Normalizer.normalize("a" + text + "z", Normalizer.Form.NFC));
    }
}
