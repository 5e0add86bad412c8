package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.eclipse.chemclipse.processing.supplier.IProcessTypeSupplier;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.chemclipse.ux.extension.xxd.ui.swt.editors.ExtendedChromatogramUI;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.process.ProcessStep;
import org.isovol.core.Projects;
import org.isovol.core.ValidationRequest;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.isovol.io.ProjectFile;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The whole flow in the host's double. */
class HostFlowTest extends HostCase {

    private static double time(FakePeak peak) {
        return peak.getRetentionTimeAtPeakMaximum() / 1000.0;
    }

    private String selectedName() {
        Review review = ui.review();
        return ui.get(
                () -> PeakRow.at(review, ui.project().selection().getFirst()).name());
    }

    @Test
    void aRightClickLeadsThroughTheWizardToTheBestHitAndWritesItOnlyWhenAsked() {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        FakePeak misnamed = SimulatedRun.highest(fake, SimulatedRun.MISNAMED);
        String before = fake.content();
        FakeEditor editor = ui.edit(fake);
        ui.run(() -> editor.chart()
                .getAxisSet()
                .getXAxis(0)
                .setRange(new org.eclipse.swtchart.Range(1000 * (time(misnamed) - 30), 1000 * (time(misnamed) + 30))));

        ui.validateOnChart(editor, time(misnamed));
        ui.sees("Is run modulated every 6 s?");
        ui.screenshot("period");
        ui.click("ok");
        Text period = ui.find(Text.class, "period");
        assertEquals("6", ui.get(period::getText));
        ui.click("Finish");
        ui.sees("The present name is rejected. A better name is " + SimulatedRun.rightName());
        ui.screenshot("hits");
        assertEquals(List.of("consistent", "rejected", "rejected"), ui.column("hits", 2));
        assertEquals(before, fake.content());
        assertFalse(ui.isDirty(editor));

        ui.click("Use this name");
        ui.until("the editor's star", () -> ui.isDirty(editor));
        ui.settle();
        assertEquals(
                SimulatedRun.rightName(),
                misnamed.best().getLibraryInformation().getName());
        assertEquals(List.of("Isovol: consistent"), misnamed.getClassifiers());
        assertEquals(List.of(), SimulatedRun.highest(fake, 10).getClassifiers());
        assertEquals(List.of(), ui.get(ui.views()::unsavedProjects));

        ui.menu("Isovol", "Write verdicts");
        ui.until(
                "all verdicts",
                () -> !SimulatedRun.highest(fake, 10).getClassifiers().isEmpty());
        ui.settle();
        ui.menu("Isovol", "Remove Isovol's marks");
        ui.until("the chromatogram as it was", () -> fake.content().equals(before));
    }

    @Test
    void theTablesMenuHasOneEntryHoweverOftenItOpens() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        FakeEditor editor = validated(fake);
        ui.run(() -> editor.select(SimulatedRun.highest(fake, 12)));
        ui.rightClick(editor.table(), new Point(0, 0));
        List<MenuItem> items = ui.rightClick(editor.table(), new Point(0, 0));
        assertEquals(
                List.of("Validate identification", "", "Delete peak"),
                ui.get(() -> items.stream().map(MenuItem::getText).toList()));

        ui.validateInTable(editor);
        ui.sees("The present name is consistent. It is the best of 3 hits.");
        assertEquals(
                SimulatedRun.TRUTH.get(12).compound().name() + "  (present name)",
                ui.column("hits", 0).getFirst());
        ui.click("Close");
    }

    @Test
    void drawsOnTheChartAndSelectsOnBothSides() {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        fake.putHeaderData("Modulation Time", "6000");
        FakeEditor editor = validated(fake);
        ui.screenshot("perspective");
        assertEquals("GC×GC (Isovol)", ui.perspective());
        assertTrue(ui.get(() -> ui.project().trace()).isPresent());
        assertTrue(ui.pixels(editor, Symbol.LOOK) > 20);

        ui.run(() -> editor.select(
                SimulatedRun.slices(fake, SimulatedRun.TRUTH.get(30)).getFirst()));
        assertEquals(SimulatedRun.TRUTH.get(30).compound().name(), selectedName());
        fake.setRangeRetentionTime(2_200_000, 2_260_000);
        ui.click("pile-all");
        ui.selectRow("verdicts", SimulatedRun.MISNAMED);
        assertEquals(
                ((FakePeak) fake.getSelectedPeak()).getRetentionTimeAtPeakMaximum() - 30_000,
                fake.getStartRetentionTime(),
                2);
        assertEquals(
                selectedName(),
                ((FakePeak) fake.getSelectedPeak())
                        .best()
                        .getLibraryInformation()
                        .getName());

        ui.run(() ->
                editor.chart().getAxisSet().getXAxis(0).setRange(new org.eclipse.swtchart.Range(2_310_000, 2_340_000)));
        assertEquals(0, ui.pixels(editor, Symbol.LOOK));
        ui.run(() -> editor.chart().getAxisSet().adjustRange());
        ui.menu("Isovol", "Hide the overlay");
        assertEquals(0, ui.pixels(editor, Symbol.LOOK));
        ui.menu("Isovol", "Show the overlay");
    }

    @Test
    void eachEditorKeepsItsOwnProjectAndClosingOneAsksAboutItsDecisions() {
        FakeEditor first = validated(SimulatedRun.withColumnTimes(folder.resolve("first.ocb")));
        ui.run(() -> ui.views().edit(project -> project.deciding(List.of(3), decision -> decision.excluding(true))));
        FakeEditor second = ui.edit(SimulatedRun.oneDimensional(folder.resolve("second.ocb")));
        ui.sees("second has 90 peaks, 90 with a name.");
        ui.click("validateChromatogram");
        ui.click("Finish");
        assertFalse(ui.review().project().run().isTwoDimensional());
        assertEquals(1, ui.get(ui.views()::unsavedProjects).size());

        ui.activate(first);
        assertEquals(Set.of(3), ui.review().project().decisions().keySet());
        ui.activate(second);
        ui.close(first);
        ui.sees("Your decisions on first were not written to the chromatogram.");
        ui.choosing(folder.resolve("first.isovol")).click("Save");
        ui.until("the project", () -> Files.exists(folder.resolve("first.isovol")));
        assertEquals(
                Set.of(3),
                ProjectFile.read(folder.resolve("first.isovol"))
                        .review()
                        .project()
                        .decisions()
                        .keySet());
        assertEquals("second", ui.review().project().run().name());
    }

    @Test
    void anEditorCanBeClosedWhileItIsBeingRead() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        FakeEditor editor = ui.edit(fake);
        Semaphore reading = new Semaphore(0);
        Semaphore closed = new Semaphore(0);
        fake.beforeScans(() -> {
            if (Job.getJobManager().currentJob() instanceof Job job && !job.isSystem()) {
                reading.release();
                closed.acquireUninterruptibly();
            }
        });
        ui.menu("Isovol", "Validate chromatogram…");
        reading.acquireUninterruptibly();
        ui.close(editor);
        fake.beforeScans(() -> {});
        closed.release();
        ui.settle();

        assertEquals(Optional.empty(), ui.get(ui.views()::shownProject));
        assertFalse(ui.isEnabled("Finish"));
        assertEquals(
                "Open a chromatogram.",
                ui.get(() ->
                        ui.application().getContext().get(HostCommands.class).status()));
    }

    @Test
    void aChromatogramWithoutPeaksSaysSoAndTakesAVendorsTable() {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("blank.ocb"));
        fake.getPeaks().clear();
        FakeEditor editor = ui.edit(fake);
        ui.validateOnChart(editor, 1000);
        ui.sees("blank has no peaks yet.");

        ui.choosing(Example.SAFFRON.file()).menu("Isovol", "Attach a peak table…");
        ui.click("Finish");
        ui.sees("Certainty");
        ui.settle();
        assertTrue(ui.get(() -> ui.project().trace()).isPresent());
        assertTrue(ui.pixels(editor, Symbol.TRUST) > 500);
        ui.menu("Isovol", "Write verdicts");
        ui.sees("there is nothing to write on");
        assertEquals(0, fake.getModCount());
    }

    @Test
    void theProcessStepGoesOnFromTheOpenProjectAndShowsItsResult() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        validated(fake);
        ui.run(() -> ui.views().edit(project -> project.deciding(List.of(0), decision -> decision.excluding(true))));
        ui.settle();
        BundleContext context = FrameworkUtil.getBundle(HostFlowTest.class).getBundleContext();
        context.getService(context.getServiceReference(IProcessTypeSupplier.class))
                .getProcessorSuppliers()
                .iterator()
                .next()
                .apply(fake, null, new ProcessExecutionContext(new NullProgressMonitor(), new ArrayList<>()));

        assertTrue(SimulatedRun.highest(fake, 0).getClassifiers().contains("Isovol: not in fit"));
        assertEquals(Set.of(0), ui.review().project().decisions().keySet());
        assertEquals(List.of(), ui.get(ui.views()::unsavedProjects));
    }

    @Test
    void theProcessStepKeepsTheOpenProjectIfItsSavedModelIsRefused() throws IOException {
        Method own = Example.SAFFRON.method();
        Files.write(folder.resolve("run.method.json"), Methods.json(own));
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        validated(fake);
        Review before = ui.review();
        Path model = folder.resolve("model.json");
        Method other = own.withColumn(1, own.column(1).withPhase(new Phase("DB-5")));
        ValidationRequest.of(Example.SAFFRON.file())
                .withChange(project -> Projects.withMethod(project, other))
                .fit()
                .write(model);

        String message = ProcessStep.report(fake, Optional.of(model)).getFirst();

        assertTrue(message.startsWith("WARN No peak of run was judged: the saved model"), message);
        assertSame(before, ui.review());
    }

    @Test
    void takesUpAnEditorThatWasOpenBeforeIt() {
        ui.edit(SimulatedRun.oneDimensional(folder.resolve("early.ocb")));
        IEventBroker silent = (IEventBroker) java.lang.reflect.Proxy.newProxyInstance(
                IEventBroker.class.getClassLoader(),
                new Class<?>[] {IEventBroker.class},
                (proxy, method, arguments) -> true);
        Host withoutWidget = new Host(name -> Optional.of(name)
                .filter(any -> !name.endsWith("ExtendedChromatogramUI"))
                .flatMap(HostFlowTest::load));
        for (Host host : List.of(Host.running(), withoutWidget)) {
            assertEquals("early", ui.get(() -> {
                EditorLinks late = new EditorLinks(
                        ui.views(), new Editors(host, ui.application()), new HostEvents(silent, Display.getDefault()));
                late.start();
                return late.active().orElseThrow().chromatogram().name();
            }));
        }
        assertEquals(
                List.of("OFF: Drawing on the chromatogram's chart, and its right-click entry. This host lacks the type "
                        + ExtendedChromatogramUI.class.getName() + "."),
                SelfCheck.faults(withoutWidget));
    }

    private static Optional<Class<?>> load(String name) {
        return Optional.of(assertDoesNotThrow(() -> Class.forName(name)));
    }

    @Test
    void theSelfCheckReadsTheActiveChromatogram() {
        ui.edit(SimulatedRun.modulated(folder.resolve("run.ocb")));
        ui.menu("Isovol", "Self-check…");
        ui.sees("All features are on in this host");
        assertTrue(ui.sees("Read run: 69600 scans").contains("the signal suggests 6 s"));
        ui.screenshot("self-check");
        ui.click("Close");
    }
}
