package org.isovol.report.plane;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;
import org.isovol.retention.Range;
import org.isovol.retention.modulation.Folding;

/** A trace cut into modulations, which stand side by side as columns. */
public final class FoldedSignal {
    private static final int MOST_ROWS = 2000;

    /** How many points are sampled to find the baseline, the noise and the top of the colour scale. */
    private static final int SAMPLED = 20_000;

    private final Samples samples;
    private final Folding folding;
    private final double start;
    private final int columns;
    /** The position in the samples of the first column's first row. */
    private final long offset;

    /**
     * The signal at even steps, a whole number of which make a period.
     *
     * @param origin the detector's time of the first value
     * @param recorded the detector's times that the trace covers
     */
    private record Samples(float[] values, int rows, double origin, Range recorded, Levels levels) {}

    /** The ends of the colour scale, and the height of the noise. */
    private record Levels(double baseline, double ceiling, double noise) {
        static Levels of(Trace trace) {
            int step = Math.max(1, trace.size() / SAMPLED);
            double[] sample = IntStream.range(0, trace.size() / step)
                    .mapToDouble(i -> trace.value(i * step))
                    .sorted()
                    .toArray();
            double baseline = sample[sample.length / 10];
            // A high percentile and not the maximum, or one solvent peak would leave the rest of the run blank.
            double ceiling = Math.max(sample[(int) (0.999 * (sample.length - 1))], Math.nextUp(baseline));
            return new Levels(
                    baseline, ceiling, Math.max(sample[sample.length / 2] - baseline, 1e-3 * (ceiling - baseline)));
        }
    }

    private FoldedSignal(Samples samples, Folding folding) {
        this.samples = samples;
        this.folding = folding;
        start = folding.time1(samples.recorded.from());
        columns = (int) Math.rint((folding.time1(samples.recorded.to()) - start) / folding.period()) + 1;
        offset = row(start + folding.phaseShift() - samples.origin);
    }

    /**
     * Folds a trace.
     *
     * @param phaseShift the seconds after each whole period at which a modulation begins
     */
    public static FoldedSignal of(Trace trace, double period, double phaseShift) {
        double first = trace.time(0);
        double last = trace.time(trace.size() - 1);
        int rows = Math.clamp(Math.round(period * (trace.size() - 1) / (last - first)), 1, MOST_ROWS);
        Folding folding = new Folding(period, phaseShift);
        double start = folding.time1(first);
        double count = Math.rint((folding.time1(last) - start) / period) + 1;
        if (count > Trace.MOST_POINTS) {
            throw new BadInputException(
                    "the signal is too long for this modulation period; check the unit of its times");
        }
        double origin = start + phaseShift;
        float[] values = new float[(int) count * rows];
        int point = 0;
        for (int i = 0; i < values.length; i++) {
            double time = origin + period * i / rows;
            while (point + 1 < trace.size() && trace.time(point + 1) - time <= time - trace.time(point)) {
                point++;
            }
            values[i] = time < first - period / rows || time > last + period / rows
                    ? Float.NEGATIVE_INFINITY
                    : trace.value(point);
        }
        return new FoldedSignal(new Samples(values, rows, origin, new Range(first, last), Levels.of(trace)), folding);
    }

    /** The same signal at another phase shift, to the nearest row. Nothing is copied, so it can follow the pointer. */
    public FoldedSignal withPhaseShift(double seconds) {
        Folding shifted = new Folding(period(), seconds);
        return shifted.equals(folding) ? this : new FoldedSignal(samples, shifted);
    }

    public Folding folding() {
        return folding;
    }

    double period() {
        return folding.period();
    }

    /** A peak's first time is its modulation's, so each column is centred on the time at which it begins. */
    Range times() {
        return new Range(start - period() / 2, start + period() * (columns - 0.5));
    }

    /** The signal at two retention times in seconds; empty outside the trace. */
    public OptionalDouble at(double time1, double time2) {
        return DoubleStream.of(value(column(time1), Math.floorMod(row(time2), samples.rows)))
                .filter(Double::isFinite)
                .findAny();
    }

    private float value(long column, int row) {
        long i = offset + column * samples.rows + row;
        return i < 0 || i >= samples.values.length ? Float.NEGATIVE_INFINITY : samples.values[(int) i];
    }

    private long column(double time1) {
        return Math.round((time1 - start) / period());
    }

    private long row(double time2) {
        return Math.round(time2 / period() * samples.rows);
    }

    /** The largest value in each pixel, so that no peak vanishes when zoomed out. Repeats above the period. */
    PixelField field(Range times1, int width, Range times2, int height) {
        int rows = samples.rows;
        int[] firstRow = new int[height];
        int[] rowCount = new int[height];
        for (int y = 0; y < height; y++) {
            long from = row(times2.to() - times2.span() * (y + 1) / height);
            firstRow[y] = Math.floorMod(from, rows);
            rowCount[y] = Math.clamp(row(times2.to() - times2.span() * y / height) - from, 1, rows);
        }
        float[][] pixels = new float[width][];
        float[] merged = new float[rows];
        long before = Long.MIN_VALUE;
        for (int x = 0; x < width; x++) {
            long from = column(times1.from() + times1.span() * x / width);
            long to = Math.max(from + 1, column(times1.from() + times1.span() * (x + 1) / width));
            pixels[x] = from == before && to == from + 1
                    ? pixels[x - 1]
                    : pixelColumn(merge(from, to, merged), firstRow, rowCount);
            before = to == from + 1 ? from : Long.MIN_VALUE;
        }
        return new PixelField(pixels, samples.levels.ceiling - samples.levels.baseline, samples.levels.noise);
    }

    private float[] merge(long from, long to, float[] merged) {
        Arrays.fill(merged, Float.NEGATIVE_INFINITY);
        for (long column = Math.max(from, 0); column < Math.min(to, columns); column++) {
            for (int row = 0; row < merged.length; row++) {
                merged[row] = Math.max(merged[row], value(column, row));
            }
        }
        return merged;
    }

    private float[] pixelColumn(float[] merged, int[] firstRow, int[] rowCount) {
        double baseline = samples.levels.baseline;
        float[] pixels = new float[firstRow.length];
        for (int y = 0; y < pixels.length; y++) {
            float largest = merged[firstRow[y]];
            for (int i = 1; i < rowCount[y]; i++) {
                largest = Math.max(largest, merged[(firstRow[y] + i) % merged.length]);
            }
            pixels[y] = largest > baseline ? (float) (largest - baseline) : 0;
        }
        return pixels;
    }
}
