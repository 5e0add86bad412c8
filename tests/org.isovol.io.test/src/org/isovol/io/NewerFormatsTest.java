package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isovol.fixtures.Example;
import org.isovol.library.LabLibrary;
import org.isovol.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class NewerFormatsTest {
    private static final String JSON =
            "{\"later\": [{\"format\": 1}], \"kind\": \"later\", \"format\": 3.1, \"oven\": 7}";
    private static final Path FORMATS = Example.root().resolve("tests/org.isovol.io.test/formats");

    @TempDir
    private Path folder;

    private static String refusal(Executable use) {
        return assertThrows(BadInputException.class, use).getMessage();
    }

    private static void assertNewer(Executable use) {
        assertTrue(refusal(use).matches(".*: format [\\d.]+ is from a newer Isovol.*please update"), refusal(use));
    }

    @Test
    void everyStoredFormatIsRefusedWhateverElseItHolds() throws IOException {
        Path json = Files.writeString(folder.resolve("later"), JSON);
        assertNewer(() -> Methods.read(json));
        assertNewer(() -> Models.read(json));
        assertNewer(() -> ProjectFile.read(json));
        assertNewer(() -> Libraries.readOwn(json));
        assertNewer(() -> Libraries.openAll(List.of(json)));
        Path table = Files.writeString(folder.resolve("later.csv"), "Solute,Enthalpy,Format\ndecane,40,2\n");
        assertNewer(() -> ParameterFiles.read(table));
        assertNewer(() -> Libraries.openAll(List.of(table)));
    }

    @Test
    void aNewerFileIsNotSavedOver() throws IOException {
        Path json = Files.writeString(folder.resolve("later"), JSON);
        assertNewer(() -> Libraries.saveOwn(LabLibrary.EMPTY, json));
        ProjectFile project = ProjectFile.read(FORMATS.resolve("project-2.isovol"));
        assertNewer(() -> project.write(json));
        assertEquals(JSON, Files.readString(json));
    }

    @Test
    void aProjectInTheWrongPlaceIsNotTakenForANewerFile() {
        Path project = FORMATS.resolve("project-2.isovol");
        assertTrue(refusal(() -> Methods.read(project)).endsWith("this is a project, not a method"));
        assertTrue(refusal(() -> Models.read(project)).endsWith("this is a project, not a saved model"));
        assertTrue(refusal(() -> Libraries.open(project)).endsWith("this is a project, not a library"));
    }
}
