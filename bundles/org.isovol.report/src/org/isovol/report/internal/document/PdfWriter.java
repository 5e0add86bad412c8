package org.isovol.report.internal.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.isovol.report.internal.render.UserText;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Palette;

/** A document as PDF. */
public final class PdfWriter {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final PdfCanvas.TextStyle BODY = new PdfCanvas.TextStyle(9, PALETTE.ink(), false);
    private static final PdfCanvas.TextStyle SMALL = new PdfCanvas.TextStyle(8, PALETTE.muted(), false);
    private static final PdfCanvas.TextStyle HEADING = new PdfCanvas.TextStyle(12, PALETTE.ink(), true);
    private static final PdfCanvas.TextStyle TITLE = new PdfCanvas.TextStyle(18, PALETTE.ink(), true);
    private static final double GAP = 6;

    /** The room that must follow a heading, for a first block that can be split. */
    private static final double ROOM_BELOW_HEADING = 90;

    private final PdfFont font;
    private final PdfPages pages;

    private PdfWriter(PdfFont font, PdfPages pages) {
        this.font = font;
        this.pages = pages;
    }

    public static byte[] write(Document document) {
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle("Isovol: " + UserText.clean(document.title()));
            PdfFont font = PdfFont.load(pdf);
            try (PdfPages pages = new PdfPages(pdf, font, document.title())) {
                PdfWriter writer = new PdfWriter(font, pages);
                writer.text(Document.SUBTITLE, 0, SMALL);
                writer.text(document.title(), 0, TITLE);
                document.overview().ifPresent(writer::overview);
                document.sections().forEach(writer::section);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void overview(Overview overview) {
        pages.skip(GAP);
        overview.refusal().ifPresent(why -> text(why, 0, new PdfCanvas.TextStyle(BODY.size(), BODY.colour(), true)));
        tiles(overview.counts());
        overview.plane().map(Overview.Chart::figure).ifPresent(this::figure);
        pages.skip(GAP);
        overview.caveats().forEach(caveat -> text("• " + caveat, 0, SMALL));
        overview.lists().forEach(this::section);
    }

    private void section(Section section) {
        pages.skip(GAP);
        pages.ensureRoom(HEADING.leading()
                + GAP
                + (section.blocks().getFirst() instanceof Block.Figure figure
                        ? height(figure) + 4 * SMALL.leading()
                        : ROOM_BELOW_HEADING));
        text(section.heading(), 0, HEADING);
        pages.take(GAP)
                .line(
                        List.of(new Canvas.Point(0, 1), new Canvas.Point(PdfPages.WIDTH, 1)),
                        Canvas.Pen.solid(PALETTE.grid(), 0.8));
        for (Block block : section.blocks()) {
            switch (block) {
                case Block.Paragraph paragraph -> paragraph(paragraph);
                case Block.Tiles tiles -> tiles(tiles);
                case Block.Figure figure -> figure(figure);
                case Block.Facts facts -> facts(facts);
                case Block.Grid grid -> new PdfGrid(grid, font).write(pages);
            }
            pages.skip(GAP);
        }
    }

    private void text(String text, double indent, PdfCanvas.TextStyle type) {
        for (String line : font.lines(text, type.size(), PdfPages.WIDTH - indent)) {
            pages.take(type.leading()).text(new Canvas.Point(indent, type.size()), line, Canvas.Anchor.START, type);
        }
    }

    private void paragraph(Block.Paragraph paragraph) {
        text(paragraph.text(), 0, paragraph.tone() == Block.Tone.ASIDE ? SMALL : BODY);
    }

    private void tiles(Block.Tiles tiles) {
        PdfCanvas canvas = pages.take(38);
        for (int i = 0; i < tiles.tiles().size(); i++) {
            Block.Tile tile = tiles.tiles().get(i);
            double left = i * PdfPages.WIDTH / tiles.tiles().size();
            String count = String.valueOf(tile.count());
            canvas.text(new Canvas.Point(left, 19), count, Canvas.Anchor.START, TITLE);
            key(canvas, new Canvas.Point(left + font.width(count, TITLE.size()) + GAP, 19), tile.key(), BODY);
            canvas.text(
                    new Canvas.Point(left, 32),
                    tile.meaning(),
                    Canvas.Anchor.START,
                    new PdfCanvas.TextStyle(7, PALETTE.muted(), false));
        }
    }

    /** Draws a symbol with its text, and returns their width. */
    private double key(PdfCanvas canvas, Canvas.Point at, Block.Key key, PdfCanvas.TextStyle type) {
        canvas.inset(new Canvas.Point(at.x() + 4, at.y() - type.size() / 3), 0.7)
                .mark(new Canvas.Point(0, 0), key.symbol(), PALETTE, "");
        canvas.text(new Canvas.Point(at.x() + 11, at.y()), key.text(), Canvas.Anchor.START, type);
        return 11 + font.width(key.text(), type.size());
    }

    private static double scale(Block.Figure figure) {
        return PdfPages.WIDTH
                / (figure.wide() ? 1 : 2)
                / figure.drawings().getFirst().width();
    }

    private static double height(Block.Figure figure) {
        return scale(figure) * figure.drawings().getFirst().height();
    }

    private void figure(Block.Figure figure) {
        PdfCanvas canvas = pages.take(height(figure));
        for (int i = 0; i < figure.drawings().size(); i++) {
            figure.drawings()
                    .get(i)
                    .painter()
                    .accept(canvas.inset(new Canvas.Point(i * PdfPages.WIDTH / 2, 0), scale(figure)));
        }
        if (!figure.legend().isEmpty()) {
            PdfCanvas strip = pages.take(SMALL.leading() + 2);
            double left = 0;
            for (Block.Key key : figure.legend()) {
                left += key(strip, new Canvas.Point(left, SMALL.size()), key, SMALL) + 2 * GAP;
            }
        }
        text(figure.caption(), 0, SMALL);
    }

    private void facts(Block.Facts facts) {
        double widest = facts.facts().stream()
                .mapToDouble(fact -> font.width(fact.getKey(), BODY.size()))
                .max()
                .orElse(0);
        facts.facts().forEach(fact -> fact(fact, Math.min(widest + 2 * GAP, PdfPages.WIDTH / 3)));
    }

    private void fact(Map.Entry<String, String> fact, double indent) {
        pages.ensureRoom(BODY.leading());
        pages.take(0)
                .text(
                        new Canvas.Point(0, BODY.size()),
                        fact.getKey(),
                        Canvas.Anchor.START,
                        new PdfCanvas.TextStyle(BODY.size(), PALETTE.muted(), false));
        text(fact.getValue(), indent, BODY);
        pages.skip(2);
    }
}
