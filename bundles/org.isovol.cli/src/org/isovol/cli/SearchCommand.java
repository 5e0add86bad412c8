package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.io.Shelves;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.ThermoReports;
import org.isovol.retention.thermo.MethodSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol search}. */
@Command(
        name = "search",
        sortOptions = false,
        description = "Rank column pairs, ramps and periods for a list of compounds, and simulate the best.")
final class SearchCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "COMPOUNDS", description = "The compound list.")
    private Path list;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description =
                    "The folder for methods.csv and the best one's method.json, positions.csv and chromatogram.png.")
    private Path out;

    @Option(
            names = "--method",
            paramLabel = "FILE",
            required = true,
            description = "The method to start from. It gives the gas, the flow, the modulator and the transfer line.")
    private Path method;

    @Option(
            names = "--shelf",
            paramLabel = "FILE",
            description =
                    "The columns at hand: Phase, Length (m), Diameter (mm), Film (um), Max (C). Default: the method's.")
    private Optional<Path> shelf = Optional.empty();

    @Option(names = "--longest-run", paramLabel = "MIN", description = "Default: 60.")
    private Optional<Double> longestRun = Optional.empty();

    @Option(
            names = "--start",
            paramLabel = "CELSIUS",
            description = "The oven's first temperature. Default: the method's.")
    private Optional<Double> start = Optional.empty();

    @Option(names = "--hottest", paramLabel = "CELSIUS", description = "Its highest. Default: the method's last.")
    private Optional<Double> hottest = Optional.empty();

    @Option(names = "--ramps", paramLabel = "RATE", split = ",", description = "In °C/min. Default: 12 from 1 to 30.")
    private List<Double> ramps = new ArrayList<>();

    @Option(names = "--periods", paramLabel = "SECONDS", split = ",", description = "Default: 10 from 1.5 to 12.")
    private List<Double> periods = new ArrayList<>();

    @Mixin
    private LibraryArguments libraries = new LibraryArguments();

    @Override
    public void run() {
        Method base = ThermoFiles.method(method);
        List<MethodSearch.Candidate> ranked =
                MethodSearch.of(base, limits(base), PeakLists.readCompounds(list), libraries.parameters(base));
        MethodSearch.Candidate best = ranked.getFirst();
        Map<Path, byte[]> files = new HashMap<>(ThermoFiles.of(best.simulation(), best.method(), out));
        files.put(out.resolve("methods.csv"), Inputs.utf8(ThermoReports.search(ranked)));
        files.put(out.resolve("method.json"), Methods.json(best.method()));
        Inputs inputs = libraries.addTo(new Inputs("Compound list", list)).file("Method file", "--method", method);
        shelf.ifPresent(file -> inputs.file("Shelf", "--shelf", file));
        inputs.write(files);
        PrintWriter console = spec.commandLine().getOut();
        console.println("The best of " + Numbers.count(ranked.size(), "method") + " "
                + ThermoReports.coverage(best.simulation()) + ".");
        ThermoReports.summary(best.method()).forEach(console::println);
        ThermoReports.summary(best.simulation()).forEach(console::println);
        console.println("Ranking: " + out.resolve("methods.csv"));
    }

    private MethodSearch.Limits limits(Method base) {
        MethodSearch.Limits usual = MethodSearch.Limits.of(base);
        return new MethodSearch.Limits(
                shelf.map(Shelves::read).orElse(usual.shelf()),
                longestRun.map(minutes -> minutes * Units.MINUTE).orElse(usual.longestRun()),
                start.map(Units::kelvin).orElse(usual.start()),
                hottest.map(Units::kelvin).orElse(usual.hottest()),
                ramps.isEmpty()
                        ? usual.rates()
                        : ramps.stream().map(rate -> rate / Units.MINUTE).toList(),
                periods.isEmpty() ? usual.periods() : periods);
    }
}
