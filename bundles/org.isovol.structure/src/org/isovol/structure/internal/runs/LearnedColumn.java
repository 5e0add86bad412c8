package org.isovol.structure.internal.runs;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.models.Widths;
import org.isovol.structure.internal.predictors.Described;
import org.isovol.structure.internal.regression.Example;
import org.isovol.structure.internal.regression.Features;
import org.isovol.structure.internal.regression.Guess;
import org.isovol.structure.internal.regression.KrigingFit;

/**
 * Second-dimension retention against structure, as one run shows it. A Gaussian process learns each well-behaved peak's
 * polarity, its second index less its first, with the built-in phases' differences as advice. A compound of the run
 * gets the answer of a fit without any peak that bears its name or that of a stereoisomer.
 */
final class LearnedColumn {
    static final int FEWEST_COMPOUNDS = 15;

    /** The second round unwraps by what the first has learnt. */
    private static final int ROUNDS = 2;

    /** The expected size of the coefficient of each built-in phase. */
    private static final double TRUST = 0.6;

    /** A compound whose polarity is less sure than this, in index units, gets none. */
    private static final double VAGUEST = 300;

    private final PhaseModels models;
    private final PhaseFamily first;
    private final Map<String, Features> advised = new ConcurrentHashMap<>();

    private record Lesson(KrigingFit fit, double factor, int compounds, Map<String, Guess> heldOut) {
        Guess polarity(Features features) {
            return heldOut.computeIfAbsent(features.smiles(), smiles -> fit.heldOut(features));
        }
    }

    private Optional<Lesson> lesson = Optional.empty();

    private LearnedColumn(PhaseModels models, PhaseFamily first) {
        this.models = models;
        this.first = first;
    }

    /** Empty if the run has too few compounds to learn from. */
    static Optional<LearnedColumn> of(Provisional start, PhaseModels models, PhaseFamily first) {
        LearnedColumn column = new LearnedColumn(models, first);
        for (int round = 0; round < ROUNDS && (round == 0 || column.lesson.isPresent()); round++) {
            column.lesson = column.learn(start);
        }
        return column.lesson.map(learnt -> column);
    }

    private Optional<Lesson> learn(Provisional start) {
        Map<String, List<Example>> byCompound = Parallel.map(start.peaks(), peak -> example(start, peak)).stream()
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(example -> example.features().compound()));
        if (byCompound.size() < FEWEST_COMPOUNDS) {
            return Optional.empty();
        }
        // The middle one of a compound's peaks, so that its tails and echoes do not count as more compounds.
        List<Example> examples = byCompound.values().stream()
                .map(same -> same.stream()
                        .sorted(Comparator.comparingDouble(Example::value)
                                .thenComparing(one -> one.features().smiles()))
                        .toList()
                        .get((same.size() - 1) / 2))
                .toList();
        Lesson raw = new Lesson(KrigingFit.of(examples), 1, examples.size(), new ConcurrentHashMap<>());
        double[] scores =
                Parallel.map(
                                examples,
                                example -> raw.polarity(example.features()).z(example.value()))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        return Optional.of(new Lesson(raw.fit(), Widths.robustFactor(scores), raw.compounds(), raw.heldOut()));
    }

    private Optional<Example> example(Provisional start, Peak peak) {
        return features(peak.compound())
                .flatMap(features -> lesson.map(
                                learnt -> learnt.polarity(features).mean())
                        .or(() -> start.guessedPolarity(peak).stream().boxed().findAny())
                        .flatMap(expected -> start.measuredPolarity(peak, expected).stream()
                                .boxed()
                                .findAny())
                        .map(polarity -> new Example(features, polarity, 0, true)));
    }

    private Optional<Features> features(Compound compound) {
        return Described.find(compound)
                .map(Described::features)
                .filter(features -> models.unknownElements(features).isEmpty())
                .map(features -> advised.computeIfAbsent(features.smiles(), smiles -> advise(features)));
    }

    private Features advise(Features features) {
        Map<PhaseFamily, Guess> differences = new EnumMap<>(PhaseFamily.class);
        for (PhaseFamily phase : PhaseModels.PHASES) {
            if (phase != PhaseModels.BASE && phase != PhaseFamily.DIMETHYL) {
                differences.put(phase, models.part(phase).model().predict(features));
            }
        }
        Map<String, Double> advice = new HashMap<>();
        differences.forEach((phase, guess) -> advice.put(phase.label(), (phase == first ? 1 : TRUST) * guess.mean()));
        return features.advised(
                advice,
                differences.values().stream().mapToDouble(Guess::variance).min().orElseThrow());
    }

    /** For a compound that has its first index. */
    Optional<ReferenceIndex> index(Compound compound) {
        Lesson learnt = lesson.orElseThrow();
        return compound.index1()
                .flatMap(index1 -> features(compound)
                        .map(features -> learnt.polarity(features).scaled(learnt.factor() / Widths.NORMAL))
                        .filter(polarity -> polarity.deviation() <= VAGUEST)
                        .map(polarity -> polarity.plus(new Guess(index1.value(), Math.pow(index1.uncertainty(), 2))))
                        .filter(index -> index.mean() >= ReferenceIndex.MIN && index.mean() <= ReferenceIndex.MAX)
                        .map(index -> new ReferenceIndex(
                                index.mean(),
                                index.deviation(),
                                "learned from this run's other compounds",
                                ReferenceIndex.Origin.LEARNED)));
    }

    String note() {
        return "The second column's retention was learned from "
                + Numbers.count(lesson.orElseThrow().compounds(), "compound")
                + " of this run, each judged without its own peaks. Second indices are therefore on this run's own"
                + " scale.";
    }
}
