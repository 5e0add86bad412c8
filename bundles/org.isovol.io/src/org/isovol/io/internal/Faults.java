package org.isovol.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.isovol.model.BadInputException;
import org.isovol.model.Words;

/** Words for what went wrong with a file. */
public final class Faults {
    private Faults() {}

    /** Runs a reader, and puts the file's name before any fault it finds. */
    public static <T> T in(Path file, Supplier<T> reader) {
        return in(file.toString(), reader);
    }

    /** The same for a place within a file. */
    public static <T> T in(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw e.in(place);
        }
    }

    public static String cause(IOException failure) {
        return switch (failure) {
            case NoSuchFileException e -> "no such file";
            case AccessDeniedException e -> "permission denied";
            case FileAlreadyExistsException e -> e.getFile() + " is a file, not a folder";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }

    /** A user's text, short and on one line, for quoting in a message. */
    public static String quote(String text) {
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ");
        return "\"" + Words.abridged(line, 60) + "\"";
    }
}
