package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.isovol.fixtures.Runs;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.PeakList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaddersTest {
    private static final PeakList RUN = new PeakList("run", List.of(Runs.peak(Compound.named(""), 900, 1)));

    @TempDir
    private Path folder;

    private Ladder read(String text) throws IOException {
        return Ladders.read(Files.writeString(folder.resolve("ladder.csv"), text), RUN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RT1 (min)\nDecane,10\nn-Heneicosane,30\n",
                "Name,RT1 (s)\nC21,1800\nC15,\nC10 (Decane),600\n",
                "Name,RT1 (min),RI1\nFirst,10,1000\nSecond,30,2100\n",
                "Compound_Name,Carbon_Number,RT\nx,10,10\ny,21,30\n",
                "Carbon number;RT\nC10;600\nC21;1800\n"
            })
    void takesNamesCarbonNumbersOrIndicesInEitherUnit(String text) throws IOException {
        assertEquals(
                List.of(
                        new Ladder.Rung(1000, 600, OptionalDouble.empty()),
                        new Ladder.Rung(2100, 1800, OptionalDouble.empty())),
                read(text).rungs());
    }

    @Test
    void refusesAMarkerThatItCannotPlace() {
        String message = assertThrows(
                        BadInputException.class, () -> read("Name,RT1 (min)\nDecane,10\n2-Methyldecane,11\n"))
                .getMessage();
        assertTrue(message.contains("row 2, column \"Name\": \"2-Methyldecane\" is not an n-alkane"), message);
    }

    @Test
    void asksForTheUnitWhereTheRunDoesNotSettleIt() {
        String message = assertThrows(BadInputException.class, () -> read("Name,RT\nC10,100\nC11,130\n"))
                .getMessage();
        assertTrue(message.contains("needs a unit"), message);
    }
}
