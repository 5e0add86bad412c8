package org.isovol.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Overview;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.render.Drawing;
import org.isovol.report.plane.Layer;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlanePoint;
import org.isovol.report.plane.PlaneStyle;
import org.isovol.report.plane.Scene;
import org.isovol.report.plane.Viewport;
import org.isovol.report.plot.Frame;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexScales;
import org.isovol.retention.Range;

/** The report's figures of the plane. */
public final class PlaneFigures {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 460;

    private static final PlaneStyle WITH_LINE =
            new PlaneStyle(Set.of(Layer.PEAKS, Layer.CURVES, Layer.LABELS), 1, false, false, false);
    private static final PlaneStyle UNWRAPPED =
            new PlaneStyle(Set.of(Layer.PEAKS, Layer.CURVES), 1, false, false, false);

    private PlaneFigures() {}

    /** The peaks as the instrument shows them. A run of one dimension has a plane only if it was judged. */
    static Optional<Overview.Chart> chart(SortedPeaks peaks) {
        Plane plane = peaks.plane();
        if (plane.items().isEmpty()
                || !plane.isTwoDimensional() && peaks.review().judgedBy().isEmpty()) {
            return Optional.empty();
        }
        PlaneStyle style = plane.isTwoDimensional() ? PlaneStyle.REPORT : WITH_LINE;
        Viewport whole = plane.whole(style);
        Frame frame = plane.frames(WIDTH, HEIGHT, style, whole).getFirst();
        List<PlanePoint> line = scales(peaks)
                .filter(scales -> !plane.isTwoDimensional())
                .map(scales -> alkanes(scales.first(), whole.y()))
                .orElse(List.of());
        String caption =
                line.isEmpty() ? wrapped(peaks) : "A right name lies on the green line, which joins the n-alkanes.";
        return Optional.of(new Overview.Chart(
                figure(peaks, style, "The peaks by pile", caption),
                frame.x(),
                frame.y(),
                plane.isModulated() ? whole.y().to() : 0,
                line,
                plane.items()));
    }

    /** The fitted curves of the second dimension, if there are any. */
    public static Section curves(SortedPeaks peaks) {
        String heading = "Isovolatility curves";
        if (peaks.plane().items().isEmpty()
                || !peaks.plane().isTwoDimensional()
                || scales(peaks).flatMap(IndexScales::second).isEmpty()) {
            return Section.of(heading);
        }
        return Section.of(
                heading,
                figure(
                        peaks,
                        UNWRAPPED,
                        heading,
                        "Green lines are the isovolatility curves of the n-alkanes."
                                + (peaks.plane().isModulated()
                                        ? " Times are unwrapped; dashed lines mark whole modulation periods."
                                        : "")));
    }

    /** Empty unless the index-based model gave the verdicts. */
    private static Optional<IndexScales> scales(SortedPeaks peaks) {
        return peaks.review()
                .judgedBy()
                .flatMap(model ->
                        model instanceof IndexModel indexed ? Optional.of(indexed.scales()) : Optional.empty());
    }

    private static List<PlanePoint> alkanes(AlkaneTimes times, Range indices) {
        return IntStream.rangeClosed(
                        (int) Math.floor(Math.max(indices.from(), times.fitted().from()) / Units.CARBON),
                        (int) Math.ceil(Math.min(indices.to(), times.fitted().to()) / Units.CARBON))
                .mapToDouble(carbon -> (double) carbon * Units.CARBON)
                .mapToObj(index -> new PlanePoint(times.time(index), index, 0, 0))
                .toList();
    }

    private static String wrapped(SortedPeaks peaks) {
        long wrapped = peaks.rows().stream()
                .filter(row -> row.judgement().measured().wraps().orElse(0) > 0)
                .count();
        return wrapped == 0 ? "" : "Read as wrapped around: " + Numbers.count(wrapped, "peak") + ".";
    }

    private static Block.Figure figure(SortedPeaks peaks, PlaneStyle style, String description, String caption) {
        Drawing drawing = new Drawing(
                WIDTH,
                HEIGHT,
                description,
                canvas -> Scene.of(peaks.plane(), style).paint(canvas, WIDTH, HEIGHT));
        return new Block.Figure(List.of(drawing), true, peaks.legend(peaks.rows()), caption);
    }
}
