package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchFoldersTest {
    @TempDir
    private Path folder;

    @Test
    void anAwkwardFolderIsReachedByAStandInAndOutlastsIt() throws IOException {
        Path awkward = Files.createDirectory(folder.resolve("100% #1"));
        Path temporary = Files.createDirectory(folder.resolve("some temp"));
        Path settings = awkward.resolve("settings");
        try (WorkbenchFolders folders = new WorkbenchFolders(List.of(awkward, temporary))) {
            assertEquals(temporary, folders.plain(temporary, "data"));
            Path link = folders.plain(settings, "data");
            assertTrue(link.startsWith(temporary) && folders.state().startsWith(temporary));
            Files.writeString(link.resolve("data/own.txt"), "kept");
            Files.writeString(folders.state().resolve("cache"), "");
        }
        assertEquals("kept", Files.readString(settings.resolve("data/own.txt")));
        try (Stream<Path> left = Files.list(temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }
}
