package org.isovol.chemclipse.internal.adapter;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.isovol.model.Numbers;

/**
 * Puts new peaks in the place of a chromatogram's own, as an operation for the host's Undo and Redo. Both keep the
 * peaks that have been added since, and bring peaks back with their targets.
 */
public final class PeakReplacement extends AbstractOperation {

    private final HostChromatogram chromatogram;
    private final List<Handle> made;
    private List<Handle> present = List.of();
    private List<Handle> absent;

    /** Makes the peaks, on any thread, and does not touch the chromatogram yet. */
    public PeakReplacement(String label, HostChromatogram chromatogram, List<NewPeak> peaks) {
        super(label);
        this.chromatogram = chromatogram;
        made = peaks.stream().map(new PeakMaker(chromatogram)::make).toList();
        absent = made;
    }

    public HostChromatogram chromatogram() {
        return chromatogram;
    }

    /** The new peaks, in the order in which they were given. */
    public List<Handle> made() {
        return List.copyOf(made);
    }

    public void apply() {
        present = chromatogram.peaks();
        exchange(getLabel() + ", " + Numbers.count(made.size(), "peak"));
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
        apply();
        return Status.OK_STATUS;
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
        exchange(getLabel() + " undone");
        return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
        exchange(getLabel() + " redone");
        return Status.OK_STATUS;
    }

    private void exchange(String description) {
        Set<Handle> leaving = Set.copyOf(present);
        Map<Boolean, List<Handle>> leaves =
                chromatogram.peaks().stream().collect(Collectors.partitioningBy(leaving::contains));
        HostEdit edit = chromatogram.edit();
        edit.setPeaks(Stream.concat(leaves.get(false).stream(), absent.stream()).toList());
        edit.finish("Isovol: " + description);
        present = absent;
        absent = leaves.get(true);
    }
}
