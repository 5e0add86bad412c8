package org.isovol.io.internal.files;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Faults;
import org.isovol.model.Limit;

/** Opens the user's files, and turns I/O failures into one-line messages. */
public final class InputFiles {
    private InputFiles() {}

    /** Reads a value from an open file. */
    public interface StreamReader<T> {
        T from(BufferedInputStream in) throws IOException;
    }

    /** Opens a file whose whole content is kept in memory, and so refuses one beyond the size limit. */
    public static <T> T whole(Path file, StreamReader<T> reading) {
        return streamed(file, in -> {
            Limit.FILE_MEGABYTES.require(Files.size(file) / (double) Limit.MEGABYTE, "the file has");
            return reading.from(in);
        });
    }

    /** Opens a file of any size, for a reader that takes it piece by piece. */
    public static <T> T streamed(Path file, StreamReader<T> reading) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder, not a file");
        }
        try (BufferedInputStream in = new BufferedInputStream(cancellable(Files.newInputStream(file)))) {
            return reading.from(in);
        } catch (IOException e) {
            throw new BadInputException(Faults.cause(e), e);
        }
    }

    private static InputStream cancellable(InputStream plain) {
        return new FilterInputStream(plain) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Cancellation.check();
                return super.read(buffer, offset, length);
            }
        };
    }

    /** The first four bytes, which identify a binary format, as Latin-1 text. The stream is not advanced. */
    public static String signature(BufferedInputStream in) throws IOException {
        in.mark(Integer.BYTES);
        byte[] start = in.readNBytes(Integer.BYTES);
        in.reset();
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    /** Whether the file is a zip archive, as xlsx is. The old xls format is refused with advice. */
    public static boolean isWorkbook(BufferedInputStream in) throws IOException {
        String start = signature(in);
        if (start.equals("ÐÏ\21à")) {
            throw new BadInputException(
                    "this is a workbook in the old xls format, or one with a password; save it as xlsx or CSV");
        }
        return start.equals("PK\3\4");
    }
}
