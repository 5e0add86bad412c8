package org.isovol.report.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Peak;
import org.isovol.model.Trace;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.Prediction;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalExtremes;
import org.isovol.validation.Judgement;
import org.isovol.validation.Validation;

/**
 * The signal that the detector would have seen had every name been right: each compound's band at its expected first
 * time, cut into slices that leave the second column at its expected second time. A compound is as high as its peak.
 */
public final class SimulatedTrace {

    /** How far a band is drawn from its centre, in σ. A Gaussian has fallen to 1% there. */
    private static final double REACH = 3;

    private static final int MOST_SLICES = 200;

    /** One Gaussian on a baseline. Times are in seconds since the injection. */
    private record Band(double time, double sigma, double height, double baseline) {}

    /**
     * Where a peak was measured.
     *
     * @param time in seconds since the injection
     * @param height above the baseline; if it is not known, it is read from the signal
     */
    public record Apex(double time, OptionalDouble height) {}

    /**
     * A judged peak on the time axis.
     *
     * @param position of the peak in its run
     * @param top the measured signal at its apex
     * @param expected the time of its compound's highest simulated slice
     */
    public record Mark(int position, double time, double top, OptionalDouble expected) {}

    private final List<Band> bands = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final SignalExtremes signal;

    /** There is one apex for each peak of the validation, in the same order. */
    public SimulatedTrace(Validation validation, List<Apex> apexes, Optional<Trace> measured) {
        signal = new SignalExtremes(measured);
        OptionalDouble period = validation.method().modulationPeriod();
        for (int position = 0; position < apexes.size(); position++) {
            Judgement judgement = validation.judgements().get(position);
            Apex apex = apexes.get(position);
            double window = period.orElse(3 * judgement.peak().width1().orElse(5));
            double baseline = signal.lowest(apex.time(), window);
            double top = signal.highest(apex.time(), judgement.peak().width2().orElse(window / 50));
            double height = apex.height().orElse(top - baseline);
            List<Band> simulatedBands = judgement.comparison().expected().stream()
                    .flatMap(at ->
                            validation.model().stream().map(model -> SimulatedPeak.of(at, model.widths(), period, 1)))
                    .flatMap(simulated -> bands(simulated, judgement.peak(), apex.time(), period, height))
                    .toList();
            bands.addAll(simulatedBands);
            marks.add(new Mark(
                    position,
                    apex.time(),
                    Math.max(top, baseline + height),
                    simulatedBands.stream().max(Comparator.comparingDouble(Band::height)).stream()
                            .mapToDouble(Band::time)
                            .findAny()));
        }
    }

    private Stream<Band> bands(
            SimulatedPeak simulated, Peak measured, double detected, OptionalDouble period, double height) {
        double centre = simulated.position().first().time();
        double sigma1 = sigma(measured.width1(), simulated.sigma1());
        if (measured.time2().isEmpty()) {
            return Stream.of(new Band(centre, sigma1, height, signal.lowest(centre, 2 * REACH * sigma1)));
        }
        // Without a reference value for the second column, the peak's own time there is the best guess.
        double measured2 = measured.time2().getAsDouble();
        double time2 = simulated.position().second().map(Prediction::time).orElse(measured2);
        double sigma2 = sigma(measured.width2(), simulated.sigma2().orElse(period.orElse(1) / 100));
        if (period.isEmpty()) {
            return Stream.of(
                    new Band(centre + time2, sigma2, height, signal.lowest(centre + time2, 2 * REACH * sigma2)));
        }
        double length = period.getAsDouble();
        double phaseShift = detected - measured2;
        double nearest = new Folding(length, phaseShift).detectorTime(centre - phaseShift, 0);
        // Binning into whole periods adds 1/12 of a squared period to the band's variance.
        double spread = Math.hypot(sigma1, length / Math.sqrt(12));
        int modulations = (int) Math.min(Math.ceil(REACH * spread / length), MOST_SLICES);
        double baseline = signal.lowest(nearest, length);
        DoubleUnaryOperator share = start ->
                Math.exp((Math.pow(nearest - centre, 2) - Math.pow(start - centre, 2)) / (2 * spread * spread));
        return IntStream.rangeClosed(-modulations, modulations)
                .mapToDouble(modulation -> nearest + modulation * length)
                .filter(start -> share.applyAsDouble(start) > 0.01)
                .mapToObj(start ->
                        new Band(start + time2 % length, sigma2, height * share.applyAsDouble(start), baseline));
    }

    /** The σ of a peak of this width at half height, if that is known. */
    static double sigma(OptionalDouble width, double otherwise) {
        return width.isPresent() ? width.getAsDouble() / PeakWidths.HALF_HEIGHT_WIDTH : otherwise;
    }

    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    /**
     * Divides a span of time into equal cells and gives the maximum of each, so that no slice vanishes when zoomed
     * out. A cell in which nothing elutes is NaN.
     */
    public double[] sample(double from, double to, int cells) {
        double step = (to - from) / cells;
        double[] heights = new double[cells];
        double[] baselines = new double[cells];
        Arrays.fill(baselines, Double.NaN);
        for (Band band : bands) {
            int first = (int) Math.max(Math.floor((band.time - REACH * band.sigma - from) / step), 0);
            int last = (int) Math.min(Math.floor((band.time + REACH * band.sigma - from) / step), cells - 1);
            for (int cell = first; cell <= last; cell++) {
                double distance = Math.max(Math.abs(from + (cell + 0.5) * step - band.time) - step / 2, 0) / band.sigma;
                double value = band.height * Math.exp(-distance * distance / 2);
                // Two bands in a cell that is wider than they are may well be apart, so their heights are not added.
                heights[cell] = step > 2 * band.sigma ? Math.max(heights[cell], value) : heights[cell] + value;
                baselines[cell] = band.baseline;
            }
        }
        Arrays.setAll(heights, cell -> heights[cell] + baselines[cell]);
        return heights;
    }

    /** The lowest baseline, down to which a slice is drawn that is narrower than a cell. */
    public double floor() {
        return bands.stream().mapToDouble(Band::baseline).min().orElse(0);
    }
}
