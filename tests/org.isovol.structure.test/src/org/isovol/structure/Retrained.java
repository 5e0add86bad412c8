package org.isovol.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isovol.library.PhaseFamily;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.models.PhaseTraining;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.BuiltIn;

/**
 * The built-in models, trained again without some compounds in any source and on any phase. The fifteen spreads of each
 * regression stay as shipped, since learning them takes most of the time.
 */
final class Retrained {
    static final int FOLDS = 10;

    static final List<Corpus.Value> ALL = Stream.concat(
                    Corpus.own().stream(),
                    OutsideCorpus.isPresent() ? OutsideCorpus.trainable().stream() : Stream.empty())
            .toList();

    private static final Map<Integer, PhaseModels> FOLDED = new HashMap<>();

    private Retrained() {}

    /** Stereoisomers share a fold. */
    static int fold(String compound) {
        return new SplittableRandom(compound.hashCode()).nextInt(FOLDS);
    }

    static PhaseModels withoutFold(int fold) {
        return FOLDED.computeIfAbsent(fold, left -> without(compound -> fold(compound) == left));
    }

    /** The n-alkanes always stay: their indices are the definition of the scale. */
    static PhaseModels without(Predicate<String> compounds) {
        return PhaseTraining.train(
                ALL.stream()
                        .filter(value -> value.isAlkane() || !compounds.test(value.key()))
                        .map(Corpus.Value::observation)
                        .toList(),
                phase -> Optional.of(ShippedModels.get().part(phase).model().spreads()));
    }

    /** Each value against the models that lack its fold. */
    static Errors tenFold(Stream<Corpus.Value> values) {
        return errors(values, value -> withoutFold(fold(value.key())));
    }

    static Errors errors(Stream<Corpus.Value> values, Function<Corpus.Value, PhaseModels> models) {
        Errors errors = new Errors();
        values.filter(value -> !value.isAlkane())
                .forEach(value -> errors.add(
                        value.observation().index(),
                        new BuiltIn(models.apply(value), value.observation().phase(), Optional.empty())
                                .answer(Analyte.of(value.compound()))));
        return errors;
    }

    /** The measured values on a phase: not the model-labelled ones. */
    static Stream<Corpus.Value> measured(PhaseFamily phase) {
        return ALL.stream()
                .filter(value -> value.observation().phase() == phase
                        && value.observation().deviation() == 0
                        && !value.isAlkane());
    }
}
