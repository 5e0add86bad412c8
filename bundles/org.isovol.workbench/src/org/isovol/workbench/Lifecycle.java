package org.isovol.workbench;

import java.nio.file.Path;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.widgets.Shell;
import org.isovol.ui.internal.Opening;
import org.isovol.ui.internal.Saving;
import org.isovol.ui.internal.Session;

/**
 * Ties the stand-alone window to the session: its title, the question on closing, and the file to open at the start.
 */
public final class Lifecycle {
    @ProcessAdditions
    public void prepare(IEventBroker events, MApplication application, Session session) {
        events.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> started(application.getChildren().getFirst(), session));
    }

    private static void started(MWindow window, Session session) {
        Shell shell = (Shell) window.getWidget();
        window.getContext().set(IWindowCloseHandler.class, closing -> new Saving(session).confirmClose());
        session.listen(
                shell,
                change -> window.setLabel("Isovol"
                        + session.file()
                                .map(file -> String.valueOf(file.getFileName()))
                                .or(() -> session.review()
                                        .map(review -> review.project().run().name()))
                                .map(name -> " - " + name + (session.isDirty() ? " *" : ""))
                                .orElse("")));
        String file = System.getProperty("isovol.open", "");
        if (!file.isEmpty()) {
            shell.getDisplay().asyncExec(() -> new Opening(session).open(Path.of(file)));
        }
    }
}
