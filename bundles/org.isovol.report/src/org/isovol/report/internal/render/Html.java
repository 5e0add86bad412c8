package org.isovol.report.internal.render;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A piece of HTML or SVG. Text that goes into it is escaped, unless it is itself {@code Html}. */
public final class Html {
    private static final String SLOT = "{}";

    /**
     * Markup longer than this is kept in pieces until the end, so that each enclosing element does not copy it again.
     */
    private static final int LONGEST_JOINED = 4096;

    private final List<String> pieces;

    private Html(String markup) {
        pieces = List.of(markup);
    }

    private Html(List<String> pieces, StringBuilder rest) {
        this.pieces = pieces;
        pieces.add(rest.toString());
    }

    private void appendTo(List<String> done, StringBuilder open) {
        if (pieces.size() == 1 && open.length() + pieces.getFirst().length() <= LONGEST_JOINED) {
            open.append(pieces.getFirst());
        } else {
            done.add(open.toString());
            open.setLength(0);
            done.addAll(pieces);
        }
    }

    private static void escape(String text, StringBuilder markup) {
        String clean = UserText.clean(text);
        for (int i = 0; i < clean.length(); i++) {
            char letter = clean.charAt(i);
            switch (letter) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                case '\'' -> markup.append("&#39;");
                case '\r' -> markup.append(' ');
                default -> markup.append(letter);
            }
        }
    }

    /**
     * Fills each {@code {}} of a template that the program wrote. Values that are {@code Html} go in as they are; all
     * others are escaped.
     */
    public static Html of(String template, Object... values) {
        StringBuilder markup = new StringBuilder(2 * template.length());
        List<String> done = new ArrayList<>(1);
        int from = 0;
        for (Object value : values) {
            int slot = template.indexOf(SLOT, from);
            if (slot < 0) {
                throw new IllegalArgumentException("the template takes fewer than " + values.length + " values");
            }
            markup.append(template, from, slot);
            if (value instanceof Html html) {
                html.appendTo(done, markup);
            } else {
                escape(String.valueOf(value), markup);
            }
            from = slot + SLOT.length();
        }
        if (template.indexOf(SLOT, from) >= 0) {
            throw new IllegalArgumentException("the template takes more than " + values.length + " values");
        }
        return new Html(done, markup.append(template, from, template.length()));
    }

    /** The parts on a line each. */
    public static Html join(Stream<Html> parts) {
        return new Sequence("\n").addAll(parts).html();
    }

    /** The parts with nothing between them, where a line end would only add a node to the page. */
    public static Html concat(Stream<Html> parts) {
        return new Sequence("").addAll(parts).html();
    }

    /** Markup that is gathered piece by piece. A figure's marks are too many to keep as an object each. */
    static final class Sequence {
        private final List<String> done = new ArrayList<>();
        private final StringBuilder open = new StringBuilder();
        private final String separator;
        private boolean started;

        Sequence(String separator) {
            this.separator = separator;
        }

        void add(Html part) {
            part.appendTo(done, open.append(started ? separator : ""));
            started = true;
        }

        private Sequence addAll(Stream<Html> parts) {
            parts.forEachOrdered(this::add);
            return this;
        }

        Html html() {
            return new Html(new ArrayList<>(done), open);
        }
    }

    public static Html empty() {
        return new Html("");
    }

    /** Markup that the program wrote, as it is. */
    public static Html trusted(String markup) {
        return new Html(markup);
    }

    @Override
    public String toString() {
        return String.join("", pieces);
    }

    /** Encodes piece by piece, since encoding a large page as one string needs five times its size in memory. */
    public byte[] utf8() {
        long size = pieces.stream()
                .mapToLong(piece -> piece.getBytes(StandardCharsets.UTF_8).length)
                .sum();
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size));
        pieces.forEach(piece -> bytes.put(piece.getBytes(StandardCharsets.UTF_8)));
        return bytes.array();
    }
}
