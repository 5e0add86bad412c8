package org.isovol.ui;

import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;

/** The colours and symbols of the views, for drawing on a workstation's own chart. They live as long as the chart. */
public final class ChartStyle {
    private final Control chart;
    private final VerdictIcons icons;

    public ChartStyle(Control chart) {
        this.chart = chart;
        icons = new VerdictIcons(chart);
    }

    /** One of the colours of the light or the dark palette, whichever suits the chart's background. */
    public Color colour(ToIntFunction<Palette> which) {
        return Widgets.colour(which.applyAsInt(Widgets.palette(chart)));
    }

    public Image icon(Symbol symbol) {
        return icons.of(symbol);
    }
}
