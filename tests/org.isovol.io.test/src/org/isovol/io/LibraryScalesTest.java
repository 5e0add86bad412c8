package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isovol.library.LibraryEntry;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A library's indices are found under any ordinary heading, and those on other scales are left out. */
class LibraryScalesTest {
    @TempDir
    Path folder;

    /** In the text, a tilde ends a line. */
    private ReferenceLibrary library(String text) throws IOException {
        return Libraries.open(Files.writeString(folder.resolve("library.txt"), text.replace('~', '\n')));
    }

    private static List<String> values(ReferenceLibrary library) {
        return library.entries().stream()
                .flatMap(entry ->
                        entry.values().stream().map(value -> entry.name() + " " + Numbers.plain(value.index())))
                .toList();
    }

    private static void assertNoted(String words, List<String> notes) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(words)), notes.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Literature RI",
                "RI lit.",
                "RIlit",
                "Lit. LRI",
                "Reference RI",
                "RI (reference)",
                "Library RI",
                "NIST RI",
                "Retention Index (lit)",
                "RetentionIndex",
                "Linear retention index",
                "Kovats retention index",
                "Kováts Index",
                "Ret. index",
                "R.I.",
                "RI_exp",
                "Measured RI",
                "RI calc",
                "Mean RI",
                "AI",
                "Index",
                "Retentionsindex",
                "KIa",
                "RI (n-alkanes)",
                "RI (Adams 2007)",
                "LTPRI",
                "van den Dool RI"
            })
    void ordinaryHeadingsOfAnIndex(String heading) throws IOException {
        ReferenceLibrary library = library("No;Chemical name;" + heading + ";RI source;ΔRI;Refractive index~"
                + "1;Linalool;1100;Adams 2007;120;1.462");
        assertEquals(List.of("Linalool 1100"), values(library));
        assertEquals(
                Optional.empty(),
                library.entries().getFirst().values().getFirst().phase().family());
        assertEquals(List.of(), library.notes());
    }

    @ParameterizedTest
    @CsvSource({
        "1D RI,RI1",
        "RI 1st dim,RI1",
        "RI (2D),RI2",
        "2nd dimension retention index,RI2",
        "Lit. RI column 2,RI2",
        "²RI,RI2",
        "DB-5 RI,DB-5",
        "Kovats DB-Wax,DB-Wax",
        "RI on HP-5MS,HP-5MS",
        "RI (Mine-7),Mine-7"
    })
    void aHeadingMayNameTheColumnOrThePhase(String heading, String phase) throws IOException {
        assertEquals(
                phase,
                library("Name," + heading + "~Linalool,1100")
                        .entries()
                        .getFirst()
                        .values()
                        .getFirst()
                        .phase()
                        .name());
    }

    @Test
    void aPointInAnIndexGroupsThousands() throws IOException {
        assertEquals(List.of("Nonane 900", "Octanal 1004"), values(library("Name;RI~Nonane;900~Octanal;1.004")));
    }

    @Test
    void ofSeveralColumnsTheLiteraturesCountsAndPredictionsAreEstimates() throws IOException {
        ReferenceLibrary library = library("Name,Predicted RI,RI exp,RI lit~Linalool,1120,1104,1100");
        assertEquals(List.of("Linalool 1100"), values(library));
        assertNoted("\"RI lit\" was used, and not \"RI exp\"", library.notes());
        assertTrue(library("Name,Predicted RI~Linalool,1120")
                .entries()
                .getFirst()
                .values()
                .getFirst()
                .estimated());
    }

    /** The made-up name X has no size, so only the label can tell. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RI type,RI~X,Lee,200~Decanal,Kovats,1204",
                "Name,Index scale,RI~X,PAH,200~Decanal,n-alkane,1204",
                "Name,Type,RI~X,Lee,200~Decanal,ester,1204",
                "Name,RI type,RI~X,ECL,18.2~Decanal,,1204",
                "Name,Lee RI,Kovats RI~X,200,~Decanal,,1204",
                "Name,RI (Lee),RI (DB-5)~X,200,~Decanal,204,1204",
                "Name,Lee index DB-5,Lit. RI~X,200,~Decanal,,1204",
                "Name,RI,Comment~X,200,Lee retention index~Decanal,1204,Lee et al. 2005",
                "Name,RI~X,200 (Lee)~Decanal,1204",
                "Lee indices of aromatics~Name,RI~X,200~Decanal,1204",
                "Name: X~RI: 200~RI_TYPE: Lee~Name: Decanal~RI: 1204",
                "Name: X~Index type: Lee~RI: 200~Name: Decanal~RI: 1204~Index: 523",
                "Name: X~RI: 200 (Lee)~Name: Decanal~RI: 1204 (Kovats)",
                "Name: X~RI: 200 Lee~Name: Decanal~Literature RI: 1204",
                "Name: X~Lee_RI: 200~Name: Decanal~RI (Lee): 204~RI: 1204",
                "Name: X~RI: 200~Comment: RI on the Lee scale~Name: Decanal~RI: 1204~Comment: Lee index 204",
                "Name: X~Comments: \"RI=200\" \"RI type=Lee\"~Name: Decanal~Retention_index: Lee=204 SemiStdNP=1204",
                "Name: X~RI: 900~Comment: RI based on FAMEs~Name: Decanal~RI: 1204~Comment: beside FAMEs",
                "Name: M000001_A100001-101-xxx_NA_900_TRUE_MDN35_FAME_X~RI: 900~Name: Decanal~RI: 1204"
            })
    void labelledScalesAreLeftOut(String text) throws IOException {
        ReferenceLibrary library = library(text);
        assertEquals(List.of("Decanal 1204"), values(library));
        assertNoted("not on the n-alkane scale", library.notes());
    }

    @Test
    void aLibraryWithNothingElseIsNoError() throws IOException {
        ReferenceLibrary library = library("Name,Lee index~Naphthalene,200");
        assertEquals(List.of(), values(library));
        assertNoted("1 value is not on the n-alkane scale", library.notes());
    }

    @Test
    void unlabelledLeeIndicesAreToldByTheirSize() throws IOException {
        ReferenceLibrary library =
                library("Name,RI~Phenanthrene,300~Fluorene,270~Retene,368~Linalool,183~Decanal,1204");
        assertEquals(List.of("Decanal 1204"), values(library));
        assertNoted("4 values (such as 300 for \"Phenanthrene\") are left out as far too small", library.notes());
        assertEquals(
                List.of("Methanol 380", "Propane 300", "Hexafluorobenzene 550"),
                values(library("Name,RI~Methanol,380~Propane,300~Hexafluorobenzene,550~Naphthalene,200")));
    }

    @Test
    void aPhaseAtOddsWithTheBuiltInValuesIsLeftOut() throws IOException {
        String wax = "~Linalool,1544~Octanal,1291~Nonanal,1397~Decanal,1500~Geraniol,1852~Decane,1000~X,1700";
        ReferenceLibrary mislabelled = library("Name,RI (DB-5)" + wax);
        assertEquals(List.of(), values(mislabelled));
        assertNoted("units higher than there", mislabelled.notes());
        assertEquals(7, values(library("Name,RI (DB-Wax)" + wax)).size());
        assertEquals(7, values(library("Name,RI" + wax)).size());
        ReferenceLibrary esters = library("Name,RI~Linalool,775~Octanal,680~Nonanal,780~Decanal,880~Geraniol,935");
        assertEquals(List.of(), values(esters));
        assertNoted("units lower than there", esters.notes());
    }

    /** Looks up names, divided by bars, for a run on DB-5. */
    private static PeakList completed(String names, ReferenceLibrary library) {
        PeakList run = new PeakList(
                "run",
                Stream.of(names.split("\\|"))
                        .map(name -> Peak.at(Compound.named(name), 600, OptionalDouble.empty()))
                        .toList());
        Method method = Method.UNKNOWN.withFirstPhase(new Phase("DB-5"));
        return ReferenceLibrary.references(List.of(library, ReferenceLibrary.builtIn()))
                .complete(run, method);
    }

    private static double index(String name, ReferenceLibrary library) {
        return completed(name, library)
                .peaks()
                .getFirst()
                .compound()
                .index1()
                .orElseThrow()
                .value();
    }

    @Test
    void valuesForTheFirstColumnThatAreAnotherPhasesAreNotUsed() throws IOException {
        ReferenceLibrary wax = library("Name,RI~Linalool,1544~Octanal,1291~Nonanal,1397~Decanal,1500~Geraniol,1852");
        String names = "Linalool|Octanal|Nonanal|Decanal|Geraniol";
        assertEquals(1100, index(names, wax), 5);
        assertNoted(
                "Library indices for column 1 were not used",
                completed(names, wax).reading().lookup().notes());
        assertEquals(1544, index("Linalool", wax));
    }

    @Test
    void aNumberThatIsAnotherCompoundsFindsNothing() throws IOException {
        Compound linalool =
                new Compound("Linalool", Optional.of("78-70-6"), Optional.empty(), Optional.empty(), Optional.empty());
        assertEquals(List.of(), library("Name,CAS,RI~Limonene,78-70-6,1033").find(linalool));
        assertEquals(
                1,
                library("Name,CAS,RI~Our standard 7,78-70-6,1104")
                        .find(linalool)
                        .size());
    }

    @Test
    void aLibraryThatGivesTheRunNothingIsNamed() throws IOException {
        assertNoted(
                "it has none of this run's compounds. Its names read like \"Q17#x\"",
                completed("Linalool", library("Name,RI~Q17#x,1104"))
                        .reading()
                        .lookup()
                        .notes());
        assertNoted(
                "other phases than the columns' (DB-225",
                completed("Linalool", library("Name,DB-225~Linalool,1404"))
                        .reading()
                        .lookup()
                        .notes());
        assertEquals(
                List.of(),
                completed("Linalool", library("Name,RI~Linalool,1104"))
                        .reading()
                        .lookup()
                        .notes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M900001_A110901-101-xxx_NA_1104,00_TRUE_VAR5_ALK_Alanine (2TMS)",
                "M000026_A110001-101-xxx_NA_1104.12_PRED_VAR5_ALK_L-Alanine (2TMS)",
                "A110001-101-xxx_NA_1104,12_PRED_VAR5_ALK_Alanine (2TMS)",
                "M000026_A110001-101_METB_1104.1_TRUE_Alanine, DL- (2TMS)",
                "L-Alanine; GC-EI-TOF; MS; 2 TMS",
                "L-Alanine; GC-EI-TOF; MS; n TMS; RT:362.9 sec; 2 TMS; BP:116",
                "Alanine (2TMS); GC-EI-Q; MS",
                "L-Alanine; EI-B; MS; 2TMS",
                "L-Alanine; GCxGC-EI-TOF; MS; 2 TMS",
                "[5950] L-alanine 2TMS [7.474]",
                "Alanine 2TMS_RI 1104",
                "Alanine_2TMS",
                "0123_Alanine, 2TMS"
            })
    void codedTitlesAreMatchedByTheirNames(String title) throws IOException {
        assertEquals(1104, index("L-Alanine, 2TMS derivative", library("Name: " + title + "~RI: 1104")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACCESSION: MSBNK-X-1~DEPRECATED: 2024~CH$NAME: Linalool~AC$CHROMATOGRAPHY: KOVATS_RTI 1290~//",
                "ACCESSION: MSBNK-X-1~CH$NAME: Linalool~AC$CHROMATOGRAPHY: KOVATS_RTI 1290~DEPRECATED: Wrong~//",
                "ACCESSION: X1~RECORD_TITLE: [DEPRECATED]~CH$NAME: Linalool~AC$CHROMATOGRAPHY: KOVATS_RTI 1290~//",
                "ACCESSION: X1~COMMENT: DEPRECATED 2020~CH$NAME: Linalool~AC$CHROMATOGRAPHY: KOVATS_RTI 1290~//",
                "Name: Linalool~RI: 1290~Deprecated: true",
                "Name: Linalool~RI: 1290~Comments: \"deprecated=2024-03-01 Wrong\""
            })
    void withdrawnRecordsAreLeftOutAndTheNextIsNot(String record) throws IOException {
        ReferenceLibrary library = library(record + "~Name: Decanal~RI: 1204");
        assertEquals(List.of("Decanal 1204"), values(library));
        assertNoted("1 record is marked as deprecated", library.notes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,CAS,RI~Limonene,78-70-6,1033~Linalool,78-70-6,1104",
                "Name,CAS,RI~Linalool,138-86-3,1104~Limonene,138-86-3,1033",
                "Name,CAS,RI~Linalool,78706,1104~Limonene,000078-70-6,1033~Camphene,78-70-6,953",
                "Name,CAS,RI~Linalool,78-70-6,1104~Limonene,78-70-6,1033~Nonanal,78-70-6,1112",
                "Name: Limonene~CAS#: 78-70-6~RI: 1033~Name: Linalool~CAS#: 78-70-6~RI: 1104",
                "Name,InChIKey,RI~Limonene,CDOSHBSSFJOMGT-UHFFFAOYSA-N,1033~Linalool,CDOSHBSSFJOMGT-UHFFFAOYSA-N,1104"
            })
    void ofTwoCompoundsWithOneNumberTheNameDecides(String text) throws IOException {
        assertEquals(1104, index("Linalool", library(text)));
        assertEquals(1033, index("Limonene", library(text)));
        Compound numbered =
                new Compound("Linalool", Optional.of("78-70-6"), Optional.empty(), Optional.empty(), Optional.empty());
        assertEquals(
                List.of("Linalool"),
                library(text).find(numbered).stream().map(LibraryEntry::name).toList());
    }
}
