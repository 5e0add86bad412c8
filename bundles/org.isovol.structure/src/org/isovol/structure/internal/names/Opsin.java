package org.isovol.structure.internal.names;

import java.util.Optional;
import java.util.regex.Pattern;
import org.isovol.structure.internal.Patience;
import org.isovol.structure.internal.molecule.Molecule;
import uk.ac.cam.ch.wwmm.opsin.NameToStructure;
import uk.ac.cam.ch.wwmm.opsin.NameToStructureConfig;
import uk.ac.cam.ch.wwmm.opsin.OpsinResult;

/** Systematic names, by OPSIN. Its grammar takes a second or two to load, so this class loads when first asked. */
final class Opsin {
    private static final NameToStructure PARSER = NameToStructure.getInstance();

    /** Of a terpene, these words do not say at which double bond, or mean something else than they do to OPSIN. */
    private static final Pattern LOOSE = Pattern.compile("(?i).*(?:ene|ol) (?:oxide|epoxide|hydrate)");

    /** OPSIN takes a trade name such as "Endosulfan" for the German name of a hydride, and gives it no carbon. */
    private static final Pattern TRADE_NAME = Pattern.compile("(?i)an\\b");

    private Opsin() {}

    static Optional<Structure> parse(String name) {
        NameToStructureConfig config = new NameToStructureConfig();
        config.setWarnRatherThanFailOnUninterpretableStereochemistry(true);
        return Patience.within(() -> {
            OpsinResult result = PARSER.parseChemicalName(name, config);
            boolean open =
                    result.nameAppearsToBeAmbiguous() || LOOSE.matcher(name).matches();
            return Optional.ofNullable(result.getSmiles())
                    .map(smiles -> new Structure(Molecule.parse(smiles), Structure.Source.SYSTEMATIC_NAME, open))
                    .filter(structure -> structure.molecule().formula().matches("C[\\dA-Z].*")
                            || !TRADE_NAME.matcher(name).find());
        });
    }
}
