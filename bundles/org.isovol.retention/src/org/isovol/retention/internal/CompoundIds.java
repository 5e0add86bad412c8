package org.isovol.retention.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;

/** Gives each distinct compound that a run names a number, counted from zero. */
final class CompoundIds {
    private static final List<String> SEVERAL = List.of("isomer", "mixture", "bleed");
    private static final Pattern SPACE = Pattern.compile("\\s");

    /** A list that gives one name two CAS numbers or two indices means two compounds by it. */
    private record Key(String name, Optional<String> cas, Optional<Double> index1, Optional<Double> index2) {}

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<Key, Integer> byKey = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final BitSet single = new BitSet();

    /** The number of a peak's own compound. */
    int id(Compound compound) {
        String name = spelling(compound);
        Compound stated = compound.asStated();
        Key key = name.startsWith(" ")
                ? new Key(name, Optional.empty(), Optional.empty(), Optional.empty())
                : new Key(
                        name,
                        compound.cas(),
                        stated.index1().map(ReferenceIndex::value),
                        stated.index2().map(ReferenceIndex::value));
        return byKey.computeIfAbsent(key, absent -> {
            byName.putIfAbsent(name, byKey.size());
            single.set(byKey.size(), isSingle(compound));
            return byKey.size();
        });
    }

    /** The number of a further hit. A table describes those less fully, so the name alone decides. */
    int idByName(Compound compound) {
        return find(compound).orElseGet(() -> id(compound));
    }

    OptionalInt find(Compound compound) {
        Integer id = byName.get(spelling(compound));
        return id == null ? OptionalInt.empty() : OptionalInt.of(id);
    }

    /** The name without case and spaces. All synonyms of a homologue get one spelling, marked by a leading space. */
    private synchronized String spelling(Compound compound) {
        return spellings.computeIfAbsent(
                compound.name(),
                name -> Homologue.named(name)
                        .map(member -> " " + member)
                        .orElseGet(() ->
                                SPACE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("")));
    }

    /** Without an index or an identifier, a name such as "Siloxane" may stand for a whole class. */
    private static boolean isSingle(Compound compound) {
        return Peak.isName(compound.name())
                && SEVERAL.stream().noneMatch(compound.name().toLowerCase(Locale.ROOT)::contains)
                && compound.descriptors()
                        .filter(found -> found.isomerism() == MolecularDescriptors.Isomerism.POSITIONS)
                        .isEmpty()
                && (NamedPeak.hasIndex(compound)
                        || compound.cas().isPresent()
                        || compound.identifiers().inchiKey().isPresent());
    }

    /** Whether the name is that of one compound, which can elute only once. */
    boolean isSingle(int id) {
        return single.get(id);
    }

    int size() {
        return byKey.size();
    }
}
