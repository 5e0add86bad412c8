package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.isovol.fixtures.Runs;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeakListsTest {
    private static final String CLEAN = """
            Name,RT1 (min),RT2 (s),RI1,RI2,Area
            "Furan, 2-pentyl-",15.37,2.68,1235,996,12000.5
            Crème,16.1,3,,1005,
            """;

    private static final List<Peak> PEAKS = List.of(
            new Peak(
                    compound("Furan, 2-pentyl-", 1235, 996),
                    922.2,
                    OptionalDouble.of(2.68),
                    OptionalDouble.of(12_000.5),
                    OptionalDouble.empty(),
                    OptionalDouble.empty()),
            Runs.peak(compound("Crème", 0, 1005), 966, 3));

    @TempDir
    private Path folder;

    private static Compound compound(String name, double first, double second) {
        DoubleFunction<Optional<ReferenceIndex>> index =
                value -> value == 0 ? Optional.empty() : Optional.of(ReferenceIndex.literature(value, "peak list"));
        return Compound.named(name).withIndices(index.apply(first), index.apply(second));
    }

    private List<Peak> read(String text, String charset) throws IOException {
        return PeakLists.readPeaks(Files.write(folder.resolve("run.csv"), text.getBytes(charset)))
                .peaks();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyEncoding(String charset) throws IOException {
        assertEquals(PEAKS, read(CLEAN, charset));
    }

    @Test
    void aStrayByteSpoilsNoOtherName() throws IOException {
        String asBytes = new String(CLEAN.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        assertEquals(PEAKS, read("At 40 °C\n" + asBytes, "ISO-8859-1"));
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r').strip(),
                "Run 12, \"as exported\n\n" + CLEAN.replace("\nCr", "\n,,,,,\n\nCr"),
                CLEAN.replace("\nCr", "\nName,RT1 (min),RT2 (s),RI1,RI2,Area\nCr"),
                CLEAN.replace(",3,,", " , 3\u00A0,n/a,").replace("Name,RT1 (min)", " NAME ,rt1[MIN]"),
                CLEAN.replace(",3,,", ",3,-1,").replace("12000.5", "\"12,000.5\""),
                "sep=;\nName;RT1 (min);RT2 (s);RI1;RI2;Area\nFuran, 2-pentyl-;15,37;2,68;1.235;996;12 000,5"
                        + "\nCrème;16,1;3;0;1.005\n",
                "RI2\tNo\tRT2 (s)\tName\tRT1 (s)\tRI1\tArea\n996\t1\t2.68\tFuran, 2-pentyl-\t922.2\t1235\t1.20005E4"
                        + "\n1005\t\t3\tCrème\t966\t\t\n");
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void readsTheSameHoweverItWasSaved(String text) throws IOException {
        assertEquals(PEAKS, read(text, "UTF-8"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(CLEAN.replace("16.1", "soon"), "row 2, column \"RT1 (min)\": \"soon\" is not a number"),
                Arguments.of("Name,RT1 (s)\nA,\n", "column \"RT1 (s)\" has no time in any row"),
                Arguments.of(CLEAN.replace("2.68", "-2.68"), "row 1, column \"RT2 (s)\": \"-2.68\" is negative"),
                Arguments.of(
                        CLEAN.replace("16.1", "\"16,1\""),
                        "row 2, column \"RT1 (min)\": \"16,1\" has another decimal mark"),
                Arguments.of(
                        CLEAN.replace("1235", "12.35"), "row 1, column \"RI1\": a retention index must lie between"),
                Arguments.of(CLEAN.replace("\"", ""), "row 1 has 7 cells and the header 6"),
                Arguments.of(CLEAN.replace("Crème", "\"Crème"), "row 2: a quotation mark opens"),
                Arguments.of(CLEAN.replace("RT1 (min)", "RT1"), "column \"RT1\" needs a unit"),
                Arguments.of(CLEAN.replace("RT1 (min)", "When"), "no column \"RT1 (min)\" or \"RT1 (s)\""),
                Arguments.of(CLEAN.replace("Area", "RT1 (s)"), "two columns could be RT1"),
                Arguments.of("Name\tRT1 (s)\nA\t1,234\n", "cannot tell whether the comma in \"1,234\""),
                Arguments.of("Name,RT1 (s)\n", "there are no rows"),
                Arguments.of("PK\3\4", "this is no readable workbook"),
                Arguments.of("\n", "the file is empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheFileTheRowAndTheColumn(String text, String cause) {
        String message =
                assertThrows(BadInputException.class, () -> read(text, "UTF-8")).getMessage();
        assertTrue(message.startsWith(folder.resolve("run.csv") + ": " + cause), message);
    }

    @Test
    void aCompoundListIgnoresTimes() throws IOException {
        Path file = Files.writeString(folder.resolve("compounds.csv"), CLEAN.replace("16.1", "soon"));
        assertEquals(
                List.of(996.0, 1005.0),
                PeakLists.readCompounds(file).stream()
                        .map(component ->
                                component.compound().index2().orElseThrow().value())
                        .toList());
    }
}
