package org.isovol.detection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isovol.detection.DetectedPeak.Ion;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;
import org.isovol.retention.modulation.SignalExtremes;
import org.isovol.retention.modulation.TableAlignment;

/**
 * The highest slice of a peak in the unfolded signal, which is how a one-dimensional data system holds that peak.
 *
 * @param time the detector's, in seconds since the injection
 * @param height above the background, in the signal's unit
 * @param width at half height, in seconds
 * @param background all other signal at that time, that of co-eluting compounds included
 * @param ions the background-corrected spectrum, which adds up to about the height; empty without spectra
 */
public record SignalApex(double time, double height, double width, double background, List<Ion> ions) {

    /** The height of a row at which the signal is flat. A data system cannot store a peak without one. */
    private static final double LEAST_HEIGHT = 1e-6;

    /** In seconds: how far a baseline is sought to either side in a run that is not modulated. */
    private static final double BASELINE_REACH = 15;

    /** In widths at half height from the apex. A Gaussian has fallen to 0.2% there. */
    private static final double FOOT = 1.5;

    public SignalApex {
        ions = List.copyOf(ions);
    }

    public static SignalApex of(DetectedPeak peak, Trace signal) {
        double background = signal.value(nearestScan(signal, peak.apexTime())) - peak.height();
        return new SignalApex(peak.apexTime(), peak.height(), peak.width2(), background, peak.ions());
    }

    /**
     * Finds each row of a table in its run. A row keeps its own width and spectrum, and takes those that it lacks from
     * the signal. One that lies outside the signal gives nothing.
     *
     * @param period in seconds; empty for a run that is not modulated
     */
    public static List<Optional<SignalApex>> ofRows(PeakList table, OptionalDouble period, RawRun run) {
        Trace signal = run.trace();
        TableAlignment alignment = new TableAlignment(table, period, Optional.of(signal));
        SignalExtremes extremes = new SignalExtremes(Optional.of(signal));
        double reach = period.isPresent() ? period.getAsDouble() / 2 : BASELINE_REACH;
        return IntStream.range(0, table.peaks().size())
                .mapToObj(row -> Optional.of(alignment.detectorTime(row))
                        .filter(time -> time >= signal.time(0) && time <= signal.time(signal.size() - 1))
                        .map(time -> ofRow(table.peaks().get(row), time, extremes.lowest(time, reach), reach, run)))
                .toList();
    }

    private static SignalApex ofRow(Peak row, double time, double baseline, double reach, RawRun run) {
        Trace signal = run.trace();
        int scan = nearestScan(signal, time);
        double height = Math.max(signal.value(scan) - baseline, LEAST_HEIGHT);
        double width = (row.time2().isPresent() ? row.width2() : row.width1())
                .orElseGet(() -> widthAbove(signal, scan, baseline + height / 2, reach));
        List<Ion> ions = row.spectrum()
                .map(spectrum -> IntStream.range(0, spectrum.size())
                        .mapToObj(ion -> new Ion(spectrum.mass(ion), spectrum.intensity(ion)))
                        .toList())
                .orElseGet(() -> corrected(
                        run, scan, nearestScan(signal, time - FOOT * width), nearestScan(signal, time + FOOT * width)));
        double total = ions.stream().mapToDouble(Ion::intensity).sum();
        return new SignalApex(
                time,
                height,
                width,
                baseline,
                ions.stream()
                        .map(ion -> new Ion(ion.mass(), ion.intensity() * height / total))
                        .toList());
    }

    /** For how many seconds the signal around a scan stays above a level, within a reach to either side. */
    private static double widthAbove(Trace signal, int scan, double level, double reach) {
        int first = Math.max(scan - 1, 0);
        while (first > 0 && signal.value(first) > level && signal.time(scan) - signal.time(first) < reach) {
            first--;
        }
        int last = Math.min(scan + 1, signal.size() - 1);
        while (last < signal.size() - 1
                && signal.value(last) > level
                && signal.time(last) - signal.time(scan) < reach) {
            last++;
        }
        // Both ends lie below the level, by half a scan on average.
        return (signal.time(last) - signal.time(first)) * Math.max(last - first - 1, 1) / (last - first);
    }

    /** The ions of a scan, each less its lower value at the two feet. At the other foot, a neighbour may elute. */
    private static List<Ion> corrected(RawRun run, int scan, int before, int after) {
        Map<Integer, Float> early = intensities(run, before);
        Map<Integer, Float> late = intensities(run, after);
        return intensities(run, scan).entrySet().stream()
                .map(ion -> new Ion(
                        ion.getKey(),
                        ion.getValue()
                                - Math.max(
                                        Math.min(
                                                early.getOrDefault(ion.getKey(), 0f),
                                                late.getOrDefault(ion.getKey(), 0f)),
                                        0)))
                .filter(ion -> ion.intensity() > 0)
                .toList();
    }

    private static Map<Integer, Float> intensities(RawRun run, int scan) {
        Map<Integer, Float> byMass = new TreeMap<>();
        IntStream.range(run.firstIon(scan), run.firstIon(scan + 1))
                .forEach(ion -> byMass.put(run.mass(ion), run.intensity(ion)));
        return byMass;
    }

    private static int nearestScan(Trace signal, double time) {
        int low = 0;
        int high = signal.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (signal.time(middle) < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return time - signal.time(low) < signal.time(high) - time ? low : high;
    }
}
