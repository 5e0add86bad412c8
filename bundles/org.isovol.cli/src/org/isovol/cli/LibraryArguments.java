package org.isovol.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.io.Libraries;
import org.isovol.library.Library;
import picocli.CommandLine.Option;

/** The option {@code --library}. */
final class LibraryArguments {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "A compound list that supplies missing reference indices. May be repeated.")
    private List<Path> files = new ArrayList<>();

    private Optional<Library> library = Optional.empty();

    /** Reads the files once. */
    Library read() {
        library = library.or(() -> Optional.of(Libraries.read(files)));
        return library.orElseThrow();
    }

    Inputs addTo(Inputs inputs) {
        for (int i = 0; i < files.size(); i++) {
            inputs.file("Library " + (i + 1), "--library", files.get(i));
        }
        return inputs;
    }
}
