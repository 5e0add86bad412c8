package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.isovol.library.PhaseFamily;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.predictors.Algorithm;
import org.isovol.structure.internal.predictors.AnalyteTables;
import org.isovol.structure.internal.predictors.BuiltIn;
import org.isovol.structure.internal.predictors.Goodner;
import org.isovol.structure.internal.predictors.Predictions;
import org.isovol.structure.internal.predictors.Predictor;
import org.isovol.structure.internal.predictors.TrainedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code isovol predict-ri}. */
@Command(
        name = "predict-ri",
        sortOptions = false,
        description = "Predict retention indices from structure, each with a 95%% interval.")
final class PredictRiCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "COMPOUNDS", description = "A table with a column Name, SMILES, InChI or CAS.")
    private Path list;

    @Option(names = "--out", paramLabel = "F.csv", required = true, description = "The file for the predictions.")
    private Path out;

    @Option(
            names = "--phase",
            paramLabel = "NAME",
            description = "Predict by the built-in model for this phase, such as DB-1, DB-5, DB-17, Rtx-200 or DB-Wax.")
    private Optional<String> phase = Optional.empty();

    @Option(names = "--model", paramLabel = "MODEL", description = "Predict by a model from train-ri.")
    private Optional<Path> model = Optional.empty();

    @Option(
            names = "--from",
            paramLabel = "NAME",
            description = "With --phase: the table's column RI was measured on this other phase, and is carried over.")
    private Optional<String> from = Optional.empty();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "With --phase: default, or goodner for the published equations in boiling point and log Kow.")
    private Optional<String> algorithm = Optional.empty();

    @Override
    public void run() {
        Predictor predictor = predictor();
        Predictions predictions = Predictions.of(
                from.isPresent() ? AnalyteTables.measured(list) : AnalyteTables.compounds(list), predictor);
        Inputs inputs = new Inputs("Compounds", list);
        model.ifPresent(file -> inputs.file("Model", "--model", file));
        inputs.write(Map.of(out, predictions.csv()));
        PrintWriter console = spec.commandLine().getOut();
        int count = predictions.answers().size();
        console.println("Predicted " + predictions.answered() + " of " + Numbers.count(count, "compound")
                + (predictions.answered() < count ? "; the column \"reason\" tells why not the others." : "."));
        console.println("Predictions: " + out);
    }

    private Predictor predictor() {
        if (phase.isPresent() == model.isPresent()) {
            throw new BadInputException("give either --phase, for a built-in model, or --model, for one of your own");
        }
        if (model.isPresent()) {
            if (from.isPresent() || algorithm.isPresent()) {
                throw new BadInputException("--from and --algorithm go with --phase, not with --model");
            }
            return TrainedModel.read(model.get());
        }
        return builtIn(phase.orElseThrow(), algorithm.map(Algorithm::named).orElse(Algorithm.DEFAULT));
    }

    private Predictor builtIn(String name, Algorithm chosen) {
        if (chosen == Algorithm.GOODNER && from.isEmpty()) {
            return Goodner.published(name);
        }
        if (chosen != Algorithm.DEFAULT) {
            throw new BadInputException(
                    from.isPresent()
                            ? "--from works only with the default algorithm"
                            : chosen.id() + " has no built-in model; train one with train-ri, and give it as --model");
        }
        PhaseFamily family = BuiltIn.family(name);
        if (from.map(BuiltIn::family).equals(Optional.of(family))) {
            throw new BadInputException("--from and --phase both name " + family.label() + " phases");
        }
        return new BuiltIn(ShippedModels.get().loaded(family), family, from.map(BuiltIn::family));
    }
}
