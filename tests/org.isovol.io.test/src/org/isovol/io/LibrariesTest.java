package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.library.LabLibrary;
import org.isovol.library.LibraryEntry;
import org.isovol.library.PhaseFamily;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibrariesTest {
    private static final String MSP = """
            Name: ß-Pinene
            Synon: Nopinene
            Synon: $:28WTARULDDTDQWMU
            CAS#: 127-91-3;  NIST#: 10011
            Retention_index: SemiStdNP=979/2/849 StdPolar=1112/20/587
            Num Peaks: 2
            41 400; 93 999;

            NAME: Water
            CASNO: 7732185
            COMMENT: "RI: SemiStdNP=317/8/25" from a library
            Num Peaks: 1
            18 999

            NAME: Unmeasured
            RETENTIONINDEX: -1
            Num Peaks: 0
            NAME: Vanillin
            RI: 1406,5
            """;

    @TempDir
    Path folder;

    private ReferenceLibrary open(String name, String text) throws IOException {
        return Libraries.open(Files.writeString(folder.resolve(name), text));
    }

    private static List<String> values(ReferenceLibrary library) {
        return library.entries().stream()
                .flatMap(entry -> entry.values().stream()
                        .map(value -> entry.name() + "|" + value.phase().name() + "|" + Numbers.plain(value.index())))
                .toList();
    }

    private void assertRefused(String cause, String name, String text) {
        String message =
                assertThrows(BadInputException.class, () -> open(name, text)).getMessage();
        assertTrue(message.contains(name) && message.contains(cause), message);
    }

    @Test
    void readsMsp() throws IOException {
        ReferenceLibrary library = open("a.msp", MSP);
        assertEquals(
                List.of("ß-Pinene|SemiStdNP|979", "ß-Pinene|StdPolar|1112", "Water|SemiStdNP|317", "Vanillin||1406.5"),
                values(library));
        LibraryEntry pinene = library.entries().getFirst();
        assertEquals(List.of("Nopinene"), pinene.synonyms());
        assertEquals(List.of("127-91-3"), pinene.cas());
        assertEquals(29.7, pinene.values().getLast().uncertainty(), 0.1);
        assertEquals(List.of("7732-18-5"), library.entries().get(1).cas());
    }

    @Test
    void readsMspHoweverItWasSaved() throws IOException {
        List<LibraryEntry> expected = open("a.txt", MSP).entries();
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            for (String text : List.of(MSP.replace("\n", "\r"), "My library\n\n" + MSP.replace("\n", "\r\n\r\n"))) {
                assertEquals(
                        expected,
                        Libraries.open(Files.writeString(folder.resolve("a.txt"), text, Charset.forName(charset)))
                                .entries());
            }
        }
        assertEquals(expected, open("a.txt", "\uFEFF" + MSP).entries());
    }

    @Test
    void readsAmdisFiles() throws IOException {
        assertEquals(
                List.of("Octanal||1003.2", "Nonanal||1104"),
                values(open(
                        "a.msl",
                        "NAME:Octanal\nRI:1003.2\nNUM PEAKS: 1\n( 43 999)\n\nNAME:Nonanal\nCOMMENT:"
                                + " |RI:1104|\nNUM PEAKS: 0\n")));
        assertEquals(
                List.of("n-Decane|DB-5|1000"),
                values(open("a.cal", "#COLUMN_NAME=DB-5\n 5,31 1000,0 99 800 n-Decane\n")));
        assertRefused("line 2", "b.cal", "5.31 1000 99 800 C10\n6.4 1100\n");
    }

    @Test
    void aMassBankDerivativeIsNotItsParent() throws IOException {
        String record = """
                ACCESSION: MSBNK-Lab-%d
                RECORD_TITLE: Glycine; GC-EI-TOF; MS; %s
                CH$NAME: Glycine
                CH$NAME: Aminoacetic acid
                CH$LINK: CAS 56-40-6
                AC$CHROMATOGRAPHY: RETENTION_INDEX %d
                AC$CHROMATOGRAPHY: COLUMN_NAME Rtx-5Sil MS, 30 m
                PK$NUM_PEAK: 1
                PK$PEAK: m/z int. rel.int.
                  73 999 999
                //
                """;
        Path records = Files.createDirectory(folder.resolve("records"));
        Files.writeString(records.resolve("1.txt"), record.formatted(1, "3 TMS", 1310));
        Files.writeString(
                records.resolve("2.txt"), record.formatted(2, "2 TMS", 1120) + record.formatted(3, "3 TMS", 368_000));
        ReferenceLibrary library = Libraries.open(records);
        assertEquals(
                List.of("Glycine, 3TMS|Rtx-5Sil MS, 30 m|1310", "Glycine, 2TMS|Rtx-5Sil MS, 30 m|1120"),
                values(library));
        assertEquals(List.of(), library.find(Compound.named("56-40-6")));
        assertEquals(
                List.of(library.entries().getFirst(), library.entries().getLast()),
                library.find(Compound.named("Aminoacetic acid (3TMS)")));
        assertTrue(library.notes().getFirst().contains("1 value is not on the n-alkane scale"));
    }

    @Test
    void leavesOutIndicesAgainstTheMethylEsters() throws IOException {
        for (String text : List.of(
                "Name: Alanine\nRI: 244000\nNum Peaks: 0\n",
                "Name,RI\nMethyl octanoate,800\nMethyl decanoate,1000\nMethyl palmitate,1600\nUrea,930\n",
                "Name,RI,RI type\nUrea,930,FAME\n")) {
            ReferenceLibrary library = open("a.txt", text);
            assertEquals(List.of(), library.entries());
            assertTrue(library.notes().getFirst().contains("FAME"), text);
        }
    }

    @Test
    void readsTablesOfEveryLayout() throws IOException {
        assertEquals(
                List.of("A|RI1|900", "A|RI2|1200.5"),
                values(open("a.csv", "Title\n\nNAME;RI1;RI2\nA;900;1200,5\n;;\nB;-1;0\n")));
        assertEquals(
                List.of("A|DB-5|900", "A|DB-Wax|1200"),
                values(open("b.csv", "Compound,Phase,RI,SD\nA,DB-5,900,12\nA,DB-Wax,1200,\n")));
        assertEquals(
                List.of("A|DB-5|900", "A|wax|1200", "A|SLB-IL60|1300"),
                values(open(
                        "c.tsv",
                        "Name\tDB-5\tDB-5 SD\tRI (wax)\tRI SLB-IL60\tBoiling point\nA\t900\t400\t1200 ±"
                                + " 8(20)\t1300\t150\n")));
    }

    @Test
    void namesThePlaceOfAFault() {
        assertRefused("line 3: field \"RI\": \"high\"", "a.msp", "Name: A\nMW: 10\nRI: high\n");
        assertRefused("row 2, column \"DB-5\"", "a.csv", "Name,DB-5\nA,\nB,9.5\n");
        assertRefused("no compound has a reference index", "b.msp", "Name: A\nNum Peaks: 0\n");
        assertRefused("newer Isovol", "a.json", "{\"format\": 2}");
    }

    @Test
    void ownValuesOfFormat1AreReadAndWrittenAlike() {
        Path sample = Example.root().resolve("tests/org.isovol.io.test/formats/own-values-1.json");
        LabLibrary own = Libraries.readOwn(sample);
        assertEquals(List.of("Linalool|DB-Wax|1549.5", "Linalool|RI2|1101"), values(Libraries.open(sample)));
        assertTrue(own.entries().getFirst().values().getFirst().run().isPresent());
        Libraries.saveOwn(own, folder.resolve("own.json"));
        assertEquals(own, Libraries.readOwn(folder.resolve("own.json")));
        assertEquals(LabLibrary.EMPTY, Libraries.readOwn(folder.resolve("none.json")));
    }

    private static ReferenceLibrary outside(String name) {
        Path file = Example.root().resolveSibling("shared/data/outside").resolve(name);
        assumeTrue(Files.exists(file), "the outside data is not beside this checkout");
        return Libraries.open(file);
    }

    @Test
    void readsOtherPeoplesAlkaneLibraries() {
        Map.of("amdis/alkanes.msl", 36, "amdis/calibration1.cal", 27).forEach((name, size) -> {
            List<Double> indices = outside(name).entries().stream()
                    .map(entry -> entry.values().getFirst().index())
                    .toList();
            assertEquals(
                    IntStream.range(0, size)
                            .mapToObj(i -> indices.getFirst() + 100 * i)
                            .toList(),
                    indices,
                    name);
        });
        List<LibraryEntry> entries = outside("riassigner/Alkanes_20210325.msp").entries();
        assertEquals(
                List.of(11L, 12L, 13L, 14L),
                entries.stream()
                        .map(entry -> Math.round(entry.values().getFirst().index() / 100))
                        .toList());
        assertEquals(List.of("112-40-3"), entries.get(1).cas());
        assertEquals(
                Optional.of(PhaseFamily.PHENYL_5),
                entries.getLast().values().getFirst().phase().family());
    }

    @Test
    void readsOtherPeoplesMassBankRecords() {
        // Of the 1293 rows 32 have "NA" for an index, and 79 of the 273 on DB-17MS have 0.
        assertEquals(
                1293 - 32 - 79, outside("massbank/massbank_gc_ri.csv").entries().size());
        LibraryEntry record =
                outside("massbank/MSBNK-NILU-NL0001.txt").entries().getFirst();
        assertEquals(
                List.of(1, 1), List.of(record.synonyms().size(), record.values().size()));
        ReferenceLibrary table = outside("massbank/massbank_gc_ri.csv");
        assertEquals(
                record.values().getFirst().index(),
                table.find(record.compound()).getFirst().values().getFirst().index());
        assertEquals(
                194,
                table.entries().stream()
                        .filter(entry ->
                                entry.values().getFirst().phase().family().equals(Optional.of(PhaseFamily.PHENYL_50)))
                        .count());
        assertEquals(List.of(), table.find(Compound.named("Leucine")));
        assertFalse(table.find(Compound.named("L-Leucine, 2TMS derivative")).isEmpty());
    }
}
