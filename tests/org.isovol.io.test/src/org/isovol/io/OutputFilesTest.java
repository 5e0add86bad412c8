package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final byte[] NEW = {'n'};

    @TempDir
    private Path folder;

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void replacesFilesAndMakesFolders() throws IOException {
        Path old = Files.writeString(folder.resolve("a"), "old");
        OutputFiles.write(Map.of(old, NEW, folder.resolve("b/c"), NEW));
        assertEquals("n", Files.readString(old));
        assertEquals("n", Files.readString(folder.resolve("b/c")));
        assertEquals(List.of("a", "b"), names());
    }

    @Test
    void oneFailureLeavesEveryEarlierFileWhole() throws IOException {
        Path old = Files.writeString(folder.resolve("a"), "old");
        Path blocked = Files.createDirectory(folder.resolve("b"));
        String message = assertThrows(BadInputException.class, () -> OutputFiles.write(Map.of(old, NEW, blocked, NEW)))
                .getMessage();
        assertEquals(blocked + ": cannot be written: a folder has that name", message);
        assertEquals("old", Files.readString(old));
        assertEquals(List.of("a", "b"), names());
    }
}
