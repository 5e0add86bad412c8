package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

/** The manual in its window. */
class HelpWindowTest extends WorkbenchCase {
    @Test
    void aLinkLeadsToItsHeadingAndBackReturns() {
        ui.menu("Help", "Glossary");
        StyledText paragraph = ui.find(StyledText.class, ui.sees("Assigned by a language model"));
        ui.screenshot("help-glossary");
        ui.run(() -> {
            Point link = paragraph.getLocationAtOffset(paragraph.getText().indexOf("and sources"));
            Event click = new Event();
            click.button = 1;
            click.x = link.x + 2;
            click.y = link.y + 2;
            paragraph.notifyListeners(SWT.MouseUp, click);
        });

        StyledText heading = ui.find(StyledText.class, "Data and methods");
        Shell window = ui.find(Shell.class, "Isovol help");
        assertTrue(ui.get(() -> window.getBounds().contains(heading.toDisplay(0, 0))));
        ui.click("Back");
        ui.sees("Agreement in retention never proves an identity");
        assertEquals(false, ui.isEnabled("Back"));
    }

    @Test
    void tabAndEnterFollowALink() {
        ui.menu("Help", "Manual");
        StyledText paragraph = ui.find(StyledText.class, ui.sees("If you are new to it"));
        ui.run(() -> {
            paragraph.traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
            paragraph.traverse(SWT.TRAVERSE_RETURN, new Event());
        });
        ui.sees("simulated export");
    }

    @Test
    void aboutGivesTheVersionAndTheLicences() {
        ui.menu("Help", "About Isovol");
        ui.sees("Version " + FrameworkUtil.getBundle(getClass()).getVersion());
        ui.sees("Eclipse Public License 2.0");
        ui.sees("Chemistry Development Kit");
        ui.screenshot("help-about");
    }
}
