package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.isovol.chemclipse.internal.process.ProcessStep;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeScan;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Gives one run to the command line, the wizard, the right-click and the process step, and compares their verdicts.csv,
 * with its scores and probabilities. The run states no indices, so each front end must look them up on the same phases.
 */
class SameVerdictsTest extends HostCase {
    private static final String MATCH = "87.5";

    private Path table;
    private FakeChromatogram fake;

    /** The saffron list with two names exchanged, as a table and as a chromatogram. */
    @BeforeEach
    void makeRun() throws IOException {
        fake = new FakeChromatogram(folder.resolve("run.ocb"));
        List<String> names = new ArrayList<>(
                SimulatedRun.TRUTH.stream().map(peak -> peak.compound().name()).toList());
        Collections.swap(names, 10, 60);
        Map<Integer, String> rows = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            int first = 6000 * (int) Math.rint(SimulatedRun.TRUTH.get(i).time1() / 6);
            int second =
                    (int) Math.round(1000 * SimulatedRun.TRUTH.get(i).time2().orElseThrow());
            fake.getPeaks()
                    .add(new FakePeak(new FakeScan(first + second, 1000, first, second), 60)
                            .identified(names.get(i), Double.parseDouble(MATCH)));
            rows.put(
                    first + second,
                    "\"" + names.get(i) + "\"," + first / 1000.0 + "," + second / 1000.0 + "," + MATCH + "\n");
        }
        table = Files.writeString(
                folder.resolve("run.csv"), "Name,RT1 (s),RT2 (s),Match\n" + String.join("", rows.values()));
    }

    @Test
    void whenTheRunIsFittedUnderItsMethod() throws Exception {
        Files.write(folder.resolve("run.method.json"), Methods.json(Example.SAFFRON.method()));
        assertSameEverywhere(Optional.empty());
    }

    @Test
    void whenASavedModelJudgesARunWithoutAMethod() throws Exception {
        Path model = folder.resolve("saved.json");
        commandLine("fit", Example.SAFFRON.file().toString(), "--out", model.toString());
        assertSameEverywhere(Optional.of(model));
    }

    private void assertSameEverywhere(Optional<Path> model) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("validate", table.toString(), "--out", folder.toString()));
        model.ifPresent(file -> arguments.addAll(List.of("--model", file.toString())));
        commandLine(arguments.toArray(String[]::new));
        List<String> expected = Files.readAllLines(folder.resolve("verdicts.csv"));
        assertTrue(expected.stream().filter(row -> row.contains(",consistent,")).count() > 50);
        assertTrue(expected.stream().filter(row -> row.contains(",rejected,")).count() >= 2);

        ProcessStep.report(fake, model);
        assertLinesEqual(expected, folder.resolve("run-isovol/verdicts.csv"));

        ui.post(() -> ui.views().open(table));
        ui.review();
        if (model.isEmpty()) {
            assertLinesEqual(expected, export("opened.csv"));
        }
        ui.post(ui.views()::validateAgain);
        finishWizard(model);
        assertLinesEqual(expected, export("wizard.csv"));
        ui.reset();

        FakeEditor editor = ui.edit(fake);
        ui.run(() -> editor.select(fake.getPeaks().get(10)));
        ui.validateInTable(editor);
        finishWizard(model);
        ui.sees("The present name is rejected.");
        ui.click("Close");
        assertLinesEqual(expected, export("right-click.csv"));
    }

    private static void assertLinesEqual(List<String> expected, Path file) throws IOException {
        assertIterableEquals(expected, Files.readAllLines(file), file.toString());
    }

    /** From the method page. */
    private void finishWizard(Optional<Path> model) {
        ui.find(Text.class, "period");
        ui.click("Next >");
        ui.find(Button.class, "savedModel");
        model.ifPresent(file -> {
            ui.click("savedModel");
            ui.choosing(file).click("modelBrowse");
            ui.sees("judged by the model of saffron.csv");
        });
        Shell wizard = ui.find(Shell.class, "Fit a retention model");
        ui.click("Finish");
        ui.until("the wizard's end", wizard::isDisposed);
        ui.review();
    }

    private Path export(String name) {
        Path file = folder.resolve(name);
        ui.choosing(file)
                .post(() -> ui.views().menus().get("Export").stream()
                        .filter(command -> command.id().equals("EXPORT_CSV"))
                        .forEach(command -> command.action().run()));
        ui.until(name, () -> Files.exists(file));
        return file;
    }

    /** The command line's bundle exports nothing, so it is entered by reflection. */
    private static void commandLine(String... arguments) throws ReflectiveOperationException {
        java.lang.reflect.Method run = Platform.getBundle("org.isovol.cli")
                .loadClass("org.isovol.cli.Isovol")
                .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
        run.setAccessible(true);
        StringWriter printed = new StringWriter();
        Object status = run.invoke(null, new PrintWriter(printed), new PrintWriter(printed), arguments);
        assertEquals(0, status, printed.toString());
    }
}
