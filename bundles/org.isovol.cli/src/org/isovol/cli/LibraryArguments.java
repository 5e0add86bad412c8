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
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.structure.PredictedReferences;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    @Option(
            names = "--predictor",
            paramLabel = "MODEL",
            description =
                    "A model from train-ri, which predicts for its phase ahead of the built-in one. May be repeated.")
    private List<Path> predictors = new ArrayList<>();

    @Option(names = "--no-predictions", description = "Predicts no index from structure, and learns none from the run.")
    private boolean withoutPredictions;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private List<ReferenceLibrary> opened = List.of();
    private Optional<References> references = Optional.empty();

    private Optional<ParameterLibrary> parameters = Optional.empty();

    List<Path> files() {
        return files;
    }

    /** Reads the files once. */
    synchronized References references() {
        references = references.or(() -> Optional.of(read()));
        return references.orElseThrow();
    }

    private References read() {
        if (withoutPredictions && !predictors.isEmpty()) {
            throw new BadInputException("--predictor cannot go with --no-predictions");
        }
        opened = Libraries.openAll(files);
        References libraries = ReferenceLibrary.references(
                Stream.concat(opened.stream(), withoutBuiltIn ? Stream.empty() : Stream.of(ReferenceLibrary.builtIn()))
                        .toList());
        return withoutPredictions ? libraries : PredictedReferences.over(libraries, predictors);
    }

    /** What was left out of the libraries or may be misread, for a command that has no report to say it in. */
    List<String> notes() {
        references();
        return opened.stream().flatMap(library -> library.notes().stream()).toList();
    }

    synchronized ParameterLibrary parameters() {
        if (parameters.isEmpty()) {
            parameters = Optional.of(ParameterFiles.library(files));
            ParameterFiles.notes(files).forEach(command.commandLine().getOut()::println);
        }
        return parameters.orElseThrow();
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
        for (int i = 0; i < predictors.size(); i++) {
            inputs.file("Index model " + (i + 1), "--predictor", predictors.get(i));
        }
        if (withoutPredictions) {
            inputs.flag("--no-predictions");
        }
        return withoutBuiltIn ? inputs.flag("--no-built-in") : inputs;
    }
}
