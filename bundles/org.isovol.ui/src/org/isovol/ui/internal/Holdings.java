package org.isovol.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.isovol.io.Libraries;
import org.isovol.library.LabLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.BadInputException;
import org.isovol.structure.PredictedReferences;
import org.osgi.framework.FrameworkUtil;

/**
 * The libraries that the preferences name, as read. They are read again only when a file has changed. For any thread.
 *
 * @param libraries in their order of precedence: the laboratory's own values, the user's files, the built-in library
 * @param faults why a library could not be read, in sentences
 */
public record Holdings(List<ReferenceLibrary> libraries, List<String> faults, References references) {
    /** What a file dialog offers as a library. */
    public static final FileChooser.Kind FILES =
            FileChooser.Kind.of("Libraries", "msp", "msl", "cal", "csv", "tsv", "txt", "xlsx", "json");

    private static final Map<Stamp, List<ReferenceLibrary>> READ = new HashMap<>();
    private static final Map<List<Object>, Holdings> LATEST = new HashMap<>();

    private record Stamp(Path file, long modified, long size) {
        static Stamp of(Path file) {
            File plain = file.toFile();
            return new Stamp(file, plain.lastModified(), plain.length());
        }
    }

    public Holdings {
        libraries = List.copyOf(libraries);
        faults = List.copyOf(faults);
    }

    /** Where the laboratory's own values are kept. */
    public static Path ownFile() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Holdings.class))
                .toPath()
                .resolve("own-values.json");
    }

    /** Waits while the files are read, so it is not for the UI thread. */
    public static Holdings current() {
        List<Stamp> stamps = Stream.concat(Stream.of(ownFile()), Settings.libraries().stream())
                .map(Stamp::of)
                .toList();
        List<Object> state = List.of(
                stamps,
                Settings.usesBuiltIn(),
                Settings.predicts(),
                Settings.predictors().stream().map(Stamp::of).toList());
        synchronized (READ) {
            LATEST.keySet().retainAll(Set.of(state));
            READ.keySet().retainAll(stamps);
            return LATEST.computeIfAbsent(state, key -> read(stamps));
        }
    }

    /** Reads a file that is about to be added, and throws its fault. */
    public static List<ReferenceLibrary> check(Path file) {
        synchronized (READ) {
            return READ.computeIfAbsent(Stamp.of(file), stamp -> Libraries.openAll(List.of(file)));
        }
    }

    /** Changes the laboratory's own values on the disk. A file that cannot be read is left as it is. */
    public static LabLibrary changeOwn(UnaryOperator<LabLibrary> change) {
        synchronized (READ) {
            LabLibrary changed = change.apply(Libraries.readOwn(ownFile()));
            Libraries.saveOwn(changed, ownFile());
            LATEST.clear();
            return changed;
        }
    }

    /** A library that cannot be read does not take the others with it, and every run's notes tell of it. */
    private static Holdings read(List<Stamp> stamps) {
        List<ReferenceLibrary> libraries = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Stamp stamp : stamps) {
            try {
                libraries.addAll(
                        libraries.isEmpty()
                                ? List.of(Libraries.readOwn(stamp.file()).library())
                                : check(stamp.file()));
            } catch (BadInputException e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new java.util.concurrent.CancellationException();
                }
                faults.add("A library was left out. " + Widgets.sentence(e));
                libraries.add(ReferenceLibrary.of(
                        String.valueOf(stamp.file().getFileName()), List.of(), List.of(faults.getLast())));
            }
        }
        if (Settings.usesBuiltIn()) {
            libraries.add(ReferenceLibrary.builtIn());
        }
        References references = predicting(ReferenceLibrary.references(libraries), faults);
        return new Holdings(libraries, faults, references);
    }

    /** If one of the lab's models cannot be read, the built-in ones serve, and the user is told. */
    private static References predicting(References libraries, List<String> faults) {
        if (!Settings.predicts()) {
            return libraries;
        }
        try {
            return PredictedReferences.over(libraries, Settings.predictors());
        } catch (BadInputException e) {
            faults.add("Your own index models were left out. " + Widgets.sentence(e));
            return PredictedReferences.over(libraries);
        }
    }

    /** The laboratory's own values. */
    public ReferenceLibrary own() {
        return libraries.getFirst();
    }
}
