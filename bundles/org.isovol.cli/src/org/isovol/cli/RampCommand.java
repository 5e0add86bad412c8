package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.core.OutputSet;
import org.isovol.core.RampRequest;
import org.isovol.core.Setting;
import org.isovol.core.Settings;
import org.isovol.core.Simulations;
import org.isovol.io.Methods;
import org.isovol.io.ParameterFiles;
import org.isovol.io.PeakLists;
import org.isovol.model.Units;
import org.isovol.report.ThermoReports;
import org.isovol.retention.thermo.MeasuredRun;
import org.isovol.retention.thermo.RampFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that fit runs of one column at several ramps. */
abstract class RampCommand extends SettingsCommand implements Runnable {

    @Parameters(
            paramLabel = "RUNS",
            arity = "1..*",
            description = "Peak lists of one column under different programs, each with NAME.method.json beside it.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for method.json, residuals.csv and, of fitted compounds, parameters.csv.")
    private Path out;

    RampCommand(List<Setting<?>> settings) {
        super(settings);
    }

    /** The command {@code isovol fit-reference}. */
    @Command(
            name = "fit-reference",
            sortOptions = false,
            description = "Fit a reference column's diameter and the thermodynamic parameters of some probes.")
    static final class Reference extends RampCommand {
        Reference() {
            super(List.of());
        }

        @Override
        RampRequest request(List<MeasuredRun> runs) {
            return new RampRequest(RampRequest.Step.REFERENCE, runs, Optional.empty(), Optional.empty());
        }
    }

    /** The command {@code isovol fit-target}. */
    @Command(
            name = "fit-target",
            sortOptions = false,
            description = "Fit another column's diameter and phase ratio from the same probes.")
    static final class Target extends RampCommand {
        Target() {
            super(Settings.OF_REFERENCES);
        }

        @Override
        RampRequest request(List<MeasuredRun> runs) {
            return new RampRequest(RampRequest.Step.TARGET, runs, Optional.empty(), Optional.of(parameters()));
        }
    }

    /** The command {@code isovol fit-compounds}. */
    @Command(
            name = "fit-compounds",
            sortOptions = false,
            description = "Fit the thermodynamic parameters of compounds on a column of known geometry.")
    static final class Compounds extends RampCommand {
        @Mixin
        private FittedColumns columns = new FittedColumns();

        @Option(
                names = "--probes",
                paramLabel = "FILE",
                description = "The parameters.csv of fit-reference. Probes among the compounds then correct for drift.")
        private Optional<Path> probes = Optional.empty();

        Compounds() {
            super(List.of());
        }

        @Override
        Stream<Path> furtherInputs() {
            return Stream.concat(columns.inputs(), probes.stream());
        }

        @Override
        RampRequest request(List<MeasuredRun> runs) {
            return new RampRequest(
                    RampRequest.Step.COMPOUNDS,
                    runs,
                    columns.read(),
                    probes.map(file -> noted(ParameterFiles.open(List.of(file)))));
        }
    }

    /** The files that {@link #request} reads besides the runs and their methods. */
    Stream<Path> furtherInputs() {
        return Stream.empty();
    }

    abstract RampRequest request(List<MeasuredRun> runs);

    @Override
    public void run() {
        List<Path> inputs = new ArrayList<>(lists);
        List<MeasuredRun> runs = new ArrayList<>();
        for (Path list : lists) {
            Path method = ThermoFiles.methodOf(list, Optional.empty());
            runs.add(new MeasuredRun(Simulations.readMethod(method), PeakLists.readPeaks(list)));
            inputs.add(method);
        }
        RampRequest request = request(runs);
        RampFit fit = request.call();
        OutputSet output = output(Stream.concat(inputs.stream(), furtherInputs()))
                .add(out.resolve("method.json"), Methods.json(request.fittedMethod(fit)))
                .add(out.resolve("residuals.csv"), ThermoReports.residuals(fit));
        if (!fit.solutes().isEmpty()) {
            output.add(out.resolve("parameters.csv"), ThermoReports.parameters(fit));
        }
        List<Path> written = output.write();
        PrintWriter console = console();
        ThermoReports.summary(fit).forEach(console::println);
        fit.solutes()
                .forEach(
                        solute -> console.println(solute.parameters().compound().name() + ": Tchar "
                                + solute.temperature().plus(Units.celsius(0)).text() + " °C, thetachar "
                                + solute.theta().text()
                                + " °C, DeltaCp " + solute.heatCapacity().text() + " J/(mol K)"));
        console.println("Written: " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
}
