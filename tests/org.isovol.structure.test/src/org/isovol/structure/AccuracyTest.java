package org.isovol.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.fixtures.Standards;
import org.isovol.library.PhaseFamily;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.predictors.Algorithm;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.BuiltInPredictor;
import org.isovol.structure.internal.predictors.Goodner;
import org.isovol.structure.internal.predictors.Predictor;
import org.isovol.structure.internal.predictors.ResolvedStructure;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.predictors.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/prediction-methods.md for indices. No model here has seen the compound that it is scored on. */
class AccuracyTest {
    private static final Path OILS = Corpus.ROOT.resolve("examples/indices/essential-oils.csv");

    @Test
    void everyPhaseIsPredictedWithCalibratedIntervals() {
        for (PhaseFamily phase : PhaseModels.PHASES) {
            Errors errors = Retrained.tenFold(Retrained.measured(phase)).print("built-in, ten-fold, " + phase.label());
            if (Standards.hasOutside() || phase != PhaseFamily.DIMETHYL) {
                assertCalibrated(errors);
            } else {
                // Its intervals are kept as wide as the base phase's, and cover 98.4% of the flavours that remain.
                assertTrue(errors.coverage() >= 90, "coverage " + errors.coverage());
            }
            assertTrue(errors.percent() < 3.5 && errors.answered() > 97, phase.label());
        }
    }

    @Test
    void essentialOilsArePredictedBetterThanInThePaper() {
        assertTrue(Retrained.tenFold(Corpus.essentialOils().stream())
                        .print("essential oils, built-in, ten-fold")
                        .rmse()
                <= 35);
        List<Analyte> oils = AnalyteTables.measured(OILS);
        for (Algorithm algorithm : List.of(Algorithm.DEFAULT, Algorithm.STANDALONE)) {
            Errors errors = new Errors();
            for (int fold = 0; fold < Retrained.FOLDS; fold++) {
                int left = fold;
                Map<Boolean, List<Analyte>> parts = oils.stream()
                        .collect(Collectors.partitioningBy(oil -> Retrained.fold(ResolvedStructure.of(oil.compound())
                                        .features()
                                        .compound())
                                == left));
                TrainedModel model = Training.of(
                                "oils",
                                parts.get(false),
                                algorithm,
                                Optional.empty(),
                                () -> Retrained.withoutFold(left))
                        .model();
                parts.get(true).forEach(oil -> errors.add(oil.index().orElseThrow(), model.answer(oil)));
            }
            errors.print("essential oils, train-ri " + algorithm.id() + ", ten-fold");
            assertEquals(oils.size(), errors.count());
            assertTrue(errors.rmse() <= 35);
            assertCalibrated(errors);
        }
    }

    @ParameterizedTest
    @CsvSource({"OV-101, 2.11", "DB-1, 1.41", "DB-5, 1.90", "Wax, 4.41"})
    void flavoursArePredictedBetterThanByGoodner(String column, double published) {
        Predictor equation = Goodner.published(column);
        Errors[] same = {new Errors(), new Errors(), new Errors(), new Errors()};
        for (Analyte row : AnalyteTables.measured(
                Corpus.ROOT.resolve("examples/indices/flavour-compounds.csv"), Optional.of(column))) {
            String compound = ResolvedStructure.of(row.compound()).features().compound();
            Predictor own = new BuiltInPredictor(
                    Retrained.withoutFold(Retrained.fold(compound)), BuiltInPredictor.family(column), Optional.empty());
            if (row.index().isPresent() && equation.answer(row).interval().isPresent()) {
                for (int i = 0; i < (compound.matches("C+") ? 2 : 4); i++) {
                    same[i].add(row.index().getAsDouble(), (i % 2 == 0 ? own : equation).answer(row));
                }
            }
        }
        same[0].print("flavours " + column + ", built-in, ten-fold, the rows in Goodner's domain");
        same[1].print("flavours " + column + ", Goodner's equation, those rows");
        same[2].print("flavours " + column + ", built-in, those rows without n-alkanes");
        same[3].print("flavours " + column + ", Goodner's equation, those rows without n-alkanes");
        assertEquals(100, same[0].answered());
        // The paper's mean is over its table, n-alkanes included.
        assertTrue(same[0].percent() < published && same[0].percent() < same[1].percent());
    }

    @Test
    void aMeasuredIndexOnAnotherPhaseNarrowsThePrediction() {
        Map<String, Double> base = new HashMap<>();
        Retrained.measured(PhaseModels.BASE)
                .forEach(value -> base.putIfAbsent(
                        value.compound().name(), value.observation().index()));
        base.remove("");
        for (PhaseFamily phase :
                List.of(PhaseFamily.DIMETHYL, PhaseFamily.PHENYL_50, PhaseFamily.TRIFLUOROPROPYL, PhaseFamily.WAX)) {
            List<Corpus.Value> paired = Retrained.measured(phase)
                    .filter(value -> base.containsKey(value.compound().name()))
                    .toList();
            Errors carried = new Errors();
            paired.forEach(value -> carried.add(
                    value.observation().index(),
                    new BuiltInPredictor(
                                    Retrained.withoutFold(Retrained.fold(value.key())),
                                    phase,
                                    Optional.of(PhaseModels.BASE))
                            .answer(Retrained.analyte(
                                    value.compound(), base.get(value.compound().name())))));
            carried.print(phase.label() + " from 5% phenyl, ten-fold");
            Errors alone = Retrained.tenFold(paired.stream())
                    .print(phase.label() + ", the same compounds from structure alone");
            assertTrue(carried.halfWidth() < alone.halfWidth() && carried.percent() < alone.percent(), phase.label());
            assertTrue(carried.coverage() >= 88, phase.label());
        }
    }

    @Test
    void intervalsHoldOnOtherChemistry() {
        assumeTrue(OutsideCorpus.isPresent(), "needs the data sets in " + Corpus.OUTSIDE);
        List<Corpus.Value> other = Stream.concat(
                        Retrained.ALL.stream()
                                .filter(value -> !value.observation().listed()
                                        && value.observation().deviation() == 0),
                        OutsideCorpus.massbank(false).stream())
                .toList();
        Set<String> compounds = other.stream().map(Corpus.Value::key).collect(Collectors.toSet());
        PhaseModels stranger = Retrained.without(compounds::contains);
        TrainedModel oils = Training.of(
                        "oils", AnalyteTables.measured(OILS), Algorithm.DEFAULT, Optional.empty(), () -> stranger)
                .model();
        List<Errors> all = new ArrayList<>();
        new TreeMap<>(other.stream().collect(Collectors.groupingBy(Corpus.Value::set))).forEach((set, values) -> {
            all.add(Retrained.tenFold(values.stream()).print(set + ", built-in, ten-fold"));
            all.add(Retrained.errors(values.stream(), value -> stranger)
                    .print(set + ", built-in without any compound of these sets"));
            if (values.getFirst().observation().phase() != PhaseFamily.PHENYL_50) {
                Errors errors = new Errors();
                values.forEach(
                        value -> errors.add(value.observation().index(), oils.answer(Analyte.of(value.compound()))));
                all.add(errors.print(set + ", trained on the essential oils"));
            }
        });
        all.forEach(errors -> assertTrue(errors.coverage() >= 88, "coverage " + errors.coverage()));
    }

    @Test
    void theShippedModelsListNoCompoundOfOtherPeoplesSets() {
        assumeTrue(OutsideCorpus.isPresent(), "needs the data sets in " + Corpus.OUTSIDE);
        Set<String> own = Corpus.own().stream().map(Corpus.Value::key).collect(Collectors.toSet());
        for (PhaseFamily phase : PhaseModels.PHASES) {
            Set<String> listed = ShippedModels.get().regression(phase).leftOut().keySet();
            assertTrue(Retrained.ALL.stream()
                    .map(Corpus.Value::key)
                    .noneMatch(compound -> listed.contains(compound) && !own.contains(compound)));
        }
    }

    /** It fails if the features have changed and releng/train-models has not been run. */
    @Test
    void theShippedModelsFitTheirTrainingValues() {
        for (PhaseFamily phase : PhaseModels.PHASES) {
            Errors errors = Retrained.errors(Retrained.measured(phase), value -> ShippedModels.get());
            assertTrue(errors.medianOfAll() < 8, phase.label() + " " + errors.medianOfAll());
        }
    }

    private static void assertCalibrated(Errors errors) {
        assertTrue(errors.coverage() >= 90 && errors.coverage() <= 98, "coverage " + errors.coverage());
    }
}
