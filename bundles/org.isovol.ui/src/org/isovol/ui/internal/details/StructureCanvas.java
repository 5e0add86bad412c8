package org.isovol.ui.internal.details;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isovol.report.plot.Palette;
import org.isovol.structure.prediction.MolecularStructure;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.widgets.Widgets;

/** Shows a structure drawing, which is made off the UI thread and shrunk to fit. */
public final class StructureCanvas {
    private static final int WHITE = 255;

    private final Canvas canvas;
    private final LatestJob drawing;
    private final int width;
    private final int height;
    private Optional<Image> image = Optional.empty();
    private String remark = "";

    private record Drawing(Optional<ImageData> pixels, Optional<String> description) {}

    /** The size is that of the drawing, in pixels. */
    public StructureCanvas(Composite parent, String id, BackgroundJobs jobs, int width, int height) {
        this.width = width;
        this.height = height;
        canvas = Widgets.fill(Widgets.id(new Canvas(parent, SWT.DOUBLE_BUFFERED), id));
        drawing = new LatestJob(jobs);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> {
            drawing.cancel();
            image.ifPresent(Image::dispose);
        });
    }

    public Control control() {
        return canvas;
    }

    /** The structure is sought off the UI thread too, which can take seconds. */
    public void show(Supplier<Optional<MolecularStructure>> structure) {
        set(new Drawing(Optional.empty(), Optional.empty()), "");
        Palette palette = Widgets.palette(canvas);
        drawing.start(
                DetailsMessages.StructureCanvas_drawingTheStructure,
                () -> draw(structure.get(), palette),
                outcome -> outcome.value()
                        .ifPresent(drawn -> set(
                                drawn,
                                drawn.pixels().isPresent() ? "" : DetailsMessages.StructureCanvas_noStructureDraw)));
    }

    private Drawing draw(Optional<MolecularStructure> structure, Palette palette) {
        return new Drawing(
                structure
                        .flatMap(known -> known.png(width, height))
                        .map(png -> new ImageData(new ByteArrayInputStream(png)))
                        .map(light -> palette == Palette.DARK ? darkened(light) : light),
                structure.map(known -> known.description() + "\n" + known.smiles()));
    }

    /** Inverts each pixel's lightness and keeps its hue, so that atoms have their usual colours on a dark ground. */
    private static ImageData darkened(ImageData light) {
        ImageData dark = new ImageData(light.width, light.height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < light.height; y++) {
            for (int x = 0; x < light.width; x++) {
                RGB own = light.palette.getRGB(light.getPixel(x, y));
                int least = Math.min(own.red, Math.min(own.green, own.blue));
                int shift = WHITE - Math.max(own.red, Math.max(own.green, own.blue));
                int ink = (own.red - least + shift) << 16 | (own.green - least + shift) << 8 | own.blue - least + shift;
                // Pure blue is hard to read on a dark ground, so every ink is lightened.
                int lighter = Palette.mix(ink, Palette.DARK.ink(), 0.4);
                dark.setPixel(x, y, Palette.mix(lighter, Palette.DARK.background(), (double) least / WHITE));
            }
        }
        return dark;
    }

    private void set(Drawing drawn, String words) {
        image.ifPresent(Image::dispose);
        image = drawn.pixels().map(pixels -> new Image(canvas.getDisplay(), pixels));
        remark = words;
        canvas.setData(drawn.pixels().orElse(null));
        canvas.setToolTipText(drawn.description().orElse(null));
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Widgets.colour(Widgets.palette(canvas).background()));
        gc.fillRectangle(area);
        gc.setForeground(Widgets.colour(Widgets.palette(canvas).muted()));
        Point extent = gc.stringExtent(remark);
        gc.drawString(remark, (area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
        image.ifPresent(picture -> {
            double scale = Math.min(1, Math.min((double) area.width / width, (double) area.height / height));
            int wide = (int) (scale * width);
            int high = (int) (scale * height);
            Rectangle whole = picture.getBounds();
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(
                    picture,
                    0,
                    0,
                    whole.width,
                    whole.height,
                    (area.width - wide) / 2,
                    (area.height - high) / 2,
                    wide,
                    high);
        });
    }
}
