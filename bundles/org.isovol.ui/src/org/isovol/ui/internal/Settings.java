package org.isovol.ui.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.isovol.io.Methods;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.validation.Thresholds;
import org.osgi.service.prefs.BackingStoreException;

/** The user's preferences, and what is remembered between runs. */
public final class Settings {
    private static final int FORMAT = 1;

    private Settings() {}

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.isovol.ui");
    }

    public static Thresholds thresholds() {
        try {
            return new Thresholds(
                    node().getDouble("doubtful", Thresholds.DEFAULT.doubtful()),
                    node().getDouble("rejected", Thresholds.DEFAULT.rejected()));
        } catch (BadInputException edited) {
            return Thresholds.DEFAULT;
        }
    }

    public static List<Path> libraries() {
        return files("libraries");
    }

    public static boolean usesBuiltIn() {
        return node().getBoolean("builtInLibrary", true);
    }

    public static boolean predicts() {
        return node().getBoolean("predictions", true);
    }

    /** The lab's own index models. */
    public static List<Path> predictors() {
        return files("predictors");
    }

    public static void setPredictors(List<Path> files) {
        store(Map.of("predictors", lines(files)));
    }

    static void setSources(boolean builtIn, boolean predictions) {
        store(Map.of("builtInLibrary", String.valueOf(builtIn), "predictions", String.valueOf(predictions)));
    }

    public static void setLibraries(List<Path> libraries) {
        store(Map.of("libraries", lines(libraries)));
    }

    static void set(Thresholds thresholds, List<Path> libraries) {
        store(Map.of(
                "doubtful", Numbers.plain(thresholds.doubtful()),
                "rejected", Numbers.plain(thresholds.rejected()),
                "libraries", lines(libraries)));
    }

    public static Optional<Method> lastMethod() {
        try {
            return Optional.of(node().get("method", ""))
                    .filter(json -> !json.isEmpty())
                    .map(Methods::parse);
        } catch (BadInputException edited) {
            return Optional.empty();
        }
    }

    public static void rememberMethod(Method method) {
        store(Map.of("method", new String(Methods.json(method), StandardCharsets.UTF_8)));
    }

    static Optional<String> folder() {
        return Optional.ofNullable(node().get("folder", null));
    }

    static void rememberFolder(String folder) {
        store(Map.of("folder", folder));
    }

    /** A line that cannot be a file's name on this system is left out. */
    static List<Path> files(String key) {
        return node().get(key, "")
                .lines()
                .filter(line -> !line.isBlank())
                .flatMap(Settings::file)
                .toList();
    }

    private static Stream<Path> file(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException edited) {
            return Stream.empty();
        }
    }

    static String lines(List<Path> files) {
        return files.stream().map(Path::toString).collect(Collectors.joining("\n"));
    }

    static void store(Map<String, String> values) {
        values.forEach(node()::put);
        node().putInt("format", Math.max(FORMAT, node().getInt("format", FORMAT)));
        flush();
    }

    /** Tells whether the preferences are now on the disk. */
    static boolean flush() {
        try {
            node().flush();
            return true;
        } catch (BackingStoreException | IllegalStateException e) {
            ILog.of(Settings.class).warn("Isovol's preferences hold for now, but could not be saved.", e);
            return false;
        }
    }
}
