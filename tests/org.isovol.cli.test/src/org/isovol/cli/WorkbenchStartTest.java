package org.isovol.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchStartTest {
    @TempDir
    private Path home;

    private void pack(String fragment) throws IOException {
        Files.createDirectories(
                home.resolve("configuration").resolve(fragment.substring(fragment.lastIndexOf('.') + 1)));
        Files.createDirectories(home.resolve("plugins/org.eclipse.swt." + fragment + "_3.jar"));
        Files.createDirectories(home.resolve("plugins/org.eclipse.equinox.launcher_1.jar"));
    }

    private List<String> command(String system, String processor, int java, Map<String, String> environment) {
        Map<String, String> properties = Map.of(
                "os.name",
                system,
                "os.arch",
                processor,
                "java.home",
                "jdk",
                "user.home",
                "user",
                "java.specification.version",
                String.valueOf(java));
        return new WorkbenchStart(home, properties::get, environment)
                .command(Path.of("state"), (folder, used) -> folder, Optional.of(Path.of("a run.csv")));
    }

    @Test
    void macOsNeedsTheFirstThreadAndTheConfigurationOfJavasProcessor() throws IOException {
        pack("cocoa.macosx.x86_64");
        pack("cocoa.macosx.aarch64");
        List<String> command = command("Mac OS X", "aarch64", 21, Map.of("HOME", "own"));
        assertTrue(
                command.containsAll(List.of(
                        "-XstartOnFirstThread",
                        "-Disovol.open=a run.csv",
                        "-Dosgi.instance.area=" + Path.of("own/.config/isovol"),
                        "-Dosgi.sharedConfiguration.area=" + home.resolve("configuration/aarch64"))),
                command::toString);
        assertFalse(command.toString().contains("unsafe"), "Java 21 would refuse that option");
    }

    @Test
    void windowsKeepsSettingsWithTheUsersApplicationData() throws IOException {
        pack("win32.win32.x86_64");
        List<String> command = command(
                "Windows 11", "amd64", 25, Map.of("APPDATA", "roaming", "ISOVOL_JAVA_OPTIONS", " -Xmx4g  -Xss2m"));
        assertTrue(
                command.containsAll(List.of("-Xmx4g", "-Xss2m", "-Dosgi.instance.area=" + Path.of("roaming/isovol"))),
                command::toString);
        assertFalse(command.contains("-XstartOnFirstThread") || command.contains(""));
    }

    @Test
    void saysWhatKeepsAWindowFromOpening() throws IOException {
        pack("win32.win32.x86_64");
        assertEquals(
                "the workbench needs a display, and none is set",
                assertThrows(BadInputException.class, () -> command("Linux", "amd64", 21, Map.of("DISPLAY", "")))
                        .getMessage());
        assertEquals(
                "this package has no window for Linux on x86_64; use the one for that system",
                assertThrows(BadInputException.class, () -> command("Linux", "amd64", 21, Map.of("DISPLAY", ":0")))
                        .getMessage());
    }
}
