package org.isovol.io.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isovol.io.internal.files.InputFiles;
import org.isovol.model.BadInputException;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;
import org.isovol.model.Units;

/** Reads the signal of an ANDI file, of mass spectrometry (ASTM E2077) or of chromatography (ASTM E1947). */
public final class Andi {
    private static final String CLASSIC = "CDF[\\x01\\x02\\x05]";
    private static final String VERSION_4 = "\211HDF";
    private static final String SCAN_TIMES = "scan_acquisition_time";
    private static final String TOTALS = "total_intensity";
    private static final String ORDINATES = "ordinate_values";
    private static final String INTERVAL = "actual_sampling_interval";

    private Andi() {}

    /** Empty if the file is not netCDF. */
    public static Optional<Trace> read(Path file) {
        return open(file, Andi::trace);
    }

    /** With the spectra, if the file has any. Empty if it is not netCDF. */
    public static Optional<RawRun> readRun(Path file) {
        return open(file, Andi::run);
    }

    public static boolean isNetCdf(Path file) {
        return InputFiles.streamed(file, in -> InputFiles.signature(in).matches(CLASSIC + "|" + VERSION_4));
    }

    private static RawRun run(NetCdf file) {
        return spectra(file).orElseGet(() -> RawRun.of(trace(file)));
    }

    private static Optional<RawRun> spectra(NetCdf file) {
        return file.variable(SCAN_TIMES)
                .flatMap(times ->
                        AndiSpectra.read(file, times, seconds(times.attributes().text("units"))));
    }

    private static <T> Optional<T> open(Path file, Function<NetCdf, T> reader) {
        return InputFiles.streamed(file, in -> {
            String magic = InputFiles.signature(in);
            if (magic.matches(CLASSIC)) {
                return Optional.of(ClassicNetCdf.read(file, reader));
            }
            return magic.equals(VERSION_4) ? Optional.of(NetCdf4.read(file, reader)) : Optional.empty();
        });
    }

    /** Some writers leave the totals out, or at zero. The spectra are then summed. */
    private static Trace trace(NetCdf file) {
        Optional<NetCdf.Variable> stored = file.variable(TOTALS).filter(totals -> totals.size() > 0);
        return Optional.of(file)
                .filter(any -> stored.stream().noneMatch(Andi::hasSignal))
                .flatMap(Andi::spectra)
                .map(RawRun::trace)
                .or(() -> file.variable(SCAN_TIMES)
                        .flatMap(times -> stored.map(totals -> withListedTimes(
                                times, seconds(times.attributes().text("units")), totals))))
                .or(() -> file.variable(ORDINATES).flatMap(values -> chromatogram(file, values)))
                .orElseThrow(() -> new BadInputException("this netCDF file holds no chromatogram: it has neither "
                        + SCAN_TIMES + " with " + TOTALS + " or spectra, nor " + ORDINATES + " with " + INTERVAL));
    }

    private static boolean hasSignal(NetCdf.Variable totals) {
        return IntStream.range(0, totals.size()).mapToObj(totals.values()).anyMatch(total -> total.orElse(0) != 0);
    }

    private static Optional<Trace> chromatogram(NetCdf file, NetCdf.Variable values) {
        // Some writers put the unit's name in the plural.
        double unit = seconds(
                file.attributes().text("retention_unit") + file.attributes().text("retention_units"));
        double interval = scalar(file, INTERVAL);
        boolean uniform = interval > 0
                && values.attributes().text("uniform_sampling_flag").equals("y");
        Optional<NetCdf.Variable> times = file.variable("raw_data_retention")
                .filter(listed -> !uniform && listed.first().isPresent());
        if (times.isPresent()) {
            return Optional.of(withListedTimes(times.get(), unit, values));
        }
        double delay = Math.max(scalar(file, "actual_delay_time"), 0);
        return interval > 0
                ? Optional.of(points(point -> OptionalDouble.of(delay + point * interval), unit, values))
                : Optional.empty();
    }

    /** The length of a unit in seconds. An absent or unknown unit is taken as the second. */
    private static double seconds(String unit) {
        if (unit.startsWith("ms") || unit.contains("millis")) {
            return 1e-3;
        }
        return unit.contains("min") ? Units.MINUTE : 1;
    }

    private static double scalar(NetCdf file, String name) {
        return file.variable(name)
                .map(variable -> NetCdf.Variable.decimal(variable.first().orElse(0)))
                .orElse(0.0);
    }

    private static Trace withListedTimes(NetCdf.Variable times, double unit, NetCdf.Variable values) {
        if (times.size() != values.size()) {
            throw new BadInputException("the signal has " + values.size() + " values for " + times.size() + " times");
        }
        return points(times.values(), unit, values);
    }

    /** Builds the trace, skipping points without a time or a value, as an aborted run leaves them. */
    private static Trace points(IntFunction<OptionalDouble> times, double unit, NetCdf.Variable signal) {
        IntFunction<OptionalDouble> values = signal.values();
        Trace.Builder trace = new Trace.Builder();
        for (int point = 0; point < signal.size(); point++) {
            OptionalDouble time = times.apply(point);
            OptionalDouble value = values.apply(point);
            if (time.isPresent() && value.isPresent()) {
                trace.add(unit * time.getAsDouble(), value.getAsDouble());
            }
        }
        return trace.build();
    }
}
