package org.isovol.ui.internal;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** Handles the command {@code org.isovol.ui.view.NAME}, which shows the part {@code org.isovol.ui.part.NAME}. */
public final class ShowViewHandler {

    @Execute
    public void execute(EPartService parts, ParameterizedCommand command) {
        parts.showPart(command.getId().replace(".view.", ".part."), EPartService.PartState.ACTIVATE);
    }
}
