package org.isovol.structure.internal.names;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isovol.structure.internal.molecule.Molecule;

/**
 * The molecule that a compound was taken to be.
 *
 * @param ambiguous whether the name leaves a position open, as "dichlorobenzene" does, so that this is one of several
 */
public record Structure(Molecule molecule, Source source, boolean ambiguous) {
    /** Where a structure came from, from the most certain source to the least. */
    public enum Source {
        GIVEN("as given"),
        DICTIONARY("from the built-in dictionary, which a language model wrote and no chemist checked"),
        SYSTEMATIC_NAME("from the systematic name"),
        PUBCHEM("from PubChem"),
        PUBCHEM_SYNONYM("from PubChem's synonyms");

        private final String words;

        Source(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** The structure of the first of some names that a reader knows. */
    static Optional<Structure> first(List<String> names, Function<String, Optional<Structure>> reader) {
        return names.stream().map(reader).flatMap(Optional::stream).findFirst();
    }

    /** The same molecule, marked as one of several that the name could mean. */
    Structure asAmbiguous() {
        return new Structure(molecule, source, true);
    }

    boolean isIsomerOf(Structure other) {
        return molecule.formula().equals(other.molecule.formula());
    }

    Structure with(Molecule other) {
        return new Structure(other, source, ambiguous);
    }
}
