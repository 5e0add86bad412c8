package org.isovol.chemclipse.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.NewPeak;
import org.isovol.chemclipse.internal.adapter.PeakReplacement;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.core.DetectionRequest;
import org.isovol.core.DetectionSettings;
import org.isovol.core.Projects;
import org.isovol.core.Settings;
import org.isovol.detection.SignalApex;
import org.isovol.model.BadInputException;
import org.isovol.model.PeakList;
import org.isovol.model.RawRun;
import org.isovol.retention.modulation.Folding;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;

/**
 * New peaks for a chromatogram, made off the UI thread and not yet written. They come from detection or from a table.
 *
 * @param folding what they were found at, which is stored with them
 * @param rows for each of them, its position among the detected peaks or in the table
 */
public record PeakWriter(PeakReplacement replacement, Optional<Folding> folding, List<Integer> rows) {

    public PeakWriter {
        rows = List.copyOf(rows);
    }

    /** Fails, with the reason, unless peaks can be made in a chromatogram. */
    public static RawRun readSignal(HostChromatogram chromatogram) {
        chromatogram.host().require(Feature.NEW_PEAKS);
        chromatogram.host().require(Feature.WRITE);
        if (!chromatogram.takesPeaks()) {
            throw new BadInputException(NLS.bind(RunMessages.PeakWriter_peaksCanMade, chromatogram.name()));
        }
        return chromatogram.rawRun();
    }

    /** The listener is told the share of the work that is done. */
    public static PeakWriter detect(
            HostChromatogram chromatogram, RawRun run, Folding folding, double signalToNoise, DoubleConsumer progress) {
        List<NewPeak> peaks = DetectionRequest.of(chromatogram.name(), run)
                .with(Settings.PERIOD, folding.period())
                .with(DetectionSettings.REFINE_PERIOD, false)
                .with(DetectionSettings.PHASE_SHIFT, folding.phaseShift())
                .with(DetectionSettings.SIGNAL_TO_NOISE, signalToNoise)
                .withProgress(progress)
                .call()
                .peaks()
                .stream()
                .map(peak -> new NewPeak(peak.toPeak(), SignalApex.of(peak, run.trace()), NewPeak.DETECTED))
                .toList();
        return new PeakWriter(
                new PeakReplacement(RunMessages.PeakWriter_detectPeaks, chromatogram, peaks),
                Optional.of(folding),
                IntStream.range(0, peaks.size()).boxed().toList());
    }

    /** The rows of a table that lie within the signal, each with its hits as targets. */
    public static PeakWriter ofTable(HostChromatogram chromatogram, PeakList table, Optional<Folding> folding) {
        OptionalDouble period = folding.stream().mapToDouble(Folding::period).findAny();
        List<Optional<SignalApex>> apexes = SignalApex.ofRows(table, period, readSignal(chromatogram));
        List<Integer> rows = IntStream.range(0, apexes.size())
                .filter(row -> apexes.get(row).isPresent())
                .boxed()
                .toList();
        List<NewPeak> peaks = rows.stream()
                .map(row -> new NewPeak(table.peaks().get(row), apexes.get(row).orElseThrow(), NewPeak.TABULATED))
                .toList();
        return new PeakWriter(
                new PeakReplacement(RunMessages.PeakWriter_takePeaksFrom, chromatogram, peaks), folding, rows);
    }

    /** Puts the peaks in the place of all that the chromatogram has. */
    public void write() {
        HostEdit header = replacement.chromatogram().edit();
        folding.ifPresent(known -> HeaderEntries.write(header, known));
        header.apply();
        replacement.apply();
    }

    /** A table's project on the peaks that have been written for its rows, with the decisions on those. */
    public Project adopted(Project table, Snapshot snapshot) {
        LocatedPeakList placed = PeakConversion.ofChromatogram(snapshot, table.assumedMethod());
        List<Handle> made = replacement.made();
        Map<Integer, Decision> decisions = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Decision decision = table.decision(rows.get(i));
            if (!decision.equals(Decision.NONE)) {
                placed.position(made.get(i)).ifPresent(position -> decisions.put(position, decision));
            }
        }
        return Projects.withPeaks(
                table, placed.run().withLadder(table.run().reading().ladder()), decisions);
    }

    /** Stores another folding, with the column times that it gives the peaks that Isovol detected. */
    public static void refold(HostChromatogram chromatogram, Snapshot snapshot, Folding folding) {
        HostEdit edit = chromatogram.edit();
        HeaderEntries.write(edit, folding);
        snapshot.peaks()
                .forEach(peak ->
                        PeakConversion.refolded(peak, folding).ifPresent(times -> edit.setColumnTimes(peak, times)));
        edit.apply();
    }
}
