package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.isovol.screen.Screen;
import org.junit.jupiter.api.Test;

/** F1 and the Help button, on the views, in a wizard and in a dialog. */
class HelpEverywhereTest extends WorkbenchCase {
    @Test
    void everyViewHasAButtonAndF1() {
        ui.openExample();
        EPartService parts = ui.parts();
        for (MPartDescriptor view : ui.descriptors()) {
            boolean wasOpen = ui.get(() -> parts.findPart(view.getElementId()) != null);
            MPart part = ui.get(() -> parts.showPart(view.getElementId(), EPartService.PartState.ACTIVATE));
            List<Control> buttons = ui.get(() -> Screen.within((Control) part.getWidget())
                    .filter(control -> control instanceof Button button
                            && button.isVisible()
                            && button.getText().equals("Help"))
                    .toList());
            assertEquals(1, buttons.size(), view.getElementId());
            ui.run(() -> buttons.getFirst().notifyListeners(SWT.Selection, new Event()));
            String title = closeHelp();
            pressF1(ui.get(() -> ((Composite) part.getWidget()).getChildren()[0]));
            assertEquals(title, closeHelp());
            if (!wasOpen) {
                ui.run(() -> parts.hidePart(part, true));
            }
        }
    }

    @Test
    void aWizardPageHasAButtonAndF1() {
        ui.menu("Model", "Simulate under a method");
        Button cancel = ui.find(Button.class, "Cancel");
        ui.run(() -> Screen.within(cancel.getShell())
                .filter(ToolBar.class::isInstance)
                .filter(Control::isVisible)
                .forEach(bar -> ((ToolBar) bar).getItem(0).notifyListeners(SWT.Selection, new Event())));
        assertEquals("Simulating methods", closeHelp());
        pressF1(ui.find(Button.class, "Add a file…"));
        assertEquals("Simulating methods", closeHelp());
    }

    @Test
    void aDialogHasF1() {
        ui.menu("Edit", "Preferences");
        pressF1(ui.find(Button.class, "ok"));
        assertEquals("Workbench", closeHelp());
    }

    private void pressF1(Control control) {
        Event key = new Event();
        key.keyCode = SWT.F1;
        ui.run(() -> control.notifyListeners(SWT.KeyDown, key));
    }

    /** Returns the title of the page that it showed. */
    private String closeHelp() {
        Shell window = ui.find(Shell.class, "Isovol help");
        String title = ui.get(() -> Screen.within(window)
                .flatMap(control -> control instanceof StyledText text ? Stream.of(text.getText()) : Stream.empty())
                .findFirst()
                .orElseThrow());
        ui.run(window::close);
        return title;
    }
}
