package org.isovol.report.internal.document;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Cancellation;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Palette;

/** Sets a table on PDF pages, with its header on each. */
final class PdfGrid {
    private static final double PADDING = 2.5;

    /** In ems: longer words than this wrap, and leave the room to the names. */
    private static final double WIDEST_PLAIN = 7;

    private static final int MOST_LINES = 40;

    private final Block.Grid grid;
    private final PdfFont font;
    private final PdfCanvas.TextStyle type;
    private final double[] widths;

    PdfGrid(Block.Grid grid, PdfFont font) {
        this.grid = grid;
        this.font = font;
        type = new PdfCanvas.TextStyle(grid.columns().size() > 9 ? 6.5 : 8, Palette.LIGHT.ink(), false);
        widths = IntStream.range(0, grid.columns().size())
                .mapToDouble(this::naturalWidth)
                .toArray();
        double[] shares = grid.columns().stream()
                .mapToDouble(heading -> share(heading.kind()))
                .toArray();
        double spare = Math.max(PdfPages.WIDTH - Arrays.stream(widths).sum(), 0)
                / Math.max(Arrays.stream(shares).sum(), 1);
        Arrays.setAll(widths, i -> widths[i] + spare * shares[i]);
    }

    /** Names and reasons share the room that the other columns leave. */
    private static double share(Block.Kind kind) {
        return switch (kind) {
            case NAME -> 2;
            case REASON, BELOW -> 4;
            case ROW, NUMBER, PLAIN -> 0;
        };
    }

    private double naturalWidth(int column) {
        Block.Heading heading = grid.columns().get(column);
        double title = Stream.of(heading.text().split(" "))
                .mapToDouble(word -> font.width(word, type.size()))
                .max()
                .orElse(0);
        double cells = share(heading.kind()) > 0
                ? 0
                : grid.rows().stream()
                        .map(row -> row.get(column))
                        .mapToDouble(cell -> font.width(cell.text(), type.size()))
                        .max()
                        .orElse(0);
        return Math.min(Math.max(title, cells), WIDEST_PLAIN * type.size()) + 2 * PADDING + 1;
    }

    void write(PdfPages pages) {
        List<Block.Cell> header = grid.columns().stream()
                .map(heading -> Block.Cell.of(heading.text()))
                .toList();
        pages.ensureRoom(height(header)
                + grid.rows().stream().limit(1).mapToDouble(this::height).sum());
        row(pages, header, true);
        for (List<Block.Cell> row : grid.rows()) {
            Cancellation.check();
            if (pages.ensureRoom(height(row))) {
                row(pages, header, true);
            }
            row(pages, row, false);
        }
    }

    private List<String> lines(List<Block.Cell> row, int column) {
        return font.lines(row.get(column).text(), type.size(), widths[column] - 2 * PADDING).stream()
                .limit(MOST_LINES)
                .toList();
    }

    private int mostLines(List<Block.Cell> row) {
        return IntStream.range(0, widths.length)
                .map(column -> lines(row, column).size())
                .max()
                .orElse(1);
    }

    /** The lines of a reason that goes below its row, from the second column on. */
    private List<String> below(List<Block.Cell> row) {
        return row.size() == widths.length || row.getLast().text().isEmpty()
                ? List.of()
                : font.lines(row.getLast().text(), type.size(), PdfPages.WIDTH - widths[0] - 2 * PADDING).stream()
                        .limit(MOST_LINES / 2)
                        .toList();
    }

    private double height(List<Block.Cell> row) {
        return 2 * PADDING + type.leading() * (mostLines(row) + below(row).size());
    }

    private void row(PdfPages pages, List<Block.Cell> row, boolean header) {
        double height = height(row);
        PdfCanvas canvas = pages.take(height);
        PdfCanvas.TextStyle face = new PdfCanvas.TextStyle(type.size(), type.colour(), header);
        double left = 0;
        for (int column = 0; column < widths.length; column++) {
            boolean number = grid.columns().get(column).kind().isNumeric();
            double x = number ? left + widths[column] - PADDING : left + PADDING;
            double y = PADDING + type.size();
            for (String line : lines(row, column)) {
                canvas.text(new Canvas.Point(x, y), line, number ? Canvas.Anchor.END : Canvas.Anchor.START, face);
                y += type.leading();
            }
            left += widths[column];
        }
        PdfCanvas.TextStyle muted = new PdfCanvas.TextStyle(type.size(), Palette.LIGHT.muted(), false);
        double y = PADDING + type.size() + type.leading() * mostLines(row);
        for (String line : below(row)) {
            canvas.text(new Canvas.Point(widths[0] + PADDING, y), line, Canvas.Anchor.START, muted);
            y += type.leading();
        }
        canvas.line(
                List.of(new Canvas.Point(0, height), new Canvas.Point(PdfPages.WIDTH, height)),
                Canvas.Pen.solid(Palette.LIGHT.muted(), 0.4).faded(header ? 1 : 0.35));
    }
}
