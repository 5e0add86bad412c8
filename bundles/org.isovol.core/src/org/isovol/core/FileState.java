package org.isovol.core;

import java.io.File;
import java.nio.file.Path;

/** A file with its time of change and its size, which tell whether what was read from it still holds. */
record FileState(Path file, long modified, long size) {
    static FileState of(Path file) {
        File plain = file.toFile();
        return new FileState(file, plain.lastModified(), plain.length());
    }
}
