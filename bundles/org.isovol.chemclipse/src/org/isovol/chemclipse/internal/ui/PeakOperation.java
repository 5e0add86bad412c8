package org.isovol.chemclipse.internal.ui;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.PeakReplacement;

/** New peaks that have been written, as an entry of the host's undo history. */
final class PeakOperation extends AbstractOperation {

    private final PeakReplacement replacement;
    private final Runnable changed;

    /** The callback is run after each undo and redo. */
    PeakOperation(PeakReplacement replacement, Runnable changed) {
        super(replacement.label());
        this.replacement = replacement;
        this.changed = changed;
    }

    boolean isOn(HostChromatogram chromatogram) {
        return replacement.chromatogram().equals(chromatogram);
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
        return redo(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
        replacement.undo();
        changed.run();
        return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
        replacement.redo();
        changed.run();
        return Status.OK_STATUS;
    }
}
