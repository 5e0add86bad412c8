package org.isovol.structure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.library.Names;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.structure.internal.molecule.Formula;
import org.isovol.structure.internal.names.Dictionary;
import org.isovol.structure.internal.predictors.Described;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggester;
import org.isovol.validation.Verdict;

/** Suggests the library compounds that would be consistent with a peak. */
public final class LibrarySuggester implements Suggester {
    private static final int MOST_SUGGESTED = 5;

    /** So many of the compounds nearest in the first dimension are looked at closely. */
    private static final int MOST_TRIED = 60;

    /** In index units, beyond a value's own uncertainty. */
    private static final double REACH = 50;

    private final References references;
    private final boolean quick;
    private Optional<Shelf> latest = Optional.empty();

    /** The library as it serves one run. */
    private record Shelf(Project project, List<Compound> compounds, boolean byStructure) {}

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
        Optional<String> formula = formula(claim, shelf.byStructure());
        List<Compound> near = near(shelf, own.measured().index1().getAsDouble(), claim);
        return review.alternatives(position, shelf.byStructure() ? completed(near, review.project()) : near).stream()
                .filter(judgement -> judgement.verdict() == Verdict.CONSISTENT)
                .map(judgement -> new Suggestion(
                        judgement,
                        formula.isPresent()
                                && formula.equals(formula(judgement.peak().compound(), shelf.byStructure()))))
                .sorted(Comparator.comparing((Suggestion one) -> !one.isomer())
                        .thenComparing(one -> -one.judgement().dimensions()))
                .limit(MOST_SUGGESTED)
                .toList();
    }

    private synchronized Shelf shelf(Project project) {
        Shelf shelf = latest.filter(last -> last.project().run().equals(project.run())
                        && last.project().method().equals(project.method()))
                .orElseGet(() -> new Shelf(
                        project,
                        references.compounds(project.run(), project.method()),
                        !quick || hasPredictions(project.run())));
        latest = Optional.of(shelf);
        return shelf;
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

    private List<Compound> completed(List<Compound> compounds, Project project) {
        return compounds.stream()
                .map(references.lookUp(project.run(), project.method()))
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
