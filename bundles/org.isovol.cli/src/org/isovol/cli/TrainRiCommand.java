package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;
import org.isovol.model.Phase;
import org.isovol.model.Words;
import org.isovol.structure.internal.predictors.Algorithm;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol train-ri}. */
@Command(
        name = "train-ri",
        sortOptions = false,
        description = "Train a retention index predictor on your own table, and tell its error on unseen compounds.")
final class TrainRiCommand implements Runnable {
    private static final int MOST_REMARKS = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "TABLE", description = "Indices on one phase: columns RI, and SMILES or Name.")
    private Path table;

    @Option(names = "--out", paramLabel = "MODEL", required = true, description = "The file for the model.")
    private Path out;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "default, standalone (without the built-in models' help), ga-mlr, ga-svr or goodner.")
    private Optional<String> algorithm = Optional.empty();

    @Option(
            names = "--phase",
            paramLabel = "NAME",
            description = "The phase of the indices. A model needs it to serve in validation.")
    private Optional<String> phase = Optional.empty();

    @Option(names = "--column", paramLabel = "HEADING", description = "The column of indices, if it is not headed RI.")
    private Optional<String> column = Optional.empty();

    @Override
    public void run() {
        Algorithm chosen = algorithm.map(Algorithm::named).orElse(Algorithm.DEFAULT);
        Optional<Phase> named = phase.map(Phase::new);
        List<Analyte> analytes = AnalyteTables.measured(table, column);
        Training training;
        try {
            training = Training.of(String.valueOf(table.getFileName()), analytes, chosen, named);
        } catch (BadInputException e) {
            throw e.in(table.toString());
        }
        new Inputs("Table", table).write(Map.of(out, training.model().json()));
        PrintWriter console = spec.commandLine().getOut();
        List<String> remarks = IntStream.range(0, analytes.size())
                .boxed()
                .flatMap(i -> training.remark(i).map(remark -> row(i, analytes.get(i)) + ": " + remark).stream())
                .toList();
        remarks.stream().limit(MOST_REMARKS).forEach(console::println);
        if (remarks.size() > MOST_REMARKS) {
            console.println("... and " + (remarks.size() - MOST_REMARKS) + " more.");
        }
        console.println(training.model().accuracy().words());
        console.println("Model: " + out);
    }

    private static String row(int position, Analyte analyte) {
        String name = analyte.compound().name().replaceAll("[\\s\\p{Cc}]+", " ");
        return "Row " + (position + 1) + (name.isEmpty() ? "" : " (" + Words.abridged(name, 60) + ")");
    }
}
