package org.isovol.report.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.TimeWords;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.Prediction;
import org.isovol.retention.Range;
import org.isovol.retention.RetentionModel;
import org.isovol.retention.Separation;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;

/** Makes planes from simulations by the thermodynamic model: contours for two dimensions, a trace for one. */
public final class SimulatedPlanes {
    /** The points of the trace on each side of a peak, at a third of a σ from each other. */
    private static final int FLANK = 13;

    private static final double FULL_SCALE = 100;

    private SimulatedPlanes() {}

    /**
     * The plane over a fixed range of first times, so that a change of method is seen to move the peaks and not the
     * axis.
     */
    public static Plane of(Simulation simulation, RetentionModel model, Range times) {
        boolean twoDimensional = simulation.isTwoDimensional();
        double tallest =
                simulation.peaks().stream().mapToDouble(SimulatedPlanes::height).reduce(Double.MIN_NORMAL, Math::max);
        Separation separation = Separation.of(simulation);
        List<PlottedPeak> items = new ArrayList<>();
        for (int i = 0; i < simulation.rows().size(); i++) {
            int row = i;
            simulation
                    .rows()
                    .get(row)
                    .peak()
                    .filter(peak -> !twoDimensional || peak.sigma2().isPresent())
                    .ifPresent(peak -> {
                        double y = peak.position()
                                .second()
                                .map(Prediction::time)
                                .orElse(FULL_SCALE * height(peak) / tallest);
                        Simulation.Row shown = simulation.rows().get(row);
                        items.add(PlottedPeak.simulated(
                                (shown.remarks().estimated() ? "≈ " : "")
                                        + Words.abridged(shown.compound().name(), Planes.LONGEST_LABEL),
                                Symbol.EXPECTED,
                                new PlanePoint(peak.position().first().time(), y, 0, 0),
                                () -> details(simulation, separation, row)));
                    });
        }
        Curve trace = twoDimensional ? new Curve("", new double[0], new double[0]) : trace(simulation, times, tallest);
        double top = DoubleStream.concat(
                        Arrays.stream(trace.y()),
                        items.stream().mapToDouble(item -> item.spot().y()))
                .reduce(twoDimensional ? 0 : FULL_SCALE, Math::max);
        Viewport axes = new Viewport(times, new Range(twoDimensional ? 0 : -0.02 * top, 1.12 * top));
        return new Plane(
                PlaneContent.of(
                        simulation,
                        model,
                        0,
                        Optional.of(axes),
                        Optional.of(trace).filter(curve -> !twoDimensional)),
                items,
                Optional.empty());
    }

    private static double height(SimulatedPeak peak) {
        return peak.area() / peak.sigma1();
    }

    private static Curve trace(Simulation simulation, Range times, double tallest) {
        List<SimulatedPeak> peaks = simulation.peaks();
        double[] x = DoubleStream.concat(
                        DoubleStream.of(times.from(), times.to()),
                        peaks.stream()
                                .flatMapToDouble(peak -> IntStream.rangeClosed(-FLANK, FLANK)
                                        .mapToDouble(
                                                step -> peak.position().first().time() + step * peak.sigma1() / 3)))
                .sorted()
                .toArray();
        double[] y = new double[x.length];
        for (SimulatedPeak peak : peaks) {
            double centre = peak.position().first().time();
            int found = Arrays.binarySearch(x, centre - 5 * peak.sigma1());
            for (int i = found < 0 ? -found - 1 : found; i < x.length && x[i] < centre + 5 * peak.sigma1(); i++) {
                double z = (x[i] - centre) / peak.sigma1();
                y[i] += FULL_SCALE * height(peak) / tallest * Math.exp(-z * z / 2);
            }
        }
        return new Curve("", x, y);
    }

    private static String details(Simulation simulation, Separation separation, int row) {
        Simulation.Row shown = simulation.rows().get(row);
        SimulatedPeak peak = shown.peak().orElseThrow();
        StringJoiner lines =
                new StringJoiner("\n").add(shown.compound().name()).add(TimeWords.expected(peak.position()));
        lines.add("Width at half height: "
                + DoubleStream.concat(DoubleStream.of(peak.sigma1()), peak.sigma2().stream())
                        .mapToObj(sigma -> Numbers.duration(sigma * PeakWidths.HALF_HEIGHT_WIDTH))
                        .collect(Collectors.joining(" × ")));
        separation.modulationRatio(peak).ifPresent(ratio -> lines.add("Modulation ratio " + Numbers.fixed(ratio, 1)));
        separation
                .nearest(row)
                .ifPresent(pair -> lines.add("Resolution " + Numbers.fixed(pair.resolution(), 2) + " from "
                        + simulation.rows().get(pair.neighbour()).compound().name()));
        lines.add("Parameters: " + shown.remarks().source());
        return shown.remarks().note().isEmpty()
                ? lines.toString()
                : lines.add(Words.capitalised(shown.remarks().note())).toString();
    }
}
