package org.isovol.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.isovol.io.Ladders;
import org.isovol.io.Methods;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitOptions;
import picocli.CommandLine.Option;

/** The options that {@code fit} and {@code validate} share, and the reading of the files that they name. */
final class FitArguments {
    @Option(
            names = "--method",
            paramLabel = "FILE",
            description = "The run's method. Default: NAME.method.json beside NAME.csv, if it exists.")
    private Optional<Path> method = Optional.empty();

    @Option(
            names = "--period",
            paramLabel = "SECONDS",
            description = "The modulation period, in place of the method's.")
    private Optional<Double> period = Optional.empty();

    @Option(
            names = "--ladder",
            paramLabel = "FILE",
            description = "Measured n-alkane times, which pin the first dimension.")
    private Optional<Path> ladder = Optional.empty();

    @Option(
            names = "--curve",
            paramLabel = "NAME",
            description = "The isovolatility curve: adaptive (default) or published.")
    private Optional<CurveForm> curve = Optional.empty();

    Method method(Path peaks) {
        Method stated = methodFile(peaks).map(Methods::read).orElse(Method.UNKNOWN);
        return period.map(stated::withModulationPeriod).orElse(stated);
    }

    FitOptions options(PeakList run, Method stated) {
        return new FitOptions(
                curve.orElse(FitOptions.DEFAULT.curve()), ladder.map(file -> Ladders.read(file, run, stated)));
    }

    /** Refuses a method file that was named and cannot be read. */
    void requireMethod() {
        method.ifPresent(Methods::read);
    }

    Optional<Path> ladder() {
        return ladder;
    }

    /** Whether an option was given that only a new fit can use. */
    boolean shapesFit() {
        return ladder.isPresent() || curve.isPresent();
    }

    /** The files and options that decide the result for this peak list. */
    Inputs inputs(Path peaks) {
        Inputs inputs = new Inputs("Peak list", peaks);
        methodFile(peaks).ifPresent(file -> inputs.file("Method file", "--method", file));
        ladder.ifPresent(file -> inputs.file("Ladder", "--ladder", file));
        period.ifPresent(seconds -> inputs.option("--period", Numbers.plain(seconds)));
        curve.ifPresent(form -> inputs.option("--curve", form.id()));
        return inputs;
    }

    private Optional<Path> methodFile(Path peaks) {
        return method.or(() -> Methods.beside(peaks));
    }
}
