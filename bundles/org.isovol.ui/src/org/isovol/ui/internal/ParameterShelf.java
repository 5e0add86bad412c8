package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.osgi.service.prefs.BackingStoreException;

/** The user's files of thermodynamic parameters, which are remembered between runs. */
public final class ParameterShelf {
    private static final String KEY = "parameterFiles";

    private ParameterShelf() {}

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.isovol.ui");
    }

    /** The first counts first. */
    public static List<Path> files() {
        return node().get(KEY, "").lines().map(Path::of).toList();
    }

    /** Puts a file ahead of the others. */
    public static void add(Path file) {
        set(Stream.concat(Stream.of(file.toAbsolutePath()), files().stream())
                .distinct()
                .toList());
    }

    public static void set(List<Path> files) {
        node().put(KEY, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
        try {
            node().flush();
        } catch (BackingStoreException | IllegalStateException e) {
            ILog.of(ParameterShelf.class).warn("The list of parameter files holds for now, but could not be saved.", e);
        }
    }

    /** Reads these files, and any of the preferred libraries that hold parameters. */
    public static ParameterLibrary read() {
        return ParameterLibrary.of(
                Stream.concat(files().stream(), Settings.libraries().stream().filter(ParameterFiles::holdsParameters))
                        .map(ParameterFiles::read)
                        .toList());
    }
}
