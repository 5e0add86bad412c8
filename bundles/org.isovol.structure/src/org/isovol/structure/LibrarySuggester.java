package org.isovol.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.Names;
import org.isovol.library.References;
import org.isovol.model.Cancellation;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.Spectrum;
import org.isovol.model.cache.RecentCache;
import org.isovol.retention.Assignment;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.predictors.ResolvedStructure;
import org.isovol.structure.internal.runs.Isomers;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggester;
import org.isovol.validation.Verdict;

/**
 * Suggests other names that are consistent with a peak's position: its other hits, compounds with a similar spectrum,
 * and the library's isomers of its present name. Threads may share it.
 */
public final class LibrarySuggester implements Suggester {
    private static final int MOST_SUGGESTED = 5;

    /** The number of isomers, nearest in first index, that are judged in full. */
    private static final int MOST_TRIED = 12;

    /**
     * How far an isomer's index may lie from the peak's, in index units, in addition to two of its standard deviations.
     */
    private static final double INDEX_WINDOW = 50;

    /** A less probable name is not suggested. That is typical of one which another peak fits better. */
    private static final double LEAST_PROBABILITY = 0.05;

    private final References references;
    private final boolean quick;
    private final RecentCache<RunKey, IsomerTable> libraries = new RecentCache<>(Parallel.RUNS_AT_ONCE);

    /**
     * A cache key. The run is compared by identity, since it is looked up for each rejected peak and may have
     * thousands.
     */
    private record RunKey(PeakList run, Optional<Ladder> ladder, Method method) {
        @Override
        public boolean equals(Object other) {
            return other instanceof RunKey key
                    && key.run == run
                    && key.ladder.equals(ladder)
                    && key.method.equals(method);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(run);
        }
    }

    /** The library's compounds with their indices for one run, by formula. */
    private record IsomerTable(
            Map<String, List<Compound>> byFormula, UnaryOperator<Compound> lookUp, boolean byStructure) {}

    private LibrarySuggester(References references, boolean quick) {
        this.references = references;
        this.quick = quick;
    }

    /** Tells isomers by their structures, and predicts a second index that a library compound lacks. */
    public static Suggester of(References references) {
        return new LibrarySuggester(references, false);
    }

    /**
     * As {@link #of} for a run that needed predictions. For any other it loads no models, and recognises isomers only
     * by the formulae in the file and in the dictionary.
     */
    public static Suggester quick(References references) {
        return new LibrarySuggester(references, true);
    }

    @Override
    public List<Suggestion> suggest(Review review, int position) {
        Cancellation.check();
        Judgement own = review.validation().judgements().get(position);
        if (own.measured().index1().isEmpty()) {
            return List.of();
        }
        IsomerTable library = library(review.project());
        Optional<String> formula = formula(own.peak().compound(), library.byStructure);
        Stream<Compound> weighed = review.validation().assignment().stream()
                .flatMap(assignment -> assignment.names(position).stream())
                .filter(name -> name.source() != Assignment.Source.CLAIM)
                .map(name -> name.peak().compound());
        Stream<Compound> isomers = formula.stream()
                .flatMap(text -> near(library.byFormula.getOrDefault(text, List.of()), own))
                .map(library.lookUp);
        Set<String> seen = new HashSet<>(Set.of(Names.key(own.peak().compound().name())));
        List<Compound> offered = Stream.concat(weighed, isomers)
                .filter(compound -> seen.add(Names.key(compound.name())))
                .toList();
        return review.alternatives(position, offered).stream()
                .filter(judgement -> judgement.verdict() == Verdict.CONSISTENT
                        && judgement.probability().orElse(0) >= LEAST_PROBABILITY)
                .map(judgement -> new Suggestion(
                        judgement,
                        formula.isPresent()
                                && formula.equals(formula(judgement.peak().compound(), library.byStructure))))
                .sorted(Comparator.comparing((Suggestion one) -> !one.isomer())
                        .thenComparingDouble(
                                one -> -one.judgement().probability().orElse(0)))
                .limit(MOST_SUGGESTED)
                .toList();
    }

    private IsomerTable library(Project project) {
        Optional<Ladder> ladder = project.options().ladder();
        Method method = project.assumedMethod();
        return libraries.get(new RunKey(project.run(), ladder, method), () -> {
            PeakList run = project.run().withLadder(ladder);
            boolean byStructure = !quick
                    || run.peaks().stream()
                            .anyMatch(peak -> peak.compound().descriptors().isPresent());
            Map<String, List<Compound>> byFormula = new HashMap<>();
            for (Compound compound : references.compounds(run, method)) {
                formula(compound, !quick)
                        .filter(any -> compound.index1().isPresent())
                        .ifPresent(formula -> byFormula
                                .computeIfAbsent(formula, absent -> new ArrayList<>())
                                .add(compound));
            }
            return new IsomerTable(
                    byFormula, byStructure ? references.lookUp(run, method) : compound -> compound, byStructure);
        });
    }

    private static Stream<Compound> near(List<Compound> isomers, Judgement own) {
        ToDoubleFunction<Compound> distance =
                compound -> Math.abs(compound.index1().orElseThrow().value()
                        - own.measured().index1().orElseThrow());
        return isomers.stream()
                .filter(compound -> distance.applyAsDouble(compound)
                        <= INDEX_WINDOW + 2 * compound.index1().orElseThrow().uncertainty())
                .filter(compound -> compound.spectrum()
                                .flatMap(reference -> own.peak().spectrum().map(reference::similarity))
                                .orElse(1.0)
                        >= Spectrum.UNLIKE)
                .sorted(Comparator.comparingDouble(distance))
                .limit(MOST_TRIED);
    }

    private static Optional<String> formula(Compound compound, boolean byStructure) {
        return Isomers.formula(compound)
                .or(() -> Optional.of(compound)
                        .filter(any -> byStructure)
                        .flatMap(ResolvedStructure::find)
                        .map(found -> found.structure().molecule().formula()));
    }
}
