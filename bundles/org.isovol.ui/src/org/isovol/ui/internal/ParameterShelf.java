package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;

/** The user's files of thermodynamic parameters, which are remembered between runs. */
public final class ParameterShelf {
    private static final String KEY = "parameterFiles";

    private ParameterShelf() {}

    /** The first counts first. */
    public static List<Path> files() {
        return Settings.files(KEY);
    }

    /** Puts a file ahead of the others. */
    public static void add(Path file) {
        set(Stream.concat(Stream.of(file.toAbsolutePath()), files().stream())
                .distinct()
                .toList());
    }

    public static void set(List<Path> files) {
        Settings.store(Map.of(KEY, Settings.lines(files)));
    }

    /** Reads these files, and any of the preferred libraries that hold parameters. */
    public static ParameterLibrary read() {
        return ParameterLibrary.of(
                Stream.concat(files().stream(), Settings.libraries().stream().filter(ParameterFiles::holdsParameters))
                        .map(ParameterFiles::read)
                        .toList());
    }
}
