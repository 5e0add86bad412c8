package org.isovol.report.plane;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.isovol.report.internal.render.ImageCanvas;
import org.isovol.report.internal.render.Plot;
import org.isovol.report.internal.render.SvgCanvas;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.report.plot.Palette;
import org.isovol.retention.Simulation;

/**
 * One view of a plane, which draws the same on the screen, into a picture file and in the report.
 *
 * @param selected the positions of the peaks that are ringed
 */
public record Scene(Plane plane, PlaneStyle style, Viewport view, Set<Integer> selected, Palette palette) {
    public Scene {
        selected = Set.copyOf(selected);
    }

    /** The whole plane in the light palette, as files show it. */
    public static Scene of(Plane plane, PlaneStyle style) {
        return new Scene(plane, style, plane.whole(style), Set.of(), Palette.LIGHT);
    }

    /** Draws the scene. The signal and the contours are left out on a canvas that cannot show pixels. */
    public void paint(Canvas canvas, int width, int height) {
        List<Frame> frames = plane.frames(width, height, style, view);
        for (int i = 0; i < frames.size(); i++) {
            boolean measured = i == 0;
            boolean simulated = i == frames.size() - 1;
            Plot plot = new Plot(canvas, frames.get(i), palette);
            plot.drawGrid();
            if (canvas instanceof Canvas.Raster raster && plane.isTwoDimensional()) {
                signals(raster, frames.get(i).box(), measured, simulated);
            }
            new PlaneMarks(
                            plane,
                            style,
                            selected,
                            palette,
                            plot,
                            canvas instanceof SvgCanvas && style.shows(Layer.LABELS))
                    .draw(measured, simulated);
            plot.drawAxes();
            if (style.sideBySide()) {
                plot.caption(measured ? "Measured" : "Simulated");
            }
        }
        if (style.shows(Layer.LEGEND)) {
            plane.legend(style, width).draw(canvas, palette, height);
        }
    }

    private void signals(Canvas.Raster canvas, Canvas.Box box, boolean measured, boolean simulated) {
        int columns = Math.max(1, (int) Math.round(box.width() * canvas.scale()));
        int rows = Math.max(1, (int) Math.round(box.height() * canvas.scale()));
        Function<Simulation, PixelField> gaussians = peaks -> PixelField.of(
                plane.wrapPeriod(style) > 0 ? peaks : peaks.unwrapped(), view.x(), columns, view.y(), rows);
        Simulation shapes = plane.content().measuredShapes();
        boolean underlay = measured
                && style.shows(Layer.SIGNAL)
                && (plane.signal().isPresent() || !shapes.rows().isEmpty());
        if (underlay) {
            PixelField field = plane.signal()
                    .map(signal -> signal.field(view.x(), columns, view.y(), rows))
                    .orElseGet(() -> gaussians.apply(shapes));
            canvas.picture(
                    box,
                    columns,
                    field.heat(palette.ink(), plane.signal().isPresent() ? 0.95 : 0.5, style.logarithmic()));
        }
        if (simulated && style.shows(Layer.CONTOURS)) {
            PixelField field = gaussians.apply(plane.content().simulated());
            canvas.picture(
                    box,
                    columns,
                    underlay
                            ? field.contours(palette.contour(), style.opacity(), style.logarithmic())
                            : field.heat(palette.contour(), style.opacity(), style.logarithmic()));
        }
    }

    public byte[] png(int width, int height) {
        ImageCanvas canvas = new ImageCanvas(width, height);
        forFile().paint(canvas, width, height);
        return canvas.png();
    }

    public byte[] svg(int width, int height) {
        SvgCanvas canvas = new SvgCanvas(width, height);
        forFile().paint(canvas, width, height);
        return canvas.file();
    }

    private Scene forFile() {
        return new Scene(plane, style, view, Set.of(), Palette.LIGHT);
    }
}
