package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.ExampleExport;
import org.isovol.model.Compound;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.junit.jupiter.api.Test;

/** From an export to a cleaned table, with ten decisions by keyboard. */
class KeyboardReviewTest extends WorkbenchCase {
    private final QueueDriver queue = new QueueDriver(ui);

    /** By position, how a decided row of the cleaned table must end. */
    private final Map<Integer, String> endings = new HashMap<>();

    @Test
    void theExampleThatShips() throws IOException {
        clean(ExampleExport.file(), "example");
    }

    @Test
    void aRealExport() throws IOException {
        Path file = Example.root().resolveSibling("shared/data/outside/jaligner/00_STD_mix_100pg_Original.csv");
        assumeTrue(Files.exists(file), "skipped: there is no ../shared/data/outside beside the checkout");
        clean(file, "jaligner");
    }

    private void clean(Path export, String name) throws IOException {
        queue.open(export);
        ui.sees("Look " + queue.piles().count(Pile.LOOK));
        ui.sees("Press Next (N) to begin");
        assertEquals(queue.piles().queue(), queue.rows());
        ui.screenshot("piles-" + name);

        ui.press('n');
        for (char key : "ararr".toCharArray()) {
            rule(key);
        }
        takeABetterName();
        for (char key : "raar".toCharArray()) {
            rule(key);
        }
        int undone = queue.selected();
        ui.press('r');
        ui.press('u');
        assertEquals(undone, queue.selected());
        assertEquals(Decision.NONE, queue.decision(undone));
        ui.screenshot("queue-" + name);

        ui.choosing(folder.resolve("cleaned.csv")).press('e');
        ui.click("Keep all rows");
        List<String> cleaned = read("cleaned.csv").lines().toList();
        List<String> source = Files.readAllLines(export, StandardCharsets.ISO_8859_1);
        assertEquals(source.size(), cleaned.size());
        for (int line = 0; line < source.size(); line++) {
            assertTrue(cleaned.get(line).startsWith(source.get(line) + ","), cleaned.get(line));
        }
        assertEquals(10, endings.size());
        assertEquals(endings.keySet(), review().project().decisions().keySet());
        endings.forEach((position, ending) -> {
            String added =
                    cleaned.get(position + 1).substring(source.get(position + 1).length());
            assertTrue(added.replace("\"", "").endsWith(ending), added + " should end with " + ending);
        });
    }

    private void rule(char key) {
        Compound claim = ui.get(() -> ui.session().review().orElseThrow())
                .project()
                .run()
                .peaks()
                .get(queue.selected())
                .compound();
        decide(key, key == 'a' ? ",1," + claim.name() : ",0,");
    }

    /** A refit may give or take a better name, so none is left pending here. */
    private void takeABetterName() {
        ui.settle();
        for (int step = 0; !ui.isEnabled("Better name (B)"); step++) {
            assertTrue(step < queue.rows().size(), "no peak in the queue has a better name");
            ui.press('n');
        }
        Compound better = review().validation()
                .judgements()
                .get(queue.selected())
                .betterName()
                .orElseThrow();
        decide('b', ",1," + better.name());
    }

    private void decide(char key, String ending) {
        int position = queue.selected();
        int index = queue.cursor();
        ui.press(key);
        assertEquals(key == 'r' ? "drop" : "trust", queue.cell(index, QueueDriver.PILE));
        assertFalse(position == queue.selected(), "a decision moves on to the next peak");
        endings.put(position, ending);
    }
}
