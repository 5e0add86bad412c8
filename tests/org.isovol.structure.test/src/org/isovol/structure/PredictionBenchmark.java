package org.isovol.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.predictors.Algorithm;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.predictors.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/prediction-methods.md that take too long for every build: see releng/compare-predictors. */
class PredictionBenchmark {
    private static final List<String> HEADS = List.of(
            "C",
            "O",
            "Cl",
            "Br",
            "N#C",
            "CO",
            "CS",
            "O=C(O)",
            "CC(=O)O",
            "CC(=O)",
            "c1ccccc1",
            "C1CCCCC1",
            "c1ccoc1",
            "n1ccccc1",
            "C[Si](C)(C)O",
            "FC(F)(F)",
            "CC(C)(C)",
            "C=C",
            "Clc1ccc(cc1)",
            "COC(=O)");
    private static final List<String> LINKS =
            List.of("C", "C", "CC", "C(C)", "C=C", "CO", "C(=O)", "C(C)(C)", "c2ccc(cc2)", "C(Cl)");

    @Test
    void everyAlgorithmOnEveryPhase() {
        for (PhaseFamily phase : PhaseModels.PHASES) {
            List<Analyte> rows = Retrained.measured(phase)
                    .filter(value -> value.observation().listed())
                    .map(value -> Retrained.analyte(
                            value.compound(), value.observation().index()))
                    .toList();
            for (Algorithm algorithm : List.of(Algorithm.STANDALONE, Algorithm.GA_MLR, Algorithm.GA_SVR)) {
                Training training = Training.of(phase.label(), rows, algorithm, Optional.empty());
                Errors errors = new Errors();
                IntStream.range(0, rows.size())
                        .forEach(i -> errors.add(
                                rows.get(i).index().orElseThrow(),
                                training.heldOut().get(i)));
                assertEquals(
                        rows.size(),
                        errors.print(phase.label() + ", " + algorithm.id() + ", held out")
                                .count());
            }
        }
    }

    /** Made-up chains, whose made-up indices add up by parts: this measures time, and that a large fit stays sound. */
    @ParameterizedTest
    @ValueSource(ints = {400, 10_000})
    void trainingTime(int size) {
        Random random = new Random(size);
        Map<String, Double> shares = new HashMap<>();
        Map<String, Analyte> table = new LinkedHashMap<>();
        while (table.size() < size) {
            List<String> parts = new ArrayList<>(List.of(HEADS.get(random.nextInt(HEADS.size()))));
            IntStream.range(0, 3 + random.nextInt(7)).forEach(i -> parts.add(LINKS.get(random.nextInt(LINKS.size()))));
            String smiles = String.join("", parts) + "C";
            double index = 200
                    + 10 * random.nextGaussian()
                    + parts.stream()
                            .mapToDouble(part ->
                                    shares.computeIfAbsent(part, own -> 45.0 * own.length() + random.nextInt(60)))
                            .sum();
            table.put(
                    smiles,
                    Retrained.analyte(
                            new Compound("", Optional.empty(), Optional.of(smiles), Optional.empty(), Optional.empty()),
                            index));
        }
        long start = System.nanoTime();
        TrainedModel model = Training.of("made up", List.copyOf(table.values()), Algorithm.DEFAULT, Optional.empty())
                .model();
        System.out.println("figure: training on " + size + " compounds: "
                + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s, " + model.json().length / 1000 + " kB. "
                + model.accuracy().summary());
        assertTrue(model.accuracy().rmse() < 60);
    }
}
