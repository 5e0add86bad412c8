package org.isovol.report.internal.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.report.internal.render.Drawing;
import org.isovol.report.plot.Symbol;

/** A part of a document, in terms that both a web page and a PDF can show. */
public sealed interface Block {
    /** How a paragraph stands out. */
    enum Tone {
        PLAIN,
        ASIDE,
        /** Text that is meant to be copied. */
        QUOTE
    }

    /** Running text. */
    record Paragraph(Tone tone, String text) implements Block {}

    /** A text with the symbol that it names. */
    record Key(Symbol symbol, String text) {}

    /** A large count with its meaning. */
    record Tile(int count, Key key, String meaning) {}

    /** Counts side by side. */
    record Tiles(List<Tile> tiles) implements Block {
        public Tiles {
            tiles = List.copyOf(tiles);
        }
    }

    /** One drawing across the page, or up to two side by side, above a legend and a caption. */
    record Figure(List<Drawing> drawings, boolean wide, List<Key> legend, String caption) implements Block {
        public Figure {
            drawings = List.copyOf(drawings);
            legend = List.copyOf(legend);
        }
    }

    /** Named values, in order. */
    record Facts(List<Map.Entry<String, String>> facts) implements Block {
        public Facts {
            facts = List.copyOf(facts);
        }

        public static Facts of(Map<String, String> ordered) {
            return new Facts(List.copyOf(ordered.entrySet()));
        }
    }

    /** What a column holds, which decides its alignment and width. */
    enum Kind {
        /** The row of the peak table, as a first column. It links an entry with the plane. */
        ROW,
        NUMBER,
        PLAIN,
        NAME,
        REASON,
        /** A last column that goes on a line below each row, for lack of room beside it. */
        BELOW;

        boolean isNumeric() {
            return this == ROW || this == NUMBER;
        }
    }

    /** A table's column. */
    record Heading(String text, Kind kind) {}

    /** A table's cell. */
    record Cell(String text, Optional<String> link) {
        public static Cell of(String text) {
            return new Cell(text, Optional.empty());
        }
    }

    /** Rows of cells. */
    record Grid(String id, List<Heading> headings, List<List<Cell>> rows) implements Block {
        public Grid {
            headings = List.copyOf(headings);
            rows = List.copyOf(rows);
        }

        boolean hasLineBelow() {
            return headings.getLast().kind() == Kind.BELOW;
        }

        /** The headings of the columns that stand side by side. */
        public List<Heading> columns() {
            return hasLineBelow() ? headings.subList(0, headings.size() - 1) : headings;
        }
    }
}
