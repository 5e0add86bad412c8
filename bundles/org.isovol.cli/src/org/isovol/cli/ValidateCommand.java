package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.io.OutputFiles;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.peaks.Mapping;
import org.isovol.io.internal.peaks.RunTable;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.report.CsvReports;
import org.isovol.report.Reports;
import org.isovol.report.StudySummary;
import org.isovol.report.internal.Coverage;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.retention.thermo.Thermodynamics;
import org.isovol.structure.LibrarySuggester;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol validate}. */
@Command(
        name = "validate",
        sortOptions = false,
        description = "Judge every identification of a peak list by its retention, and write a report.")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PEAKS",
            arity = "1..*",
            description = "Peak tables, as text or xlsx. Several, or several sheets, get a folder each and a summary.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for verdicts.csv, report.html and model.json.")
    private Path out;

    @Option(names = "--model", paramLabel = "FILE", description = "Judge by a saved model instead of fitting one.")
    private Optional<Path> model = Optional.empty();

    @Option(
            names = "--thermodynamic",
            description = "Judge by the thermodynamic model, calibrated on the run. It needs the whole method.")
    private boolean thermodynamic;

    @Mixin
    private FitArguments fit = new FitArguments();

    @Mixin
    private TableArguments table = new TableArguments();

    @Option(
            names = "--doubtful",
            paramLabel = "SCORE",
            description = "The score from which a name is doubtful. Default: 3.")
    private Optional<Double> doubtful = Optional.empty();

    @Option(
            names = "--rejected",
            paramLabel = "SCORE",
            description = "The score from which a name is rejected. Default: 4.")
    private Optional<Double> rejected = Optional.empty();

    @Mixin
    private LibraryArguments libraries = new LibraryArguments();

    private int status;

    @Override
    public Integer call() {
        if (model.isPresent() && fit.shapesFit()) {
            throw new BadInputException("--ladder and --curve shape a new fit, so they cannot go with --model");
        }
        if (model.isPresent() && thermodynamic) {
            throw new BadInputException("--model is an index-based model, so it cannot go with --thermodynamic");
        }
        double rejectedFrom = rejected.orElse(Math.max(Thresholds.DEFAULT.rejected(), doubtful.orElse(0.0)));
        Thresholds thresholds =
                new Thresholds(doubtful.orElse(Math.min(Thresholds.DEFAULT.doubtful(), rejectedFrom)), rejectedFrom);
        Optional<IndexModel> saved = model.map(Models::read);
        Mapping mapping = table.mapping();
        if (lists.size() > 1) {
            return study(list -> tables(list, mapping), thresholds, saved);
        }
        List<RunTable> tables = tables(lists.getFirst(), mapping);
        if (tables.size() > 1) {
            return study(list -> tables, thresholds, saved);
        }
        validate(lists.getFirst(), tables.getFirst(), out, thresholds, saved);
        return 0;
    }

    private static List<RunTable> tables(Path list, Mapping mapping) {
        return Faults.in(list, () -> RunTable.in(list, mapping));
    }

    /** A bad file or sheet does not stop the others. */
    private int study(Function<Path, List<RunTable>> reader, Thresholds thresholds, Optional<IndexModel> saved) {
        List<StudySummary.Run> runs = new ArrayList<>();
        Set<String> taken = new HashSet<>(Set.of("summary.csv", "summary.html"));
        for (Path list : lists) {
            attempt(String.valueOf(list.getFileName()), runs, () -> {
                List<RunTable> tables = reader.apply(list);
                for (RunTable peaks : tables) {
                    String sheet =
                            tables.size() > 1 ? "-" + peaks.sheet().name().orElseThrow() : "";
                    String folder = folder(FileNames.stem(list) + sheet.replaceAll("[^\\p{L}\\p{N}_-]", "_"), taken);
                    attempt(
                            peaks.name(),
                            runs,
                            () -> runs.add(StudySummary.Run.of(
                                    validate(list, peaks, out.resolve(folder), thresholds, saved), folder)));
                }
            });
        }
        if (runs.stream().anyMatch(run -> !run.counts().isEmpty())) {
            Map<Path, byte[]> summary = Map.of(
                    out.resolve("summary.csv"),
                    utf8(StudySummary.csv(runs)),
                    out.resolve("summary.html"),
                    utf8(StudySummary.html(runs)));
            lists.forEach(list -> OutputFiles.requireKept(list, summary));
            OutputFiles.write(summary);
            spec.commandLine().getOut().println("Summary: " + out.resolve("summary.html"));
        }
        return status;
    }

    private void attempt(String name, List<StudySummary.Run> runs, Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            status = Isovol.complain(spec.commandLine().getErr(), e.getMessage());
            runs.add(StudySummary.Run.failed(name, e.getMessage()));
        }
    }

    private static String folder(String wanted, Set<String> taken) {
        String folder = wanted;
        for (int copy = 2; !taken.add(folder.toLowerCase(Locale.ROOT)); copy++) {
            folder = wanted + "-" + copy;
        }
        return folder;
    }

    private Validation validate(
            Path list, RunTable peaks, Path folder, Thresholds thresholds, Optional<IndexModel> saved) {
        Method method = fit.method(list);
        Method phases = saved.filter(other -> method.columns().isEmpty())
                .map(IndexModel::method)
                .orElse(method);
        PeakList read = Faults.in(list, () -> peaks.read(phases::isHeartCut));
        FitOptions options = fit.options(read, method).withThermodynamics(thermodynamics(list, method));
        PeakList run = libraries.references().complete(read, phases, options.ladder());
        Review review = Review.of(new Project(run, method, options, saved, thresholds, Map.of()));
        Validation validation = review.validation();
        Inputs inputs =
                libraries.addTo(table.addTo(fit.inputs(list), peaks.sheet().name()));
        model.ifPresent(file -> inputs.file("Saved model", "--model", file));
        doubtful.ifPresent(score -> inputs.option("--doubtful", Numbers.plain(score)));
        rejected.ifPresent(score -> inputs.option("--rejected", Numbers.plain(score)));
        if (thermodynamic) {
            inputs.flag("--thermodynamic");
        }
        Suggestions suggestions = Suggestions.of(review, LibrarySuggester.quick(libraries.references()));
        Map<Path, byte[]> files = new HashMap<>(Map.of(
                folder.resolve("verdicts.csv"), utf8(CsvReports.verdicts(review, suggestions)),
                folder.resolve("report.html"), utf8(Reports.html(review, inputs.provenance("validate"), suggestions)),
                folder.resolve("model.json"), Models.json(validation)));
        review.calibration()
                .ifPresent(calibration ->
                        files.put(folder.resolve("calibrated.method.json"), Methods.json(calibration.method())));
        inputs.write(files);
        tell(validation, folder);
        return validation;
    }

    private Optional<Thermodynamics> thermodynamics(Path list, Method method) {
        if (!thermodynamic) {
            return Optional.empty();
        }
        return Faults.in(list, () -> {
            ThermoModel.check(method);
            return Optional.of(new Thermodynamics(libraries.parameters().files()));
        });
    }

    private void tell(Validation validation, Path folder) {
        PrintWriter console = spec.commandLine().getOut();
        console.println(validation.run().name() + ": " + validation.counts());
        console.println(Coverage.sentence(validation));
        validation.run().reading().notes().forEach(console::println);
        validation.refusal().ifPresent(reason -> console.println("Not judged: " + reason));
        validation.notes().forEach(console::println);
        console.println("Report: " + folder.resolve("report.html"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
