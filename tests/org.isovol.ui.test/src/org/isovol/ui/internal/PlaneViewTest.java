package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.isovol.fixtures.Example;
import org.isovol.io.Models;
import org.isovol.report.plane.PlottedPeak;
import org.isovol.report.plane.Viewport;
import org.isovol.report.plot.Symbol;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModelFit;
import org.junit.jupiter.api.Test;

class PlaneViewTest extends WorkbenchCase {
    @Test
    void zoomsAboutThePointerPansAndResets() {
        ui.openExample();
        Viewport whole = view.scene().view();
        Point peak = view.pointOf(40);
        IntStream.range(0, 5).forEach(turn -> view.mouse(SWT.MouseWheel, peak, 1));
        assertTrue(view.scene().view().x().span() < whole.x().span() / 2);
        assertEquals(peak.x, view.pointOf(40).x, 2);
        view.mouse(SWT.MouseDown, peak, 1);
        view.mouse(SWT.MouseMove, new Point(peak.x + 50, peak.y), 0);
        view.mouse(SWT.MouseUp, new Point(peak.x + 50, peak.y), 1);
        assertEquals(peak.x + 50, view.pointOf(40).x, 2);
        assertEquals(Set.of(), view.scene().selected());
        ui.click("reset");
        assertEquals(whole, view.scene().view());
    }

    @Test
    void hoveringTellsOfThePeak() {
        ui.openExample();
        view.mouse(SWT.MouseMove, view.pointOf(BUTANOATE), 0);
        assertTrue(ui.get(ui.find(Control.class, "plane")::getToolTipText)
                .startsWith("Row 7: Butanoic acid, butyl ester\nRejected"));
    }

    @Test
    void theSwitchesChangeWhatIsDrawnAndExported() throws IOException {
        ui.openExample();
        ui.pick("layers", "CURVES");
        ui.choosing(folder.resolve("all.svg")).pick("picture", "svg");
        assertTrue(read("all.svg").contains(">C14<"));
        ui.pick("layers", "CURVES");
        ui.pick("layers", "wrapped");
        ui.pick("layers", "sideBySide");
        assertTrue(view.scene().view().y().to() > 7);
        ui.screenshot("side-by-side");
        ui.choosing(folder.resolve("some.svg")).pick("picture", "svg");
        ui.choosing(folder.resolve("some.png")).pick("picture", "png");
        assertFalse(read("some.svg").contains(">C14<"));
        assertTrue(read("some.svg").contains(">Simulated<"));
        assertTrue(read("some.png").startsWith("\211PNG"));
    }

    @Test
    void thePhaseShiftMovesTheSignal() throws IOException {
        ui.openExample();
        ui.choosing(signal(6000)).click("Open signal…");
        Spinner shift = ui.find(Spinner.class, "phaseShift");
        assertEquals(
                OptionalDouble.of(5000),
                view.scene().plane().signal().orElseThrow().at(612, 0));
        ui.run(() -> {
            shift.setSelection(150);
            shift.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals(
                OptionalDouble.of(5000),
                view.scene().plane().signal().orElseThrow().at(612, 4.5));
    }

    @Test
    void saysWhereACompoundWouldElute() {
        ui.openExample();
        ui.enter("query", "benzyl ALCOHOL");
        ui.sees("Benzyl alcohol. Expected: ¹t 31.");
        ui.enter("query", "1400 1400");
        ui.sees("Expected: ¹t 19.9");
        assertEquals(
                1,
                view.scene().plane().items().stream()
                        .filter(item -> item.symbol() == Symbol.SOUGHT)
                        .count());
        ui.enter("query", "Unobtainium");
        ui.sees("No reference indices are known");
    }

    @Test
    void simulatesACompoundListWithNoRun() throws IOException, FitException {
        Path model = Files.write(
                folder.resolve("model.json"),
                Models.json(IndexModelFit.fit(Example.SAFFRON.peaks(), Example.SAFFRON.method(), FitOptions.DEFAULT)));
        Path list = Files.writeString(
                folder.resolve("mix.csv"),
                "Name,RI1,RI2\nLinalool,1547,1099\nCarvone,1740,1244\nTridecane,1300,1300\nUnknown,,\n");
        ui.choosing(list).choosing(model).menu("Model", "Simulate");
        ui.sees("3 of 4 compounds");
        assertEquals(
                List.of("Linalool", "Carvone", "Tridecane"),
                view.scene().plane().items().stream().map(PlottedPeak::label).toList());
        ui.screenshot("simulation");
        ui.choosing(folder.resolve("positions.csv")).pick("picture", "EXPORT_POSITIONS");
        assertEquals(5, read("positions.csv").lines().count());
        ui.click("closePreview");
        ui.sees("Which identifications cannot be right?");
    }
}
