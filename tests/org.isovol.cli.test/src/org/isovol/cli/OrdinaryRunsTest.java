package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.io.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up runs, in the folder {@code runs}, that strain the fit in ways that labs' runs do. */
class OrdinaryRunsTest {
    private static final Path RUNS = Example.root().resolve("tests/org.isovol.cli.test/runs");

    @TempDir
    private Path out;

    private List<Map<String, String>> validate(String run, Object... options) throws IOException {
        Call.succeed("validate", RUNS.resolve(run).resolve("peaks.csv"), "--out", out, List.of(options));
        return rows("verdicts.csv");
    }

    /** The cells by heading. A comma separates two of them if an even number of quotes follows it. */
    private List<Map<String, String>> rows(String file) throws IOException {
        List<String[]> lines = Files.readAllLines(out.resolve(file)).stream()
                .map(line -> line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
                .toList();
        String[] headings = lines.getFirst();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, headings.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> headings[i], i -> cells[i])))
                .toList();
    }

    private static Map<String, String> named(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .filter(row -> row.get("name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @CsvSource({"period-dense-run, 5", "period-off-grid, 4"})
    void thePeriodIsFoundAndAWrappedPeakIsJudged(String run, double period) throws IOException {
        Map<String, String> geraniol = named(validate(run), "Geraniol");
        assertEquals(
                period,
                Models.read(out.resolve("model.json"))
                        .method()
                        .modulationPeriod()
                        .orElseThrow());
        assertEquals(
                List.of("consistent", "2", "1"),
                List.of(geraniol.get("verdict"), geraniol.get("dimensions"), geraniol.get("wraps")));
    }

    @Test
    void aWrongPeriodIsPointedOut() {
        String said = Call.succeed("validate", RUNS.resolve("period-dense-run/peaks.csv"), "--out", out, "--period", 8);
        assertTrue(said.contains("given as 8 s, but the peaks' times point to 5 s"), said);
    }

    @Test
    void theEarliestPeaksNameHasNoPartInItsExpectedTime() throws IOException {
        double expected = number(validate("earliest-peak").getFirst(), "rt1_expected_s");
        Path run = RUNS.resolve("earliest-peak");
        Path model = out.resolve("unnamed.json");
        Call.succeed("fit", run.resolve("unnamed.csv"), "--method", run.resolve("peaks.method.json"), "--out", model);
        Call.succeed("simulate", run.resolve("compound.csv"), "--model", model, "--out", out);
        assertEquals(number(rows("positions.csv").getFirst(), "rt1_s"), expected, 0.01 * expected);
    }

    @Test
    void aLadderInAnotherUnitFlagsNoName() throws IOException {
        List<Map<String, String>> rows =
                validate("ladder-no-overlap", "--ladder", RUNS.resolve("ladder-no-overlap/ladder.csv"));
        assertEquals(4, rows.size());
        for (Map<String, String> row : rows) {
            assertEquals("unchecked", row.get("verdict"));
            assertTrue(row.get("reason").contains("seconds for minutes"), row.get("reason"));
        }
    }

    @Test
    void wrongNamesWithPredictedIndicesDoNotCostTheFit() throws IOException {
        List<Map<String, String>> measured = validate("predictions-sink-fit").stream()
                .filter(row -> row.get("verdict").equals("consistent"))
                .filter(row -> !row.get("reference_source").contains("predict"))
                .toList();
        assertEquals(16, measured.size());
        measured.forEach(row -> assertEquals(number(row, "ri1_reference"), number(row, "ri1_measured"), 15));
    }

    @Test
    void aLongFinalHoldNeedsNoMethod() throws IOException {
        List<Map<String, String>> rows = validate("implied-oven-abort");
        assertTrue(rows.stream()
                        .filter(row -> row.get("verdict").equals("consistent"))
                        .count()
                >= 30);
        assertEquals(1500, number(named(rows, "Pentadecane"), "ri1_measured"), 5);
    }

    @Test
    void wrongNamesGiveAPeakNoWraps() throws IOException {
        List<Map<String, String>> rows = validate("many-wraps");
        for (Map<String, String> row : List.of(rows.get(2), rows.get(4))) {
            assertEquals(List.of("rejected", "0"), List.of(row.get("verdict"), row.get("wraps")));
        }
    }

    @ParameterizedTest
    @CsvSource({"Ethyl decanoate, 1396", "Valencene, 1490"})
    void anIndexColumnThatRunsAwayIsNotFollowed(String name, double index) throws IOException {
        Map<String, String> row = named(validate("measured-index-garbage"), name);
        assertEquals("consistent", row.get("verdict"));
        assertEquals(index, number(row, "ri1_measured"), 25);
    }

    @Test
    void decoratedNamesFindTheirMeasuredIndices() throws IOException {
        List<Map<String, String>> rows = validate("decorated-names");
        Map.of(2, 939, 7, 1004, 9, 1030, 10, 1106, 15, 1207, 19, 1266).forEach((row, index) -> {
            assertEquals(index, number(rows.get(row - 1), "ri1_reference"), 15);
            assertFalse(rows.get(row - 1).get("reference_source").contains("predict"));
        });
    }
}
