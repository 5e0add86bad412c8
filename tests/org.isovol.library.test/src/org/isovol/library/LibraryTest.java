package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.ReferenceIndex;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static Compound numbered(Compound compound, String cas) {
        return new Compound(compound.name(), Optional.of(cas), Optional.empty(), compound.index1(), compound.index2());
    }

    private static final Compound LINALOOL = numbered(Runs.compound("Linalool", 1547, 1099), "78-70-6");
    private static final Library LIBRARY = Library.of(List.of(LINALOOL, Compound.named("No indices")));

    @Test
    void findsByNameOrCasNumber() {
        for (String key : List.of(" LINALOOL", "78-70-6", "0078706")) {
            assertEquals(Optional.of(LINALOOL), LIBRARY.find(key));
        }
        assertEquals(Optional.empty(), LIBRARY.find("No indices"));
    }

    @Test
    void fillsOnlyWhatIsMissing() {
        Compound own = Compound.named("linalool").withIndices(Runs.index(1550), Optional.empty());
        assertEquals(own.withIndices(own.index1(), LINALOOL.index2()), LIBRARY.complete(own));
    }

    @Test
    void aCasNumberOutranksTheName() {
        assertEquals(
                LINALOOL.index1(),
                LIBRARY.complete(numbered(Compound.named("Other name"), "78-70-6"))
                        .index1());
        assertEquals(
                Optional.empty(),
                LIBRARY.complete(numbered(Compound.named("Linalool"), "126-91-0"))
                        .index1());
        assertEquals(
                LINALOOL.index1(),
                LIBRARY.complete(numbered(Compound.named("Linalool"), "0-00-0")).index1());
    }

    @Test
    void duplicatesMergeWithTheirSpreadAndTheEarlierLibraryCounts() {
        Library merged =
                Library.of(List.of(Runs.compound("Linalool", 1500, 1100), Runs.compound("linalool", 1560, 1100)));
        ReferenceIndex index =
                merged.then(LIBRARY).find("Linalool").orElseThrow().index1().orElseThrow();
        assertEquals(1530, index.value());
        assertEquals(30 * Math.sqrt(2), index.uncertainty(), 1e-9);
    }
}
