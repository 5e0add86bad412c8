package org.isovol.structure.internal.predictors;

import java.util.Optional;
import java.util.function.Supplier;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.cache.RecentCache;
import org.isovol.structure.internal.Refusals;
import org.isovol.structure.internal.descriptors.FeatureExtraction;
import org.isovol.structure.internal.names.Structure;
import org.isovol.structure.internal.names.Structures;
import org.isovol.structure.internal.regression.MolecularFeatures;

/**
 * A compound's structure with its features. Recent ones are cached, since validating a run needs each several times.
 */
public record ResolvedStructure(Structure structure) {
    private static final int MOST_CACHED = 40_000;
    private static final RecentCache<Compound, Supplier<ResolvedStructure>> CACHE = new RecentCache<>(MOST_CACHED);

    /** By SMILES. They take some 7 kB each, so fewer are kept. */
    private static final RecentCache<String, MolecularFeatures> FEATURES = new RecentCache<>(8000);

    public MolecularFeatures features() {
        return FEATURES.get(structure.molecule().smiles(), () -> FeatureExtraction.of(structure.molecule()));
    }

    /** Throws, with the reason, if the compound has no structure. */
    public static ResolvedStructure of(Compound compound) {
        Compound key = new Compound(
                compound.name(),
                compound.cas(),
                compound.smiles(),
                Optional.empty(),
                Optional.empty(),
                compound.identifiers());
        // An overlong text is refused at once, and as a key it would fill the cache.
        return (Structures.hasLongText(key) ? resolve(key) : CACHE.get(key, () -> resolve(key))).get();
    }

    public static Optional<ResolvedStructure> find(Compound compound) {
        return Refusals.unlessRefused(() -> of(compound));
    }

    private static Supplier<ResolvedStructure> resolve(Compound compound) {
        try {
            ResolvedStructure resolved = new ResolvedStructure(Structures.of(compound));
            return () -> resolved;
        } catch (BadInputException none) {
            String reason = none.getMessage();
            return () -> {
                throw new BadInputException(reason);
            };
        }
    }
}
