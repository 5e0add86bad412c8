package org.isovol.structure.internal.descriptors;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isovol.model.cache.Lazy;
import org.isovol.structure.internal.molecule.Molecule;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.graph.GraphUtil;
import org.openscience.cdk.graph.matrix.TopologicalMatrix;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** The graph of a molecule's atoms other than hydrogen, with the number of bonds between each two. */
final class MolecularGraph {
    private static final List<String> BONDS = List.of("-", "=", "#", "$", "$");
    private static final int TYPICAL_ATOMS = 15;

    /** Beyond this many atoms, the molecule's size no longer changes what a group adds to its index. */
    private static final int LARGE_ATOMS = 40;

    private final IAtomContainer graph;
    private final int[][] neighbours;
    private final Lazy<int[][]> rings;
    private final int[][] distances;
    private final int[] unsaturations;
    private final String[] kinds;

    MolecularGraph(Molecule molecule) {
        graph = molecule.graph();
        neighbours = GraphUtil.toAdjList(graph);
        rings = new Lazy<>(() -> Cycles.mcb(graph).paths());
        distances = TopologicalMatrix.getMatrix(graph);
        unsaturations = new int[neighbours.length];
        kinds = new String[neighbours.length];
        for (int atom = 0; atom < kinds.length; atom++) {
            for (int other : neighbours[atom]) {
                unsaturations[atom] += order(atom, other) - 1;
            }
            kinds[atom] = element(atom) + (isAromatic(atom) ? "" : "=".repeat(unsaturations[atom])) + "H"
                    + atom(atom).getImplicitHydrogenCount();
        }
    }

    IAtomContainer graph() {
        return graph;
    }

    int size() {
        return neighbours.length;
    }

    /** Zero for a molecule of typical size, and one more for every ten further atoms. */
    double relativeSize() {
        return (Math.min(size(), LARGE_ATOMS) - TYPICAL_ATOMS) / 10.0;
    }

    /** The number of independent rings. */
    int ringCount() {
        return graph.getBondCount() - size() + 1;
    }

    IAtom atom(int atom) {
        return graph.getAtom(atom);
    }

    IntStream neighbours(int atom) {
        return Arrays.stream(neighbours[atom]);
    }

    int degree(int atom) {
        return neighbours[atom].length;
    }

    int distance(int one, int other) {
        return distances[one][other];
    }

    boolean isCarbon(int atom) {
        return atom(atom).getSymbol().equals("C");
    }

    boolean isAromatic(int atom) {
        return atom(atom).isAromatic();
    }

    boolean isAromaticRing(int[] ring) {
        return Arrays.stream(ring).allMatch(this::isAromatic);
    }

    int[][] rings() {
        return rings.get();
    }

    /** Its bonds beyond single ones. A nitro group has two, whether it is written with charges or not. */
    int unsaturation(int atom) {
        return unsaturations[atom];
    }

    private int order(int one, int other) {
        IBond bond = atom(one).getBond(atom(other));
        return bond.getOrder().numeric()
                + (atom(one).getFormalCharge() * atom(other).getFormalCharge() < 0 ? 1 : 0);
    }

    /** The bond's symbol, as in SMILES. */
    String bond(int one, int other) {
        return atom(one).getBond(atom(other)).isAromatic() ? ":" : BONDS.get(order(one, other) - 1);
    }

    /** The symbol, in lower case if aromatic. */
    String element(int atom) {
        String symbol = atom(atom).getSymbol();
        return isAromatic(atom) ? symbol.toLowerCase(Locale.ROOT) : symbol;
    }

    /** The element with its unsaturation and hydrogens: "C=H2", "OH1", "cH0". */
    String kind(int atom) {
        return kinds[atom];
    }

    /** Its {@link #kind}, followed by "R" if it is in a ring. */
    String kindAndRing(int atom) {
        return kind(atom) + (atom(atom).isInRing() ? "R" : "");
    }

    /** What an atom is to a heteroatom beside it: "C", "C=", "c", "CO" for a carbonyl carbon, or another element. */
    String role(int atom) {
        if (!isCarbon(atom)) {
            return atom(atom).getSymbol();
        }
        if (neighbours(atom)
                .anyMatch(other -> !isCarbon(other) && bond(atom, other).equals("="))) {
            return "CO";
        }
        return element(atom) + (!isAromatic(atom) && unsaturation(atom) > 0 ? "=" : "");
    }
}
