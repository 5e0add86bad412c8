package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StackedSamplesTest {
    private static final String HEADER = "Name,RT1 (s),RT2 (s)\n";

    @TempDir
    private Path folder;

    /** Eight compounds, from the one with this number, each row with a prefix. */
    private static String rows(String prefix, int first, int drift) {
        return IntStream.range(first, first + 8)
                .mapToObj(i -> prefix + "Ester " + (char) ('a' + i) + "," + (400 + i % 8 * 120 + i / 8 * 60 + drift)
                        + ",2.5\n")
                .collect(Collectors.joining());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("run.csv"), text);
    }

    private List<RunTable> runs(String text) throws IOException {
        return RunTable.in(file(text), ColumnMapping.DETECTED);
    }

    /** Each sample's name and number of peaks. */
    private static String found(List<RunTable> runs) {
        return runs.stream()
                .map(run -> run.sample().orElse("one run") + "="
                        + run.read(() -> false).peaks().size())
                .collect(Collectors.joining("; "));
    }

    private static ColumnMapping withColumn(String heading) {
        return new ColumnMapping(
                Optional.empty(),
                Map.of(ColumnRole.SAMPLE, heading),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sample", "File Name", "Data file", "Injection no.", "Variety", ""})
    void dividesByAColumnInWhichCompoundsRecur(String heading) throws IOException {
        List<RunTable> runs = runs(heading + "," + HEADER + rows("Gala,", 0, 0) + rows("Fuji,", 2, 6));
        assertEquals("Gala=8; Fuji=8", found(runs));
        assertEquals("run.csv, Fuji", runs.getLast().name());
        assertEquals(List.of("Gala", "Fuji"), runs.getLast().sampleNames());
        assertEquals(9, runs.getLast().sourceRow(1));
    }

    @Test
    void believesAColumnOfSamplesThatShareNothing() throws IOException {
        assertEquals("A=8; B=8", found(runs("Sample," + HEADER + rows("A,", 0, 0) + rows("B,", 8, 0))));
    }

    @Test
    void dividesRowsThatAreSortedByCompound() throws IOException {
        String sorted = (rows("1,", 0, 0) + rows("2,", 0, 6))
                .lines()
                .sorted(Comparator.comparing(row -> row.substring(2)))
                .collect(Collectors.joining("\n"));
        List<RunTable> runs = runs("Run," + HEADER + sorted);
        assertEquals("1=8; 2=8", found(runs));
        assertEquals(4, runs.getLast().sourceRow(2));

        List<RunTable> slices = runs("Slice," + HEADER + sorted);
        assertEquals("one run=16", found(slices));
        assertTrue(
                slices.getFirst().read(() -> false).reading().notes().getFirst().contains("--column sample="));
        assertEquals("1=8; 2=8", found(RunTable.in(file("Slice," + HEADER + sorted), withColumn("Slice"))));
    }

    @Test
    void carriesASamplesNameDownToEmptyCells() throws IOException {
        String table = "Sample," + HEADER + "A" + rows(",", 0, 0) + "Total,,6560,20\nB" + rows(",", 0, 6);
        assertEquals("A=8; B=8", found(runs(table)));
    }

    @Test
    void dividesSamplesIntoTheirReplicates() throws IOException {
        String table = "Sample,Rep," + HEADER + rows("A,1,", 0, 0) + rows("A,2,", 0, 6) + rows("B,1,", 0, 0);
        assertEquals("A, 1=8; A, 2=8; B=8", found(runs(table)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sample: %s|true",
                "Sample: %s|false",
                "Sample name,%s|true",
                "Sample name:,%s|false",
                "Study of juices~%s~Operator:,Ann|true",
                "== %s ==|false"
            })
    void dividesByTitles(String title, boolean headerRepeats) throws IOException {
        String first = title.replace('~', '\n').formatted("Juice 1") + "\n";
        String second = "\n" + first.replace("Juice 1", "Juice 2");
        List<RunTable> runs = runs(
                headerRepeats
                        ? first + HEADER + rows("", 0, 0) + second + HEADER + rows("", 1, 6)
                        : HEADER + first + rows("", 0, 0) + second + rows("", 1, 6));
        assertEquals("Juice 1=8; Juice 2=8", found(runs));
    }

    @Test
    void dividesTitledSamplesThatShareFewCompounds() throws IOException {
        assertEquals(
                "Lemon=8; Thyme=8",
                found(runs("Lemon\n" + HEADER + rows("", 0, 0) + "Thyme\n" + HEADER + rows("", 7, 0))));
    }

    @Test
    void numbersSamplesThatHaveNoTitle() throws IOException {
        assertEquals("Sample 1=8; Sample 2=8", found(runs(HEADER + rows("", 0, 0) + HEADER + rows("", 1, 6))));
        assertEquals("Sample 1=8; Sample 2=8", found(runs(HEADER + rows("", 0, 0) + "\n" + rows("", 1, 6))));
    }

    @Test
    void readsEachSampleByItsOwnHeader() throws IOException {
        List<RunTable> runs = runs("Gala\n" + HEADER + rows("", 0, 0) + "Fuji\nRT2 (s),Compound,RT1 (min),Area\n"
                + "2.5,Ester a,6.7,10\n");
        assertEquals("Gala=8; Fuji=1", found(runs));
        assertEquals(402, runs.getLast().read(() -> false).peaks().getFirst().time1());
    }

    @Test
    void dividesASheet() throws IOException {
        Path book = Workbooks.write(
                folder.resolve("run.xlsx"),
                ("Peaks\nSample," + HEADER + rows("A,", 0, 0) + rows("B,", 0, 6)).replace(',', '|'));
        assertEquals("A=8; B=8", found(RunTable.in(book, ColumnMapping.DETECTED)));
    }

    @Test
    void keepsTheClassesAndPagesOfOneRunTogether() throws IOException {
        for (String heading : List.of("Group", "Class", "Sample type", "Source")) {
            String table = heading + "," + HEADER + rows("Esters,", 0, 0) + rows("Others,", 8, 0);
            assertEquals("one run=16", found(runs(table)));
        }
        assertEquals(
                "one run=16", found(runs("Esters\n" + HEADER + rows("", 0, 0) + "Others\n" + HEADER + rows("", 8, 0))));
        assertEquals(
                "one run=16",
                found(runs("Sample: A\n" + HEADER + rows("", 0, 0) + "Sample: A\n" + HEADER + rows("", 0, 1000))));
    }

    @Test
    void keepsAnAlignedTableTogetherThatNamesEachPeaksBestSample() throws IOException {
        List<String> lines = (rows("", 0, 0) + rows("", 8, 0)).lines().toList();
        String table = IntStream.range(0, 16)
                .mapToObj(i -> "S" + i % 3 + "," + lines.get(i))
                .collect(Collectors.joining("\n", "Sample," + HEADER, ""));
        assertEquals("one run=16", found(runs(table)));
    }

    @Test
    void keepsARunTogetherWhoseNamesRepeatAlongAStreak() throws IOException {
        Random random = new Random(1);
        List<String> lines = IntStream.range(0, 600)
                .mapToObj(i -> (i % 2 == 0 ? "Siloxane " + (char) ('a' + i % 6) : "Ester no. " + i) + ","
                        + (300 + i / 6 * 5) + ",2," + (random.nextBoolean() ? "mainlib" : "replib") + ","
                        + (800 + random.nextInt(20)) + "\n")
                .collect(Collectors.toList());
        String header = "Name,RT1 (s),RT2 (s),Library,Reverse\n";
        assertEquals("one run=600", found(runs(header + String.join("", lines))));
        Collections.shuffle(lines, random);
        assertEquals("one run=600", found(runs(header + String.join("", lines))));
    }

    @Test
    void keepsClassesTogetherThatShareTheRunsRepeatedNames() throws IOException {
        String streaks = IntStream.range(0, 20)
                .mapToObj(i -> "Siloxane " + (char) ('a' + i / 5) + "," + (500 + i / 5 * 200 + i) + ",2\n")
                .collect(Collectors.joining());
        assertEquals(
                "one run=56",
                found(runs("Major\n" + HEADER + rows("", 0, 0) + streaks + "Minor\n" + HEADER + rows("", 8, 0)
                        + streaks)));
    }

    @Test
    void dividesRunsOfDifferentMethods() throws IOException {
        assertEquals("A=8; B=8", found(runs("Program," + HEADER + rows("A,", 0, 0) + rows("B,", 0, 300))));
    }

    @Test
    void letsTheUserChoose() throws IOException {
        Path file = file("Sample," + HEADER + rows("A,", 0, 0) + rows("B,", 0, 6));
        assertEquals("B=8", found(RunTable.in(file, ColumnMapping.DETECTED.withSample(Optional.of("b")))));
        assertEquals("one run=16", found(RunTable.in(file, withColumn(ColumnMapping.NO_COLUMN))));
        assertEquals(
                "no sample \"C\"; the samples are \"A\", \"B\"",
                assertThrows(
                                BadInputException.class,
                                () -> RunTable.in(file, ColumnMapping.DETECTED.withSample(Optional.of("C"))))
                        .getMessage());
        String message = assertThrows(BadInputException.class, () -> PeakLists.readPeaks(file))
                .getMessage();
        assertTrue(message.contains("choose one with --sample"), message);
    }

    @Test
    void namesTheRowOfTheWholeTableInAFault() throws IOException {
        RunTable second = runs("Sample," + HEADER + rows("A,", 0, 0) + rows("B,", 0, 6) + "B,Ester z,soon,2\n")
                .getLast();
        String message = assertThrows(BadInputException.class, () -> second.read(() -> false))
                .getMessage();
        assertTrue(message.startsWith("row 17, "), message);
    }
}
