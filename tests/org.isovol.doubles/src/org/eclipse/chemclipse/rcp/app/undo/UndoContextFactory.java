package org.eclipse.chemclipse.rcp.app.undo;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class UndoContextFactory {
    private static final IUndoContext CONTEXT = new UndoContext();

    private UndoContextFactory() {}

    public static IUndoContext getUndoContext() {
        return CONTEXT;
    }
}
