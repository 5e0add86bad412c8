package org.isovol.io.internal.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;

/**
 * Reads a text file piece by piece, in whichever encoding Windows, a spreadsheet or an editor saved it. The text comes
 * without byte-order marks, and with line feeds for line ends.
 */
public final class TextFile extends Reader {
    /** How many bytes are examined to tell a file's kind and encoding. */
    static final int START = 1 << 16;

    private static final int UTF16_SAMPLE = 400;
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(START);
    private CharBuffer chars = CharBuffer.allocate(0);
    private boolean ended;
    private boolean codePageGuessed;

    /** The carriage returns that are held back until it is known whether a line feed follows. */
    private int pendingReturns;

    private TextFile(InputStream in, byte[] start, Optional<Charset> named) {
        this.in = in;
        decoder = named.or(() -> wideEncoding(start))
                .map(known -> known.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE))
                .orElseGet(StandardCharsets.UTF_8::newDecoder);
        bytes.put(start);
    }

    /** Starts reading a stream at its first byte, and refuses an empty or binary file. The caller closes the stream. */
    public static TextFile of(BufferedInputStream in, Optional<Charset> encoding) throws IOException {
        if (InputFiles.isWorkbook(in)) {
            throw new BadInputException("this is a workbook or an archive, not text");
        }
        byte[] start = in.readNBytes(START);
        TextFile text = new TextFile(in, start, encoding);
        String decoded = new String(start, text.decoder.charset());
        if (isBinary(decoded)) {
            throw new BadInputException("this is not a text file");
        }
        if (start.length < START && decoded.chars().allMatch(c -> isPadding(c) || Character.isWhitespace(c))) {
            throw new BadInputException("the file is empty");
        }
        return text;
    }

    /** Whether some of the bytes so far could be read only by guessing a code page. */
    public boolean isCodePageGuessed() {
        return codePageGuessed;
    }

    /** The next line without its end; nothing after the last. */
    public Optional<String> line(int number) throws IOException {
        StringBuilder line = new StringBuilder();
        while (fill()) {
            int from = chars.position();
            int to = from;
            while (to < chars.limit() && chars.get(to) != '\n') {
                to++;
            }
            if (line.append(chars.array(), from, to - from).length() > Limit.CELL_LENGTH.most()) {
                throw Limit.CELL_LENGTH.exceeded("line " + number + " has");
            }
            chars.position(Math.min(to + 1, chars.limit()));
            if (to < chars.limit()) {
                return Optional.of(line.toString());
            }
        }
        return Optional.of(line.toString()).filter(last -> !last.isEmpty());
    }

    /** Pushes text back, so that it is read before the rest of the file. */
    public void unread(String text) {
        chars = CharBuffer.wrap((text + chars).toCharArray());
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() {
        ended = true;
    }

    /** Letters and their accents as one character each (NFC), as Windows writes them and macOS does not. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private boolean fill() throws IOException {
        while (!chars.hasRemaining() && !ended) {
            int wanted = bytes.remaining();
            int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
            ended = count < wanted;
            bytes.position(bytes.position() + count).flip();
            CharBuffer raw = CharBuffer.allocate(bytes.remaining() * (int) Math.ceil(decoder.maxCharsPerByte()));
            // Only the bytes that are not UTF-8 are read as Windows-1252, so that one line pasted in from elsewhere
            // does not change how the rest is read.
            while (decoder.decode(bytes, raw, ended).isError()) {
                codePageGuessed = true;
                raw.put(new String(new byte[] {bytes.get()}, WINDOWS));
            }
            bytes.compact();
            chars = cleaned(raw.array(), raw.position());
        }
        return chars.hasRemaining();
    }

    /** Drops padding and turns every line end into LF. LF, CR LF, CR CR LF and a lone CR each end one line. */
    private CharBuffer cleaned(char[] raw, int length) {
        char[] clean = new char[length + 2];
        int count = 0;
        for (int i = 0; i < length; i++) {
            char c = raw[i];
            if (c == '\r' && pendingReturns < 2) {
                pendingReturns++;
            } else if (c == '\r') {
                clean[count++] = '\n';
            } else if (!isPadding(c)) {
                for (; pendingReturns > 0 && c != '\n'; pendingReturns--) {
                    clean[count++] = '\n';
                }
                pendingReturns = 0;
                clean[count++] = c;
            }
        }
        return CharBuffer.wrap(clean, 0, count);
    }

    private static boolean isPadding(int c) {
        return c == '\uFEFF' || c == 0 || c == '\032';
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

    /** UTF-16 or UTF-32, if a byte-order mark or the pattern of zero bytes shows it. */
    static Optional<Charset> wideEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(start.startsWith("ff") ? Charset.forName("UTF-32LE") : Charset.forName("UTF-32BE"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, UTF16_SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // Latin text in UTF-16 has a zero in every other byte.
        if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }
}
