package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.retention.Range;

/**
 * Adds "Validate identification" to the right-click menus of the host's chart and peak tables. The host registers
 * neither menu with the workbench and rebuilds both, so the entry is added each time that one opens.
 */
final class ContextMenus {

    private static final String ID = "validateIdentification";

    private final Host host;
    private final EditorLinks links;
    private final ValidateActions validating;
    private Optional<Control> clicked = Optional.empty();
    private Point pointer = new Point(0, 0);

    /** The chromatogram that was clicked on, and the way to its peak. */
    private record Click(EditorLink link, Function<LocatedPeakList, OptionalInt> peak) {}

    ContextMenus(Host host, EditorLinks links, ValidateActions validating) {
        this.host = host;
        this.links = links;
        this.validating = validating;
    }

    void start(Display display) {
        display.addFilter(SWT.MenuDetect, event -> {
            clicked = event.widget instanceof Control control ? Optional.of(control) : Optional.empty();
            pointer = new Point(event.x, event.y);
        });
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu
                    && clicked.filter(control -> !control.isDisposed() && control.getMenu() == menu)
                            .isPresent()) {
                Stream.of(menu.getItems())
                        .filter(item -> item.getData(ID) != null)
                        .forEach(MenuItem::dispose);
                afterOwnListeners(menu, clicked.get());
            }
        });
    }

    private void afterOwnListeners(Menu menu, Control control) {
        menu.addListener(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                menu.removeListener(SWT.Show, this);
                FaultGuard.logFaults(() -> clickOn(control).ifPresent(click -> add(menu, click)));
            }
        });
    }

    private void add(Menu menu, Click click) {
        if (menu.getItemCount() > 0) {
            new MenuItem(menu, SWT.SEPARATOR, 0).setData(ID, true);
        }
        MenuItem item = new MenuItem(menu, SWT.PUSH, 0);
        item.setData(ID, true);
        item.setText(HostUiMessages.ContextMenus_validateIdentification);
        item.addListener(
                SWT.Selection,
                event -> FaultGuard.showFaults(HostUiMessages.ContextMenus_validateIdentification, () -> {
                    if (!links.active().equals(Optional.of(click.link()))) {
                        links.activate(click.link());
                    }
                    validating.validatePeak(click.link(), click.peak());
                }));
        validating.prepare(click.link(), click.peak(), menu);
    }

    private Optional<Click> clickOn(Control control) {
        if (control instanceof Table table) {
            return Stream.of(table.getSelection())
                    .flatMap(item -> host.peak(item.getData()).stream())
                    .findFirst()
                    .flatMap(peak -> links.active().map(link -> new Click(link, placed -> placed.position(peak))));
        }
        return links.at(control).map(link -> {
            Range times = link.overlay().orElseThrow().timesAt(pointer);
            return new Click(link, placed -> placed.nearest(times));
        });
    }
}
