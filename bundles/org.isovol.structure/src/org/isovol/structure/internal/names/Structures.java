package org.isovol.structure.internal.names;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Identifiers;
import org.isovol.structure.internal.molecule.Formula;
import org.isovol.structure.internal.molecule.Molecule;

/** Finds a compound's structure: the one given with it, else the one that its name or CAS number stands for. */
public final class Structures {
    private static final Pattern CAS = Pattern.compile("\\d{2,7}-\\d\\d-\\d");

    private Structures() {}

    /**
     * The structure.
     *
     * @throws BadInputException with the reason, if there is none
     */
    public static Structure of(Compound compound) {
        Optional<String> given =
                compound.smiles().or(() -> compound.identifiers().inchi());
        if (given.isPresent()) {
            return derivatised(new Structure(Molecule.parse(given.get()), Structure.Source.GIVEN, false), compound);
        }
        String name = compound.name().strip();
        Optional<Structure> named = NameReader.read(name);
        Optional<Structure> numbered = compound.cas()
                .or(() -> Optional.of(name).filter(CAS.asMatchPredicate()))
                .flatMap(Dictionary::numbered)
                .map(structure -> derivatised(structure, compound));
        // A verdict is on the name. A number tells the isomer of a name that leaves it open, and no more than that.
        Structure found = numbered.filter(entry -> named.isEmpty() || settles(entry, named.get()))
                .or(() -> named)
                .orElseThrow(() -> new BadInputException(whyNone(compound)));
        requireFormula(found, compound);
        return found;
    }

    private static String whyNone(Compound compound) {
        if (compound.name().isBlank() && compound.cas().isEmpty()) {
            return "there is no name and no structure";
        }
        return compound.name().strip().length() > NameReader.LONGEST
                ? "the name is longer than " + NameReader.LONGEST + " characters; give a SMILES"
                : "no structure is known for this name; give a SMILES";
    }

    /** A compound without a name, if the text is a SMILES or an InChI. A faulty InChI still tells its fault later. */
    public static Optional<Compound> asStructure(String text) {
        Compound compound = new Compound("", Optional.empty(), Optional.of(text), Optional.empty(), Optional.empty());
        try {
            Objects.requireNonNull(Molecule.parse(text));
            return Optional.of(compound).filter(read -> !text.contains(" "));
        } catch (BadInputException noStructure) {
            return Optional.of(compound).filter(read -> text.startsWith("InChI="));
        }
    }

    /** Whether any of its texts is too long to be read. */
    public static boolean hasLongText(Compound compound) {
        Identifiers others = compound.identifiers();
        return compound.name().length() > NameReader.LONGEST
                || Stream.of(compound.smiles(), compound.cas(), others.inchi(), others.formula())
                        .flatMap(Optional::stream)
                        .anyMatch(text -> text.length() > Molecule.LONGEST_TEXT);
    }

    private static boolean settles(Structure numbered, Structure named) {
        return named.ambiguous()
                ? numbered.molecule().formula().equals(named.molecule().formula())
                : numbered.molecule().constitution().equals(named.molecule().constitution());
    }

    /** Metabolite libraries give the parent's structure and number beside the name of its silyl derivative. */
    private static Structure derivatised(Structure structure, Compound compound) {
        if (structure.molecule().formula().contains("Si") || compound.name().length() > NameReader.LONGEST) {
            return structure;
        }
        return Derivatisation.of(Spelling.plain(compound.name()))
                .filter(Derivatisation::silylates)
                .map(made -> made.applied(structure)
                        .orElseThrow(() -> new BadInputException("the structure cannot form the derivative named")))
                .orElse(structure);
    }

    private static void requireFormula(Structure structure, Compound compound) {
        String found = structure.molecule().formula();
        Optional<String> stated = compound.identifiers().formula().flatMap(Formula::normalised);
        if (stated.isPresent()
                && !stated.get().equals(found)
                && found.contains("Si") == stated.get().contains("Si")) {
            throw new BadInputException("the name reads as " + found + ", but the formula given is " + stated.get());
        }
    }
}
