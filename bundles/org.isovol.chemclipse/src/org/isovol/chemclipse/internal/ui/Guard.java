package org.isovol.chemclipse.internal.ui;

import org.eclipse.core.runtime.ILog;
import org.isovol.model.BadInputException;
import org.isovol.ui.internal.Tasks;
import org.isovol.ui.internal.Widgets;

/** Keeps Isovol's faults out of the host's event loop. */
final class Guard {

    private Guard() {}

    /** For what the user did not ask for: a fault is logged. Tells whether all went well. */
    static boolean quietly(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException | LinkageError e) {
            ILog.of(Guard.class).error("Isovol could not follow the host. See its self-check.", e);
            return false;
        }
    }

    /** For what the user asked for: a cause is shown. */
    static void telling(String title, Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            Tasks.report(title, Widgets.sentence(e));
        }
    }
}
