package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.RunTable;
import org.isovol.io.peaks.TimeUnit;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which headings and cells give retention times, and the checks on what they give. */
class TimeFormsTest {
    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("run.txt"), text);
    }

    private PeakList read(String text) throws IOException {
        return PeakLists.readPeaks(file(text));
    }

    /** Ten peaks, from 528 s and 3.228 s, in columns whose units are so many seconds long. */
    private static String table(String headings, double unit1, double unit2) {
        return IntStream.range(0, 10)
                .mapToObj(i -> "Ester " + (char) ('a' + i) + "\t" + Numbers.rounded((528 + 120 * i) / unit1, 8) + "\t"
                        + Numbers.rounded((3.228 - 0.2 * i) / unit2, 8) + "\n")
                .collect(Collectors.joining("", "Name\t" + headings.replace(" | ", "\t") + "\n", ""));
    }

    private static void assertFirst(PeakList run, double time1, double time2) {
        assertEquals(time1, run.peaks().getFirst().time1(), 1e-6);
        assertEquals(time2, run.peaks().getFirst().time2().orElseThrow(), 1e-6);
    }

    private static void assertNote(PeakList run, String words) {
        assertTrue(
                run.reading().notes().toString().contains(words), run.reading().notes()::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Average 1st Dimension Time (s) | Average 2nd Dimension Time (s)",
                "1st Dimension Time (s) mean | 2nd Dimension Time (s) mean",
                "Avg. 1D RT [sec] | Avg. 2D RT [sec]",
                "AveRt1D | AveRt2D",
                "rt1_s_mean | rt2_s_mean",
                "RT1 (mean, s) | RT2 (mean, s)",
                "Median retention time, first dimension (s) | Median retention time, second dimension (s)",
                "Mean Retention I (s) | Mean Retention II (s)",
                "Mean RT1 ± SD (s) | Mean RT2 (s), n = 3",
                "Aligned tR1 / s | Aligned tR2 / s",
                "RetentionTime1D_s | RetentionTime2D_s",
                "¹D (s) | ²D (s)",
                "1<sup>st</sup> Dimension Time (s) | 2<sup>nd</sup> Dimension Time (s)",
                "<sup>1</sup><i>t</i><sub>R</sub> (s) | <sup>2</sup><i>t</i><sub>R</sub> (s)",
                "<html><b class=x>RT1</b><br/>(s)</html> | <span style='color:red'>RT2</span>&nbsp;(s)",
                "&lt;sup&gt;1&lt;/sup&gt;tR (s) | &sup2;tR&#160;(s)",
                "$^{1}t_\\mathrm{R}$ (s) | \\textsuperscript{2}\\textit{t}\\textsubscript{R} (\\si{\\second})",
                "**^1^t~R~ (s)** | `RT2` *(s)*",
                "¹tᵣ (s) | t₂ᴿ (s)",
                "1ˢᵗ Dimension Time (s)ᵃ | RT<sub>2</sub> (s)<sup>1</sup>",
                "RT1<sup>a</sup> (s) | RT2 (s)[^note]"
            })
    void readsAveragesAndMarkupInHeadings(String headings) throws IOException {
        PeakList run = read(table(headings, 1, 1));
        assertEquals(10, run.peaks().size());
        assertFirst(run, 528, 3.228);
    }

    @Test
    void findsTheUnitWhereverItStands() throws IOException {
        assertFirst(read(table("RT1 (min) average | RT2 (msec)", 60, 1e-3)), 528, 3.228);
        assertFirst(read(table("RT1min | <b>RT2 (<i>min</i>)</b>", 60, 60)), 528, 3.228);
        assertFirst(read("Name\tR.T. (min, sec)\nA\t8.8 , 3.228\n"), 528, 3.228);
    }

    @Test
    void takesTheAverageAmongOtherStatistics() throws IOException {
        assertFirst(read("""
                Name,RT1 min,RT1 max,SD RT1 (s),Median RT1 (s),Mean RT1 (s),Min RT2 (s),Mean RT2 (s),Library RT (s)
                A,522,534,4,527,528,3.1,3.228,600
                """), 528, 3.228);
        assertFirst(read("""
                Name,RT1 (s),RT2 (s),RT1 (s),RT2 (s),Mean RT1 (s),Mean RT2 (s)
                A,522,3.2,534,3.256,528,3.228
                """), 528, 3.228);
        assertFirst(read("Name,Mean RT1 (s),RT1 (s),RT2 (s)\nA,528,522,3.2\n"), 522, 3.2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RT1 (s),,RT2 (s),\n,Mean,SD,Mean,SD\nA,528,4,3.228,0.02",
                "Name,RT1 (s),RT1 (s),RT2 (s),RT2 (s)\nName,SD,Mean,SD,Mean\nA,4,528,0.02,3.228",
                "Compound,Retention time,,Area\n,1D (min),2D (s),\nA,8.8,3.228,5",
                "Compound,Average,\n,RT1 (min),RT2 (s)\nA,8.8,3.228",
                "| **Name** | <sup>1</sup>t<sub>R</sub> (min) | ²t (s) |\n|:--|---:|:---:|\n| A | 8.8 | 3.228 |"
            })
    void readsAHeaderOfTwoLines(String table) throws IOException {
        PeakList run = read(table);
        assertEquals(List.of(), run.reading().untimed());
        assertEquals("A", run.peaks().getFirst().compound().name());
        assertFirst(run, 528, 3.228);
    }

    @Test
    void readsTheOtherAveragesOfAnAlignedTable() throws IOException {
        Peak peak = read("""
                Name,Mean RT1 (s),Mean RT2 (s),MedRIlib,Average Area,Avg. Similarity,Time 2,Spectrum
                A,528 ± 3,3.228 +/- 0.02,858,5000,900,7,(57|999)(71|640)
                """).peaks().getFirst();
        assertEquals(528, peak.time1());
        assertEquals(3.228, peak.time2().orElseThrow());
        assertEquals(858, peak.compound().index1().orElseThrow().value());
        assertEquals(5000, peak.area().orElseThrow());
        assertTrue(peak.spectrum().isPresent());
        assertEquals(0.9, peak.match().orElseThrow());
    }

    @Test
    void readsMsDialsAlignmentResult() throws IOException {
        Peak peak = read("""
                \t\t\tClass\t1
                \t\t\tFile type\tSample
                Alignment ID\tAverage Rt(min)\tMetabolite name\tReference RT\tReference RI\tDot product\tQC_1
                0\t8.8\tLinalool\t9.5\t1100\t87.5\t4000
                """).peaks().getFirst();
        assertEquals(528, peak.time1());
        assertEquals(1100, peak.compound().index1().orElseThrow().value());
        assertEquals(0.875, peak.match().orElseThrow());
    }

    @Test
    void asksForAHeaderWhereNoHeadingIsKnown() {
        String message = assertThrows(BadInputException.class, () -> read("1\tOctane\t420\t1.3\n2\tNonane\t600\t1.4\n"))
                .getMessage();
        assertTrue(message.contains("add a header if the table has none"), message);
    }

    @Test
    void prefersNamesToNumberedLabels() throws IOException {
        PeakList run = read("Name;RT1 (s);compound_name\nAnalyte3_1;528;Linalool\nAnalyte4_1;600;\n");
        assertEquals("Linalool", run.peaks().getFirst().compound().name());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "8:54.6|534.6",
                "08:54,600|534.6",
                "0:08:54.6|534.6",
                "1:15:03.25|4503.25",
                "75:03.25|4503.25",
                "9:3.5|543.5",
                "08:54:600|534.6",
                "8:54.6 min|534.6",
                "8'54.6''|534.6",
                "8 min 54.6 s|534.6",
                "1h02m03s|3723",
                "PT8M54.6S|534.6",
                "0 days 00:08:54.600000|534.6",
                "1899-12-31T00:08:54.600Z|534.6",
                "12:08:54 AM|534"
            })
    void readsAClockWhateverTheHeadingsUnit(String cell, double seconds) throws IOException {
        for (String heading : List.of("RT1 (min)", "RT1 (s)", "RT1", "RT1 (mm:ss.0)", "RT1 [h:mm:ss]")) {
            assertFirst(read("Name\t" + heading + "\tRT2 (s)\nA\t" + cell + "\t3.228\n"), seconds, 3.228);
        }
    }

    @Test
    void readsClocksInPairsAndBesideOtherColumns() throws IOException {
        assertFirst(read("Name;RT1 (min);RT2 (min)\nA;8:48;00:03,228\n"), 528, 3.228);
        assertFirst(read("Name;R.T. (min:sec)\nA;8:48.0,3.228\n"), 528, 3.228);
        assertFirst(read("Name;R.T. (s)\nA;\"\"\"528 , 3.228\"\"\"\n"), 528, 3.228);
        assertFirst(read("Name,RT1 (mm:ss),RT1 (min),RT2 (s)\nA,8:48,8.8,3.228\n"), 528, 3.228);
    }

    @Test
    void undoesASpreadsheetsHours() throws IOException {
        PeakList run = read("Name,RT1,RT2 (s)\nA,8:48:00,3.228\nB,25:10:00,2\n");
        assertFirst(run, 528, 3.228);
        assertNote(run, "read as minutes and seconds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "RT1 (s) | RT2 (s); 60; 1; too soon",
                "RT1 (min) | RT2 (s); 86400; 1; lost their format",
                "RT1 (min) | RT2 (s); 1; 1; too late",
                "RT1 (s) | RT2 (s); 1; 60; less than any modulation",
                "RT1 (s) | RT2 (s); 1; 0.001; as late as the first times",
                "RT2 (s) | RT1 (s); 1; 1; seem to be swapped"
            })
    void refusesTimesThatNoRunHas(String headings, double unit1, double unit2, String words) {
        String message = assertThrows(BadInputException.class, () -> read(table(headings, unit1, unit2)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void believesAUnitThatTheUserChose() throws IOException {
        ColumnMapping minutes = new ColumnMapping(
                Optional.empty(),
                Map.of(),
                Optional.of(TimeUnit.MIN),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        assertFirst(
                RunTable.single(file(table("RT1 (s) | RT2 (s)", 60, 1)), minutes)
                        .read(() -> false),
                528,
                3.228);
        assertFirst(
                RunTable.single(file(table("RT1 (s) | RT2 (s)", 1, 1)), minutes).read(() -> false), 31_680, 3.228);
    }

    @Test
    void questionsLongSecondTimesUnlessTheRunIsAHeartCut() throws IOException {
        RunTable table = RunTable.single(file(table("RT1 (s) | RT2 (min)", 1, 1)), ColumnMapping.DETECTED);
        assertNote(table.read(() -> false), "beyond any modulation");
        assertEquals(List.of(), table.read(() -> true).reading().notes());
    }

    @Test
    void leavesOutTimesInAnotherUnit() throws IOException {
        PeakList run = read(table("RT1 (s) | RT2 (s)", 1, 1) + "In minutes\t12.5\t2\nIn milliseconds\t900\t2100\n");
        assertEquals(
                List.of(new Reading.Untimed(
                        11, "In minutes", "its time seems to be in another unit than its column's")),
                run.reading().untimed());
        assertEquals(OptionalDouble.empty(), run.peaks().getLast().time2());
        assertNote(run, "mix minutes and seconds");
        assertNote(run, "left out in 1 row");

        PeakList minutes = read(table("RT1 (min) | RT2 (s)", 60, 1) + "In seconds\t750\t2\n");
        assertEquals("In seconds", minutes.reading().untimed().getFirst().name());
        assertEquals(
                11,
                read(table("RT1 (s) | RT2 (s)", 1, 1) + "Air\t70\t1\n").peaks().size());
    }

    @Test
    void takesSecondTimesOfZeroForNone() throws IOException {
        PeakList run = read(table("RT1 (s) | RT2 (s)", 1, 1e12));
        assertTrue(run.peaks().stream().allMatch(peak -> peak.time2().isEmpty()));
        assertNote(run, "one-dimensional");
    }
}
