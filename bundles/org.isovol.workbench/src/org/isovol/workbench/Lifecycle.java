package org.isovol.workbench;

import java.nio.file.Path;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.isovol.core.FoldedRun;
import org.isovol.ui.Dialogs;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.OpenProject;

/**
 * Ties the stand-alone window to the views: its title, the question on closing, and files that are dropped on it or
 * given at the start.
 */
public final class Lifecycle {
    @ProcessAdditions
    public void prepare(IEventBroker events, MApplication application, IsovolViews views) {
        events.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> started(application.getChildren().getFirst(), views));
    }

    private static String titleSuffix(OpenProject project) {
        return " - "
                + project.file()
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElse(project.review().project().run().name())
                + (project.isDirty() ? " *" : "");
    }

    private static void acceptFiles(Shell shell, IsovolViews views) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // After a move, the file manager would delete the file.
        Listener copy = event -> event.detail = DND.DROP_COPY;
        target.addListener(DND.DragEnter, copy);
        target.addListener(DND.DragOperationChanged, copy);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] files) {
                // Later, so that the file manager does not wait for a dialog.
                shell.getDisplay().asyncExec(() -> open(files, views));
            }
        });
    }

    private static void open(String[] files, IsovolViews views) {
        if (files.length == 1) {
            views.open(Path.of(files[0]));
        } else {
            Dialogs.showInformation(WorkbenchMessages.Lifecycle_open, WorkbenchMessages.Lifecycle_dropOneFile);
        }
    }

    private static void started(MWindow window, IsovolViews views) {
        Shell shell = (Shell) window.getWidget();
        window.getContext().set(IWindowCloseHandler.class, closing -> views.confirmClose());
        views.listen(
                shell,
                change -> window.setLabel("Isovol"
                        + views.shownProject()
                                .map(Lifecycle::titleSuffix)
                                .or(() -> views.shownRun().map(FoldedRun::name).map(name -> " - " + name))
                                .orElse("")));
        acceptFiles(shell, views);
        String file = System.getProperty("isovol.open", "");
        if (!file.isEmpty()) {
            shell.getDisplay().asyncExec(() -> views.open(Path.of(file)));
        }
    }
}
