package org.isovol.report.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isovol.library.Names;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Trace;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.TimeWords;
import org.isovol.retention.Range;
import org.isovol.retention.Simulation;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalExtremes;

/** Makes planes of a measured signal whose peaks have no verdicts. Their times add up to their apex's in the signal. */
public final class SignalPlanes {
    /** A signal that is not folded is drawn as the lowest and the highest point of this many stretches at most. */
    private static final int MOST_STRETCHES = 4000;

    private static final double FULL_SCALE = 100;

    private SignalPlanes() {}

    /** The folded signal, with a mark on each peak. */
    public static Plane of(FoldedSignal signal, List<Peak> peaks) {
        Folding folding = signal.folding();
        List<PlottedPeak> items = peaks.stream()
                .map(peak -> item(peak, folding.time1(apex(peak)), folding.time2(apex(peak)), Optional.of(folding)))
                .toList();
        Viewport axes = new Viewport(signal.times(), new Range(0, folding.period()));
        return new Plane(
                content(OptionalDouble.of(folding.period()), axes, Optional.empty()), items, Optional.of(signal));
    }

    /** A signal without modulation against time, in per cent of its range, with a mark on each peak. */
    public static Plane of(Trace signal, List<Peak> peaks) {
        SignalExtremes extremes = new SignalExtremes(Optional.of(signal));
        Range times = new Range(signal.time(0), signal.time(signal.size() - 1));
        int stretches = Math.min(signal.size(), MOST_STRETCHES);
        double reach = times.span() / stretches / 2;
        double[] x = IntStream.range(0, 2 * stretches)
                .mapToDouble(i -> times.from() + reach * i)
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> i % 2 == 0 ? extremes.lowest(x[i], reach) : extremes.highest(x[i], reach))
                .toArray();
        Range values = Range.of(Arrays.stream(y));
        DoubleUnaryOperator scaled =
                value -> FULL_SCALE * (value - values.from()) / Math.max(values.span(), Float.MIN_NORMAL);
        List<PlottedPeak> items = peaks.stream()
                .map(peak -> item(
                        peak, apex(peak), scaled.applyAsDouble(extremes.highest(apex(peak), reach)), Optional.empty()))
                .toList();
        Curve trace = new Curve("", x, Arrays.stream(y).map(scaled).toArray());
        Viewport axes = new Viewport(times, new Range(0, FULL_SCALE).widened(0.03 * FULL_SCALE));
        return new Plane(content(OptionalDouble.empty(), axes, Optional.of(trace)), items, Optional.empty());
    }

    private static double apex(Peak peak) {
        return peak.time1() + peak.time2().orElse(0);
    }

    private static PlaneContent content(OptionalDouble period, Viewport axes, Optional<Curve> trace) {
        Simulation none = new Simulation(period, List.of());
        return new PlaneContent(period.isPresent(), period, Optional.empty(), 0, none, none, Optional.of(axes), trace);
    }

    private static PlottedPeak item(Peak peak, double x, double y, Optional<Folding> folding) {
        return new PlottedPeak(
                OptionalInt.empty(),
                "",
                Symbol.DETECTED,
                "",
                "",
                Optional.of(new PlanePoint(x, y, 0, 0)),
                Optional.empty(),
                () -> (peak.isNamed() ? Names.shown(peak.compound().name()) : "Peak without a name") + "\n"
                        + folding.map(known ->
                                        "¹t " + TimeWords.first(x + known.phaseShift()) + ", ²t " + TimeWords.second(y))
                                .orElse(TimeWords.first(x))
                        + peak.area().stream()
                                .mapToObj(area -> "\nArea " + Numbers.significant(area, 4))
                                .findAny()
                                .orElse(""));
    }
}
