package org.isovol.structure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.Names;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.structure.internal.Lazy;
import org.isovol.structure.internal.Memory;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.molecule.Formula;
import org.isovol.structure.internal.names.Dictionary;
import org.isovol.structure.internal.predictors.Described;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggester;
import org.isovol.validation.Verdict;

/** Suggests the library compounds that would be consistent with a peak. Threads may share it. */
public final class LibrarySuggester implements Suggester {
    private static final int MOST_SUGGESTED = 5;

    /** So many of the compounds nearest in the first dimension are looked at closely. */
    private static final int MOST_TRIED = 60;

    /** So many of those get their missing second index predicted. */
    private static final int MOST_COMPLETED = 12;

    /** In index units, beyond a value's own uncertainty. */
    private static final double REACH = 50;

    private final References references;
    private final boolean quick;
    private final Memory<Served, Shelf> shelves = new Memory<>(Parallel.RUNS_AT_ONCE);

    /** Compared by identity, since a run is asked about once for each rejected peak and may have thousands. */
    private record Served(PeakList run, Optional<Ladder> ladder, Method method) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Served served
                    && served.run == run
                    && served.ladder.equals(ladder)
                    && served.method.equals(method);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(run);
        }
    }

    /** The library as it serves one run. */
    private record Shelf(
            List<Compound> compounds,
            Lazy<UnaryOperator<Compound>> lookUp,
            boolean byStructure,
            Map<Compound, Optional<String>> formulae) {
        Optional<String> formula(Compound compound) {
            return formulae.computeIfAbsent(compound, asked -> LibrarySuggester.formula(asked, byStructure));
        }
    }

    private LibrarySuggester(References references, boolean quick) {
        this.references = references;
        this.quick = quick;
    }

    /** Tells isomers by their structures, and predicts a second index that a library compound lacks. */
    public static Suggester of(References references) {
        return new LibrarySuggester(references, false);
    }

    /**
     * The same for a run that needed predictions. For one that needed none it loads no models, and knows isomers only
     * by the formulae in the file and in the dictionary.
     */
    public static Suggester quick(References references) {
        return new LibrarySuggester(references, true);
    }

    @Override
    public List<Suggestion> suggest(Review review, int position) {
        Judgement own = review.validation().judgements().get(position);
        if (own.measured().index1().isEmpty()) {
            return List.of();
        }
        Shelf shelf = shelf(review.project());
        Compound claim = own.peak().compound();
        Optional<String> formula = shelf.formula(claim);
        Predicate<Compound> isomer = other -> formula.isPresent() && formula.equals(shelf.formula(other));
        List<Compound> near = near(shelf, own.measured().index1().getAsDouble(), claim);
        List<Suggestion> found = fitting(review, position, near, isomer);
        if (shelf.byStructure()) {
            List<Compound> best = found.stream()
                    .limit(MOST_COMPLETED)
                    .map(Suggestion::compound)
                    .toList();
            found = fitting(
                    review, position, best.stream().map(shelf.lookUp().get()).toList(), isomer);
        }
        return found.stream().limit(MOST_SUGGESTED).toList();
    }

    /** Judged alternatives come with the best first, and sorting keeps that order among equals. */
    private static List<Suggestion> fitting(
            Review review, int position, List<Compound> compounds, Predicate<Compound> isomer) {
        return review.alternatives(position, compounds).stream()
                .filter(judgement -> judgement.verdict() == Verdict.CONSISTENT)
                .map(judgement ->
                        new Suggestion(judgement, isomer.test(judgement.peak().compound())))
                .sorted(Comparator.comparing((Suggestion one) -> !one.isomer())
                        .thenComparing(one -> -one.judgement().dimensions()))
                .toList();
    }

    private Shelf shelf(Project project) {
        Optional<Ladder> ladder = project.options().ladder();
        PeakList run = project.run().withLadder(ladder);
        Method method = project.method();
        return shelves.get(
                new Served(project.run(), ladder, method),
                () -> new Shelf(
                        references.compounds(run, method),
                        new Lazy<>(() -> references.lookUp(run, method)),
                        !quick || hasPredictions(run),
                        new ConcurrentHashMap<>()));
    }

    private static boolean hasPredictions(PeakList run) {
        return run.peaks().stream()
                .flatMap(peak -> Stream.concat(peak.compound().index1().stream(), peak.compound().index2().stream()))
                .anyMatch(index -> index.origin() == ReferenceIndex.Origin.PREDICTED
                        || index.origin() == ReferenceIndex.Origin.LEARNED);
    }

    private static List<Compound> near(Shelf shelf, double index, Compound claim) {
        String name = Names.key(claim.name());
        return shelf.compounds().stream()
                .filter(compound -> compound.index1()
                        .filter(own -> Math.abs(own.value() - index) <= REACH + 2 * own.uncertainty())
                        .isPresent())
                .sorted(Comparator.comparingDouble(
                        compound -> Math.abs(compound.index1().orElseThrow().value() - index)))
                .limit(MOST_TRIED)
                .filter(compound -> !Names.key(compound.name()).equals(name))
                .toList();
    }

    private static Optional<String> formula(Compound compound, boolean byStructure) {
        return compound.identifiers()
                .formula()
                .flatMap(Formula::normalised)
                .or(() -> Dictionary.formula(compound))
                .or(() -> byStructure
                        ? Described.find(compound)
                                .map(found -> found.structure().molecule().formula())
                        : Optional.empty());
    }
}
