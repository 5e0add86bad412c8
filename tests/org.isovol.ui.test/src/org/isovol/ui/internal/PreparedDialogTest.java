package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.isovol.ui.internal.verdicts.PeakMenu;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The dialog of a peak's hits is built while the right-click's menu is open. */
class PreparedDialogTest extends WorkbenchCase {
    private static final String TITLE = "Validate identification";

    private Menu menu;
    private Shell prepared;

    private static Optional<Shell> dialog() {
        return Stream.of(Display.getDefault().getShells())
                .filter(shell -> TITLE.equals(shell.getText()))
                .findAny();
    }

    @BeforeEach
    void rightClick() {
        ui.openExample();
        ui.run(() -> ui.session().select(List.of(BUTANOATE)));
        menu = ui.get(ui.find(Table.class, "verdicts")::getMenu);
        ui.post(() -> menu.setVisible(true));
        prepared = ui.await("the prepared dialog", PreparedDialogTest::dialog);
        assertFalse(ui.get(prepared::isVisible));
    }

    @Test
    void theEntryShowsIt() {
        ui.post(() -> {
            menu.setVisible(false);
            menu.getItem(0).notifyListeners(SWT.Selection, new Event());
        });
        assertSame(prepared, ui.find(Shell.class, TITLE));
        ui.click("Close");
    }

    @Test
    void itIsDisposedOfIfTheMenuClosesWithoutThat() {
        ui.run(() -> menu.setVisible(false));
        ui.until("the end of the dialog", () -> dialog().isEmpty());
        assertTrue(prepared.isDisposed());
    }

    @Test
    void anotherPeakGetsADialogOfItsOwn() {
        ui.post(() -> {
            menu.setVisible(false);
            new PeakMenu(ui.session()).validate(BUTANOATE + 1);
        });
        Shell shown = ui.find(Shell.class, TITLE);
        assertTrue(prepared.isDisposed());
        assertSame(shown, ui.get(PreparedDialogTest::dialog).orElseThrow());
        ui.sees("Row " + (BUTANOATE + 2) + ":");
        ui.click("Close");
    }
}
