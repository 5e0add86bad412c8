package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** The submenus of the host's Isovol menu that lead to the help and to the views. */
class HostHelpTest extends HostCase {
    @Test
    void aboutGivesTheVersionAndTheLicence() {
        MenuItem about = ui.get(() -> item(submenu("Help"), "About Isovol"));
        ui.post(() -> about.notifyListeners(SWT.Selection, new Event()));
        ui.sees("Version 0.");
        ui.sees("Eclipse Public License 2.0");
        Shell help = ui.find(Shell.class, "Isovol help");
        ui.run(help::close);
    }

    @Test
    void theViewsAreListedByTheirNames() {
        List<String> names = ui.get(() ->
                Stream.of(submenu("Show").getItems()).map(MenuItem::getText).toList());
        assertTrue(names.containsAll(List.of("Validation", "Index prediction")), names.toString());
    }

    private static Menu submenu(String name) {
        Menu bar = Stream.of(Display.getDefault().getShells())
                .flatMap(shell -> Stream.ofNullable(shell.getMenuBar()))
                .findFirst()
                .orElseThrow();
        return opened(item(opened(item(bar, "Isovol")), name));
    }

    private static Menu opened(MenuItem item) {
        item.getMenu().notifyListeners(SWT.Show, new Event());
        return item.getMenu();
    }

    private static MenuItem item(Menu menu, String text) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }
}
