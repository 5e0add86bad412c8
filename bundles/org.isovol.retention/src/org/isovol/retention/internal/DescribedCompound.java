package org.isovol.retention.internal;

import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SparseVector;

/**
 * What a {@link StructureKernel} reads of a compound with a structure, unpacked once for its hundreds of comparisons.
 *
 * @param index its first reference index; zero without one
 * @param uncertainty of that index
 * @param predictor of its error loadings; empty without any
 */
record DescribedCompound(
        Compound compound,
        MolecularDescriptors descriptors,
        double index,
        double uncertainty,
        double[] selectivities,
        String predictor,
        SparseVector loadings) {
    static DescribedCompound of(Compound compound) {
        MolecularDescriptors descriptors = compound.descriptors().orElseThrow();
        return new DescribedCompound(
                compound,
                descriptors,
                compound.index1().map(ReferenceIndex::value).orElse(0.0),
                compound.index1().map(ReferenceIndex::uncertainty).orElse(0.0),
                descriptors.selectivities().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                descriptors
                        .loadings()
                        .map(MolecularDescriptors.ErrorLoadings::predictor)
                        .orElse(""),
                descriptors
                        .loadings()
                        .map(MolecularDescriptors.ErrorLoadings::values)
                        .orElse(SparseVector.NONE));
    }

    /** Whether they are one compound, with the same reference values and so the same errors. */
    boolean isSame(DescribedCompound other) {
        return Double.compare(index, other.index) == 0 && compound.equals(other.compound);
    }
}
