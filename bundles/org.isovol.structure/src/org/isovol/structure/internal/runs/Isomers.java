package org.isovol.structure.internal.runs;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.descriptors.SimilarityDescriptors;
import org.isovol.structure.internal.molecule.Formula;
import org.isovol.structure.internal.names.Dictionary;
import org.isovol.structure.internal.predictors.ResolvedStructure;

/** Finds the known compounds that a spectral search would confuse with a run's names, and that the run lacks. */
public final class Isomers {
    private static final Map<String, List<Dictionary.Entry>> BY_FORMULA =
            Dictionary.entries().stream().collect(Collectors.groupingBy(Dictionary.Entry::formula));

    private Isomers() {}

    /**
     * The compounds in the libraries and the dictionary that have the same atom types as a named one, and another
     * structure.
     *
     * @param named with their descriptors
     * @param describe gives a compound its descriptors
     */
    static List<Compound> of(List<Compound> named, List<Compound> library, UnaryOperator<Compound> describe) {
        List<MolecularDescriptors> claimed = named.stream()
                .flatMap(compound -> compound.descriptors().stream())
                .toList();
        Set<String> atomTypes =
                claimed.stream().map(MolecularDescriptors::atomTypes).collect(Collectors.toSet());
        Set<String> structures = claimed.stream()
                .filter(own -> own.isomerism() != MolecularDescriptors.Isomerism.POSITIONS)
                .map(MolecularDescriptors::structure)
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> formulae = named.stream()
                .flatMap(compound -> ResolvedStructure.find(compound).stream())
                .map(own -> own.structure().molecule().formula())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Compound> sameFormula = Stream.concat(
                        library.stream()
                                .filter(compound -> formula(compound)
                                        .filter(formulae::contains)
                                        .isPresent()),
                        formulae.stream()
                                .flatMap(formula -> BY_FORMULA.getOrDefault(formula, List.of()).stream())
                                .map(entry -> Compound.named(entry.names().getFirst())))
                .toList();
        Predicate<ResolvedStructure> alike = other -> atomTypes.contains(
                SimilarityDescriptors.atomTypes(other.structure().molecule()));
        List<Compound> found = Parallel.map(
                sameFormula,
                compound -> ResolvedStructure.find(compound).filter(alike).isPresent()
                        ? describe.apply(compound)
                        : compound);
        // A name without its double bonds' geometry is no alternative to one that has it.
        Stream.concat(named.stream(), found.stream())
                .flatMap(compound -> compound.descriptors().stream())
                .map(MolecularDescriptors::structure)
                .filter(structure -> structure.contains(" "))
                .forEach(structure -> structures.add(structure.substring(0, structure.indexOf(' '))));
        return found.stream()
                .filter(compound -> compound.descriptors()
                        .filter(own -> own.isomerism() != MolecularDescriptors.Isomerism.POSITIONS
                                && structures.add(own.structure()))
                        .isPresent())
                .toList();
    }

    /** The formula from the file or the dictionary. It parses no structure, and so is fast. */
    public static Optional<String> formula(Compound compound) {
        return compound.identifiers().formula().flatMap(Formula::normalised).or(() -> Dictionary.formula(compound));
    }
}
