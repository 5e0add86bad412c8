package org.isovol.core;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.isovol.detection.DetectedPeak;
import org.isovol.io.FileNames;
import org.isovol.model.BadInputException;
import org.isovol.model.PeakList;
import org.isovol.retention.modulation.Folding;

/**
 * The peaks that a {@link DetectionRequest} has found.
 *
 * @param name of the run
 * @param folding the period and phase shift that were used
 * @param statedPeriod in seconds, as the settings or the method gave it, before it was refined
 * @param hasSpectra whether the run has mass spectra
 * @param peaks in order of their apex times
 * @param inputFiles what was read, and must not be overwritten
 */
public record DetectionResult(
        String name,
        Folding folding,
        OptionalDouble statedPeriod,
        boolean hasSpectra,
        List<DetectedPeak> peaks,
        List<Path> inputFiles) {

    public DetectionResult {
        peaks = List.copyOf(peaks);
        inputFiles = List.copyOf(inputFiles);
    }

    /** The peaks in the same order, unnamed and with their spectra. */
    public PeakList peakList() {
        return new PeakList(name, peaks.stream().map(DetectedPeak::toPeak).toList());
    }

    /** The same peaks with the times that another phase shift gives them, but for any that then have no first time. */
    public DetectionResult withPhaseShift(double seconds) {
        Folding shifted = new Folding(folding.period(), seconds);
        List<DetectedPeak> moved = peaks.stream()
                .map(peak -> peak.foldedAt(shifted))
                .filter(peak -> peak.time1() > 0)
                .toList();
        return new DetectionResult(name, shifted, statedPeriod, hasSpectra, moved, inputFiles);
    }

    /**
     * Writes the peaks as a plain peak list and, if the run has spectra, those as an MSP file of the same name beside
     * it. Returns the files that were written.
     */
    public List<Path> write(Path table) {
        OutputSet files = new OutputSet(inputFiles).add(table, DetectedPeakText.csv(peaks));
        if (hasSpectra) {
            Path spectra = table.resolveSibling(FileNames.stem(table) + ".msp");
            if (spectra.toString().equalsIgnoreCase(table.toString())) {
                throw new BadInputException("the spectra go to this file, so the peak list needs another name")
                        .in(table.toString());
            }
            files.add(spectra, DetectedPeakText.msp(peaks));
        }
        return files.write();
    }
}
