package org.isovol.ui.internal.prediction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Compound;
import org.isovol.model.Words;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.names.Structure;
import org.isovol.structure.internal.names.Structures;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.Answer;
import org.isovol.structure.internal.predictors.BuiltIn;
import org.isovol.structure.internal.predictors.Described;
import org.isovol.structure.internal.predictors.Predictions;
import org.isovol.structure.internal.predictors.TrainedModel;

/**
 * Predictions for some compounds by every model in use. It is made off the UI thread.
 *
 * @param structures for each compound, its structure if it has one
 */
record Sheet(List<Analyte> analytes, List<Optional<Structure>> structures, List<Sheet.Model> models) {
    /** One model's answers, under its name. */
    record Model(String title, Predictions predictions) {}

    /** The built-in models, and then the lab's own. */
    static Sheet of(List<Analyte> analytes, List<TrainedModel> own) {
        Stream<Model> builtIn = PhaseModels.PHASES.stream()
                .map(phase -> new Model(
                        title(phase),
                        Predictions.of(analytes, new BuiltIn(ShippedModels.get(), phase, Optional.empty()))));
        Stream<Model> trained = own.stream()
                .map(model -> new Model(
                        model.phase().map(phase -> phase.name() + ", by ").orElse("By ") + model.name(),
                        Predictions.of(analytes, model)));
        List<Model> models = Stream.concat(builtIn, trained).toList();
        return new Sheet(
                analytes,
                analytes.stream()
                        .map(analyte -> Described.find(analyte.compound()).map(Described::structure))
                        .toList(),
                models);
    }

    /** A name, a CAS number, a SMILES or an InChI. */
    static Analyte typed(String text) {
        Compound named = Compound.named(text);
        return Described.find(named).isPresent()
                ? Analyte.of(named)
                : Analyte.of(Structures.asStructure(text).orElse(named));
    }

    static String title(PhaseFamily phase) {
        return Words.capitalised(phase.label()) + " (" + phase.example().name() + ")";
    }

    Answer answer(int model, int position) {
        return models.get(model).predictions().answers().get(position);
    }

    String name(int position) {
        return label(analytes.get(position).compound());
    }

    static String label(Compound compound) {
        return Optional.of(compound.name())
                .filter(name -> !name.isEmpty())
                .or(compound::smiles)
                .or(compound.identifiers()::inchi)
                .or(compound::cas)
                .orElse("");
    }

    /** The formula and where the structure came from, or why there is none. */
    String about(int position) {
        return structures
                .get(position)
                .map(structure -> structure.molecule().formula() + ", "
                        + structure.source().words() + "."
                        + (structure.ambiguous() ? " The name fits several isomers, so the intervals are wider." : ""))
                .orElseGet(() -> Words.sentence(answer(0, position).reason()));
    }
}
