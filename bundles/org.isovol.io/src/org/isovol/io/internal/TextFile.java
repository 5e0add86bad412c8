package org.isovol.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import org.isovol.model.BadInputException;

/** Reads a text file in whichever encoding Windows, a spreadsheet or an editor saved it. */
public final class TextFile {
    /** The largest file that is read, in megabytes. */
    private static final int LARGEST = 200;

    private static final int SNIFFED = 400;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFile() {}

    /** The text, composed (NFC), without a byte-order mark and with line feeds for line ends. */
    public static String read(Path file) {
        return text(bytes(file), Optional.empty());
    }

    public static Optional<String> readUnlessWorkbook(Path file) {
        return Optional.of(bytes(file))
                .filter(bytes -> !Workbook.isOne(bytes))
                .map(bytes -> text(bytes, Optional.empty()));
    }

    /** Whether some bytes can be read only by guessing a code page. */
    static boolean needsCodePage(byte[] bytes) {
        return wide(bytes).isEmpty()
                && StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                        .isError();
    }

    static String text(byte[] bytes, Optional<Charset> encoding) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\21à")) {
            throw new BadInputException("this is a workbook or an archive, not text");
        }
        String text = encoding.or(() -> wide(bytes))
                .map(known -> new String(bytes, known))
                .orElseGet(() -> decode(bytes));
        if (isBinary(text)) {
            throw new BadInputException("this is not a text file");
        }
        String clean = text.replace("\uFEFF", "")
                .replace("\0", "")
                .replace("\032", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (clean.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        return Normalizer.normalize(clean, Normalizer.Form.NFC);
    }

    /** Exports may hold a stray zero byte, or be padded with them. Binary files have control characters throughout. */
    private static boolean isBinary(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        return text.indexOf(0) >= 0
                && text.chars().limit(end).filter(c -> c < '\t').count() > 1 + end / 100;
    }

    static byte[] bytes(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException("this is a folder, not a file");
            }
            if (Files.size(file) > LARGEST * 1_000_000L) {
                throw new BadInputException("the file is larger than the limit of " + LARGEST + " MB");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(Faults.cause(e), e);
        }
    }

    private static Optional<Charset> wide(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // Latin text in UTF-16 has a zero in every other byte.
        if (Math.abs(zeros[0] - zeros[1]) > sniffed / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static String decode(byte[] bytes) {
        // Byte by byte, since a line pasted in from elsewhere must not change how the rest is read.
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }
}
