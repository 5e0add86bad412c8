package org.isovol.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.io.Libraries;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import picocli.CommandLine.Option;

/** The options that say where reference indices come from. */
final class LibraryArguments {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "A library that supplies missing reference indices: CSV, xlsx, MSP, MSL, CAL or MassBank;"
                    + " or a file of thermodynamic parameters."
                    + " May be repeated; the earlier one counts, and all go ahead of the built-in one.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--no-built-in", description = "Leaves out the built-in library.")
    private boolean withoutBuiltIn;

    private Optional<References> references = Optional.empty();

    /** Reads the files once. */
    References references() {
        references = references.or(() -> Optional.of(ReferenceLibrary.references(Stream.concat(
                        Libraries.openAll(files).stream(),
                        withoutBuiltIn ? Stream.empty() : Stream.of(ReferenceLibrary.builtIn()))
                .toList())));
        return references.orElseThrow();
    }

    ParameterLibrary parameters() {
        return ParameterFiles.library(files);
    }

    ParameterSource parameters(Method method) {
        return parameters().source(method, references());
    }

    Inputs addTo(Inputs inputs) {
        for (int i = 0; i < files.size(); i++) {
            if (Files.isDirectory(files.get(i))) {
                inputs.option("--library", String.valueOf(files.get(i).getFileName()));
            } else {
                inputs.file("Library " + (i + 1), "--library", files.get(i));
            }
        }
        return withoutBuiltIn ? inputs.flag("--no-built-in") : inputs;
    }
}
