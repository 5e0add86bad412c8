package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.isovol.io.Libraries;
import org.isovol.library.Library;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;

/** The libraries that the workbench has open. For the UI thread only; what it hands out may go to any thread. */
public final class Shelf {

    private final Tasks tasks;
    private final Runnable changed;
    private Library library = Library.EMPTY;

    Shelf(Tasks tasks, Runnable changed) {
        this.tasks = tasks;
        this.changed = changed;
    }

    public Library library() {
        return library;
    }

    public References references() {
        Library present = library;
        return new References() {
            @Override
            public PeakList complete(PeakList run, Method method) {
                return present.complete(run);
            }

            @Override
            public UnaryOperator<Compound> lookUp(PeakList run, Method method) {
                return present::complete;
            }
        };
    }

    void load() {
        List<Path> paths = Settings.libraries();
        tasks.run("Reading libraries", () -> Libraries.read(paths), read -> {
            library = read;
            changed.run();
        });
    }
}
