package org.isovol.retention.thermo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Carrier;
import org.isovol.model.Column;
import org.isovol.model.Component;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Partition;
import org.isovol.retention.Simulation;
import org.isovol.retention.internal.Statistics;
import org.junit.jupiter.api.Test;

/**
 * Measures the speed figures of docs/thermodynamics.md in the processor time of one thread. It runs only when named.
 */
class ThermoBenchmark {
    private static final int ROUNDS = 15;

    private double sink;

    /** The median of several rounds after a warm-up, in milliseconds. */
    private double milliseconds(int repeats, DoubleSupplier work) {
        double[] times = new double[2 * ROUNDS];
        for (int round = 0; round < times.length; round++) {
            long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            for (int i = 0; i < repeats; i++) {
                sink += work.getAsDouble();
            }
            times[round] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6 / repeats;
        }
        return Statistics.median(Arrays.stream(times, ROUNDS, times.length));
    }

    @Test
    void theIntegratorAgainstTenThousandSlices() {
        // The thesis's kind of run, and the integrator's hardest: the ratio of the pressures changes all the time.
        Method method = Setups.single(Setups.ramp(10, 320, 10))
                .withCarrier(Setups.carrier(Carrier.Gas.HELIUM, Carrier.Outlet.AMBIENT)
                        .withInletPressures(
                                List.of(new Carrier.PressurePoint(60, 123e3), new Carrier.PressurePoint(1740, 256e3))));
        GasPath path = GasPath.of(method);
        List<Partition> partitions = IntStream.range(0, 50)
                .mapToObj(i -> Setups.partition(60 + 5 * i))
                .toList();
        ToDoubleFunction<Partition> fast = partition -> Migration.through(
                        path, 0, Optional.of(partition), Optional.empty(), Migration.Band.injectedAt(0))
                .time();
        ToDoubleFunction<Partition> sliced = partition -> Slices.sum(path, partition, 10_000);
        double slow =
                milliseconds(1, () -> partitions.stream().mapToDouble(sliced).sum());
        double quick =
                milliseconds(200, () -> partitions.stream().mapToDouble(fast).sum());
        double[] converged = partitions.stream()
                .mapToDouble(partition -> Slices.converged(path, 0, partition, new Molecule(170, 250), 0, 100_000)
                        .time())
                .toArray();
        Function<ToDoubleFunction<Partition>, DoubleStream> errors = way -> IntStream.range(0, converged.length)
                .mapToDouble(i -> Math.abs(way.applyAsDouble(partitions.get(i)) - converged[i]));
        double worst = errors.apply(fast).max().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "figure: one time: %.1f us, worst error %.5f s; 10,000 slices: %.0f us, median error %.2f s;"
                        + " %.0f times faster%n",
                1e3 * quick / partitions.size(),
                worst,
                1e3 * slow / partitions.size(),
                Statistics.median(errors.apply(sliced)),
                slow / quick);
        assertTrue(worst < 0.01);
        assertTrue(slow / quick >= 100 && sink > 0);
    }

    @Test
    void twoHundredCompoundsInTwoDimensions() {
        List<Component> sample = Setups.sample(200, new Random(1));
        ParameterSource source = Setups.BY_NAME.remembering();
        Method base = Setups.modulated(4)
                .withTransferLine(Optional.of(
                        Setups.uncoated(0.3, 0.1e-3).withHeating(new Column.Heating(0, OptionalDouble.of(550)))));
        Random slider = new Random(2);
        double time = milliseconds(10, () -> {
            Tuning tuning = new Tuning(
                    OptionalDouble.of(slider.nextDouble(2, 15) / 60), OptionalDouble.empty(), OptionalDouble.empty());
            return Simulation.of(ThermoModel.of(tuning.apply(base), source), sample)
                    .peaks()
                    .size();
        });
        System.out.printf(
                Locale.ROOT, "figure: 200 compounds in two dimensions, with widths, at a new ramp: %.1f ms%n", time);
        assertTrue(time <= 30 && sink > 0);
    }
}
