package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.isovol.core.Settings;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.ui.internal.session.UserPreferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PredictionViewTest extends WorkbenchCase {
    @BeforeEach
    void open() {
        ui.menu("View", "Index prediction");
        tab(0);
    }

    @AfterEach
    void close() {
        ui.run(() -> UserPreferences.set(Settings.PREDICTORS, List.of()));
        ui.closeView("org.isovol.ui.part.prediction");
    }

    private void tab(int index) {
        CTabFolder tabs = ui.find(CTabFolder.class, "predictionTabs");
        ui.run(() -> tabs.setSelection(index));
    }

    @Test
    void predictsForANameOrASmilesAndDrawsIt() {
        ui.enter("compoundToPredict", "Linalyl acetate");
        ui.sees("C12H20O2");
        List<String> indices = ui.column("predictedIndices", 1);
        assertEquals(1245, Double.parseDouble(indices.get(1)), 40);
        assertEquals(1555, Double.parseDouble(indices.get(4)), 60);
        String[] ends = ui.column("predictedIndices", 2).get(1).split(" to ");
        assertEquals(
                Double.parseDouble(indices.get(1)), (Double.parseDouble(ends[0]) + Double.parseDouble(ends[1])) / 2, 1);
        Canvas drawing = ui.find(Canvas.class, "structure");
        ui.until("the drawing", () -> drawing.getData() instanceof ImageData);
        ui.enter("compoundToPredict", "CC[Zn]CC");
        ui.sees("C4H10Zn, as given");
        assertEquals(
                "The model was trained on no compound with Zn",
                ui.column("predictedIndices", 2).getFirst());
        ui.enter("compoundToPredict", "Essence of nothing");
        ui.sees("No structure is known for this name");
    }

    @Test
    void predictsForAListAndExportsOnePhase() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "Name\nThymol\nUnknown 4\nNonanal\n");
        ui.choosing(list).click("predictList");
        ui.sees("Structures for 2 of 3 compounds");
        ui.selectRow("predictedCompounds", 2);
        ui.sees("C9H18O");
        ui.choosing(folder.resolve("wax.csv")).pick("exportPredictions", "Wax (DB-Wax)");
        List<String> lines = read("wax.csv").lines().toList();
        assertEquals(4, lines.size());
        assertTrue(lines.get(3).matches("3,Nonanal,1[34]\\d\\d.*"), lines.get(3));
    }

    @Test
    void trainsOnATableAndUsesTheModel() throws IOException {
        List<String> oils = Files.readAllLines(Example.root().resolve("examples/indices/essential-oils.csv"));
        List<String> lines = new ArrayList<>(oils.subList(0, 61));
        lines.add("Essence of nothing,1000");
        tab(1);
        ui.choosing(Files.write(folder.resolve("oils.csv"), lines)).click("trainingTable");
        ui.sees("Trained on 60 rows. On compounds left out of the fit: RMSE");
        assertEquals("Essence of nothing", ui.column("heldOut", 1).getFirst());
        ui.click("usePredictor");
        ui.sees("Enter the phase");
        ui.type("trainingPhase", "DB-1");
        Path saved = folder.resolve("oils.json");
        ui.choosing(saved).click("usePredictor");
        ui.sees("It serves the lists that you open next");
        Phase dimethyl = new Phase("DB-1");
        Method method = Methods.parse("{\"format\": 1, \"columns\": [{\"phase\": \"" + dimethyl.name() + "\"}]}");
        Compound completed = UserPreferences.referenceData()
                .references()
                .lookUp(new PeakList("", List.of()), method)
                .apply(Compound.named("Hexyl nonanoate"));
        assertTrue(completed.index1().orElseThrow().source().endsWith("trained on oils.csv"));
        ui.click("tryModel");
        ui.enter("compoundToPredict", "Hexyl nonanoate");
        ui.sees("C15H30O2");
        assertEquals("DB-1, by oils.csv", ui.column("predictedIndices", 0).getLast());
    }

    @Test
    void namesTheFaultOfATable() throws IOException {
        tab(1);
        ui.choosing(Files.writeString(folder.resolve("bad.csv"), "Name,RI\nThymol,late\n"))
                .click("trainingTable");
        ui.sees("row 1, column \"RI\": \"late\" is not a number");
        assertFalse(ui.isEnabled("Save model…"));
    }
}
