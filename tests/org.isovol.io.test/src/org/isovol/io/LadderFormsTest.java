package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isovol.fixtures.Runs;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LadderFormsTest {
    private static final PeakList RUN = new PeakList("run", List.of(Runs.peak(Compound.named(""), 900, 1)));

    @TempDir
    private Path folder;

    private List<String> read(String text) throws IOException {
        return Ladders.read(Files.writeString(folder.resolve("ladder"), text), RUN).rungs().stream()
                .map(rung -> Numbers.plain(rung.index()) + " " + Numbers.plain(rung.time1()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#COLUMN_NAME=DB5\n5.5 900 100 500 C9\n\n30 4000 100 500 C40 (Tetracontane)\n",
                "My ladder\n5,5\t900,0\t99\t1200\n30\t4000\t98\t800\n",
                "NAME: Nonane\nRETENTIONTIME: 5,5\nRETENTIONINDEX: -1\nNum Peaks: 1\n57 1\n\nName: TETRACONTANE"
                        + "\nRI: 3991.5\nRT: 30\n",
                "Alkane;RT (s)\n9;330\n10;n.d.\n40;1800\n",
                "Name,RT (min),RT (s)\nC9 (Nonane),5.5,330\nTetracontane,30,1800\n"
            })
    void readsEachForm(String text) throws IOException {
        assertEquals(List.of("900 330", "4000 1800"), read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RT (s)\nFAME_10,600\nMethyl stearate,1500\n",
                "FAME,RT (s)\nC10,600\nC18,1500\n",
                "Name,Carbon number,RI,RT (s)\nFAME a,10,381020,600\nFAME b,18,747420,1500\n"
            })
    void placesEstersOnTheScaleOfTheAlkanes(String text) throws IOException {
        assertEquals(List.of("1324 600", "2124 1500"), read(text));
        Method wax = Methods.read(Files.writeString(
                folder.resolve("wax.json"), "{\"format\": 1, \"columns\": [{\"phase\": \"DB-Wax\"}]}"));
        assertEquals(
                1591,
                Ladders.read(folder.resolve("ladder"), RUN, wax)
                        .rungs()
                        .getFirst()
                        .index());
    }

    @Test
    void picksTheMarkersOutOfAnExport() throws IOException {
        assertEquals(List.of("1000 600", "1100 800", "1300 1180", "1400 1350"), read("""
                Name,R.T. (s),Area
                Decane,"600, 1.1",90
                Peak 2,"700, 2.5",500
                Undecane,"800, 1.1",90
                Undecane,"810, 1.1",4
                Dodecane,"880, 1.0",3
                Tridecane,"1180, 1.2",90
                Tetradecane,"1350, 1.2",90
                Decane,"1400, 1.0",2
                """));
    }

    @Test
    void saysWhyAFileIsNoLadder() {
        Map.of(
                        "NAME: Decane\nRT: 0.000\n\nNAME: Undecane\nRT: 0.000\n", "no record has a retention time",
                        "Name,RI,RT (s)\nDecane,1100,600\nDodecane,1200,900\n",
                                "row 1, column \"Name\": \"Decane\" has the index 1000",
                        "5.5 900 100 500\nsoon 1000 100 500\n", "line 2: \"soon")
                .forEach((text, cause) -> {
                    String message = assertThrows(BadInputException.class, () -> read(text))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }
}
