package org.isovol.accuracy;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.FitException;
import org.isovol.retention.Position;
import org.isovol.retention.thermo.Calibration;
import org.isovol.retention.thermo.ThermoModel;

/** Peaks, and where each is predicted, from its name alone, by a system that was calibrated on the others. */
record LeftOut(List<Peak> peaks, List<Position> predicted) {
    /** Of the peaks whose compounds have parameters on both phases. */
    static LeftOut of(PeakList run, Method method, ParameterSource source) throws FitException {
        ThermoModel stated = ThermoModel.of(method, source);
        List<Peak> peaks = run.peaks().stream()
                .filter(peak -> stated.predict(peak.compound())
                        .flatMap(Position::second)
                        .isPresent())
                .toList();
        Calibration calibration = Calibration.of(new PeakList(run.name(), peaks), method, source);
        return new LeftOut(
                peaks,
                peaks.stream()
                        .map(peak -> calibration.compare(peak).expected().orElseThrow())
                        .toList());
    }

    private static double measured(Peak peak, int dimension) {
        return dimension == 1 ? peak.time1() : peak.time2().orElseThrow();
    }

    private double error(int row, int dimension) {
        Position at = predicted.get(row);
        return Math.abs(
                (dimension == 1 ? at.first() : at.second().orElseThrow()).time() - measured(peaks.get(row), dimension));
    }

    DoubleStream seconds(int dimension) {
        return IntStream.range(0, peaks.size()).mapToDouble(row -> error(row, dimension));
    }

    DoubleStream percent(int dimension) {
        return IntStream.range(0, peaks.size())
                .mapToDouble(row -> 100 * error(row, dimension) / measured(peaks.get(row), dimension));
    }
}
