package org.isovol.structure.internal.runs;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;

/** Values that are kept for as long as their run is in use. A run is known by its very list of peaks. */
public final class PerRun<V> {
    private record Entry<V>(WeakReference<List<Peak>> peaks, V value) {}

    private final List<Entry<V>> entries = new ArrayList<>();

    /** The value must not hold the run's list of peaks, or neither would ever be released. */
    public synchronized void put(PeakList run, V value) {
        entries.removeIf(entry -> entry.peaks.refersTo(null) || entry.peaks.refersTo(run.peaks()));
        entries.add(new Entry<>(new WeakReference<>(run.peaks()), value));
    }

    public synchronized Optional<V> find(PeakList run) {
        return entries.stream()
                .filter(entry -> entry.peaks.refersTo(run.peaks()))
                .findFirst()
                .map(Entry::value);
    }
}
