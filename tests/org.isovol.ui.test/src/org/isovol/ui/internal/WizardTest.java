package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModelFit;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

class WizardTest extends WorkbenchCase {
    @Test
    void eachPageSaysWhatIsWrongAsItIsTyped() throws IOException {
        ui.choosing(Files.writeString(folder.resolve("bad.csv"), "Name,RT1 (min)\nA,soon\n"))
                .click("Open peak list…");
        ui.sees("row 1, column \"RT1 (min)\": \"soon\" is not a number.");
        assertFalse(ui.isEnabled("Finish"));
        ui.type("peaks", Example.HONEY.file().toString());
        ui.click("Next >");
        ui.type("rate2", "4");
        ui.sees("Only the last ramp may lack a final temperature.");
        assertFalse(ui.isEnabled("Next >"));
        ui.type("rate2", "");
        ui.type("period", "eight");
        ui.sees("The modulation period must be a number.");
        ui.type("period", "8,0");
        ui.click("Next >");
        ui.click("somePeaks");
        ui.click("Tick none");
        ui.sees("Tick at least 8 peaks");
        ui.click("savedModel");
        ui.sees("Choose the saved model.");
        assertFalse(ui.isEnabled("Finish"));
        ui.click("allPeaks");
        ui.click("Finish");
        ui.judged(95, Verdict.CONSISTENT);
        assertEquals(Example.HONEY.method(), review().project().method());
    }

    @Test
    void theLastMethodIsOfferedButMustBeSeenAndCanBeSaved() throws IOException {
        ui.openInWizard(Example.SAFFRON.file());
        ui.click("Finish");
        ui.find(Shell.class, "Isovol - saffron.csv");
        ui.openInWizard(Files.copy(Example.FRANKINCENSE.file(), folder.resolve("next.csv")));
        ui.sees("199 peaks");
        assertFalse(ui.isEnabled("Finish"));
        ui.click("Next >");
        ui.sees("the method that you used last");
        ui.choosing(folder.resolve("m.json")).click("saveMethod");
        read("m.json");
        assertEquals(Example.SAFFRON.method(), Methods.read(folder.resolve("m.json")));
        ui.click("clearMethod");
        ui.sees("shows a period of 6 s");
        ui.choosing(folder.resolve("m.json")).click("loadMethod");
        ui.sees("SUPELCOWAX 10");
        ui.click("Finish");
        ui.judged(195, Verdict.CONSISTENT);
        assertEquals(Example.SAFFRON.method(), review().project().method());
    }

    @Test
    void anotherRunsModelOrALadderCanBeUsed() throws IOException, FitException {
        Path model = Files.write(
                folder.resolve("model.json"),
                Models.json(IndexModelFit.fit(
                        Example.FRANKINCENSE.peaks(), Example.FRANKINCENSE.method(), FitOptions.DEFAULT)));
        ui.openExample();
        ui.pick("export", "REFIT");
        ui.click("Next >");
        ui.choosing(Files.writeString(folder.resolve("ladder.csv"), "Name,RT1 (min)\nC13,17.33\nC14,20.13\n"))
                .click("ladderBrowse");
        ui.sees("and 2 ladder markers");
        ui.click("Finish");
        ui.until(
                "the ladder",
                () -> ui.session()
                        .review()
                        .orElseThrow()
                        .project()
                        .options()
                        .ladder()
                        .isPresent());
        assertEquals(
                17.33 * 60,
                review().validation().model().orElseThrow().scales().first().time(1300),
                0.05);

        ui.pick("export", "REFIT");
        ui.click("Next >");
        ui.click("savedModel");
        ui.choosing(model).click("modelBrowse");
        ui.sees("judged by the model of frankincense.csv");
        ui.click("Finish");
        ui.until(
                "the model",
                () -> ui.session().review().orElseThrow().project().savedModel().isPresent());
        assertEquals(
                "frankincense.csv",
                review().validation().model().orElseThrow().origin().run());
    }

    @Test
    void thePreferencesHoldThresholdsAndLibraries() throws IOException {
        ui.menu("Edit", "Preferences");
        ui.type("doubtful", "9");
        ui.sees("no more than that for rejected");
        ui.type("rejected", "10");
        ui.choosing(Example.SAFFRON.file()).click("addLibrary");
        ui.settle();
        ui.screenshot("preferences");
        ui.click("ok");
        ui.until(
                "the library",
                () -> !ui.session().libraries().compounds().compounds().isEmpty());
        String bare = Files.readString(Example.SAFFRON.file()).replace("RI1,RI2", "x,y");
        ui.openInWizard(Files.writeString(folder.resolve("bare.csv"), bare));
        ui.sees("90 peaks, of which 90");
        ui.click("Next >");
        ui.click("Finish");
        ui.judged(0, Verdict.UNCHECKED);
        assertEquals(new Thresholds(9, 10), review().project().thresholds());
    }
}
