package org.isovol.model;

import java.util.Optional;

/** What identifies a compound besides its name, CAS number and SMILES. */
public record Identifiers(Optional<String> inchi, Optional<String> inchiKey, Optional<String> formula) {

    public static final Identifiers NONE = new Identifiers(Optional.empty(), Optional.empty(), Optional.empty());
}
