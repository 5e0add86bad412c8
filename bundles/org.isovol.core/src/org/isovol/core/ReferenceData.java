package org.isovol.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isovol.io.Libraries;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.BadInputException;
import org.isovol.structure.PredictedReferences;

/**
 * The libraries and index predictors that some settings name, as read. Any number of requests and threads may share it.
 *
 * @param libraries in their order of precedence: the laboratory's own values, the user's files, the built-in library
 * @param references looks compounds up in them, and predicts what they lack unless that is switched off
 * @param faults a sentence for each file that could not be read and was left out
 */
public record ReferenceData(List<ReferenceLibrary> libraries, References references, List<String> faults) {
    public ReferenceData {
        libraries = List.copyOf(libraries);
        faults = List.copyOf(faults);
    }

    /**
     * Reads the files. {@link ReferenceLoader} goes on without those that cannot be read.
     *
     * @throws BadInputException if one cannot be read
     */
    public static ReferenceData read(SettingValues settings) {
        settings.requireCompatible();
        return read(settings, file -> Libraries.openAll(List.of(file)), fault -> {
            throw fault;
        });
    }

    /** The handler is told of each fault before its file is left out, and may throw to end the reading. */
    static ReferenceData read(
            SettingValues settings,
            Function<Path, List<ReferenceLibrary>> reader,
            Consumer<BadInputException> handler) {
        List<ReferenceLibrary> libraries = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        BiConsumer<Path, Function<Path, List<ReferenceLibrary>>> add = (file, opener) -> {
            try {
                libraries.addAll(opener.apply(file));
            } catch (BadInputException e) {
                handler.accept(e);
                faults.add("A library was left out. " + FaultText.sentence(e));
                // An empty library in its place carries the sentence into the notes of every run.
                libraries.add(
                        ReferenceLibrary.of(String.valueOf(file.getFileName()), List.of(), List.of(faults.getLast())));
            }
        };
        settings.given(Settings.OWN_VALUES)
                .ifPresent(file ->
                        add.accept(file, own -> List.of(Libraries.readOwn(own).library())));
        settings.get(Settings.LIBRARIES).forEach(file -> add.accept(file, reader));
        if (settings.get(Settings.BUILT_IN_LIBRARY)) {
            libraries.add(ReferenceLibrary.builtIn());
        }
        References references = ReferenceLibrary.references(libraries);
        if (settings.get(Settings.PREDICTIONS)) {
            try {
                references = PredictedReferences.over(references, settings.get(Settings.PREDICTORS));
            } catch (BadInputException e) {
                handler.accept(e);
                faults.add("Your own index models were left out. " + FaultText.sentence(e));
                references = PredictedReferences.over(references);
            }
        }
        return new ReferenceData(libraries, references, faults);
    }

    /** Reads thermodynamic parameters: the parameter files, the libraries that hold some, the built-in ones. */
    public static ParameterLibrary readParameters(SettingValues settings) {
        return ParameterFiles.open(Stream.concat(
                        settings.get(Settings.PARAMETER_FILES).stream(),
                        settings.get(Settings.LIBRARIES).stream().filter(ParameterFiles::holdsParameters))
                .toList());
    }

    /** Sentences on the entries that were left out of the libraries or may have been misread. */
    public List<String> notes() {
        return libraries.stream().flatMap(library -> library.notes().stream()).toList();
    }
}
