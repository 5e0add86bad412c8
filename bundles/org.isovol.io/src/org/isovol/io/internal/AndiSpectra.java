package org.isovol.io.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Limit;
import org.isovol.model.RawRun;

/** Reads the scans of an ANDI mass spectrometry file (ASTM E2077) with their spectra. */
final class AndiSpectra {
    private static final String MASSES = "mass_values";
    private static final String INTENSITIES = "intensity_values";
    private static final String FIRST_IONS = "scan_index";
    private static final String ION_COUNTS = "point_count";

    /** Cancelling is checked once in this many scans. */
    private static final int SCANS_BETWEEN_CHECKS = 1024;

    private AndiSpectra() {}

    /** Empty if the file has no spectra. The scans' times are in units of some seconds. */
    static Optional<RawRun> read(NetCdf file, NetCdf.Variable times, double unit) {

        boolean divided =
                file.variable(ION_COUNTS).or(() -> file.variable(FIRST_IONS)).isPresent();
        Optional<NetCdf.Variable> masses = file.variable(MASSES, Limit.IONS).filter(values -> values.size() > 0);
        Optional<NetCdf.Variable> intensities = file.variable(INTENSITIES, Limit.IONS);
        if (!divided || masses.isEmpty() || intensities.isEmpty()) {
            return Optional.empty();
        }
        if (masses.get().size() != intensities.get().size()) {
            throw new BadInputException("the spectra have " + intensities.get().size() + " intensities for "
                    + masses.get().size() + " masses");
        }
        return Optional.of(scans(file, times, unit, masses.get(), intensities.get()))
                .filter(RawRun::hasSpectra);
    }

    /** Skips scans without a time, as an aborted run leaves them. */
    private static RawRun scans(
            NetCdf file,
            NetCdf.Variable scanTimes,
            double unit,
            NetCdf.Variable massValues,
            NetCdf.Variable intensityValues) {

        IntFunction<OptionalDouble> times = scanTimes.values();
        IntFunction<OptionalDouble> totals = perScan(file, "total_intensity", scanTimes.size());
        IntFunction<OptionalDouble> firsts = perScan(file, FIRST_IONS, scanTimes.size());
        IntFunction<OptionalDouble> counts = perScan(file, ION_COUNTS, scanTimes.size());
        IntFunction<OptionalDouble> masses = massValues.values();
        IntFunction<OptionalDouble> intensities = intensityValues.values();
        boolean counted = file.variable(ION_COUNTS).isPresent();
        RawRun.Builder run = new RawRun.Builder();
        double end = 0;
        for (int scan = 0; scan < scanTimes.size(); scan++) {
            if (scan % SCANS_BETWEEN_CHECKS == 0) {
                Cancellation.check();
            }
            OptionalDouble time = times.apply(scan);
            double next = scan + 1 < scanTimes.size() ? firsts.apply(scan + 1).orElse(end) : massValues.size();
            double count = counted
                    ? counts.apply(scan).orElse(0)
                    : next - firsts.apply(scan).orElse(next);
            double first = count == 0 ? end : firsts.apply(scan).orElse(end);
            if (time.isPresent()) {
                // Scans that shared their ions could make a small file take hours to read.
                if (!(count >= 0 && first >= end && first + count <= massValues.size())) {
                    throw new BadInputException("the netCDF file is damaged: " + FIRST_IONS + " and " + ION_COUNTS
                            + " of scan " + (scan + 1) + " do not fit " + MASSES);
                }
                end = first + count;
                for (int ion = (int) first; ion < (int) end; ion++) {
                    run.addIon(
                            masses.apply(ion).orElse(0), intensities.apply(ion).orElse(0));
                }
                // Some writers leave the totals at zero.
                double total = totals.apply(scan).orElse(0);
                if (total == 0) {
                    run.endScan(unit * time.getAsDouble());
                } else {
                    run.endScan(unit * time.getAsDouble(), total);
                }
            }
        }
        return run.build();
    }

    /** A variable with a value for each scan. All are missing if the file does not have it. */
    private static IntFunction<OptionalDouble> perScan(NetCdf file, String name, int scans) {
        Optional<NetCdf.Variable> variable = file.variable(name).filter(values -> values.size() > 0);
        if (variable.isPresent() && variable.get().size() != scans) {
            throw new BadInputException(name + " has " + variable.get().size() + " values for " + scans + " scans");
        }
        return variable.map(NetCdf.Variable::values).orElse(scan -> OptionalDouble.empty());
    }
}
