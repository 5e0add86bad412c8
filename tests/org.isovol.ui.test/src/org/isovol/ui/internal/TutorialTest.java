package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.ExampleExport;
import org.junit.jupiter.api.Test;

/** Follows docs/tutorial.md, and takes its pictures. */
class TutorialTest extends WorkbenchCase {
    private static final int RIGHT_ROW = 292;
    private static final int WRONG_ROW = 764;
    private static final int RENAMED_ROW = 584;

    private final QueueDriver queue = new QueueDriver(ui);

    @Test
    void itsStepsLeadToTheTableThatItShows() throws IOException {
        ui.activate("Open example");
        ui.click("Open example");
        ui.sees("wrong names in Trust");
        ui.settle();
        ui.screenshot("tutorial-piles");

        select(RENAMED_ROW);
        ui.sees("Row 633");
        ui.settle();
        ui.screenshot("tutorial-peak");
        ui.press('b');
        select(RIGHT_ROW);
        ui.press('a');
        select(WRONG_ROW);
        ui.press('r');

        ui.choosing(folder.resolve("cleaned.csv")).press('e');
        ui.click("Keep all rows");
        List<String> cleaned = read("cleaned.csv").lines().toList();
        String tutorial = Files.readString(Example.root().resolve("docs/tutorial.md"));
        for (int row : List.of(0, WRONG_ROW, RIGHT_ROW, RENAMED_ROW)) {
            List<String> added = List.of(cleaned.get(row).split(",", -1))
                    .reversed()
                    .subList(0, 3)
                    .reversed();
            String shown = ("| … | " + String.join(" | ", added) + " |\n").replace("  ", " ");
            assertTrue(tutorial.contains(shown), shown);
        }
    }

    @Test
    void itsDecisionsAreRight() {
        List<ExampleExport.Row> rows = ExampleExport.simulate().rows();
        assertTrue(rows.get(RIGHT_ROW - 1).isRight());
        assertFalse(rows.get(WRONG_ROW - 1).isRight());
        assertEquals("Geranyl acetate", rows.get(RENAMED_ROW - 1).compound());
    }

    private void select(int row) {
        ui.selectRow("verdicts", queue.rows().indexOf(row - 1));
        ui.sees("Row " + row + ":");
    }
}
