package org.isovol.structure.internal.names;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isovol.structure.internal.molecule.Derivatives;
import org.isovol.structure.internal.molecule.Molecule;

/**
 * What the end of a name says was done to a parent compound: "Glycine, 3TMS derivative", "Glucose (1MEOX) (5TMS)",
 * "Cholesterol trimethylsilyl ether".
 *
 * @param group the SMILES of what replaces active hydrogens
 * @param count how many it replaces, if the name says
 * @param oximes how many carbonyl groups became methyloximes
 */
record Derivatisation(String parent, Optional<String> group, OptionalInt count, int oximes) {
    private static final String TMS = "[Si](C)(C)C";
    private static final String TBDMS = "[Si](C)(C)C(C)(C)C";
    private static final Map<String, String> GROUPS = Map.of(
            "tms", TMS,
            "trimethylsilyl", TMS,
            "tbdms", TBDMS,
            "tbs", TBDMS,
            "tert-butyldimethylsilyl", TBDMS,
            "tfa", "C(=O)C(F)(F)F",
            "ac", "C(=O)C",
            "me", "C",
            "methyl", "C");
    private static final List<String> MULTIPLIERS = List.of(
            "mono", "bis|di", "tris|tri", "tetrakis|tetra", "pentakis|penta", "hexakis|hexa", "heptakis", "octakis");
    private static final String COUNT = "(?:(?<count>\\d{1,2}|[nx]|" + String.join("|", MULTIPLIERS) + ")[ -]?)?";
    private static final Pattern SUBSTITUTION = Pattern.compile("(?i)[ ,;_(-]++(?:[NOS]'*+[,-])*+" + COUNT
            + "\\(?(?<group>TMS|TBDMS|TBS|trimethylsilyl|tert-butyldimethylsilyl|(?:TFA|Ac|Me)(?= deriv)|methyl(?="
            + " ether))"
            + "\\)?-?(?: (?:ester|ether|deriv(?:ative|\\.)?))?\\)?$");
    private static final Pattern OXIME = Pattern.compile("(?i)[ ,;_(-]++" + COUNT
            + "(?:MEOX|MOX|methoxime|methoxyamine|(?:O-)?methyloxime)\\)?(?: \\((?:syn|anti)\\))?$");

    /** Empty if the name does not end in that way. */
    static Optional<Derivatisation> of(String name) {
        String rest = name;
        Optional<String> group = Optional.empty();
        OptionalInt count = OptionalInt.empty();
        int oximes = 0;
        // The two parts come in either order.
        for (int part = 0; part < 2; part++) {
            Matcher oxime = OXIME.matcher(rest);
            Matcher substitution = SUBSTITUTION.matcher(rest);
            if (oxime.find()) {
                oximes = count(oxime).orElse(Integer.MAX_VALUE);
                rest = rest.substring(0, oxime.start());
            } else if (substitution.find()) {
                String found = GROUPS.get(substitution.group("group").toLowerCase(Locale.ROOT));
                if (group.isPresent() && !group.get().equals(found)) {
                    break;
                }
                // After "N-(trimethylsilyl)-, trimethylsilyl ester" every active atom has one.
                count = group.isPresent() ? OptionalInt.empty() : count(substitution);
                group = Optional.of(found);
                rest = rest.substring(0, substitution.start());
            }
        }
        return rest.equals(name) ? Optional.empty() : Optional.of(new Derivatisation(rest, group, count, oximes));
    }

    private static OptionalInt count(Matcher found) {
        String count = Objects.toString(found.group("count"), "").toLowerCase(Locale.ROOT);
        return count.matches("\\d+")
                ? OptionalInt.of(Integer.parseInt(count))
                : IntStream.rangeClosed(1, MULTIPLIERS.size())
                        .filter(i -> count.matches(MULTIPLIERS.get(i - 1)))
                        .findFirst();
    }

    /** Whether this gives a silicon compound, so that a structure without silicon can only be the parent's. */
    boolean silylates() {
        return group.filter(smiles -> smiles.contains("Si")).isPresent() && count.orElse(1) > 0;
    }

    Optional<Structure> applied(Structure structure) {
        Optional<Molecule> oxime =
                oximes > 0 ? Derivatives.methoximated(structure.molecule(), oximes) : Optional.of(structure.molecule());
        if (group.isEmpty() || count.orElse(1) == 0) {
            return oxime.map(structure::with);
        }
        Optional<Molecule> product = oxime.flatMap(molecule -> Derivatives.substituted(molecule, group.get(), count));
        // Without a count, an amine may have lost one hydrogen or both, and only some of several hydroxyls may have.
        boolean open = count.isEmpty()
                && oxime.flatMap(molecule -> Derivatives.substituted(molecule, group.get(), OptionalInt.of(2)))
                        .isPresent();
        return product.map(molecule -> new Structure(molecule, structure.source(), structure.ambiguous() || open));
    }
}
