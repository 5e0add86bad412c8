package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.TabFolder;
import org.isovol.core.Settings;
import org.isovol.fixtures.Thesis;
import org.isovol.io.ColumnInventories;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Carrier;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlanePoint;
import org.isovol.retention.Range;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The thermodynamic model through the wizards and the simulation view. */
class WhatIfTest extends WorkbenchCase {
    @AfterEach
    void forgetParameters() {
        UserPreferences.set(Settings.PARAMETER_FILES, List.of());
    }

    private void tab(int index) {
        TabFolder tabs = ui.find(TabFolder.class, "methodTabs");
        ui.run(() -> tabs.setSelection(index));
    }

    private void choose(String id, int index) {
        Combo combo = ui.find(Combo.class, id);
        ui.run(() -> {
            combo.select(index);
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    private void slide(String id, int steps) {
        Scale scale = ui.find(Scale.class, id);
        ui.run(() -> {
            scale.setSelection(scale.getSelection() + steps);
            scale.notifyListeners(SWT.Selection, new Event());
        });
    }

    private Method shown() {
        return ui.get(
                () -> ui.session().preview().orElseThrow().result().model().method());
    }

    private PlanePoint spot(String name) {
        return view.scene().plane().items().stream()
                .filter(item -> item.label().equals(name))
                .findFirst()
                .orElseThrow()
                .spot();
    }

    private void openMix(String entry) {
        ui.menu("Model", entry);
        ui.choosing(Thesis.file("mix.csv")).click("compoundsBrowse");
        ui.sees("20 compounds");
    }

    @Test
    void slidersMoveThePeaksAndTheResultCanBeSaved() throws IOException {
        openMix("Simulate under a method");
        ui.click("Next >");
        tab(1);
        ui.sees("hold-up time");
        ui.screenshot("thermo-carrier");
        tab(2);
        ui.screenshot("thermo-plumbing");
        ui.click("Finish");
        ui.sees("placed 20 of 20 compounds");
        assertEquals(Methods.read(Thesis.file("mix.method.json")), shown());
        ui.screenshot("thermo-simulation");
        PlanePoint before = spot("naphthalene");
        Range axis = view.scene().view().x();
        slide("rampSlider", 30);
        PlanePoint faster = spot("naphthalene");
        assertTrue(faster.x() < 0.8 * before.x() && faster.y() < before.y());
        assertEquals(axis, view.scene().view().x(), "the axis stays, so that the peaks move");
        slide("flowSlider", 20);
        assertTrue(spot("naphthalene").x() < faster.x());
        slide("periodSlider", 40);
        ui.sees("0 peaks wrapped");
        ui.enter("query", "phenanthrene");
        ui.sees("phenanthrene. Expected");
        ui.choosing(folder.resolve("tuned.json")).pick("whatIf", "EXPORT_METHOD");
        read("tuned.json");
        assertEquals(
                9, Methods.read(folder.resolve("tuned.json")).modulationPeriod().orElseThrow(), 0.3);
        ui.choosing(folder.resolve("positions.csv")).pick("picture", "EXPORT_POSITIONS");
        assertTrue(read("positions.csv")
                .contains("naphthalene," + Numbers.fixed(spot("naphthalene").x(), 3)));
    }

    @Test
    void aListsIndicesBelongToTheMethodThatItIsSimulatedUnder() throws IOException {
        Files.copy(Thesis.file("mix.method.json"), folder.resolve("own.method.json"));
        ui.menu("Model", "Simulate under a method");
        ui.choosing(Files.writeString(folder.resolve("own.csv"), "Name,RI1,RI2\nOwn standard A,1200,1300\n"))
                .click("compoundsBrowse");
        ui.sees("1 compound");
        ui.click("Next >");
        ui.type("phase1", "DB-Wax");
        ui.click("Finish");
        ui.sees("placed 1 of 1 compound");
        Compound compound =
                PeakLists.readCompounds(folder.resolve("own.csv")).getFirst().compound();
        ThermoModel asCommand =
                ThermoModel.of(shown(), ParameterLibrary.of(List.of()).source(shown()));
        assertEquals(
                asCommand.predict(compound).orElseThrow().first().time(),
                view.scene().plane().items().getFirst().spot().x(),
                1e-6);
    }

    @Test
    void aTypedMethodSaysWhatItStillLacksAndOneColumnGivesATrace() {
        ui.menu("Model", "Simulate under a method");
        ui.type("names", "decane\nlimonene\nn-Dodecane\nNaphthalene\noctacosane\nunobtainium");
        ui.click("Next >");
        ui.sees("needs a column");
        ui.type("phase1", "DB-5");
        ui.type("length1", "30");
        ui.type("diameter1", "0.25");
        ui.sees("needs the film thickness of column 1");
        ui.type("film1", "0,25");
        ui.sees("needs an oven program");
        ui.type("startC", "50");
        ui.type("rate1", "10");
        ui.type("to1", "150");
        ui.type("hold1", "2");
        ui.sees("needs the carrier gas");
        tab(1);
        choose("gas", 2);
        choose("outlet", 2);
        ui.sees("needs a flow or the inlet pressure");
        ui.type("pressure1", "60");
        ui.click("Finish");
        ui.sees("placed 4 of 6 compounds, 1 by estimates; 1 without parameters; 1 never elutes");
        assertEquals(
                Optional.of(Carrier.Gas.HYDROGEN),
                shown().carrier().orElseThrow().gas());
        assertFalse(view.scene().plane().isTwoDimensional());
        assertTrue(spot("decane").x() < spot("≈ limonene").x());
        ui.screenshot("thermo-trace");
    }

    @Test
    void columnPairsAreComparedSideBySide() throws IOException {
        openMix("Compare columns");
        ui.click("Next >");
        choose("mapFirst3", 0);
        choose("mapSecond3", 2);
        ui.type("mapSecondRatio3", "625");
        ui.settle();
        ui.screenshot("thermo-map");
        ui.choosing(folder.resolve("map.csv")).click("mapTable");
        assertEquals(1 + 3 * 20, read("map.csv").lines().count());
        assertTrue(read("map.csv").contains("decane,Rtx-5MS,250.00,Stabilwax,625.00,108.03,"));
        ui.click("Finish");
    }

    @Test
    void aSearchShowsItsBestMethod() throws IOException {
        openMix("Search for a method");
        ui.click("Next >");
        ui.click("Next >");
        ui.choosing(Thesis.file("shelf.csv")).click("loadShelf");
        ui.sees("Rtx-200");
        ui.type("longestRun", "30");
        ui.screenshot("thermo-limits");
        ui.choosing(folder.resolve("shelf.csv")).click("saveShelf");
        read("shelf.csv");
        assertEquals(
                ColumnInventories.read(Thesis.file("shelf.csv")), ColumnInventories.read(folder.resolve("shelf.csv")));
        ui.click("Next >");
        ui.sees("Finish shows the selected method");
        ui.screenshot("thermo-search");
        String resolution = ui.column("ranking", 7).getFirst();
        ui.click("Finish");
        ui.sees("resolution " + resolution);
        assertTrue(shown().oven().orElseThrow().duration() <= 30 * Units.MINUTE);
    }

    @Test
    void aReferenceFitIsSavedAndThenServesTheTargetFit() throws IOException {
        ui.menu("Model", "Fit thermodynamic parameters");
        ui.choosing(Thesis.file("reference-probes/ramp-5.csv")).click("addFolder");
        ui.sees("5 runs");
        ui.screenshot("thermo-runs");
        ui.click("Next >");
        ui.sees("Effective diameter 0.31");
        ui.screenshot("thermo-fit");
        ui.choosing(folder.resolve("probes.csv")).click("saveParameters");
        read("probes.csv");
        ui.until(
                "the file to be remembered",
                () -> !UserPreferences.get(Settings.PARAMETER_FILES).isEmpty());
        ui.click("Finish");
        ui.menu("Model", "Fit thermodynamic parameters");
        ui.click("stepTarget");
        ui.sees("probes.csv, then the built-in library");
        ui.choosing(Thesis.file("target-probes/ramp-5.csv")).click("addFolder");
        ui.sees("5 runs");
        ui.click("Next >");
        ui.sees("Effective phase ratio 231");
        ui.choosing(folder.resolve("target.json")).click("saveFittedMethod");
        read("target.json");
        assertEquals(
                231,
                Methods.read(folder.resolve("target.json"))
                        .column(1)
                        .phaseRatio()
                        .orElseThrow(),
                1);
        ui.click("Finish");
    }

    @Test
    void aRunWithoutAMethodFileIsAskedForItsMethod() throws IOException {
        ui.menu("Model", "Fit thermodynamic parameters");
        ui.choosing(Thesis.file("reference-probes/ramp-5.csv")).click("addRun");
        ui.sees("1 run.");
        ui.choosing(Files.copy(Thesis.file("reference-probes/ramp-8.csv"), folder.resolve("bare.csv")))
                .click("addRun");
        ui.sees("The method of bare.csv");
        ui.type("rate1", "8");
        ui.click("Finish");
        ui.sees("2 runs.");
        assertEquals("40 °C, 8 °C/min to 320 °C", ui.column("runs", 3).getLast());
        ui.click("Next >");
        ui.sees("at least 4 different programs");
        ui.click("Cancel");
    }

    @Test
    void aRunIsJudgedByTheCalibratedModelWhichThenSimulatesIt() throws IOException {
        ui.openInWizard(Thesis.file("gcxgc.csv"));
        ui.click("Next >");
        ui.click("Next >");
        ui.click("thermodynamic");
        ui.sees("The columns will be calibrated");
        ui.screenshot("thermo-training");
        ui.click("Next >");
        ui.sees("Judged by the thermodynamic model");
        ui.screenshot("thermo-calibration");
        ui.click("Finish");
        Method calibrated = review().calibration().orElseThrow().method();
        assertEquals(0, review().validation().count(Verdict.REJECTED));
        ui.screenshot("thermo-verdicts");
        ui.choosing(folder.resolve("calibrated.json")).menu("Export", "Simulated or calibrated method");
        read("calibrated.json");
        assertEquals(
                calibrated.modulator(),
                Methods.read(folder.resolve("calibrated.json")).modulator());
        ui.menu("Model", "Simulate under a method");
        ui.sees("16 compounds");
        ui.click("Finish");
        ui.sees("gcxgc.csv: placed");
        assertEquals(1.55, spot("1-octanol").y(), 0.08);
    }

    @Test
    void aDecisionKeepsTheFoldedSignalAndAPhaseShiftKeepsThePeaks() throws IOException {
        ui.openExample();
        ui.choosing(signal(60_000)).click("Open signal…");
        ui.until("the signal", () -> ui.session().trace().isPresent());
        Plane first = view.scene().plane();
        ui.run(() -> ui.session()
                .edit(project -> project.deciding(List.of(BUTANOATE), decision -> decision.excluding(true))));
        Plane decided = view.scene().plane();
        assertSame(first.signal().orElseThrow(), decided.signal().orElseThrow());
        assertNotSame(first.items().getFirst(), decided.items().getFirst());
        ui.run(() ->
                ui.session().setSources(ui.session().sources().orElseThrow().withPhaseShift(1)));
        Plane shifted = view.scene().plane();
        assertNotSame(decided.signal().orElseThrow(), shifted.signal().orElseThrow());
        assertSame(decided.items().getFirst(), shifted.items().getFirst());
    }
}
