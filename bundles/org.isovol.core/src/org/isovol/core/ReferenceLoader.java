package org.isovol.core;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.isovol.io.Libraries;
import org.isovol.library.LabLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Cancellation;
import org.isovol.model.cache.RecentCache;

/**
 * Reads libraries for a program that runs for long. A file is read again only when it has changed, and one that cannot
 * be read is left out and named in {@link ReferenceData#faults}. Safe on any thread.
 */
public final class ReferenceLoader {
    private static final int MOST_FILES_KEPT = 16;

    private final RecentCache<FileState, List<ReferenceLibrary>> files = new RecentCache<>(MOST_FILES_KEPT);
    private final RecentCache<List<Object>, ReferenceData> latest = new RecentCache<>(1);

    /** Counts the edits of the own values, since two edits can leave a file with the same time and size. */
    private final AtomicInteger edits = new AtomicInteger();

    /** Blocks while files are read. */
    public ReferenceData load(SettingValues settings) {
        List<Object> state = List.of(
                Settings.OF_REFERENCES.stream().map(settings::text).toList(),
                settings.files().values().stream().map(FileState::of).toList(),
                edits.get());
        return latest.get(
                state,
                () -> ReferenceData.read(settings, this::open, fault -> {
                    // An interrupted read looks like a bad file, and must not be remembered as one.
                    Cancellation.check();
                }));
    }

    /**
     * Reads one library file, for instance before it is added to the settings. Unlike {@link #load}, it throws
     * if the file cannot be read. Empty for a table of thermodynamic parameters.
     */
    public List<ReferenceLibrary> open(Path file) {
        return files.get(FileState.of(file), () -> Libraries.openAll(List.of(file)));
    }

    /** Changes the laboratory's own values in their file. A file that cannot be read is left as it is. */
    public synchronized LabLibrary editOwnValues(Path file, UnaryOperator<LabLibrary> change) {
        LabLibrary changed = change.apply(Libraries.readOwn(file));
        Libraries.saveOwn(changed, file);
        edits.incrementAndGet();
        return changed;
    }
}
