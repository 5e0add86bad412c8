package org.isovol.ui.internal.verdicts;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Control;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.internal.session.Session;

/** Lets the views that have nothing to show without a run give up their room, where the window's layout asks so. */
public final class RunViews {
    /** The tag of such a view's stack. A host's layout is the user's own, and has none. */
    private static final String TAG = "IsovolRunOnly";

    private RunViews() {}

    public static void hideWithoutRun(Control view, MPart part, Session session) {
        MUIElement stack = part.getParent();
        if (stack != null && stack.getTags().contains(TAG)) {
            session.listen(view, change -> {
                if (change == SessionChange.OPENED) {
                    stack.setVisible(session.review().isPresent());
                }
            });
        }
    }
}
