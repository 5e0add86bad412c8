package org.isovol.doubles;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.chemclipse.model.core.IScan;
import org.eclipse.chemclipse.model.selection.IChromatogramSelection;
import org.eclipse.chemclipse.ux.extension.ui.editors.IChromatogramEditor;
import org.eclipse.chemclipse.ux.extension.xxd.ui.swt.editors.ExtendedChromatogramUI;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.osgi.service.event.EventHandler;

/**
 * An editor that behaves as the host's does: a chart in milliseconds with a plain menu, a peak table whose menu is
 * filled anew for each click, and the same events.
 */
public final class FakeEditor implements IChromatogramEditor {

    public static final String CHROMATOGRAM = "chromatogram/xxd/load/chromatogramselection";
    public static final String PEAK = "peak/xxd/update/selection";
    public static final String UPDATE = "editor/chromatogram/update";

    private final FakeChromatogram chromatogram;
    private final IEventBroker broker;
    private final Chart chart;
    private final Table table;

    @Inject
    public FakeEditor(Composite parent, MPart part, IEventBroker broker) {
        this.broker = broker;
        chromatogram = (FakeChromatogram) part.getTransientData().get(CHROMATOGRAM);
        Composite widget = new ExtendedChromatogramUI(parent, chromatogram);
        widget.setLayout(new FillLayout(SWT.VERTICAL));
        chart = new Chart(widget, SWT.NONE);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        ISeries<?> series = chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "signal");
        List<IScan> scans = IntStream.range(0, chromatogram.getScans().size() / 8)
                .mapToObj(i -> chromatogram.getScans().get(8 * i))
                .toList();
        series.setXSeries(scans.stream().mapToDouble(IScan::getRetentionTime).toArray());
        series.setYSeries(scans.stream().mapToDouble(IScan::getTotalSignal).toArray());
        ((ILineSeries<?>) series).setSymbolType(ILineSeries.PlotSymbolType.NONE);
        ((ILineSeries<?>) series).setLineColor(new Color(200, 200, 200));
        chart.getAxisSet().adjustRange();
        Control plot = chart.getPlotArea().getControl();
        plot.setMenu(new Menu(plot));
        new MenuItem(plot.getMenu(), SWT.PUSH).setText("Reset chart");
        MenuItem identifiers = new MenuItem(plot.getMenu(), SWT.CASCADE);
        identifiers.setText("Peak Identifier");
        identifiers.setMenu(new Menu(identifiers));
        MenuItem search = new MenuItem(identifiers.getMenu(), SWT.PUSH);
        search.setText("Library search");
        search.addListener(SWT.Selection, event -> SimulatedRun.identify(chromatogram));

        table = new Table(widget, SWT.SINGLE);
        for (FakePeak peak : chromatogram.getPeaks()) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(String.valueOf(peak.getRetentionTimeAtPeakMaximum()));
            item.setData(peak);
        }
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> manager.add(new Action("Delete peak") {}));
        table.setMenu(menu.createContextMenu(table));

        EventHandler update = event -> part.setDirty(chromatogram.getModCount() != 0);
        broker.subscribe(UPDATE, update);
        widget.addListener(SWT.Dispose, event -> {
            broker.unsubscribe(update);
            broker.send(PEAK, null);
            broker.send(CHROMATOGRAM, null);
        });
    }

    @Focus
    public void announce() {
        broker.send(CHROMATOGRAM, chromatogram);
    }

    /** As a click on a peak does. */
    public void select(FakePeak peak) {
        chromatogram.setSelectedPeak(peak);
        table.setSelection(chromatogram.getPeaks().indexOf(peak));
        broker.send(PEAK, peak);
    }

    /** As a processing step does when it has changed the chromatogram. */
    public void processed() {
        chromatogram.setDirty(true);
        announce();
    }

    public Chart chart() {
        return chart;
    }

    public Table table() {
        return table;
    }

    @Override
    public IChromatogramSelection getChromatogramSelection() {
        return chromatogram;
    }
}
