package org.isovol.chemclipse.internal.adapter;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.Numbers;

/**
 * Puts new peaks in the place of a chromatogram's own. Undoing and redoing that keep the peaks that have been added
 * since, and bring peaks back with their targets.
 */
public final class PeakReplacement {

    private final String label;
    private final HostChromatogram chromatogram;
    private final List<Handle> made;
    private List<Handle> present = List.of();
    private List<Handle> absent;

    /** Makes the peaks, on any thread, and does not touch the chromatogram yet. */
    public PeakReplacement(String label, HostChromatogram chromatogram, List<NewPeak> peaks) {
        this.label = label;
        this.chromatogram = chromatogram;
        made = peaks.stream()
                .map(HostChromatogram::unlessCancelled)
                .map(new PeakMaker(chromatogram)::make)
                .toList();
        absent = made;
    }

    public String label() {
        return label;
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
        exchange(label + ", " + Numbers.count(made.size(), AdapterMessages.PeakReplacement_peak));
    }

    public void undo() {
        exchange(NLS.bind(AdapterMessages.PeakReplacement_undone, label));
    }

    public void redo() {
        exchange(NLS.bind(AdapterMessages.PeakReplacement_redone, label));
    }

    private void exchange(String description) {
        Set<Handle> leaving = Set.copyOf(present);
        Map<Boolean, List<Handle>> leaves =
                chromatogram.peaks().stream().collect(Collectors.partitioningBy(leaving::contains));
        HostEdit edit = chromatogram.edit();
        edit.setPeaks(Stream.concat(leaves.get(false).stream(), absent.stream()).toList());
        edit.describedAs("Isovol: " + description).apply();
        present = absent;
        absent = leaves.get(true);
    }
}
