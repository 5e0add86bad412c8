package org.isovol.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;

/** Reads a text file of any size line by line, in the encodings that {@link TextFile} knows. */
public final class TextLines {
    private static final int START = 1 << 16;

    private TextLines() {}

    /** Enough of a file's first lines to tell its format; none of a workbook. */
    public static List<String> start(Path file) {
        byte[] start = firstBytes(file);
        return Workbook.isOne(start)
                ? List.of()
                : TextFile.text(start, Optional.empty()).lines().toList();
    }

    /** Hands over each line with its number, counted from 1. */
    public static void read(Path file, ObjIntConsumer<String> reader) {
        int number = 0;
        if (isWide(firstBytes(file))) {
            for (String line : TextFile.read(file).split("\n")) {
                reader.accept(line, ++number);
            }
            return;
        }
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                reader.accept(decoded(line), ++number);
            }
        } catch (IOException e) {
            throw new BadInputException(Faults.cause(e), e);
        }
    }

    /** UTF-16 and UTF-32 have zero bytes throughout. */
    private static boolean isWide(byte[] start) {
        return IntStream.range(0, start.length).filter(i -> start[i] == 0).count() > start.length / 8;
    }

    private static String decoded(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.charAt(i) > '~' || bytes.charAt(i) == '\032') {
                // The letter in front keeps a line of nothing but a byte-order mark from being an empty file.
                return TextFile.text(("x" + bytes).getBytes(StandardCharsets.ISO_8859_1), Optional.empty())
                        .substring(1);
            }
        }
        return bytes;
    }

    private static byte[] firstBytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(START);
        } catch (IOException e) {
            throw new BadInputException(Faults.cause(e), e);
        }
    }
}
