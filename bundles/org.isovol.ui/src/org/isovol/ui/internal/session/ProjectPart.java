package org.isovol.ui.internal.session;

import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.e4.ui.di.Persist;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;

/**
 * A view in which decisions can be made. Each such view is marked dirty while any decision is unsaved, since a host
 * asks before closing only for dirty views that are still open.
 */
public abstract class ProjectPart {
    private final SaveActions saving;

    protected ProjectPart(Composite parent, MPart part, Session session) {
        saving = new SaveActions(session);
        part.setDirty(!session.unsaved().isEmpty());
        session.listen(parent, change -> part.setDirty(!session.unsaved().isEmpty()));
    }

    /** Throws if a project was not saved, since only that stops the workbench from closing. */
    @Persist
    public void save() {
        if (!saving.session().unsaved().stream().allMatch(saving::saveNow)) {
            throw new OperationCanceledException(SessionMessages.ProjectPart_projectNotSaved);
        }
    }
}
