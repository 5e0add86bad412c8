package org.isovol.chemclipse.internal.run;

import java.util.Optional;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.core.FoldedRun;
import org.isovol.model.Method;
import org.isovol.model.Trace;

/**
 * All that has been read from an open chromatogram.
 *
 * @param stated what it says of its method without its signal
 * @param setup the same with the period refined or estimated
 * @param run for the views, as long as there are no verdicts; empty for a file of peaks alone
 */
public record ChromatogramCopy(
        Snapshot snapshot, ChromatogramSetup stated, ChromatogramSetup setup, Optional<FoldedRun> run) {

    /** Reads a chromatogram, off the UI thread. The signal and its period are the earlier copy's if they still hold. */
    public static ChromatogramCopy read(HostChromatogram chromatogram, Optional<ChromatogramCopy> earlier) {
        Snapshot snapshot = chromatogram.snapshot();
        Optional<ChromatogramCopy> sameSignal =
                earlier.filter(copy -> copy.snapshot.signalPrint() == snapshot.signalPrint());
        Optional<Trace> signal = sameSignal.map(ChromatogramCopy::signal).orElseGet(chromatogram::trace);
        ChromatogramSetup stated = ChromatogramSetup.of(snapshot, Optional::empty, Optional.empty());
        ChromatogramSetup setup = sameSignal
                .filter(copy -> copy.stated.equals(stated))
                .map(ChromatogramCopy::setup)
                .orElseGet(() -> ChromatogramSetup.of(snapshot, () -> signal, Optional.empty()));
        Method method = ChromatogramSetup.withPeriod(setup.estimate(), setup.method());
        return new ChromatogramCopy(
                snapshot,
                stated,
                setup,
                signal.map(trace -> new FoldedRun(
                        snapshot.name(),
                        trace,
                        setup.folding(),
                        PeakConversion.ofChromatogram(snapshot, method).unfolded())));
    }

    public Optional<Trace> signal() {
        return run.map(FoldedRun::signal);
    }

    /** Whether verdicts on its own peaks have been written to it, with the method that they were made by. */
    public boolean isMarked() {
        return isIdentified()
                && HeaderEntries.method(snapshot).isPresent()
                && HeaderEntries.table(snapshot).isEmpty();
    }

    public boolean isIdentified() {
        return ChromatogramSetup.isIdentified(snapshot);
    }
}
