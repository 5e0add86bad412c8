package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.report.CalibrationReports;
import org.isovol.retention.FitException;
import org.isovol.retention.thermo.Calibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol calibrate}. */
@Command(
        name = "calibrate",
        sortOptions = false,
        description = "Fit a system's effective columns to one run's identified peaks, for simulating other methods.")
final class CalibrateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PEAKS", description = "The peak list.")
    private Path list;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for method.json and residuals.csv.")
    private Path out;

    @Option(
            names = "--method",
            paramLabel = "FILE",
            description = "The run's method. Default: NAME.method.json beside NAME.csv.")
    private Optional<Path> method = Optional.empty();

    @Mixin
    private LibraryArguments libraries = new LibraryArguments();

    @Override
    public void run() {
        Path methodFile = ThermoFiles.methodOf(list, method);
        Method stated = ThermoFiles.method(methodFile);
        PeakList run = PeakLists.readPeaks(list);
        Calibration calibration;
        try {
            calibration = Calibration.of(run, stated, libraries.parameters(stated));
        } catch (FitException e) {
            throw new BadInputException(list + ": " + e.getMessage(), e);
        }
        libraries
                .addTo(new Inputs("Peak list", list))
                .file("Method file", "--method", methodFile)
                .write(Map.of(
                        out.resolve("method.json"), Methods.json(calibration.method()),
                        out.resolve("residuals.csv"), Inputs.utf8(CalibrationReports.residuals(calibration, run))));
        PrintWriter console = spec.commandLine().getOut();
        console.println(run.name() + ": calibrated on " + Numbers.count(calibration.peaks(), "identified peak"));
        ThermoFiles.tellAssumptions(stated, console);
        CalibrationReports.summary(calibration, run).forEach(console::println);
        console.println("Calibrated method: " + out.resolve("method.json"));
    }
}
