package org.isovol.structure.internal.molecule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.structure.internal.Refusals;
import org.openscience.cdk.CDKConstants;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.ConnectivityChecker;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IElement;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/** One neutral molecule of a size that can pass a gas chromatograph. Immutable: each caller gets its own graph. */
public final class Molecule {
    /** The most neighbours of one atom, as in sulfur hexafluoride. */
    private static final int MOST_NEIGHBOURS = 6;

    /** Making a parser costs three times as much as using it, since CDK searches for a logger each time. */
    private static final ThreadLocal<SmilesParser> PARSER =
            ThreadLocal.withInitial(() -> new SmilesParser(SilentChemObjectBuilder.getInstance()));

    private final String unlabelled;
    private final String smiles;
    private final int deuterium;
    private final String constitution;
    private final String formula;

    private Molecule(String unlabelled, String smiles, int deuterium, String constitution, String formula) {
        this.unlabelled = unlabelled;
        this.smiles = smiles;
        this.deuterium = deuterium;
        this.constitution = constitution;
        this.formula = formula;
    }

    /** From a SMILES or an InChI. A hydrate or a hydrohalide counts as its parent. */
    public static Molecule parse(String text) {
        if (text.length() > Limit.STRUCTURE_LENGTH.most()) {
            throw new BadInputException(
                    "the structure is longer than " + Limit.STRUCTURE_LENGTH.most() + " characters");
        }
        return text.startsWith("InChI=") ? of(Inchi.parse(text)).withDeuterium(Inchi.deuterium(text)) : of(read(text));
    }

    /** Empty if a SMILES is that of an ion, a mixture or a polymer. Throws, with the reason, if it is too large. */
    public static Optional<Molecule> ifValid(String smiles) {
        if (smiles.length() > Limit.STRUCTURE_LENGTH.most()) {
            throw MoleculeSize.exceeded();
        }
        Optional<IAtomContainer> graph = Refusals.unlessRefused(() -> singleMolecule(read(smiles)));
        graph.ifPresent(MoleculeSize::require);
        return graph.flatMap(single -> Refusals.unlessRefused(() -> validated(single)));
    }

    static Molecule of(IAtomContainer given) {
        IAtomContainer graph = singleMolecule(given);
        MoleculeSize.require(graph);
        return validated(graph);
    }

    /** With implicit hydrogen, and without the water or acid of a hydrate or salt. */
    private static IAtomContainer singleMolecule(IAtomContainer given) {
        Deuterium.mark(given);
        return parent(AtomContainerManipulator.suppressHydrogens(withoutIsotopes(given)));
    }

    private static Molecule validated(IAtomContainer graph) {
        graph.atoms().forEach(Molecule::requirePossible);
        if (AtomContainerManipulator.getTotalFormalCharge(graph) != 0) {
            throw new BadInputException("the structure is an ion");
        }
        graph.atoms().forEach(Molecule::separateCharges);
        try {
            String smiles = new SmilesGenerator(SmiFlavor.Stereo).create(graph);
            int deuterium = Deuterium.count(graph);
            String labelled = deuterium == 0 ? smiles : Deuterium.smiles(graph);
            perceive(graph);
            String constitution = new SmilesGenerator(SmiFlavor.Unique | SmiFlavor.UseAromaticSymbols).create(graph);
            return new Molecule(smiles, labelled, deuterium, constitution, formula(graph));
        } catch (CDKException | RuntimeException e) {
            throw new BadInputException("the structure is not a valid molecule", e);
        }
    }

    static IAtomContainer read(String smiles) {
        try {
            return PARSER.get().parseSmiles(smiles);
        } catch (CDKException | RuntimeException e) {
            throw new BadInputException(Faults.quote(smiles) + " is not a valid SMILES", e);
        }
    }

    /** Heavy carbon, nitrogen and chlorine do not change retention. Deuterium does, and has been counted already. */
    private static IAtomContainer withoutIsotopes(IAtomContainer graph) {
        for (IAtom atom : graph.atoms()) {
            if (atom.getAtomicNumber() == null || atom.getAtomicNumber() == 0) {
                throw new BadInputException("the structure has an unspecified atom");
            }
            atom.setMassNumber(null);
            atom.removeProperty(CDKConstants.ATOM_ATOM_MAPPING);
        }
        return graph;
    }

    /** Refuses an impossible valence, which CDK's parser accepts. */
    private static void requirePossible(IAtom atom) {
        int hydrogens = atom.getImplicitHydrogenCount();
        if (hydrogens < 0
                || hydrogens > MOST_NEIGHBOURS - atom.getBondCount()
                || atom.getAtomicNumber() == IElement.C
                        && hydrogens + atom.getContainer().getBondOrderSum(atom) > 4) {
            throw new BadInputException("the structure gives a " + atom.getSymbol() + " atom too many bonds");
        }
    }

    /** Writes a nitro group with charges, since it may also come with five bonds to nitrogen. */
    private static void separateCharges(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            IAtom other = bond.getOther(atom);
            if (atom.getAtomicNumber() == IElement.N
                    && other.getAtomicNumber() == IElement.O
                    && bond.getOrder() == IBond.Order.DOUBLE
                    && atom.getContainer().getBondOrderSum(atom) > 4) {
                bond.setOrder(IBond.Order.SINGLE);
                atom.setFormalCharge(1);
                other.setFormalCharge(-1);
            }
        }
    }

    private static IAtomContainer parent(IAtomContainer graph) {
        List<IAtomContainer> parts = new ArrayList<>();
        ConnectivityChecker.partitionIntoMolecules(graph).atomContainers().forEach(parts::add);
        if (parts.size() > 1) {
            parts.removeIf(part -> part.getAtomCount() == 1 && part.getAtom(0).getAtomicNumber() != IElement.C);
        }
        if (parts.size() != 1) {
            throw new BadInputException("the structure is not a single molecule");
        }
        return parts.getFirst();
    }

    private static void perceive(IAtomContainer graph) {
        Cycles.markRingAtomsAndBonds(graph);
        Aromaticity.apply(Aromaticity.Model.Daylight, graph);
    }

    private static String formula(IAtomContainer graph) {
        Map<String, Integer> counts = new HashMap<>();
        for (IAtom atom : graph.atoms()) {
            counts.merge(atom.getSymbol(), 1, Integer::sum);
            counts.merge("H", atom.getImplicitHydrogenCount(), Integer::sum);
        }
        return Formula.hill(counts);
    }

    /** The hydrogen atoms that are deuterium. */
    public int deuterium() {
        return deuterium;
    }

    /**
     * The same compound with so many deuterium atoms. A name seldom says where they are, so they go to carbon, in the
     * order of the atoms, and then to the other elements.
     *
     * @throws BadInputException if it has fewer hydrogen atoms
     */
    public Molecule withDeuterium(int count) {
        if (count == deuterium) {
            return this;
        }
        IAtomContainer graph = read(unlabelled);
        Deuterium.spread(graph, count);
        return of(graph);
    }

    /** With deuterium for every hydrogen on carbon. */
    public Molecule perdeuterated() {
        return withDeuterium(Deuterium.onCarbon(read(unlabelled)));
    }

    /** Whether it says of any double bond that it is E or Z. */
    public boolean hasGeometry() {
        return unlabelled.contains("/") || unlabelled.contains("\\");
    }

    /** With whatever stereochemistry was given, and with its deuterium. */
    public String smiles() {
        return smiles;
    }

    /** The same text for all stereoisomers and labelled forms, however they were written. */
    public String constitution() {
        return constitution;
    }

    /** In Hill's order, with deuterium as hydrogen. */
    public String formula() {
        return formula;
    }

    /** A new graph with implicit hydrogen and no isotopes, and with rings and aromaticity marked. */
    public IAtomContainer graph() {
        IAtomContainer graph = read(unlabelled);
        perceive(graph);
        return graph;
    }
}
