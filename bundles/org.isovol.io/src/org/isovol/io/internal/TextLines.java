package org.isovol.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.isovol.model.Limit;

/** Reads a text file of any size line by line, in the encodings that {@link TextFile} knows. */
public final class TextLines {
    private TextLines() {}

    /** Enough of a file's first lines to tell its format; none of a workbook. */
    public static List<String> start(Path file) {
        return InputFiles.streamed(file, in -> lines(in, TextFile.START));
    }

    /** Every line of a file that is small enough to be kept; none of a workbook. */
    public static List<String> all(Path file) {
        return InputFiles.whole(file, in -> lines(in, Long.MAX_VALUE));
    }

    private static List<String> lines(BufferedInputStream in, long characters) throws IOException {
        List<String> lines = new ArrayList<>();
        if (!Workbook.isOne(InputFiles.signature(in))) {
            read(in, characters, (line, number) -> {
                Limit.ROWS.require(number, "the file has");
                lines.add(line);
            });
        }
        return lines;
    }

    /**
     * Hands over each line with its number, counted from 1.
     *
     * @return whether a code page had to be guessed
     */
    public static boolean read(Path file, ObjIntConsumer<String> reader) {
        return InputFiles.streamed(file, in -> read(in, Long.MAX_VALUE, reader));
    }

    private static boolean read(InputStream in, long characters, ObjIntConsumer<String> reader) throws IOException {
        TextFile text = TextFile.of(in, Optional.empty());
        long left = characters;
        for (int number = 1; left > 0; number++) {
            Optional<String> line = text.line(number);
            if (line.isEmpty()) {
                break;
            }
            left -= line.get().length() + 1;
            reader.accept(TextFile.composed(line.get()), number);
        }
        return text.isCodePageGuessed();
    }
}
