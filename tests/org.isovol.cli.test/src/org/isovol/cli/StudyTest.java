package org.isovol.cli;

import static org.isovol.cli.Call.assertFails;
import static org.isovol.cli.Call.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.core.ValidationRequest;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.io.Methods;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.validation.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class StudyTest {
    private static final int RUNS = 6;
    private static final String INTRUDER = "=<b>Intruder</b>";

    @TempDir
    private Path folder;

    /** Runs of one method. All but the last give one peak the same wrong name, the first in capitals. */
    private Path exports() throws IOException {
        Path exports = Files.createDirectory(folder.resolve("exports"));
        for (int i = 0; i < RUNS; i++) {
            PeakList run = SyntheticRun.of(SyntheticRun.Program.RAMP, 4, 40, i).measured();
            String name = i == 0 ? INTRUDER.toUpperCase(Locale.ROOT) : INTRUDER;
            Peak peak = run.peaks().stream()
                    .sorted(Comparator.comparingDouble(Peak::time1))
                    .toList()
                    .get(20);
            double index1 = peak.compound().index1().orElseThrow().value() + (i < RUNS - 1 ? 150 : 0);
            Compound claim = Runs.compound(
                    name, index1, peak.compound().index2().orElseThrow().value());
            Files.writeString(
                    exports.resolve("run" + i + ".csv"),
                    Runs.csv(Runs.replace(run, run.peaks().indexOf(peak), peak.claiming(claim))));
        }
        return exports;
    }

    private Map<Path, String> contents(String name) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.resolve(name).relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void showsTheNameThatIsRejectedRunAfterRun() throws IOException {
        String said = succeed("validate", exports(), "--period", "4", "--out", folder.resolve("out"));
        assertEquals(
                IntStream.rangeClosed(1, RUNS)
                        .mapToObj(done -> "[" + done + "/6 files done]")
                        .toList(),
                said.lines().filter(line -> line.startsWith("[")).toList());
        assertTrue(said.contains("6 runs validated. Rejected run after run: =<B>INTRUDER</B> (5 of 6)"), said);
        String[] first =
                Files.readAllLines(folder.resolve("out/rejected.csv")).get(1).split(",");
        assertEquals(List.of("'=<B>INTRUDER</B>", "5", "6", "1"), List.of(first).subList(0, 4));
        assertEquals(-150, Double.parseDouble(first[7]), 15);
        assertEquals("run0; run1; run2; run3; run4", first[9]);
        String page = Files.readString(folder.resolve("out/summary.html"));
        assertTrue(page.contains("=&lt;B&gt;INTRUDER&lt;/B&gt;"));
        assertFalse(page.contains("<B>"));
    }

    @Test
    void noOutputDependsOnTheThreadsOrOnTheOtherRuns() throws IOException {
        // Names alone, so that the runs share look-ups and predictions.
        Path exports = Files.createDirectory(folder.resolve("exports"));
        for (Example example : Example.values()) {
            Files.writeString(
                    exports.resolve(example.id() + ".csv"),
                    Files.readString(example.file()).replace("RI1,RI2", "x,y"));
            Files.write(exports.resolve(example.id() + ".method.json"), Methods.json(example.method()));
        }
        String said = succeed("validate", exports, "--threads", 4, "--out", folder.resolve("out"));
        Map<Path, String> together = contents("out");
        assertEquals(4 * 3 + 3, together.size());
        assertEquals(said, succeed("validate", exports, "--threads", 1, "--out", folder.resolve("out")));
        assertEquals(together, contents("out"));
        succeed("validate", exports.resolve("saffron.csv"), "--out", folder.resolve("alone"));
        assertEquals(contents("alone"), contents("out/saffron"));
    }

    @Test
    void severalListsGetAFolderEachAndOneBadFileStopsNoOther() throws IOException {
        Path twin = Files.copy(Example.HONEY.file(), folder.resolve("saffron.csv"));
        Path out = folder.resolve("out");
        assertFails(
                "missing.csv: no such file",
                "validate",
                Example.SAFFRON.file(),
                folder.resolve("missing.csv"),
                twin,
                "--out",
                out);
        assertEquals(91, Files.readAllLines(out.resolve("saffron/verdicts.csv")).size());
        assertEquals(
                102, Files.readAllLines(out.resolve("saffron-2/verdicts.csv")).size());
        String summary = Files.readAllLines(out.resolve("summary.csv")).get(1);
        assertTrue(summary.matches("saffron.csv,saffron,84,0,6,0,(,[\\d.]+){4}"), summary);
        String page = Files.readString(out.resolve("summary.html"));
        assertTrue(page.contains("href=\"saffron-2/report.html\"") && page.contains("no such file"));
    }

    @Test
    void aFolderGivesOnlyItsPeakTables() throws IOException {
        Path exports = Files.createDirectory(folder.resolve("exports"));
        assertFails("has no peak table", "validate", exports, "--out", exports);
        Files.copy(Example.SAFFRON.file(), exports.resolve("Run.CSV"));
        Path library = Files.copy(Example.SAFFRON.file(), exports.resolve("library.csv"));
        Files.writeString(exports.resolve("~$open.xlsx"), "a lock");
        for (int time = 0; time < 2; time++) {
            assertTrue(succeed("validate", exports, "--library", library, "--out", exports)
                    .contains("1 run validated."));
        }
    }

    @Test
    void aFoldersRunsComeInTheOrderOfTheirNumbers() throws IOException {
        List<Path> expected = Stream.of("blank.txt", "Run 2.csv", "run 10.xlsx")
                .map(folder::resolve)
                .toList();
        for (Path file : expected) {
            Files.createFile(file);
        }
        assertEquals(expected, ExportFolder.tables(folder, List.of()));
    }

    @Test
    void aFaultThatAllRunsShareIsToldOnce() throws IOException {
        Path exports = exports();
        assertFails("none.json: no such file", "validate", exports, "--method", "none.json", "--out", folder);
        assertFails("none.msp: no such file", "validate", exports, "--library", "none.msp", "--out", folder);
        assertFails("--threads must be 1 or more", "validate", exports, "--threads", 0, "--out", folder);
    }

    @Test
    void aCrashOrALackOfMemoryInOneRunStopsNoOther() throws IOException {
        StringWriter err = new StringWriter();
        CommandLine console = new CommandLine(new ValidateCommand())
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(err));
        List<Path> lists = ExportFolder.tables(exports(), List.of());
        List<String> names =
                lists.stream().map(list -> list.getFileName().toString()).toList();
        ValidationRequest request = ValidationRequest.of(lists.getFirst()).withChange(project -> switch (names.indexOf(
                project.run().name())) {
            case 1 -> throw new IllegalStateException("broken");
            case 3 -> throw new OutOfMemoryError();
            default -> Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method());
        });
        int status = new Study(console, request, lists, folder, Optional.empty())
                .run(2, list -> RunTable.in(list, ColumnMapping.DETECTED));
        assertEquals(ExitStatus.FAULT, status);
        List<String> causes = err.toString().lines().toList();
        assertEquals(2, causes.size());
        assertTrue(causes.get(0).contains("run1.csv: a fault in Isovol")
                && causes.get(1).contains("fewer --threads"));
        assertEquals(
                4,
                Files.readAllLines(folder.resolve("summary.csv")).stream()
                        .filter(line -> line.contains(",84,"))
                        .count());
    }
}
