package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.chemclipse.rcp.app.undo.UndoContextFactory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Spinner;
import org.isovol.chemclipse.internal.process.ProcessStep;
import org.isovol.core.FoldedRun;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakeInformation;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeTarget;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.AndiFile;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.SimulatedSignal;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.modulation.Folding;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

/** From a loaded signal to verdicts, in the host's double. */
class RawRunFlowTest extends HostCase {

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();

    private FakeEditor shown(FakeChromatogram fake) {
        ui.showPerspective();
        FakeEditor editor = ui.edit(fake);
        assertEquals(fake.getName(), ui.shownRun().name());
        return editor;
    }

    private void detect() {
        ui.click("detectPeaks");
        ui.sees("and no names.");
        ui.settle();
    }

    private void shiftPhase(int hundredths) {
        Spinner shift = ui.find(Spinner.class, "phaseShift");
        ui.run(() -> {
            shift.setSelection(hundredths);
            shift.notifyListeners(SWT.Selection, new Event());
        });
        ui.settle();
    }

    /** Takes the first of the host's identifiers from the menu that the view's button opens. */
    private void identify() {
        Listener pick = event -> {
            if (event.widget instanceof Menu menu) {
                menu.getItem(0).notifyListeners(SWT.Selection, new Event());
                event.display.asyncExec(() -> menu.setVisible(false));
            }
        };
        ui.run(() -> Display.getDefault().addFilter(SWT.Show, pick));
        try {
            ui.click("identifyPeaks");
            ui.sees("The names have not been judged yet.");
        } finally {
            ui.run(() -> Display.getDefault().removeFilter(SWT.Show, pick));
        }
    }

    @Test
    void eachStepIsOfferedInTurnAndNoneEndsInAnError() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        FakeEditor editor = shown(fake);
        FoldedRun opened = ui.shownRun();
        assertEquals(Optional.of(Folding.of(6)), opened.folding());
        ui.menu("Isovol", "Validate chromatogram…");
        ui.settle();
        ui.sees("There is nothing to validate yet. run has no peaks yet.");
        assertFalse(ui.isEnabled("OK"));
        assertEquals(0, fake.getModCount());

        detect();
        ui.screenshot("detected");
        assertTrue(ui.isDirty(editor));
        assertEquals(fake.getPeaks().size(), ui.shownRun().peaks().size());
        assertSame(opened.signal(), ui.shownRun().signal());
        ui.run(() -> fake.getPeaks()
                .getFirst()
                .identified("Unknown 12", 80)
                .getTargets()
                .add(new FakeTarget(new FakeInformation("Unknown [ RT 9.033]", ""), "Unknown Identifier", 80)));
        ui.validateOnChart(editor, 1000);
        ui.settle();
        ui.sees("and no names.");
        assertFalse(ui.isEnabled("OK") || ui.isEnabled("Finish"));

        identify();
        ui.click("validateChromatogram");
        ui.click("Finish");
        assertTrue(ui.review().validation().judgements().stream()
                        .filter(judgement -> judgement.probability().isPresent())
                        .count()
                > 60);
        FakePeak misnamed = SimulatedRun.highest(fake, SimulatedRun.MISNAMED);
        ui.run(() -> fake.setSelectedPeak(misnamed));
        ui.menu("Isovol", "Validate the selected peak");
        ui.sees("A better name is " + SimulatedRun.rightName());
        ui.click("Close");
    }

    @Test
    void newPeaksAreUndoneAndRedoneByTheHostAndVerdictsComeBackWithTheOldOnes() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        List<FakePeak> before = List.copyOf(fake.getPeaks());
        FakeEditor editor = validated(fake);
        ui.menu("Isovol", "Detect peaks");
        ui.sees("Undo brings them back.");
        ui.click("OK");
        ui.sees("and no names.");

        ui.run(() -> assertDoesNotThrow(() -> history.undo(UndoContextFactory.getUndoContext(), null, null)));
        assertEquals(90, ui.review().project().run().peaks().size());
        assertEquals(before, fake.getPeaks());
        ui.run(() -> assertDoesNotThrow(() -> history.redo(UndoContextFactory.getUndoContext(), null, null)));
        ui.sees("and no names.");

        ProcessStep.detect(fake, 0);
        ui.settle();
        assertEquals(2, history.getUndoHistory(UndoContextFactory.getUndoContext()).length);
        ui.menu("Isovol", "Undo the new peaks");
        ui.settle();
        assertEquals(1, history.getUndoHistory(UndoContextFactory.getUndoContext()).length);
        ui.close(editor);
        assertFalse(history.canUndo(UndoContextFactory.getUndoContext())
                || history.canRedo(UndoContextFactory.getUndoContext()));
    }

    @Test
    void thePhaseShiftGovernsDetectionMovesThePeaksAndStaysWithTheChromatogram() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        FakeEditor editor = shown(fake);
        shiftPhase(50);
        assertTrue(ui.isDirty(editor));
        detect();
        fake.getPeaks().forEach(peak -> assertEquals(500, peak.getPeakMaximum().getRetentionTimeColumn1() % 6000));

        ui.close(editor);
        SimulatedRun.identify(fake);
        shown(fake);
        assertEquals(Optional.of(new Folding(6, 0.5)), ui.shownRun().folding());
        ui.click("validateChromatogram");
        ui.click("Finish");
        double second = ui.review().project().run().peaks().getFirst().time2().orElseThrow();
        assertEquals(0.5, ui.get(() -> ui.project().sources().phaseShift()));

        shiftPhase(75);
        assertEquals(
                second - 0.25,
                ui.review().project().run().peaks().getFirst().time2().orElseThrow(),
                1e-6);
        assertEquals(0.75, ui.get(() -> ui.project().sources().phaseShift()));
        assertEquals("period 6 s, phase shift 0.75 s", fake.getHeaderDataMap().get("Isovol Modulation"));
    }

    @Test
    void aRunWithoutModulationAsksForThePeriod() {
        FakeChromatogram fake = SimulatedRun.oneDimensional(folder.resolve("plain.ocb"));
        fake.getPeaks().clear();
        shown(fake);
        ui.click("detectPeaks");
        ui.sees("enter the modulation period first");
        ui.enter("foldingPeriod", "4");
        ui.sees("plain has no peaks yet.");
        assertEquals("period 4 s, phase shift 0 s", fake.getHeaderDataMap().get("Isovol Modulation"));
    }

    private void attach(Path table) {
        ui.choosing(table).click("attachTable");
        ui.click("Finish");
        ui.review();
    }

    @Test
    void anAttachedTablesRowsBecomePeaksWithTheirVerdictsAndDecisionsWhichComeBackOnOpening() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        FakeEditor editor = shown(fake);
        attach(Example.SAFFRON.file());
        ui.run(() -> ui.views().edit(project -> project.deciding(List.of(7), decision -> decision.excluding(true))));
        Review table = ui.review();

        ui.click("adoptTable");
        ui.until(
                "the chromatogram's own peaks",
                () -> "run".equals(ui.project().latest().run().name()));
        Review own = ui.review();
        assertEquals(90, fake.getPeaks().size());
        assertEquals(table.validation().counts(), own.validation().counts());
        assertEquals(
                List.of(PeakRow.at(table, 7).name()),
                own.project().decisions().keySet().stream()
                        .map(position -> PeakRow.at(own, position).name())
                        .toList());
        ui.menu("Isovol", "Write verdicts");
        ui.until(
                "the marks",
                () -> fake.getPeaks().stream()
                        .noneMatch(peak -> peak.getClassifiers().isEmpty()));

        ui.settle();
        ui.close(editor);
        ui.edit(fake);
        assertEquals(own.project().decisions(), ui.review().project().decisions());
        assertEquals(own.validation().counts(), ui.review().validation().counts());
    }

    @Test
    void aTableOfAnotherRunIsNoticed() {
        FakeChromatogram fake = SimulatedRun.raw(folder.resolve("run.ocb"));
        fake.getScans().subList(16_000, fake.getScans().size()).clear();
        shown(fake);
        attach(Example.SAFFRON.file());
        ui.sees("of its 90 rows no signal was recorded");
    }

    @Test
    void theFileOfAHeatMapEditorReachesTheViewsAndGivesWayToAChromatogram() throws IOException {
        SimulatedSignal.Design design =
                new SimulatedSignal.Design(List.of(), SimulatedSignal.Recording.TOTAL, 40, 30_000, 5, 50);
        Path file = Files.write(
                folder.resolve("heat.cdfy"),
                AndiFile.bytes(AndiFile.variables(SimulatedSignal.of(design, 1).run())));
        FakeEditor editor = shown(SimulatedRun.raw(folder.resolve("run.ocb")));

        MPart heatMap = ui.editHeatMap(file);
        ui.sees("heat has no peaks yet.");
        assertEquals(Optional.of(Folding.of(5)), ui.shownRun().folding());
        ui.activate(editor);
        ui.sees("run has no peaks yet.");
        ui.activate(heatMap);
        ui.sees("heat has no peaks yet.");
        ui.close(editor);
        ui.close(heatMap);
        ui.sees("Open a chromatogram.");
    }
}
