package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.fixtures.AndiFile;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ladders, parameter tables and signals as laboratories keep them. */
class OtherLayoutsTest {
    private static final PeakList RUN =
            new PeakList("run", List.of(Peak.at(Compound.named("A"), 600, OptionalDouble.empty())));
    private static final String PARAMETERS = "Name,Phase,A,B,C,Format~A,DB-5,-44.4,7132,5.2,1~B,DB-5,-43,7127,5,1~";

    @TempDir
    Path folder;

    /** In the text, a tilde ends a line. */
    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file.csv"), text.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Num,RT(min)~8,7~9,10.5",
                "n,tR~8,7~9,10.5~Total,17.5",
                "#,Number of carbon atoms,Ret. time [s]~1,8,420~2,9,630",
                "Carbon_Number,Minutes~8,7~9,10.5",
                "C#;Retentionszeit (min)~8;7~9;10,5",
                "Alkane series,Elution time~n-C8,7~n-C9,10.5",
                "index,Hydrocarbon,apex time (s)~0,Octane,420~1,Nonane,630",
                "Name,z,Time (min)~Standard,8,7~Standard,9,10.5",
                "Assigned value,1D RT (min)~800,7~900,10.5",
                "Ladder of 3 May~~Num,RT (min),Area~8,7,55~9,10.5,60",
                "8,7.0~9,10.5",
                "C8\t420~C9\t630",
                "Octane;7~Nonane;10,5"
            })
    void aLaddersColumnsAreFoundByHeadingOrByContent(String text) throws IOException {
        assertEquals(
                List.of("800.0 420.0", "900.0 630.0"),
                Ladders.read(file(text), RUN).rungs().stream()
                        .map(rung -> rung.index() + " " + rung.time1())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "No,RT (min)~1,7~2,10.5|no column \"Carbon number\"",
                "Peak,RT (min)~8,7~9,10.5|no column \"Carbon number\"",
                "a,b,RT (min)~8,12,7~9,13,10.5|no column \"Carbon number\"",
                "Name,RI,RT (min)~Naphthalene,200,7~Phenanthrene,300,10.5|Lee indices"
            })
    void aLadderIsNotGuessed(String text, String cause) throws IOException {
        Path file = file(text);
        String message = assertThrows(BadInputException.class, () -> Ladders.read(file, RUN))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aCompoundListMayHaveUnitsRulesTotalsAndGroupedIndices() throws IOException {
        assertEquals(
                List.of("Nonane 900.0", "Octanal 1004.0"),
                PeakLists.readCompounds(file("Name;RI1;Area~;-;(a.u.)~Nonane;900;1~Octanal;1.004;2~-----~Total;;3"))
                        .stream()
                        .map(Component::compound)
                        .map(compound -> compound.name() + " "
                                + compound.index1().orElseThrow().value())
                        .toList());
    }

    private ParameterLibrary parameters(String text) throws IOException {
        ParameterLibrary library = ParameterFiles.library(List.of(file(text)));
        assertEquals(
                List.of("A", "B"),
                library.files().getFirst().stream()
                        .map(row -> row.compound().name())
                        .toList());
        return library;
    }

    @ParameterizedTest
    @ValueSource(strings = {"X,DB-5,-51.2,,", "X,DB-5,n.d.,7000,5,1", "X,DB-5,-44,#DIV/0!,5,1", "X,,-44,7132,5,1", "X"})
    void aBadRowOfParametersIsLeftOutAndNamed(String row) throws IOException {
        List<String> notes = ParameterFiles.notes(parameters(PARAMETERS + row));
        assertEquals(1, notes.size());
        assertTrue(notes.getFirst().startsWith("file.csv: \"X\" is left out (row 3, column"), notes.getFirst());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,,", "Grand Total,DB-5,", ",Sum,", "Summe,,", ",,", ",DB-5 Total,"})
    void aTotalOfParametersIsNoCompoundAndNoFormat(String label) throws IOException {
        List<String> notes = ParameterFiles.notes(parameters(PARAMETERS + label + "-87.4,14259,10.2,2"));
        assertEquals(label.matches(".*(?:Grand|Total,,|Sum,).*") ? 0 : 1, notes.size(), notes.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent", "zero", "missing", "no counts"})
    void theScansOfAnAndiFileWithoutTotalsAreSummed(String totals) throws IOException {
        RawRun run = new RawRun.Builder()
                .addIon(57, 100)
                .addIon(71, 500)
                .endScan(300)
                .endScan(300.5)
                .addIon(43, 630)
                .endScan(301)
                .build();
        Map<String, double[]> variables = new LinkedHashMap<>(AndiFile.variables(run));
        switch (totals) {
            case "zero" -> variables.put("total_intensity", new double[3]);
            case "missing" -> variables.put("total_intensity", new double[] {-9999, -9999, -9999});
            case "no counts" -> variables.keySet().removeAll(Set.of("total_intensity", "point_count"));
            default -> variables.remove("total_intensity");
        }
        Trace trace = Traces.read(Files.write(folder.resolve("run.cdf"), AndiFile.bytes(variables)));
        assertEquals(
                List.of("300.0 600.0", "300.5 0.0", "301.0 630.0"),
                IntStream.range(0, trace.size())
                        .mapToObj(i -> trace.time(i) + " " + trace.value(i))
                        .toList());
    }
}
