package org.isovol.structure.internal.descriptors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.SparseVector;
import org.isovol.structure.internal.molecule.Molecule;
import org.isovol.structure.internal.regression.KrigingTerm;
import org.isovol.structure.internal.regression.MolecularFeatures;

/**
 * Describes a molecule for the run model. Saved models and projects hold these numbers, so a change to how they are
 * counted or hashed makes their compounds look unlike those of a new run.
 */
public final class SimilarityDescriptors {
    /** In bonds. */
    private static final int FARTHEST_PAIR = 6;

    /** The groups of the n-alkanes, by their number of atoms. */
    private static final Map<Integer, Map<String, Double>> ALKANES = new ConcurrentHashMap<>();

    private SimilarityDescriptors() {}

    /**
     * Describes one molecule.
     *
     * @param ambiguous whether its name leaves positions open
     * @param selectivities as {@link MolecularDescriptors} has them
     */
    public static MolecularDescriptors of(
            Molecule molecule, MolecularFeatures features, boolean ambiguous, List<Double> selectivities) {
        MolecularGraph skeleton = new MolecularGraph(molecule);
        Map<Integer, Double> groups = new HashMap<>();
        features.groups().forEach((name, count) -> groups.merge(name.hashCode(), count, Double::sum));
        ALKANES.computeIfAbsent(
                        skeleton.size(), atoms -> GroupCounts.of(new MolecularGraph(Molecule.parse("C".repeat(atoms)))))
                .forEach((name, count) -> groups.merge(name.hashCode(), -count, Double::sum));
        groups.values().removeIf(count -> Math.abs(count) < 1e-9);
        List<String> kinds = kinds(skeleton);
        int aromaticRings = (int)
                Stream.of(skeleton.rings()).filter(skeleton::isAromaticRing).count();
        return new MolecularDescriptors(
                molecule.constitution() + label(molecule) + geometry(features),
                atomTypes(kinds) + label(molecule),
                ChemicalClasses.of(skeleton, aromaticRings),
                ambiguous ? MolecularDescriptors.Isomerism.POSITIONS : stereoisomerism(skeleton),
                skeleton.size(),
                aromaticRings,
                SparseVector.of(groups),
                atomPairs(skeleton, kinds),
                selectivities,
                OptionalDouble.empty(),
                Optional.empty());
    }

    private static String geometry(MolecularFeatures features) {
        return features.groups().entrySet().stream()
                .filter(group -> group.getKey().startsWith(KrigingTerm.SHAPE.group("cis")))
                .map(group -> " " + Math.round(group.getValue()))
                .collect(Collectors.joining());
    }

    private static List<String> kinds(MolecularGraph skeleton) {
        return IntStream.range(0, skeleton.size())
                .mapToObj(skeleton::kindAndRing)
                .toList();
    }

    private static String label(Molecule molecule) {
        return molecule.deuterium() > 0 ? "-d" + molecule.deuterium() : "";
    }

    /** {@link MolecularDescriptors#atomTypes} alone, which is much quicker than the rest. */
    public static String atomTypes(Molecule molecule) {
        return atomTypes(kinds(new MolecularGraph(molecule))) + label(molecule);
    }

    private static String atomTypes(List<String> kinds) {
        return kinds.stream()
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> kind.getValue() + kind.getKey())
                .collect(Collectors.joining(" "));
    }

    private static SparseVector atomPairs(MolecularGraph skeleton, List<String> kinds) {
        Map<Integer, Double> pairs = new HashMap<>();
        for (int one = 0; one < kinds.size(); one++) {
            for (int other = 0; other < one; other++) {
                int distance = skeleton.distance(one, other);
                if (distance <= FARTHEST_PAIR) {
                    int a = kinds.get(one).hashCode();
                    int b = kinds.get(other).hashCode();
                    // Large odd factors keep the hashes of short, like texts apart.
                    pairs.merge(0x9E3779B1 * Math.min(a, b) + 0x85EBCA6B * Math.max(a, b) + distance, 1.0, Double::sum);
                }
            }
        }
        return SparseVector.of(pairs);
    }

    /**
     * Whether a molecule probably has diastereomers: two saturated carbons whose neighbours all differ, where
     * neighbours are compared by the atoms at each distance from them.
     */
    private static MolecularDescriptors.Isomerism stereoisomerism(MolecularGraph skeleton) {
        long centres = IntStream.range(0, skeleton.size())
                .filter(atom -> skeleton.isCarbon(atom)
                        && skeleton.degree(atom) >= 3
                        && skeleton.unsaturation(atom) == 0
                        && !skeleton.isAromatic(atom))
                .filter(atom -> skeleton.neighbours(atom)
                                .map(next -> surroundings(skeleton, next))
                                .distinct()
                                .count()
                        >= skeleton.degree(atom)
                                - (skeleton.atom(atom).isInRing() && !hasTwinEnds(skeleton, atom) ? 1 : 0))
                .count();
        return centres >= 2 ? MolecularDescriptors.Isomerism.DIASTEREOMERS : MolecularDescriptors.Isomerism.NONE;
    }

    /**
     * Whether an atom carries two terminal atoms, such as geminal methyls, and so is no stereocentre even in a ring.
     */
    private static boolean hasTwinEnds(MolecularGraph skeleton, int atom) {
        return skeleton.neighbours(atom)
                        .filter(next -> skeleton.degree(next) == 1)
                        .count()
                > 1;
    }

    private static int surroundings(MolecularGraph skeleton, int atom) {
        return IntStream.range(0, skeleton.size())
                .map(other -> Integer.rotateLeft(
                        0x9E3779B1 * skeleton.kind(other).hashCode(), skeleton.distance(atom, other)))
                .sum();
    }
}
