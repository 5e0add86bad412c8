package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.isovol.fixtures.Example;
import org.isovol.io.ProjectFile;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.internal.session.Examples;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

class WholeFlowTest extends WorkbenchCase {
    private void rejectButanoate() {
        view.mouse(SWT.MenuDetect, view.pointOf(BUTANOATE), 0);
        ui.pick("plane", "rejected");
        ui.sees("Row 7: Butanoic acid");
        Shell dialog = ui.find(Shell.class, "Reject the identification");

        ui.typeInto(dialog, "=Shifted in print");
        ui.click("OK");
        ui.sees("Your decision: rejected. =Shifted in print");
    }

    @Test
    void exampleToWizardToRightClickToExportToSaveToReopen() throws IOException {
        ui.screenshot("empty");
        ui.openInWizard(Examples.file("saffron"));
        ui.sees("90 peaks, of which 90");
        assertEquals("Hexanal", ui.column("preview", 0).getFirst());
        ui.screenshot("wizard-source");
        ui.click("Next >");
        ui.sees("SUPELCOWAX 10");
        ui.screenshot("wizard-method");
        ui.click("Next >");
        ui.sees("fitted to 90 identified peaks");
        ui.screenshot("wizard-training");
        ui.click("Next >");
        ui.sees("Median error on peaks that the fit did not see");
        ui.screenshot("wizard-fit");
        ui.click("Finish");
        ui.judged(84, Verdict.CONSISTENT);

        rejectButanoate();
        ui.screenshot("verdicts");
        for (String format : List.of("HTML", "PDF", "CSV", "XLSX")) {
            ui.choosing(folder.resolve(format)).pick("export", "EXPORT_" + format);
        }
        assertTrue(read("HTML").contains("=Shifted in print"));
        assertTrue(read("CSV").contains(",rejected,'=Shifted in print,"));
        assertTrue(read("PDF").startsWith("%PDF"));
        assertTrue(read("XLSX").startsWith("PK"));

        ui.choosing(signal(3000)).click("Open signal…");
        ui.find(Spinner.class, "phaseShift");
        Review before = review();
        ui.choosing(folder.resolve("run.isovol")).pick("export", "SAVE");
        ui.find(Shell.class, "Isovol - run.isovol");
        ui.menu("File", "Close project");
        ui.sees("Which identifications cannot be right?");
        ui.choosing(folder.resolve("run.isovol")).menu("File", "Open project");
        ui.judged(84, Verdict.CONSISTENT);
        ui.find(Spinner.class, "phaseShift");
        assertEquals(before.project(), review().project());
        assertEquals(before.validation().judgements(), review().validation().judgements());
        assertFalse(ui.isDirty());
    }

    @Test
    void closingWithUnsavedDecisionsAsksFirst() {
        ui.openExample();
        rejectButanoate();
        Shell window = ui.find(Shell.class, "Isovol - saffron.csv *");
        assertEquals(List.of("org.isovol.ui.part.simulation", "org.isovol.ui.part.validation"), ui.dirtyParts());
        ui.post(window::close);
        ui.sees("are not saved");
        ui.click("Cancel");
        ui.menu("File", "Close project");
        ui.choosing(null).click("Save");
        assertTrue(ui.isDirty(), "a save that was cancelled closes nothing");

        ui.menu("File", "Close project");
        ui.choosing(folder.resolve("kept.isovol")).click("Save");
        ui.sees("Which identifications cannot be right?");
        assertEquals(
                "=Shifted in print",
                ProjectFile.read(folder.resolve("kept.isovol"))
                        .review()
                        .project()
                        .decision(BUTANOATE)
                        .note());
    }

    @Test
    void faultsAppearAsSentencesAndChangeNothing() throws IOException {
        ui.openExample();
        Review before = review();
        ui.choosing(Files.writeString(folder.resolve("bad.isovol"), "{\"format\": 9}"))
                .menu("File", "Open project");
        assertTrue(ui.sees("format 9 is from a newer Isovol").endsWith("please update."));
        ui.click("OK");
        assertSame(before, review());
    }

    @Test
    void longWorkRunsOffTheUiThreadAndCanBeCancelled() {
        List<JobOutcome<Review>> outcomes = new ArrayList<>();
        ui.run(() -> ui.session()
                .jobs()
                .start(
                        "Fitting for ever",
                        () -> {
                            while (Display.getCurrent() == null) {
                                Review.of(Project.of(Example.SAFFRON.peaks(), Method.UNKNOWN));
                            }
                            throw new BadInputException("on the UI thread");
                        },
                        (JobOutcome<Review> outcome) -> outcomes.add(outcome)));
        ui.sees("Fitting for ever…");
        ui.follow("cancelTasks");
        ui.settle();
        assertEquals(
                List.of(new JobOutcome<Review>(Optional.empty(), Optional.empty())),
                ui.get(() -> List.copyOf(outcomes)));
    }

    @Test
    void noGraphicsResourceOutlivesItsUse() {
        Runnable round = () -> {
            ui.openInWizard(Examples.file("saffron"));
            ui.click("Next >");
            ui.click("Next >");
            ui.click("Next >");
            ui.sees("Median error");
            ui.click("Finish");
            ui.judged(84, Verdict.CONSISTENT);
            view.mouse(SWT.MouseWheel, view.pointOf(BUTANOATE), 1);
            ui.selectRow("verdicts", 0);
            ui.pick("verdicts", "identity");
            ui.find(Table.class, "candidates");
            ui.click("Cancel");
            ui.reset();
        };
        Display display = Display.getDefault();
        Supplier<Long> alive = () -> ui.get(() -> Stream.of(display.getDeviceData().objects)
                .filter(resource -> !(resource instanceof Color))
                .count());
        ui.run(() -> display.setTracking(true));
        // The first round fills the toolkit's own caches.
        round.run();
        long before = alive.get();
        round.run();
        long after = alive.get();
        ui.run(() -> display.setTracking(false));
        assertEquals(before, after);
    }
}
