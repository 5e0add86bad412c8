package org.isovol.report.plane;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;
import org.isovol.model.cache.RecentCache;
import org.isovol.retention.Range;
import org.isovol.retention.modulation.Folding;

/** A trace cut into modulations, which stand side by side as columns. */
public final class FoldedSignal {
    private static final int MOST_ROWS = 2000;

    /** How many points are sampled to find the noise and the top of the colour scale. */
    private static final int SAMPLED = 20_000;
    /** A modulation's baseline is the value that this share of it lies below, judged by at most so many points. */
    private static final double BASELINE_SHARE = 0.15;

    private static final int BASELINE_POINTS = 100;

    private final Samples samples;
    private final Folding folding;
    private final double start;
    private final int columns;
    /** The position in the samples of the first column's first row. */
    private final long offset;
    /** A selection or a decision repaints the plane, and leaves the signal's pixels as they were. */
    private final RecentCache<List<Object>, PixelField> lastField = new RecentCache<>(1);

    /**
     * The signal at even steps, a whole number of which make a period.
     *
     * @param values as recorded; negative infinity outside the trace
     * @param heights the same above the baseline
     * @param origin the detector's time of the first value
     * @param recorded the detector's times that the trace covers
     */
    private record Samples(float[] values, float[] heights, int rows, double origin, Range recorded, Levels levels) {}

    /** The heights at the top of the colour scale and of the noise. */
    private record Levels(double ceiling, double noise) {
        static Levels of(float[] heights) {
            int step = Math.max(1, heights.length / SAMPLED);
            double[] sample = IntStream.range(0, heights.length / step)
                    .mapToDouble(i -> Math.max(heights[i * step + i % step], 0))
                    .sorted()
                    .toArray();
            // A high percentile and not the maximum, or one solvent peak would leave the rest of the run blank.
            double ceiling = Math.max(sample[(int) (0.999 * (sample.length - 1))], Float.MIN_NORMAL);
            return new Levels(ceiling, Math.max(4 * sample[sample.length / 2], 1e-3 * ceiling));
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
        float[] heights = aboveBaseline(values, rows);
        return new FoldedSignal(
                new Samples(values, heights, rows, origin, new Range(first, last), Levels.of(heights)), folding);
    }

    /**
     * Takes off a baseline that runs straight from the middle of one modulation to the next. Its drift would show as
     * upright stripes, and hide small peaks.
     */
    private static float[] aboveBaseline(float[] values, int rows) {
        int step = Math.ceilDiv(rows, BASELINE_POINTS);
        double[] levels = new double[values.length / rows];
        Arrays.setAll(levels, column -> {
            double[] sorted = IntStream.iterate(0, row -> row < rows, row -> row + step)
                    .mapToDouble(row -> values[column * rows + row])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return sorted.length > 0 ? sorted[(int) (BASELINE_SHARE * sorted.length)] : Double.NaN;
        });
        float[] heights = new float[values.length];
        for (int i = 0; i < heights.length; i++) {
            double place = Math.clamp((i + 0.5) / rows - 0.5, 0, levels.length - 1);
            int before = (int) place;
            int after = Math.min(before + 1, levels.length - 1);
            double baseline = levels[before] + (place - before) * (levels[after] - levels[before]);
            heights[i] = Double.isNaN(baseline) ? 0 : (float) (values[i] - baseline);
        }
        return heights;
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
        return DoubleStream.of(sample(samples.values, column(time1), Math.floorMod(row(time2), samples.rows)))
                .filter(Double::isFinite)
                .findAny();
    }

    private float sample(float[] series, long column, int row) {
        long i = offset + column * samples.rows + row;
        return i < 0 || i >= series.length ? Float.NEGATIVE_INFINITY : series[(int) i];
    }

    private long column(double time1) {
        return Math.round((time1 - start) / period());
    }

    private long row(double time2) {
        return Math.round(time2 / period() * samples.rows);
    }

    /** The largest value in each pixel, so that no peak vanishes when zoomed out. Repeats above the period. */
    PixelField field(Range times1, int width, Range times2, int height) {
        return lastField.get(List.of(times1, width, times2, height), () -> pixels(times1, width, times2, height));
    }

    private PixelField pixels(Range times1, int width, Range times2, int height) {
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
        return new PixelField(pixels, samples.levels.ceiling, samples.levels.noise);
    }

    private float[] merge(long from, long to, float[] merged) {
        Arrays.fill(merged, Float.NEGATIVE_INFINITY);
        for (long column = Math.max(from, 0); column < Math.min(to, columns); column++) {
            for (int row = 0; row < merged.length; row++) {
                merged[row] = Math.max(merged[row], sample(samples.heights, column, row));
            }
        }
        return merged;
    }

    private float[] pixelColumn(float[] merged, int[] firstRow, int[] rowCount) {
        float[] pixels = new float[firstRow.length];
        for (int y = 0; y < pixels.length; y++) {
            float largest = merged[firstRow[y]];
            for (int i = 1; i < rowCount[y]; i++) {
                largest = Math.max(largest, merged[(firstRow[y] + i) % merged.length]);
            }
            pixels[y] = largest > 0 ? largest : 0;
        }
        return pixels;
    }
}
