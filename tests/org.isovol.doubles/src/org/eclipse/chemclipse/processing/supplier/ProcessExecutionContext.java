package org.eclipse.chemclipse.processing.supplier;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;

/** A double with those members of the host's type of this name that Isovol uses. */
public record ProcessExecutionContext(IProgressMonitor getProgressMonitor, List<String> messages) {
    public void addInfoMessage(String description, String message) {
        messages.add("INFO " + message);
    }

    public void addWarnMessage(String description, String message) {
        messages.add("WARN " + message);
    }

    public void addErrorMessage(String description, String message) {
        messages.add("ERROR " + message);
    }
}
