package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Offers the host's peak identifiers at the pointer. They are entries of its chart's right-click menu. */
final class IdentifierMenu {

    /** The host's name for the submenu, as it is in English. */
    private static final String CATEGORY = "Peak Identifier";

    private IdentifierMenu() {}

    /** Opens a copy of that submenu or, in a host that has none of that name, the chart's whole menu. */
    static void open(Control plot) {
        Optional.ofNullable(plot.getMenu()).ifPresent(all -> {
            Menu shown = Stream.of(all.getItems())
                    .filter(item -> item.getMenu() != null && CATEGORY.equalsIgnoreCase(item.getText()))
                    .findFirst()
                    .map(item -> copy(plot, item.getMenu()))
                    .orElse(all);
            shown.setVisible(true);
        });
    }

    private static Menu copy(Control plot, Menu original) {
        Menu menu = new Menu(plot);
        for (MenuItem entry : original.getItems()) {
            MenuItem item = new MenuItem(menu, entry.getStyle());
            item.setText(entry.getText());
            item.addListener(SWT.Selection, event -> {
                if (!entry.isDisposed()) {
                    entry.notifyListeners(SWT.Selection, new Event());
                }
            });
        }
        original.addListener(SWT.Dispose, event -> event.display.asyncExec(menu::dispose));
        return menu;
    }
}
