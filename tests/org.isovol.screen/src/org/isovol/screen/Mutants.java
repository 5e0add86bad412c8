package org.isovol.screen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isovol.fixtures.Mutator;

/** Mutants of what is stored as keys and values rather than as a file of its own. */
public final class Mutants {
    private Mutants() {}

    /** Of lines of the form key=value. */
    public static byte[] of(Mutator mutator, String lines) {
        return mutator.text(lines.getBytes(StandardCharsets.UTF_8));
    }

    /** The keys and values that a mutant still has, in its order. */
    public static Map<String, String> fields(Path mutant) {
        try {
            Map<String, String> fields = new LinkedHashMap<>();
            new String(Files.readAllBytes(mutant), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> fields.put(pair[0], pair[1]));
            return fields;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
