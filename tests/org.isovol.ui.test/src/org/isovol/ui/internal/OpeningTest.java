package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.model.Method;
import org.isovol.ui.internal.commands.OpenActions;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

class OpeningTest extends WorkbenchCase {
    /** Common names whose times are in no order that any phase would give. */
    private Path withoutPhase() throws IOException {
        List<String> names = List.of(
                "Limonene",
                "Vanillin",
                "Toluene",
                "Linalool",
                "Hexanal",
                "Eugenol",
                "Phenol",
                "Naphthalene",
                "Pyridine",
                "Coumarin",
                "Furfural",
                "Camphor");
        return Files.write(
                folder.resolve("names.csv"),
                Stream.concat(
                                Stream.of("Name,RT1 (min)"),
                                names.stream().map(name -> name + "," + (5 + names.indexOf(name))))
                        .toList());
    }

    private void awaitVerdicts() {
        ui.until("the verdicts", () -> ui.session().review().isPresent());
    }

    @Test
    void aDroppedTableIsJudgedUnderTheMethodBesideItWithNoWizard() {
        ui.run(() -> UserPreferences.rememberMethod(Example.SAFFRON.method()));
        ui.drop(Example.HONEY.file());
        awaitVerdicts();
        assertEquals(Example.HONEY.method(), review().project().method());
        assertEquals(95, review().validation().count(Verdict.CONSISTENT));
    }

    @Test
    void theExampleIsJudgedWithNoMethodAndNotWithTheLastOne() {
        ui.run(() -> UserPreferences.rememberMethod(Example.SAFFRON.method()));
        ui.click("Open example");
        awaitVerdicts();
        assertEquals(Method.UNKNOWN, review().project().method());
        assertTrue(Piles.of(review()).count(Pile.TRUST) > 50);
    }

    @Test
    void aTableThatDoesNotShowItsPhaseAsksForIt() throws IOException {
        ui.drop(withoutPhase());
        ui.sees("Enter the phase of column 1");
        ui.screenshot("wizard-phase");
        ui.type("phase1", "DB-5");
        ui.click("Finish");
        awaitVerdicts();
        assertTrue(review().project().run().peaks().stream()
                .allMatch(peak -> peak.compound().index1().isPresent()));
    }

    @Test
    void theWizardAsksForANeededPhaseBeforeItFinishesButOnlyOnce() throws IOException {
        ui.openInWizard(withoutPhase());
        ui.sees("12 peaks");
        ui.click("Finish");
        ui.sees("Enter the phase of column 1");
        assertTrue(ui.get(ui.session()::review).isEmpty());
        ui.click("Finish");
        awaitVerdicts();
        assertEquals(12, review().validation().count(Verdict.UNCHECKED));
    }

    @Test
    void aTableOfSeveralSamplesAsksWhichAndIsCleanedForThatOne() throws IOException {
        List<String> lines = Files.readAllLines(Example.SAFFRON.file());
        List<String> stacked = new ArrayList<>(List.of("Sample," + lines.getFirst()));
        lines.stream().skip(1).forEach(line -> stacked.add("Iran," + line));
        lines.stream().skip(21).forEach(line -> stacked.add("Spain," + line));
        ui.drop(Files.write(folder.resolve("study.csv"), stacked));
        ui.sees("This file holds 2 runs.");
        ui.screenshot("wizard-samples");
        ui.choose("sample", "Spain");
        ui.sees("70 peaks");
        ui.click("Finish");
        awaitVerdicts();
        assertEquals(70, review().project().run().peaks().size());

        ui.choosing(folder.resolve("cleaned.csv")).menu("Export", "Cleaned table");
        ui.click("Keep all rows");
        assertEquals(
                70,
                read("cleaned.csv")
                        .lines()
                        .filter(line -> line.matches("Spain,.*,(consistent|doubtful|rejected),.*"))
                        .count());
    }

    @Test
    void aDecisionMadeWhileAFileIsReadIsAskedAbout() {
        ui.openExample();
        ui.run(() -> {
            new OpenActions(ui.session()).open(Example.HONEY.file());
            ui.session().edit(project -> project.deciding(List.of(0), any -> any.excluding(true)));
        });
        ui.sees("are not saved");
        ui.click("Cancel");
        assertEquals(Set.of(0), review().project().decisions().keySet());
    }
}
