package org.isovol.detection;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Numbers;
import org.isovol.model.RawRun;
import org.isovol.retention.modulation.Folding;

/**
 * Finds the two-dimensional peaks of a raw run in two steps, after Peters et al. (2007): slices in the unfolded signal,
 * which are then merged across modulations. With spectra it does so for each ion, and extracts each compound's spectrum
 * by least squares on model peaks, after Stein (1999).
 *
 * @param folding the modulation period and phase shift
 * @param leastSignalToNoise peaks below this are left out
 */
public record PeakDetector(Folding folding, double leastSignalToNoise) {
    /** A signal-to-noise ratio that baseline noise does not reach, even in a hundred million values. */
    public static final double USUAL_SIGNAL_TO_NOISE = 5;

    /** Fewer scans than this in a period cannot show a second dimension. */
    private static final int FEWEST_SCANS = 10;

    public PeakDetector {
        requireSignalToNoise(leastSignalToNoise);
    }

    /** Refuses a value that cannot be the least signal-to-noise ratio. */
    public static void requireSignalToNoise(double ratio) {
        if (!(ratio >= 1 && Double.isFinite(ratio))) {
            throw new BadInputException("the least signal-to-noise ratio must be a number from 1 upward");
        }
    }

    /**
     * The peaks in order of their apex times. One in a modulation that begins at or before the injection is left out,
     * since it has no first-dimension time. Interrupting the thread ends the call with a {@code CancellationException}.
     *
     * @param progress is told the share of the work that is done, from 0 to 1
     */
    public List<DetectedPeak> detect(RawRun run, DoubleConsumer progress) {
        ScanGrid grid = new ScanGrid(run, folding.period());
        String period = "a modulation period of " + Numbers.significant(folding.period(), 6) + " s";
        if (grid.pointsPerPeriod() < FEWEST_SCANS) {
            throw new BadInputException(period + " holds fewer than " + FEWEST_SCANS + " scans, which are "
                    + Numbers.significant(grid.step(), 3) + " s apart");
        }
        if (grid.size() < 2 * grid.pointsPerPeriod()) {
            throw new BadInputException("the signal is shorter than twice " + period);
        }
        DoubleConsumer report = share -> {
            progress.accept(share);
            Cancellation.check();
        };
        report.accept(0);
        List<DetectedPeak> peaks = resolve(grid, report).stream()
                .map(peak -> peak.measure(grid, folding))
                .filter(peak -> peak.time1() > 0)
                .sorted(Comparator.comparingDouble(DetectedPeak::apexTime))
                .toList();
        report.accept(1);
        return peaks;
    }

    private List<ResolvedPeak> resolve(ScanGrid grid, DoubleConsumer progress) {
        float[] totals = grid.totals();
        Smoothing smoothing = new Smoothing(totals, grid.pointsPerPeriod());
        NoiseModel noise = NoiseModel.of(grid.run(), totals);
        if (grid.run().hasSpectra()) {
            IonChannels ions =
                    new IonChannels(grid, smoothing, noise, leastSignalToNoise, share -> progress.accept(0.7 * share));
            ModelPeaks models = ModelPeaks.choose(ions.profiles(), noise, share -> progress.accept(0.7 + 0.1 * share));
            return new Deconvolution(ions, models, noise, grid.pointsPerPeriod())
                    .resolve(share -> progress.accept(0.8 + 0.2 * share)).stream()
                            .filter(peak -> peak.signalToNoise() >= leastSignalToNoise)
                            .toList();
        }
        Channel channel = Channel.of(totals, new float[totals.length], grid, smoothing, noise);
        return ChannelPeaks.find(grid, channel, leastSignalToNoise).stream()
                .filter(profile -> !profile.streak())
                .map(profile -> new ResolvedPeak(profile, List.of(), profile.signalToNoise()))
                .toList();
    }
}
