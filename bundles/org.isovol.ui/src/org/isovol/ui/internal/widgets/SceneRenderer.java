package org.isovol.ui.internal.widgets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.isovol.report.plane.Scene;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Palette;

/** Puts a scene on a control, at the screen's full resolution. */
public final class SceneRenderer {
    private static final double POINTS_PER_INCH = 72;

    private record Size(int width, int height, int zoom, Palette palette) {}

    private final Control control;
    private final Font font;
    private final Map<Size, PixelCanvas> canvas = new HashMap<>();

    public SceneRenderer(Control control) {
        this.control = control;
        int height = (int) Math.round(Canvas.FONT_SIZE * POINTS_PER_INCH / (Util.isMac() ? POINTS_PER_INCH : 96));
        font = new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(control.getFont()).setHeight(height));
    }

    public void paint(GC gc, Scene scene, int width, int height) {
        paint(gc, scene.palette(), surface -> scene.paint(surface, width, height), width, height);
    }

    void paint(GC gc, Palette palette, Consumer<Canvas> painter, int width, int height) {
        Set<PixelCanvas> drawn = new HashSet<>();
        ImageDataProvider pixels = zoom -> {
            Size size = new Size(width, height, zoom, palette);
            canvas.keySet().retainAll(Set.of(size));
            PixelCanvas surface = canvas.computeIfAbsent(size, key -> new PixelCanvas(width, height, zoom / 100.0));
            if (drawn.add(surface)) {
                surface.clear(palette.background());
                painter.accept(surface);
            }
            return surface.imageData();
        };
        Image image = new Image(control.getDisplay(), pixels);
        try {
            gc.drawImage(image, 0, 0);
        } finally {
            image.dispose();
        }
        gc.setFont(font);
        int ascent = gc.getFontMetrics().getAscent();
        canvas.values().forEach(surface -> surface.captions().forEach(caption -> write(gc, caption, ascent)));
    }

    private static void write(GC gc, PixelCanvas.Caption caption, int ascent) {
        gc.setForeground(Widgets.colour(caption.colour()));
        int before = caption.anchor() == Canvas.Anchor.START
                ? 0
                : (int) (caption.anchor().share() * gc.stringExtent(caption.text()).x);
        int x = (int) Math.round(caption.at().x());
        int y = (int) Math.round(caption.at().y());
        if (caption.anchor() != Canvas.Anchor.UPRIGHT) {
            gc.drawString(caption.text(), x - before, y - ascent, true);
            return;
        }
        // In a low plot the title is longer than its axis, and moves down so that its end stays in sight.
        Transform turn = new Transform(gc.getDevice(), 0, -1, 1, 0, x, Math.max(y, before + 1));
        try {
            gc.setTransform(turn);
            gc.drawString(caption.text(), -before, -ascent, true);
            gc.setTransform(null);
        } finally {
            turn.dispose();
        }
    }
}
