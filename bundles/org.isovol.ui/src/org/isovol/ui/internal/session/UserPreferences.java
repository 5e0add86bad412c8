package org.isovol.ui.internal.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.isovol.core.ReferenceData;
import org.isovol.core.ReferenceLoader;
import org.isovol.core.Setting;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.io.Methods;
import org.isovol.library.LabLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;

/** The user's preferences, what is remembered between runs, and the libraries that the preferences name. */
public final class UserPreferences {
    private static final int FORMAT = 1;

    /** The settings that are kept as preferences, each under its id with one line for each item of its value. */
    private static final List<Setting<?>> STORED = List.of(
            Settings.DOUBTFUL,
            Settings.REJECTED,
            Settings.CERTAINTY,
            Settings.LIBRARIES,
            Settings.PARAMETER_FILES,
            Settings.PREDICTORS,
            Settings.PREDICTIONS,
            Settings.BUILT_IN_LIBRARY);

    private static final ReferenceLoader LOADER = new ReferenceLoader();

    private UserPreferences() {}

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.isovol.ui");
    }

    /** The stored values. One that has been damaged, as by editing the file, is left out. */
    public static SettingValues settings() {
        SettingValues values = SettingValues.DEFAULTS.with(Settings.OWN_VALUES, ownValuesFile());
        for (Setting<?> setting : STORED) {
            List<String> lines = node().get(setting.id(), "")
                    .lines()
                    .filter(line ->
                            !line.isBlank() && isValid(() -> SettingValues.DEFAULTS.withText(setting, List.of(line))))
                    .toList();
            values = lines.isEmpty() ? values : values.withText(setting, lines);
        }
        return isValid(values::thresholds)
                ? values
                : values.withOptional(Settings.DOUBTFUL, Optional.empty())
                        .withOptional(Settings.REJECTED, Optional.empty());
    }

    private static boolean isValid(Supplier<?> value) {
        try {
            value.get();
            return true;
        } catch (BadInputException damaged) {
            return false;
        }
    }

    public static <T> T get(Setting<T> setting) {
        return settings().get(setting);
    }

    public static <T> void set(Setting<T> setting, T value) {
        store(
                setting.id(),
                String.join("\n", SettingValues.DEFAULTS.with(setting, value).text(setting)));
    }

    /** Puts a file ahead of the others of a list. */
    public static void addFirst(Setting<List<Path>> setting, Path file) {
        set(
                setting,
                Stream.concat(Stream.of(file.toAbsolutePath()), get(setting).stream())
                        .distinct()
                        .toList());
    }

    /** Where the laboratory's own reference values are kept. */
    public static Path ownValuesFile() {
        return stateFolder().resolve("own-values.json");
    }

    /** By its real path, since the window may know it by a link that ends with the program. */
    static Path stateFolder() {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(UserPreferences.class))
                .toPath();
        try {
            return folder.toRealPath();
        } catch (IOException missing) {
            return folder;
        }
    }

    /** The libraries, of which the first is the own values. It may read files, so it is not for the UI thread. */
    public static ReferenceData referenceData() {
        return LOADER.load(settings());
    }

    /** Reads a library that is about to be added, and throws its fault. Not for the UI thread. */
    public static List<ReferenceLibrary> openLibrary(Path file) {
        return LOADER.open(file);
    }

    /** Not for the UI thread. */
    public static LabLibrary editOwnValues(UnaryOperator<LabLibrary> change) {
        return LOADER.editOwnValues(ownValuesFile(), change);
    }

    /** The method that a wizard was last finished with. */
    public static Optional<Method> lastMethod() {
        return Optional.of(node().get("method", ""))
                .filter(json -> !json.isEmpty() && isValid(() -> Methods.parse(json)))
                .map(Methods::parse)
                .filter(method -> !method.equals(Method.UNKNOWN));
    }

    /** The phase shift is left out, since it belongs to one run's signal. */
    public static void rememberMethod(Method method) {
        store("method", new String(Methods.json(method.withPhaseShift(0)), StandardCharsets.UTF_8));
    }

    /** The folder of the file that was last chosen in a dialog. */
    static Optional<String> folder() {
        return Optional.ofNullable(node().get("folder", null));
    }

    static void rememberFolder(String folder) {
        store("folder", folder);
    }

    private static void store(String key, String value) {
        node().put(key, value);
        node().putInt("format", Math.max(FORMAT, node().getInt("format", FORMAT)));
        flush();
    }

    /** Tells whether the preferences are now on the disk. */
    public static boolean flush() {
        try {
            node().flush();
            return true;
        } catch (BackingStoreException | IllegalStateException e) {
            ILog.of(UserPreferences.class).warn(SessionMessages.UserPreferences_isovolsPreferencesHold, e);
            return false;
        }
    }
}
