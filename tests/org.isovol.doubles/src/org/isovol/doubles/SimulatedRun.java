package org.isovol.doubles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.chemclipse.msd.model.implementation.Ion;
import org.eclipse.chemclipse.msd.model.implementation.PeakMassSpectrum;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.isovol.fixtures.Example;
import org.isovol.model.Compound;
import org.isovol.model.Peak;

/**
 * The saffron list as a host would have it. Each peak has its published name and two far-fetched hits. In one, the
 * {@link #MISNAMED}, a wrong hit has the best match.
 */
public final class SimulatedRun {

    public static final double PERIOD = 6;
    public static final int MISNAMED = 40;
    public static final List<Peak> TRUTH = Example.SAFFRON.peaks().peaks();

    /** In seconds. */
    public static final double SIGMA1 = 4.5;

    private static final int FIRST_MS = 600_000;
    private static final int LAST_MS = 2_340_000;

    private SimulatedRun() {}

    /** The name that is wrongly the best of {@link #MISNAMED}. */
    public static String wrongName() {
        return TRUTH.get(MISNAMED + 20).compound().name();
    }

    public static String rightName() {
        return TRUTH.get(MISNAMED).compound().name();
    }

    /** With a peak for every slice of some height, in no order, and no period in the header. */
    public static FakeChromatogram modulated(Path file) {
        return modulated(file, PERIOD);
    }

    /** The same at another period, at which second times may wrap. */
    public static FakeChromatogram modulated(Path file, double period) {
        FakeChromatogram chromatogram = new FakeChromatogram.Msd(file);
        List<FakePeak> slices = new ArrayList<>();
        for (int i = 0; i < TRUTH.size(); i++) {
            Peak peak = TRUTH.get(i);
            for (int turn = -8; turn <= 8; turn++) {
                double start = period * (Math.rint(peak.time1() / period) + turn);
                double height = height(i) * Math.exp(-Math.pow((start - peak.time1()) / SIGMA1, 2) / 2);
                double time = start + peak.time2().orElseThrow() * (1 - 0.0013 * period * turn);
                // Some compounds overlap so closely that only a spectrum tells their slices apart.
                FakePeak slice = new FakePeak(
                        new PeakMassSpectrum((int) Math.round(1000 * time), List.of(new Ion(100 + i, (float) height))),
                        60);
                slices.add(slice);
                if (height > 0.03 * height(i)) {
                    chromatogram.getPeaks().add(identified(slice, i));
                }
            }
        }
        return finished(chromatogram, slices, 25);
    }

    /** With one peak a compound, which has its time on each column. */
    public static FakeChromatogram withColumnTimes(Path file) {
        FakeChromatogram chromatogram = new FakeChromatogram.Csd(file);
        for (int i = 0; i < TRUTH.size(); i++) {
            int first = (int) (1000 * PERIOD * Math.rint(TRUTH.get(i).time1() / PERIOD));
            int second = (int) Math.round(1000 * TRUTH.get(i).time2().orElseThrow());
            chromatogram
                    .getPeaks()
                    .add(identified(
                            new FakePeak(new FakeScan(first + second, (float) height(i), first, second), 60), i));
        }
        return finished(chromatogram, chromatogram.getPeaks(), 25);
    }

    /** As the first column alone would give it. */
    public static FakeChromatogram oneDimensional(Path file) {
        FakeChromatogram chromatogram = new FakeChromatogram.Csd(file);
        for (int i = 0; i < TRUTH.size(); i++) {
            chromatogram
                    .getPeaks()
                    .add(identified(
                            new FakePeak(
                                    new FakeScan((int) (1000 * TRUTH.get(i).time1()), (float) height(i), 0, 0), 1500),
                            i));
        }
        return finished(chromatogram, chromatogram.getPeaks(), 50);
    }

    /** The signal of {@link #modulated} from a detector with one channel, without peaks. */
    public static FakeChromatogram raw(Path file) {
        FakeChromatogram chromatogram = new FakeChromatogram.Csd(file);
        chromatogram.getScans().addAll(modulated(file).getScans());
        chromatogram.setColumn("SUPELCOWAX 10", SeparationColumnType.POLAR);
        return chromatogram;
    }

    /** Gives each peak the hits of the compound that elutes there. Like the host on CSD data, it tells nobody. */
    public static void identify(FakeChromatogram chromatogram) {
        for (FakePeak peak : chromatogram.getPeaks()) {
            double time = peak.getRetentionTimeAtPeakMaximum() / 1000.0;
            IntToDoubleFunction distance = i -> Math.hypot(
                    (time - TRUTH.get(i).time1() - TRUTH.get(i).time2().orElseThrow()) / PERIOD,
                    Math.IEEEremainder(time - TRUTH.get(i).time2().orElseThrow(), PERIOD) / 0.06);
            IntStream.range(0, TRUTH.size())
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .filter(nearest -> distance.applyAsDouble(nearest) < 1)
                    .ifPresent(nearest -> identified(peak, nearest));
        }
    }

    /** The highest slice of the compound at a position of the list. */
    public static FakePeak highest(FakeChromatogram chromatogram, int position) {
        Peak truth = TRUTH.get(position);
        return slices(chromatogram, truth).stream()
                .max(Comparator.comparingDouble(FakePeak::getPeakAbundance))
                .orElseThrow();
    }

    /** The peaks that a compound has given. */
    public static List<FakePeak> slices(FakeChromatogram chromatogram, Peak truth) {
        return chromatogram.getPeaks().stream()
                .filter(peak -> Math.abs(peak.getRetentionTimeAtPeakMaximum() / 1000.0 - truth.time1()) < 20)
                .filter(peak -> peak.getTargets().stream()
                        .anyMatch(target -> target.getLibraryInformation()
                                .getName()
                                .equals(truth.compound().name())))
                .toList();
    }

    private static double height(int position) {
        return 2e5 * Math.exp(0.8 * new SplittableRandom(position).nextGaussian());
    }

    private static FakePeak identified(FakePeak peak, int position) {
        return peak.identified(information(position), 90)
                .identified(information(position + 20), position == MISNAMED ? 93 : 85)
                .identified(information(position + 55), 80);
    }

    private static FakeInformation information(int position) {
        Compound compound = TRUTH.get(position % TRUTH.size()).compound();
        return new FakeInformation(compound.name(), "")
                .on(
                        "polar",
                        SeparationColumnType.POLAR,
                        compound.index1().orElseThrow().value())
                .on(
                        "semi-polar",
                        SeparationColumnType.SEMI_POLAR,
                        compound.index2().orElseThrow().value());
    }

    private static FakeChromatogram finished(FakeChromatogram chromatogram, List<FakePeak> eluting, int step) {
        SplittableRandom random = new SplittableRandom(1);
        double[] signal = new double[(LAST_MS - FIRST_MS) / step];
        Arrays.setAll(signal, i -> random.nextGaussian(8000, 400));
        for (FakePeak peak : eluting) {
            List<Integer> times = peak.getRetentionTimes();
            for (int i = (times.getFirst() - FIRST_MS) / step;
                    i < Math.min((times.getLast() - FIRST_MS) / step, signal.length);
                    i++) {
                double z = 8.0
                        * (FIRST_MS + i * step - peak.getRetentionTimeAtPeakMaximum())
                        / (times.getLast() - times.getFirst());
                signal[i] += peak.getPeakAbundance() * Math.exp(-z * z / 2);
            }
        }
        IntStream.range(0, signal.length)
                .forEach(i -> chromatogram.getScans().add(new FakeScan(FIRST_MS + i * step, (float) signal[i], 0, 0)));
        Collections.shuffle(chromatogram.getPeaks(), new Random(1));
        chromatogram.setColumn("SUPELCOWAX 10", SeparationColumnType.POLAR);
        return chromatogram;
    }
}
