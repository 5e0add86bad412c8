package org.isovol.report.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which PDFBox carries, so that a report looks the same on a system without fonts. */
final class PdfFont {
    private final PDType0Font font;
    private final Map<Integer, Double> widths = new HashMap<>();

    private PdfFont(PDType0Font font) {
        this.font = font;
    }

    static PdfFont load(PDDocument document) throws IOException {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return new PdfFont(PDType0Font.load(document, in));
        }
    }

    PDType0Font font() {
        return font;
    }

    /** With a question mark for each character that the font lacks. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints()
                .map(letter -> Character.isWhitespace(letter) || letter == '\u00A0' ? ' ' : letter)
                .forEach(letter -> printable.appendCodePoint(width(letter) < 0 ? '?' : letter));
        return printable.toString();
    }

    double width(String text, double size) {
        return size * printable(text).codePoints().mapToDouble(this::width).sum();
    }

    /** Negative for a character that the font lacks. */
    private double width(int letter) {
        return widths.computeIfAbsent(letter, key -> {
            try {
                return font.getStringWidth(Character.toString(key)) / 1000.0;
            } catch (IOException | IllegalArgumentException lacking) {
                return -1.0;
            }
        });
    }

    /** Breaks a text after spaces and hyphens, and within a word only if that is wider than a line. */
    List<String> lines(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split("(?<=[\\s-])")) {
            for (String piece : width(word.strip(), size) > room
                    ? word.codePoints().mapToObj(Character::toString).toList()
                    : List.of(word)) {
                if (!line.isEmpty() && width((line + piece).stripTrailing(), size) > room) {
                    lines.add(line.toString().stripTrailing());
                    line.setLength(0);
                }
                line.append(piece);
            }
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }
}
