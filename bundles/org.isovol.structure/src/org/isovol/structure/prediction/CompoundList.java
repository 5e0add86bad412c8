package org.isovol.structure.prediction;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.structure.internal.names.Structures;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.ResolvedStructure;

/** The compounds to predict indices for. Their structures are looked up on demand, which can take seconds. */
public final class CompoundList {
    private final List<Analyte> analytes;

    private CompoundList(List<Analyte> analytes) {
        this.analytes = analytes;
    }

    /** From a table with a column Name, SMILES, InChI or CAS. Any indices in it are ignored. */
    public static CompoundList read(Path table) {
        return new CompoundList(AnalyteTables.compounds(table));
    }

    /** From such a table that also has a column RI, for a predictor that carries indices over to another phase. */
    public static CompoundList readWithIndices(Path table) {
        return new CompoundList(AnalyteTables.measured(table));
    }

    /** One compound, given by its name, CAS number, SMILES or InChI. */
    public static CompoundList parse(String text) {
        Compound named = Compound.named(text);
        Compound compound = ResolvedStructure.find(named).isPresent()
                ? named
                : Structures.asStructure(text).orElse(named);
        return new CompoundList(List.of(Analyte.of(compound)));
    }

    public int size() {
        return analytes.size();
    }

    /** The name of the compound at a position, or else its SMILES, InChI or CAS number. */
    public String label(int position) {
        return analytes.get(position).label();
    }

    /** For each compound, its structure if one is found. */
    public List<Optional<MolecularStructure>> structures() {
        return analytes.stream()
                .map(analyte -> MolecularStructure.of(analyte.compound()))
                .toList();
    }

    List<Analyte> analytes() {
        return analytes;
    }
}
