package org.isovol.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isovol.report.plot.Palette;

/** A figure of the reports on the screen, at whatever size it is given. */
public final class FigureView {
    private final Canvas control;
    private Optional<Painter> figure = Optional.empty();

    /** Draws a figure to fill an area. */
    @FunctionalInterface
    public interface Painter {
        void paint(org.isovol.report.plot.Canvas canvas, int width, int height, Palette palette);
    }

    public FigureView(Composite parent, String id) {
        control = Widgets.id(Widgets.fill(new Canvas(parent, SWT.NO_BACKGROUND)), id);
        SceneRenderer renderer = new SceneRenderer(control);
        control.addListener(SWT.Paint, event -> {
            int width = control.getClientArea().width;
            int height = control.getClientArea().height;
            Palette palette = Widgets.palette(control);
            if (width > 0 && height > 0) {
                renderer.paint(
                        event.gc,
                        palette,
                        canvas -> figure.ifPresent(shown -> shown.paint(canvas, width, height, palette)),
                        width,
                        height);
            }
        });
    }

    public Control control() {
        return control;
    }

    public void show(Optional<Painter> next) {
        figure = next;
        control.redraw();
    }
}
