package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.library.LibraryEntry;
import org.isovol.model.SoluteParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Libraries as other programs and other countries save them. */
class LibraryFormsTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    @TempDir
    private Path folder;

    private Path file(String text, Charset encoding) throws IOException {
        return Files.writeString(folder.resolve("library.txt"), text, encoding);
    }

    private LibraryEntry entry(String text) throws IOException {
        return Libraries.open(file(text, StandardCharsets.UTF_8)).entries().getFirst();
    }

    private List<String> values(String text) throws IOException {
        return entry(text).values().stream()
                .map(value -> value.phase().name() + " " + value.index())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Name,RI\n%s,801\n", "Name: %s\nRI: 801\n", "9.02 801 100 500 %s\n"})
    void aGuessedCodePageIsNotedWhereItTouchesAName(String form) throws IOException {
        assertEquals(
                List.of("Library library.txt is not in Unicode, and was read as Windows-1252. If names look wrong, save"
                        + " it as UTF-8."),
                Libraries.open(file(form.formatted("Гексаналь"), CYRILLIC)).notes());
        assertEquals(
                List.of(),
                Libraries.open(file(form.formatted("Гексаналь"), StandardCharsets.UTF_8))
                        .notes());
        assertEquals(
                List.of(),
                Libraries.open(file("#Опыт\n" + form.formatted("Hexanal"), CYRILLIC))
                        .notes());
    }

    @Test
    void soItIsForParameters() throws IOException {
        String text = "Name,Phase,A,B,C\nДекан,DB-5,-20,5935,1.7\nUndecane,DB-5,-20,6300,1.7\n";
        assertEquals(List.of(), ParameterFiles.notes(List.of(file(text, StandardCharsets.UTF_8))));
        Path guessed = file(text, CYRILLIC);
        assertEquals(1, ParameterFiles.notes(List.of(guessed)).size());
        assertEquals(
                List.of("library.txt, read as Windows-1252", "library.txt"),
                ParameterFiles.read(guessed).stream()
                        .map(SoluteParameters::source)
                        .toList());
    }

    @Test
    void chemClipsesIndicesAndColumns() throws IOException {
        assertEquals(List.of(" 801.0", "StdPolar 1078.0"), values("NAME: Hexanal\nRI: 801.0, 1078.0\n"));
        assertEquals(
                List.of("DB-5 801.0", "polyethylene glycol 1078.0"),
                values("NAME: Hexanal\nRI: 0.0\nCOLUMNINDEX: 801.0\tDB-5\tNON_POLAR\n"
                        + "COLUMNINDEX: 1078.0\tMine\tPOLAR\tCAPILLARY\t\t30\t0.25\tpolyethylene glycol\t\n"));
        assertEquals(
                List.of("DB-Wax 1078.0"), values("#COLUMN_NAME=Mine\n#COLUMN_PHASE=DB-Wax\n9 1078 100 500 Hexanal"));
    }

    @Test
    void aTotalIsNoCompoundAndASpoiltSignNoFault() throws IOException {
        List<LibraryEntry> entries = Libraries.open(
                        file("Name,RI\nHexanal,801 ± 3(41)\nTotal,801\n", Charset.forName("GBK")))
                .entries();
        assertEquals(
                List.of("Hexanal"), entries.stream().map(LibraryEntry::name).toList());
    }

    @Test
    void anInChIKeyAmongTheSynonyms() throws IOException {
        LibraryEntry entry = entry("Name: Hexanal\nSynon: $:28JARKCYVAAOWBJS-UHFFFAOYSA-N\nRI: 801\n");
        assertEquals(Optional.of("JARKCYVAAOWBJS-UHFFFAOYSA-N"), entry.inchiKey());
        assertEquals(List.of(), entry.synonyms());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void noLetterOrLineEndIsLostBetweenThePiecesOfALongFile(String encoding) throws IOException {
        String text = "Name: é\r\nRI: 801\r\n\r".repeat(30_000);
        List<LibraryEntry> entries =
                Libraries.open(file(text, Charset.forName(encoding))).entries();
        assertEquals(30_000, entries.size());
        assertEquals(
                List.of("é"),
                entries.stream().map(LibraryEntry::name).distinct().toList());
    }
}
