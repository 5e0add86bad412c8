package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.isovol.fixtures.Example;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.junit.jupiter.api.Test;

class CleanedExportTest extends WorkbenchCase {
    private List<String> export(String name, String answer) throws IOException {
        ui.choosing(folder.resolve(name)).menu("Export", "Cleaned table");
        ui.click(answer);
        return read(name).lines().toList();
    }

    @Test
    void theTableComesBackWithOrWithoutItsDroppedRowsAlsoFromAReopenedProject() throws IOException {
        Path table = folder.resolve("run.csv");
        List<String> source = Files.readAllLines(Example.SAFFRON.file()).stream()
                .map(line -> line + ",mine")
                .toList();
        Files.write(table, source);
        ui.open(table);
        int dropped = Piles.of(review()).count(Pile.DROP);
        assertTrue(dropped > 0);
        List<String> all = export("all.csv", "Keep all rows");
        assertEquals(source.getFirst() + ",Isovol verdict,Isovol probability,Isovol name", all.getFirst());
        assertEquals(source.size(), all.size());
        assertEquals(
                source.size() - dropped,
                export("fewer.csv", "Leave out dropped rows").size());

        ui.choosing(folder.resolve("run.isovol")).menu("File", "Save project");
        ui.find(Shell.class, "Isovol - run.isovol");
        ui.menu("File", "Close project");
        ui.sees("Which identifications cannot be right?");
        ui.drop(folder.resolve("run.isovol"));
        ui.find(Shell.class, "Isovol - run.isovol");
        assertEquals(all, export("reopened.csv", "Keep all rows"));

        Files.delete(table);
        assertEquals(source.size(), export("plain.csv", "Keep all rows").size());
        ui.sees("run.csv is no longer there");
        ui.click("OK");
    }
}
