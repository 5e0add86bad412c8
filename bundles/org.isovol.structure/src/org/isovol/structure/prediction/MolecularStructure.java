package org.isovol.structure.prediction;

import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.structure.internal.molecule.Depiction;
import org.isovol.structure.internal.names.Structure;
import org.isovol.structure.internal.predictors.ResolvedStructure;

/** The structure that a compound was taken to have. */
public final class MolecularStructure {
    private final Structure structure;

    private MolecularStructure(Structure structure) {
        this.structure = structure;
    }

    /** By a compound's SMILES, InChI, name or CAS number. The first look-up can take seconds. */
    public static Optional<MolecularStructure> of(Compound compound) {
        return ResolvedStructure.find(compound).map(found -> new MolecularStructure(found.structure()));
    }

    public String smiles() {
        return structure.molecule().smiles();
    }

    /** One or two sentences: the formula, where the structure came from, and whether the name fits several isomers. */
    public String description() {
        return structure.molecule().formula() + ", " + structure.source().words() + "."
                + (structure.ambiguous() ? " The name fits several isomers, so the intervals are wider." : "");
    }

    /** A drawing on white, of this size in pixels; empty if the molecule cannot be laid out. Needs no display. */
    public Optional<byte[]> png(int width, int height) {
        return Depiction.png(structure.molecule(), width, height);
    }
}
