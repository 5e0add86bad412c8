package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.io.Models;
import org.isovol.io.PeakLists;
import org.isovol.model.BadInputException;
import org.isovol.model.Component;
import org.isovol.model.Numbers;
import org.isovol.report.ChromatogramPicture;
import org.isovol.report.CsvReports;
import org.isovol.retention.IndexModel;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol simulate}. */
@Command(
        name = "simulate",
        sortOptions = false,
        description = "Predict the chromatogram of a list of compounds from a saved model.")
final class SimulateCommand implements Runnable {
    private static final double MILLIMETRE = 1e-3;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "COMPOUNDS", description = "The compound list, with the columns Name, RI1 and RI2.")
    private Path list;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for positions.csv and chromatogram.png.")
    private Path out;

    @Option(names = "--model", paramLabel = "FILE", required = true, description = "A model saved by fit or validate.")
    private Path model;

    @Option(
            names = "--plate-height1",
            paramLabel = "MM",
            description = "The first column's plate height, in place of the model's.")
    private Optional<Double> plateHeight1 = Optional.empty();

    @Option(names = "--plate-height2", paramLabel = "MM", description = "The second column's.")
    private Optional<Double> plateHeight2 = Optional.empty();

    @Mixin
    private LibraryArguments libraries = new LibraryArguments();

    @Override
    public void run() {
        List<Component> sample = libraries.read().complete(PeakLists.readCompounds(list));
        IndexModel saved = Models.read(model);
        PeakWidths widths = new PeakWidths(
                given(saved.widths().first(), plateHeight1),
                given(saved.widths().second(), plateHeight2));
        Simulation simulation = Simulation.of(saved, widths, sample);
        List<SimulatedPeak> peaks = simulation.peaks();
        if (peaks.isEmpty()) {
            throw new BadInputException(
                    list + ": no compound has a reference index on the first column; add a column \"RI1\"");
        }
        libraries
                .addTo(new Inputs("Compound list", list))
                .file("Saved model", "--model", model)
                .write(Map.of(
                        out.resolve("positions.csv"),
                                CsvReports.positions(simulation).getBytes(StandardCharsets.UTF_8),
                        out.resolve("chromatogram.png"), ChromatogramPicture.png(simulation)));
        PrintWriter console = spec.commandLine().getOut();
        console.println(list.getFileName() + ": placed " + peaks.size() + " of "
                + Numbers.count(sample.size(), "compound") + ", "
                + peaks.stream().filter(peak -> peak.position().extrapolated()).count() + " extrapolated");
        long flat = peaks.stream().filter(peak -> peak.sigma2().isEmpty()).count();
        if (flat > 0 && simulation.isTwoDimensional()) {
            console.println("Not in the picture, for want of RI2: " + Numbers.count(flat, "compound"));
        }
        if (!ChromatogramPicture.canDrawText()) {
            console.println("The picture has no text, since Java finds no font. Install fontconfig and any font.");
        }
        console.println("Picture: " + out.resolve("chromatogram.png"));
    }

    private static PeakWidths.Efficiency given(PeakWidths.Efficiency saved, Optional<Double> millimetres) {
        return millimetres
                .map(height -> saved.withPlateHeight(height * MILLIMETRE))
                .orElse(saved);
    }
}
