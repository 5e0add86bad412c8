package org.isovol.ui.internal.help;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.swt.widgets.Shell;

/** Runs the {@link HelpCommand} that a menu item names in its first tag. */
public final class HelpHandler {
    @Execute
    public void execute(MWindow window, MMenuItem item) {
        HelpCommand.valueOf(item.getTags().getFirst()).run((Shell) window.getWidget());
    }
}
