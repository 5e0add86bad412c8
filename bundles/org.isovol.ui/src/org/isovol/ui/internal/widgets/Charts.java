package org.isovol.ui.internal.widgets;

import java.text.NumberFormat;
import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.isovol.report.plot.Palette;

/** Makes SWTChart's charts, and gives their axes the theme's colours. */
public final class Charts {
    private Charts() {}

    /** A chart without a legend that fills its cell of a grid. */
    public static Chart create(Composite parent, String id) {
        Chart chart = Widgets.id(Widgets.fill(new Chart(parent, SWT.NONE)), id);
        chart.getLegend().setVisible(false);
        // SWTChart sizes its axes before their labels have moved the plot area, which would misplace every point.
        chart.getPlotArea()
                .getControl()
                .addListener(
                        SWT.Resize,
                        event -> event.display.asyncExec(() -> {
                            if (!chart.isDisposed()) {
                                chart.updateLayout();
                                chart.redraw();
                            }
                        }));
        return chart;
    }

    public static void style(IAxis axis, Palette palette) {
        axis.getTitle().setFont(JFaceResources.getDialogFont());
        axis.getTitle().setForeground(Widgets.colour(palette.ink()));
        axis.getTick().setForeground(Widgets.colour(palette.muted()));
        axis.getTick().setTickMarkStepHint(36);
        axis.getTick().setFormat(NumberFormat.getInstance(Locale.ROOT));
        axis.getGrid().setForeground(Widgets.colour(palette.grid()));
    }
}
