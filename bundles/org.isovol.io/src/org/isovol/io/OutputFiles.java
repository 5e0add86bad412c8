package org.isovol.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.isovol.io.internal.Faults;
import org.isovol.model.BadInputException;

/** Writes a set of files so that a failure leaves the earlier ones whole. */
public final class OutputFiles {
    private OutputFiles() {}

    /**
     * Writes every file beside its target and flushes it to the disk, and only then renames each into place. Missing
     * folders are made.
     */
    public static void write(Map<Path, byte[]> files) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            new TreeMap<>(files).forEach((file, content) -> attempt(file, () -> stage(file, content, staged)));
            staged.forEach((temporary, target) ->
                    attempt(target, () -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            staged.keySet().forEach(temporary -> attempt(temporary, () -> Files.deleteIfExists(temporary)));
        }
    }

    /** Refuses to go on if writing these files would change an input. */
    public static void requireKept(Path input, Map<Path, byte[]> files) {
        files.forEach((file, content) -> attempt(file, () -> {
            if (Files.exists(file)
                    && Files.exists(input)
                    && Files.isSameFile(file, input)
                    && !Arrays.equals(content, Files.readAllBytes(file))) {
                throw new IOException("it is one of the inputs; choose another place for the output");
            }
        }));
    }

    private static void stage(Path file, byte[] content, Map<Path, Path> staged) throws IOException {
        // A link stays a link: the file it points to is the one replaced.
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "a folder has that name" : "it is not an ordinary file");
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve(".isovol-" + UUID.randomUUID() + ".tmp");
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            staged.put(temporary, target);
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(false);
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void attempt(Path file, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + Faults.cause(e), e);
        }
    }
}
