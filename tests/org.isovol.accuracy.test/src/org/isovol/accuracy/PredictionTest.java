package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Peak;
import org.isovol.retention.CrossValidation;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Position;
import org.isovol.validation.Judgement;
import org.isovol.validation.Validation;
import org.junit.jupiter.api.Test;

/** Times predicted for peaks that the fit did not see, from their reference indices alone. */
class PredictionTest {
    private static final int FOLDS = 5;
    private static final int SPLITS = 10;

    /** The median absolute errors in both dimensions, averaged over random splits. */
    private static double[] errors(Example example, CurveForm form) throws FitException {
        double[] errors = new double[2];
        for (int split = 1; split <= SPLITS; split++) {
            List<CrossValidation.Miss> misses = CrossValidation.of(
                    Runs.shuffled(example.peaks(), split), example.method(), FitOptions.DEFAULT.withCurve(form), FOLDS);
            assertEquals(example.peaks().peaks().size(), misses.size());
            errors[0] += Runs.median(misses.stream().mapToDouble(miss -> Math.abs(miss.time1()))) / SPLITS;
            errors[1] += Runs.median(misses.stream()
                            .mapToDouble(miss -> Math.abs(miss.time2().orElseThrow())))
                    / SPLITS;
        }
        return errors;
    }

    private static double dissertation(Example example, int dimension) {
        List<Peak> peaks = example.peaks().peaks();
        IntToDoubleFunction measured = i ->
                dimension == 1 ? peaks.get(i).time1() : peaks.get(i).time2().orElseThrow();
        return Runs.median(example.publishedSimulation(dimension).entrySet().stream()
                .mapToDouble(entry -> Math.abs(entry.getValue() - measured.applyAsDouble(entry.getKey()))));
    }

    @Test
    void fiveFoldErrorsBeatTheDissertation() throws FitException {
        double first = 1;
        double second = 1;
        double sixConstant = 1;
        for (Example example : Example.values()) {
            double[] ours = errors(example, CurveForm.ADAPTIVE);
            double published = errors(example, CurveForm.PUBLISHED)[1];
            Findings.print(
                    "five-fold %-12s 1t %.1f s (dissertation %.1f)  2t %.3f s (dissertation %.3f, published curve"
                            + " %.3f)",
                    example.id(), ours[0], dissertation(example, 1), ours[1], dissertation(example, 2), published);
            assertTrue(ours[1] < dissertation(example, 2), example.id());
            first *= Math.pow(ours[0] / dissertation(example, 1), 1.0 / Example.values().length);
            second *= Math.pow(ours[1] / dissertation(example, 2), 1.0 / Example.values().length);
            sixConstant *= Math.pow(published / dissertation(example, 2), 1.0 / Example.values().length);
        }
        Findings.print(
                "five-fold over the dissertation, geometric mean: 1t %.2f  2t %.2f (published curve %.2f)",
                first, second, sixConstant);
        assertTrue(first <= 1.1);
        assertTrue(second <= 0.5);
        assertTrue(second < sixConstant, "the default is the curve that predicts best");
    }

    @Test
    void saffronsModelPredictsFrankincense() throws FitException {
        Example other = Example.FRANKINCENSE;
        IndexModel model = IndexModelFit.fit(Example.SAFFRON.peaks(), Example.SAFFRON.method(), FitOptions.DEFAULT);
        Validation validation = Findings.VALIDATOR.validate(other.peaks(), other.method(), model);
        Function<Judgement, Position> expected =
                judgement -> judgement.comparison().expected().orElseThrow();
        double first = Runs.median(validation.judgements().stream()
                .mapToDouble(j ->
                        Math.abs(j.peak().time1() - expected.apply(j).first().time())));
        double second = Runs.median(validation.judgements().stream()
                .mapToDouble(j -> Math.abs(j.peak().time2().orElseThrow()
                        - expected.apply(j).second().orElseThrow().time())));
        long rejected = Findings.rejected(validation, other.unremarked());
        Findings.print(
                "saffron to frankincense: 1t %.1f s  2t %.3f s  unremarked rejected %d of %d  extrapolated %d",
                first,
                second,
                rejected,
                other.unremarked().size(),
                validation.judgements().stream()
                        .map(expected)
                        .filter(Position::extrapolated)
                        .count());
        assertTrue(second < dissertation(other, 2));
        assertTrue(rejected <= 0.02 * other.unremarked().size());
        assertEquals(1, Findings.rejected(validation, List.of(other.position(56))));
    }
}
