package org.isovol.ui.internal.plane;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Widgets;

/** Shows the work that is under way, with a button to cancel it. Work that is over at once is not shown. */
final class ProgressStrip {
    private static final int DELAY_MS = 300;

    private ProgressStrip() {}

    static void create(Composite parent, Session session) {
        Composite strip = Widgets.wide(Widgets.grid(parent, 3));
        Label name = Widgets.label(strip, "");
        Widgets.wide(new ProgressBar(strip, SWT.INDETERMINATE));
        Widgets.button(strip, SWT.PUSH, "cancelTasks", "Cancel", session.tasks()::cancelAll);
        Runnable update = () -> {
            if (!strip.isDisposed()) {
                name.setText(session.tasks().current().map(task -> task + "…").orElse(""));
                name.requestLayout();
                Widgets.show(strip, session.tasks().current().isPresent());
            }
        };
        update.run();
        session.listen(strip, change -> {
            if (change == Session.Change.TASKS
                    && (strip.getVisible() || session.tasks().current().isPresent())) {
                strip.getDisplay().timerExec(session.tasks().current().isPresent() ? DELAY_MS : 0, update);
            }
        });
    }
}
