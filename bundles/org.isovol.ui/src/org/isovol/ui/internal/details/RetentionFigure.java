package org.isovol.ui.internal.details;

import java.util.List;
import java.util.function.DoubleFunction;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Canvas.Anchor;
import org.isovol.report.plot.Canvas.Pen;
import org.isovol.report.plot.Canvas.Point;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.ui.internal.verdicts.Explanation;
import org.isovol.ui.internal.widgets.FigureView;
import org.isovol.validation.Thresholds;

/**
 * Measured against expected, on a scale of standard deviations for each dimension. The bar covers the consistent
 * positions, and its thin ends the doubtful ones.
 */
record RetentionFigure(PeakRow row, Thresholds thresholds) implements FigureView.Painter {
    /** Of one dimension, in points. */
    private static final int HEIGHT = 42;

    private static final int MARGIN = 8;

    /** The room right of the scale, for the deviation in words. */
    private static final int WORDS = 110;

    /** The scale reaches this many times as far as the score for rejected. */
    private static final double REACH = 1.5;

    int height() {
        return dimensions() * HEIGHT + MARGIN / 2;
    }

    private int dimensions() {
        return row.measured(2).isPresent() ? 2 : 1;
    }

    @Override
    public void paint(Canvas canvas, int width, int height, Palette palette) {
        for (int dimension = 1; dimension <= dimensions(); dimension++) {
            int top = (dimension - 1) * HEIGHT;
            canvas.text(new Point(MARGIN, top + 17), times(dimension), Anchor.START, palette.ink());
            scale(canvas, dimension, width, top + 31, palette);
        }
    }

    private String times(int dimension) {
        return (dimension == 1
                        ? DetailsMessages.RetentionFigure_first + " "
                        : DetailsMessages.RetentionFigure_second + " ")
                + Explanation.times(row, dimension);
    }

    private void scale(Canvas canvas, int dimension, int width, double y, Palette palette) {
        if (row.deviation(dimension).isEmpty()) {
            canvas.text(
                    new Point(MARGIN, y + 3),
                    DetailsMessages.RetentionFigure_notJudgedDimension,
                    Anchor.START,
                    palette.muted());
            return;
        }
        double z = row.deviation(dimension).getAsDouble();
        double reach = REACH * thresholds.rejected();
        double half = (width - WORDS) / 2.0 - 2 * MARGIN;
        DoubleFunction<Point> at = score -> new Point(2 * MARGIN + half * (1 + score / reach), y);
        int bar = Palette.mix(palette.background(), palette.muted(), 0.35);
        canvas.line(List.of(at.apply(-reach), at.apply(reach)), Pen.solid(bar, 1));
        canvas.line(List.of(at.apply(-thresholds.rejected()), at.apply(thresholds.rejected())), Pen.solid(bar, 5));
        canvas.line(List.of(at.apply(-thresholds.doubtful()), at.apply(thresholds.doubtful())), Pen.solid(bar, 14));
        double centre = at.apply(0).x();
        canvas.line(List.of(new Point(centre, y - 7), new Point(centre, y + 7)), Pen.solid(palette.muted(), 1));
        canvas.mark(at.apply(Math.clamp(z, -reach, reach)), Symbol.of(thresholds.verdict(Math.abs(z))), palette, "");
        canvas.text(new Point(width - WORDS, y + 4), Explanation.deviation(z), Anchor.START, palette.ink());
    }
}
