package org.isovol.structure.internal.models;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.library.PhaseFamily;
import org.isovol.model.ReferenceIndex;
import org.isovol.structure.internal.regression.Example;
import org.isovol.structure.internal.regression.Features;
import org.isovol.structure.internal.regression.Guess;
import org.isovol.structure.internal.regression.Kriging;
import org.isovol.structure.internal.regression.KrigingFit;
import org.isovol.structure.internal.regression.Spreads;

/** Trains the {@link PhaseModels}. */
public final class PhaseTraining {
    /** That of a literature value, in index units squared. */
    private static final double KNOWN_VARIANCE = Math.pow(ReferenceIndex.LITERATURE_UNCERTAINTY, 2);

    private final Map<PhaseFamily, Map<String, Example>> values = new EnumMap<>(PhaseFamily.class);
    private final Map<PhaseFamily, KrigingFit> fits = new EnumMap<>(PhaseFamily.class);
    private final Map<PhaseFamily, Map<String, Guess>> heldOut = new EnumMap<>(PhaseFamily.class);
    private final Function<PhaseFamily, Optional<Spreads>> spreads;

    private PhaseTraining(List<Observation> observations, Function<PhaseFamily, Optional<Spreads>> spreads) {
        this.spreads = spreads;
        for (PhaseFamily phase : PhaseModels.PHASES) {
            Map<String, Example> merged = new TreeMap<>();
            observations.stream()
                    .filter(observation -> observation.phase() == phase)
                    .collect(Collectors.groupingBy(observation -> key(observation.features(), observation.kept())))
                    .forEach((key, same) -> merged.put(key, merged(same)));
            values.put(phase, merged);
            heldOut.put(phase, new HashMap<>());
        }
    }

    /**
     * Fits and calibrates them.
     *
     * @param spreads each phase's, where they are not to be learnt anew
     */
    public static PhaseModels train(List<Observation> observations, Function<PhaseFamily, Optional<Spreads>> spreads) {
        PhaseTraining training = new PhaseTraining(observations, spreads);
        Map<String, Example> base = training.base();
        for (PhaseFamily phase : PhaseModels.PHASES) {
            if (!training.fits.containsKey(phase)) {
                training.fit(phase, training.differences(phase, base, true));
            }
        }
        Map<PhaseFamily, Part> parts = new EnumMap<>(PhaseFamily.class);
        PhaseModels.PHASES.forEach(phase -> parts.put(phase, training.part(phase)));
        return new PhaseModels(parts::get, training.factors());
    }

    /** Rows that differ only in what the model cannot see are one. Those that it may not hold stay apart. */
    private static String key(Features features, boolean kept) {
        return kept + features.compound() + features.groups().hashCode();
    }

    /** The median of the best values that there are. */
    private static Example merged(List<Observation> same) {
        double least = same.stream().mapToDouble(Observation::deviation).min().orElseThrow();
        double[] best = same.stream()
                .filter(one -> one.deviation() <= least)
                .mapToDouble(Observation::index)
                .toArray();
        return new Example(
                same.getFirst().features(),
                StatUtils.percentile(best, 50),
                least * least,
                same.getFirst().kept());
    }

    /** Dimethyl values join the base, less the small difference that compounds with both have taught. */
    private Map<String, Example> base() {
        Map<String, Example> base = new TreeMap<>(values.get(PhaseModels.BASE));
        Kriging difference = fit(PhaseFamily.DIMETHYL, differences(PhaseFamily.DIMETHYL, base, false));
        values.get(PhaseFamily.DIMETHYL).forEach((key, row) -> {
            Guess shift = difference.predict(row.features());
            base.merge(
                    key,
                    new Example(
                            row.features(),
                            row.value() - shift.mean(),
                            row.variance() + shift.variance() / 2,
                            row.kept()),
                    (own, other) -> new Example(
                            own.features(),
                            new Guess(own.value(), own.variance() + KNOWN_VARIANCE)
                                    .and(new Guess(other.value(), other.variance() + KNOWN_VARIANCE))
                                    .mean(),
                            Math.min(own.variance(), other.variance()),
                            own.kept()));
        });
        fit(PhaseModels.BASE, List.copyOf(base.values()));
        return base;
    }

    private List<Example> differences(PhaseFamily phase, Map<String, Example> base, boolean predictMissing) {
        List<Example> differences = new ArrayList<>();
        for (Example row : values.get(phase).values()) {
            Optional<Example> partner = partner(row, base);
            if (partner.isPresent()) {
                Example other = partner.get();
                differences.add(new Example(
                        row.features(), row.value() - other.value(), row.variance() + other.variance(), row.kept()));
            } else if (predictMissing) {
                Guess other = fits.get(PhaseModels.BASE).model().predict(row.features());
                differences.add(new Example(
                        row.features(), row.value() - other.mean(), row.variance() + other.variance(), row.kept()));
            }
        }
        return differences;
    }

    /** A row that may be held takes nothing from one that may not. */
    private static Optional<Example> partner(Example row, Map<String, Example> others) {
        return Optional.ofNullable(others.get(key(row.features(), row.kept())))
                .or(() -> Optional.ofNullable(others.get(key(row.features(), true))));
    }

    private Kriging fit(PhaseFamily phase, List<Example> examples) {
        fits.put(
                phase,
                spreads.apply(phase)
                        .map(given -> KrigingFit.of(examples, given))
                        .orElseGet(() -> KrigingFit.of(examples)));
        return fits.get(phase).model();
    }

    private Guess heldOut(PhaseFamily phase, Features features) {
        return heldOut.get(phase)
                .computeIfAbsent(features.smiles(), smiles -> fits.get(phase).heldOut(features));
    }

    private Part part(PhaseFamily phase) {
        Kriging model = fits.get(phase).model();
        Map<String, Guess> guesses = new HashMap<>();
        model.rows().forEach(row -> guesses.put(row.features().smiles(), heldOut(phase, row.features())));
        return new Part(model, guesses);
    }

    private Map<String, Double> factors() {
        Map<String, Double> factors = new TreeMap<>();
        for (PhaseFamily phase : PhaseModels.PHASES) {
            factors.put(PhaseModels.route(phase, Optional.empty()), factor(phase, Optional.empty()));
            PhaseModels.PHASES.stream()
                    .filter(from -> from != phase)
                    .map(Optional::of)
                    .forEach(from -> factors.put(PhaseModels.route(phase, from), factor(phase, from)));
        }
        return factors;
    }

    /** On measured values only, and not on the n-alkanes, which define the scale. */
    private double factor(PhaseFamily phase, Optional<PhaseFamily> from) {
        DoubleStream.Builder scores = DoubleStream.builder();
        for (Example row : values.get(phase).values()) {
            Optional<PhaseModels.Known> known = from.flatMap(other -> partner(row, values.get(other))
                    .filter(value -> value.variance() == 0)
                    .map(value -> new PhaseModels.Known(other, new Guess(value.value(), KNOWN_VARIANCE))));
            if (row.variance() == 0
                    && known.isPresent() == from.isPresent()
                    && !row.features().compound().matches("C+")) {
                scores.add(PhaseModels.combine(other -> heldOut(other, row.features()), phase, known)
                        .z(row.value()));
            }
        }
        return Widths.factor(scores.build().toArray());
    }
}
