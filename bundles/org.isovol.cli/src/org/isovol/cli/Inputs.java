package org.isovol.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isovol.io.Fingerprint;
import org.isovol.io.OutputFiles;
import org.isovol.report.Provenance;

/** What one run of a command read: for the report to cite, and for the output not to overwrite. */
final class Inputs {
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();

    Inputs(String role, Path main) {
        files.put(role, main);
        words.add(name(main));
    }

    Inputs file(String role, String option, Path file) {
        files.put(role, file);
        return option(option, name(file));
    }

    Inputs option(String option, String value) {
        words.addAll(List.of(option, value));
        return this;
    }

    Inputs flag(String option) {
        words.add(option);
        return this;
    }

    Provenance provenance(String command) {
        return provenance(command, Fingerprint::sha256);
    }

    Provenance provenance(String command, Function<Path, String> fingerprint) {
        List<Provenance.Input> inputs = files.entrySet().stream()
                .map(file ->
                        new Provenance.Input(file.getKey(), name(file.getValue()), fingerprint.apply(file.getValue())))
                .toList();
        String line = words.stream()
                .map(Inputs::quoted)
                .collect(Collectors.joining(" ", "isovol " + command + " ", " --out report"));
        return new Provenance(Provenance.thisSoftware(), inputs, Optional.of(line));
    }

    /** Writes the output, unless that would change one of the inputs. */
    void write(Map<Path, byte[]> output) {
        files.values().forEach(input -> OutputFiles.requireKept(input, output));
        OutputFiles.write(output);
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String quoted(String word) {
        return word.matches("[\\w.-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
