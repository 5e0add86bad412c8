package org.isovol.chemclipse.internal.ui;

import org.eclipse.core.runtime.ILog;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.ui.Dialogs;

/** Keeps Isovol's faults out of the host's event loop. */
final class FaultGuard {

    private FaultGuard() {}

    /** Runs something that the user did not ask for, and logs any fault. Tells whether there was none. */
    static boolean logFaults(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException | LinkageError e) {
            ILog.of(FaultGuard.class).error(HostUiMessages.FaultGuard_isovolCouldNot, e);
            return false;
        }
    }

    /** Runs something that the user asked for, and shows bad input in a dialog. */
    static void showFaults(String title, Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            Dialogs.showError(title, FaultText.sentence(e));
        }
    }
}
