package org.isovol.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Numbers that are computed from a compound's structure alone, by which the run model recognises similar molecules.
 *
 * @param structure equal for one molecule, whatever its name. It tells double-bond isomers apart, but not other
 *     stereoisomers
 * @param atomTypes equal for isomers that are built of the same kinds of atom, and so have like spectra
 * @param chemicalClass in the plural, such as "phthalates"; empty if it has no common name
 * @param atoms other than hydrogen
 * @param groups its counts of structural groups, less those of the n-alkane with as many atoms
 * @param atomPairs its counts of pairs of atoms, by their kinds and the bonds between them
 * @param selectivities by how many index units a 50% phenyl, a wax and a trifluoropropyl phase are predicted to retain
 *     it more than a 5% phenyl phase
 * @param predictedIndex on the run's first phase, from the structure alone. It orders isomers, even measured ones
 * @param loadings of its predicted first index, where a built-in model gave that
 */
public record MolecularDescriptors(
        String structure,
        String atomTypes,
        String chemicalClass,
        Isomerism isomerism,
        int atoms,
        int aromaticRings,
        SparseVector groups,
        SparseVector atomPairs,
        List<Double> selectivities,
        OptionalDouble predictedIndex,
        Optional<ErrorLoadings> loadings) {
    /** The number of {@link #selectivities}. */
    private static final int PHASES = 3;

    /** The squared distance between two molecules' group counts at which their correlation falls to 1/e. */
    private static final double GROUP_RANGE = 80;

    /** The weight of the group counts in {@link #correlation}. The atom pairs have the rest. */
    private static final double GROUP_SHARE = 0.55;

    /**
     * A predictor's posterior covariance in low rank: the dot product of two compounds' values, times the uncertainties
     * of their predictions, is the covariance of those predictions' errors.
     *
     * @param predictor names the model and its phase. The loadings of different ones have nothing in common
     */
    public record ErrorLoadings(String predictor, SparseVector values) {}

    /** Which other compounds have the very same descriptors. */
    public enum Isomerism {
        /** None that an achiral column separates. */
        NONE,
        /** Its diastereomers. */
        DIASTEREOMERS,
        /** Its name leaves positions open, as "dichlorobenzene" does, and so stands for several compounds. */
        POSITIONS
    }

    public MolecularDescriptors {
        Objects.requireNonNull(structure);
        Objects.requireNonNull(atomTypes);
        Objects.requireNonNull(chemicalClass);
        Objects.requireNonNull(isomerism);
        Objects.requireNonNull(predictedIndex);
        Objects.requireNonNull(loadings);
        selectivities = List.copyOf(selectivities);
        Checks.that(
                atoms > 0
                        && aromaticRings >= 0
                        && aromaticRings <= atoms
                        && selectivities.size() == PHASES
                        && selectivities.stream().allMatch(units -> Math.abs(units) < ReferenceIndex.MAX),
                "these are not the descriptors of a molecule");
    }

    public MolecularDescriptors withPrediction(OptionalDouble index, Optional<ErrorLoadings> others) {
        return new MolecularDescriptors(
                structure,
                atomTypes,
                chemicalClass,
                isomerism,
                atoms,
                aromaticRings,
                groups,
                atomPairs,
                selectivities,
                index,
                others);
    }

    /** The n-alkanes define both index scales, so nothing about them is uncertain. */
    public boolean isAlkane() {
        return groups.size() == 0;
    }

    /** The correlation between the errors of two compounds' retention indices, from 0 to 1. */
    public double correlation(MolecularDescriptors other) {
        return correlation(other, groups.dot(other.groups), atomPairs.tanimoto(other.atomPairs));
    }

    /** The same, given the dot product of their groups and Tanimoto's similarity of their atom pairs. */
    public double correlation(MolecularDescriptors other, double groupProduct, double pairSimilarity) {
        double squaredDistance = groups.squaredLength() + other.groups.squaredLength() - 2 * groupProduct;
        return (squaredDistance > 0 ? GROUP_SHARE * Math.exp(-squaredDistance / GROUP_RANGE) : GROUP_SHARE)
                + (1 - GROUP_SHARE) * pairSimilarity;
    }
}
