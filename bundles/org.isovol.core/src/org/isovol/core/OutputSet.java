package org.isovol.core;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isovol.io.OutputFiles;
import org.isovol.model.BadInputException;

/** Files that are written together or not at all, and never over an input. */
public final class OutputSet {
    private final Map<Path, byte[]> contents = new TreeMap<>();
    private final List<Path> inputs;

    /** Starts an empty set, which refuses to change any of these input files. */
    public OutputSet(Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    public OutputSet add(Path file, byte[] content) {
        Path place = file.toAbsolutePath().normalize();
        if (contents.keySet().stream()
                .anyMatch(other -> other.toAbsolutePath().normalize().equals(place))) {
            throw new BadInputException(file + ": another output has this name; choose another");
        }
        contents.put(file, content);
        return this;
    }

    /** Adds a text file in UTF-8. */
    public OutputSet add(Path file, String text) {
        return add(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes the files, and returns them in the order of their names. If one cannot be written or is an input, that is
     * bad input, and the earlier files stay as they were.
     */
    public List<Path> write() {
        inputs.forEach(input -> OutputFiles.requireKept(input, contents));
        OutputFiles.write(contents);
        return List.copyOf(contents.keySet());
    }
}
