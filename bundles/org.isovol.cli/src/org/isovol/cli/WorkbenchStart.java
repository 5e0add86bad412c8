package org.isovol.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/**
 * How the workbench is started on one system. It runs in Equinox, in a Java process of its own.
 *
 * @param home the folder that Isovol was unpacked into
 * @param properties Java's system properties
 */
record WorkbenchStart(Path home, UnaryOperator<String> properties, Map<String, String> environment) {
    private static final int WARNS_OF_UNSAFE = 23;
    private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

    /**
     * The process's command line.
     *
     * @param state an empty folder. Equinox keeps nothing, so that several windows can share a read-only home
     * @param plain gives the path under which Equinox is to know a folder, of which it uses the named subfolder
     */
    List<String> command(Path state, BiFunction<Path, String, Path> plain, Optional<Path> file) {
        if (runsOn("Linux")
                && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
            throw new BadInputException("the workbench needs a display, and none is set");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(properties.apply("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "--enable-native-access=ALL-UNNAMED"));
        if (Integer.parseInt(properties.apply("java.specification.version")) >= WARNS_OF_UNSAFE) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        if (runsOn("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Isovol"));
        }
        variable("ISOVOL_JAVA_OPTIONS")
                .ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+"))));
        Path installed = plain.apply(home, "plugins");
        if (!installed.equals(home)) {
            // Equinox would look for its first bundle under the real path.
            Path first = installed
                    .resolve("plugins")
                    .resolve(requiredPlugin(CONFIGURATOR).getFileName());
            command.add("-Dosgi.bundles=reference:file:" + first + "@1:start");
        }
        command.addAll(List.of(
                "-Disovol.open=" + file.map(Path::toString).orElse(""),
                "-Dosgi.locking=none",
                "-Dosgi.install.area=" + installed,
                "-Dosgi.instance.area=" + plain.apply(settings(), ".metadata"),
                "-Dosgi.configuration.area=" + state,
                "-Dosgi.sharedConfiguration.area=" + plain.apply(configuration(), CONFIGURATOR),
                "-Dosgi.configuration.cascaded=true",
                "-jar",
                requiredPlugin("org.eclipse.equinox.launcher").toString()));
        return command;
    }

    /** Where temporary files may go: the user's own folder for them, which may be in the home, then shared ones. */
    List<Path> temporaryFolders() {
        return Stream.concat(
                        Stream.of(properties.apply("java.io.tmpdir")),
                        runsOn("Windows") ? variable("ProgramData").stream() : Stream.of("/tmp"))
                .map(Path::of)
                .toList();
    }

    /** The folder of the user's preferences and own values. */
    private Path settings() {
        return variable("XDG_CONFIG_HOME")
                .or(() -> variable("APPDATA").filter(folder -> runsOn("Windows")))
                .map(Path::of)
                .orElseGet(() -> Path.of(variable("HOME").orElse(properties.apply("user.home")), ".config"))
                .resolve("isovol");
    }

    /** The Equinox configuration for Java's architecture, which under emulation differs from the machine's. */
    private Path configuration() {
        String processor = properties.apply("os.arch").replace("amd64", "x86_64");
        Path configuration = home.resolve("configuration").resolve(processor);
        String system = runsOn("Windows") ? "win32" : runsOn("Mac") ? "macosx" : "linux";
        if (!Files.isDirectory(configuration)
                || plugin("org.eclipse.swt.*." + system + "." + processor + "_*")
                        .isEmpty()) {
            throw new BadInputException("this package has no window for " + properties.apply("os.name") + " on "
                    + processor + "; use the one for that system");
        }
        return configuration;
    }

    private Path requiredPlugin(String id) {
        return plugin(id + "_*")
                .orElseThrow(() -> new BadInputException(home + ": files are missing; unpack Isovol again"));
    }

    private Optional<Path> plugin(String glob) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(home.resolve("plugins"), glob)) {
            return StreamSupport.stream(found.spliterator(), false).findFirst();
        } catch (IOException e) {
            throw new BadInputException(home.resolve("plugins") + ": " + Faults.cause(e), e);
        }
    }

    private boolean runsOn(String system) {
        return properties.apply("os.name").startsWith(system);
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
