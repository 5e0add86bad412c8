package org.isovol.detection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.Spectrum;
import org.isovol.retention.modulation.Folding;

/**
 * A two-dimensional peak. Times and widths are in seconds. Heights and the volume are those of the compound's own total
 * signal, without baseline, streaks and, where spectra tell them apart, its neighbours.
 *
 * @param time1 the start of the apex's modulation, including any phase shift
 * @param time2 from there to the apex
 * @param volume the sum of the slices' areas, in the signal's unit times seconds
 * @param signalToNoise the height over the standard deviation of the baseline; with spectra, that of the best ion
 * @param width1 full width at half height in the first dimension; empty if the slices are too few to tell
 * @param width2 the same in the second dimension
 * @param slices in order of time
 * @param ions the background-corrected spectrum at the apex, in order of mass; empty for a run without spectra
 */
public record DetectedPeak(
        double time1,
        double time2,
        double volume,
        double signalToNoise,
        OptionalDouble width1,
        double width2,
        List<PeakSlice> slices,
        List<Ion> ions) {

    /** The peak's part in one modulation. Its times are the detector's, since the injection. */
    public record PeakSlice(double startTime, double apexTime, double endTime, double height) {}

    /** An ion of a spectrum, with its nominal m/z and its height in the signal's unit. */
    public record Ion(int mass, double intensity) {}

    public DetectedPeak {
        slices = List.copyOf(slices);
        ions = List.copyOf(ions);
    }

    public PeakSlice highestSlice() {
        return Collections.max(slices, Comparator.comparingDouble(PeakSlice::height));
    }

    public double height() {
        return highestSlice().height();
    }

    /** The detector's time at the apex, which is the sum of the two column times. */
    public double apexTime() {
        return highestSlice().apexTime();
    }

    /** The detector's time at which the first slice begins. */
    public double startTime() {
        return slices.getFirst().startTime();
    }

    /** The detector's time at which the last slice ends. */
    public double endTime() {
        return slices.getLast().endTime();
    }

    /** With the column times that another phase shift gives its apex. */
    public DetectedPeak foldedAt(Folding folding) {
        return new DetectedPeak(
                folding.time1(apexTime()) + folding.phaseShift(),
                folding.time2(apexTime()),
                volume,
                signalToNoise,
                width1,
                width2,
                slices,
                ions);
    }

    /** The ions in the short form that is used to compare spectra. */
    public Optional<Spectrum> spectrum() {
        return Spectrum.of(
                ions.stream().mapToDouble(Ion::mass).toArray(),
                ions.stream().mapToDouble(Ion::intensity).toArray());
    }

    /** As an unnamed peak of a peak list, whose area is the volume. */
    public Peak toPeak() {
        return new Peak(
                        Compound.named(""),
                        time1,
                        OptionalDouble.of(time2),
                        OptionalDouble.of(volume),
                        width1,
                        OptionalDouble.of(width2))
                .withSpectrum(spectrum());
    }
}
