package org.isovol.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.isovol.fixtures.ExampleExport;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.junit.jupiter.api.Test;

/** The simulated export that ships, and what the manual says of it. */
class ExampleExportTest {
    private final ExampleExport export = ExampleExport.simulate();

    @Test
    void theGeneratorWritesTheShippedFile() throws IOException {
        assertEquals(export.text(), Files.readString(ExampleExport.file()), "run ExampleExport to write it again");
    }

    @Test
    void mostOfItsNamesAreWrong() {
        long named = export.rows().stream().filter(row -> !row.hits().isEmpty()).count();
        long right = export.rows().stream().filter(ExampleExport.Row::isRight).count();
        assertTrue(named > 700 && right > 150 && right < named / 3, right + " of " + named);
    }

    @Test
    void withoutAMethodTheRightNamesAreTrustedAndTheWrongOnesDropped() {
        Piles piles = Piles.of(ValidationRequest.of(ExampleExport.file()).call().review());
        List<Integer> trusted = piles.positions(Pile.TRUST);
        List<Integer> dropped = piles.positions(Pile.DROP);
        String counts = "right: " + right(trusted) + " of " + trusted.size() + " trusted, " + right(dropped) + " of "
                + dropped.size() + " dropped, " + right(piles.queue()) + " of " + piles.count(Pile.LOOK)
                + " to look at";
        System.out.println(counts);
        assertTrue(trusted.size() > 150 && right(trusted) > 0.9 * trusted.size(), counts);
        assertTrue(dropped.size() > 350 && right(dropped) < 0.03 * dropped.size(), counts);
        assertTrue(piles.count(Pile.LOOK) >= 10, counts);
    }

    private long right(List<Integer> positions) {
        return positions.stream()
                .filter(position -> export.rows().get(position).isRight())
                .count();
    }
}
