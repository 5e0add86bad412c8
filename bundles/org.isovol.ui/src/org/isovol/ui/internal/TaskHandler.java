package org.isovol.ui.internal;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** Handles the command of every {@link Task}. */
public final class TaskHandler {
    @CanExecute
    public boolean canExecute(
            Session session, @org.eclipse.e4.core.di.annotations.Optional ParameterizedCommand command) {
        return command == null || Task.ofCommand(command.getId()).isEnabled(session);
    }

    @Execute
    public void execute(Session session, ParameterizedCommand command) {
        Task task = Task.ofCommand(command.getId());
        if (task.isEnabled(session)) {
            task.run(session);
        }
    }
}
