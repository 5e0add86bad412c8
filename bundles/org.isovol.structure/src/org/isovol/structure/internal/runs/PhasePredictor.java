package org.isovol.structure.internal.runs;

import java.util.Optional;
import org.isovol.library.PhaseFamily;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SparseVector;
import org.isovol.structure.internal.Refusals;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.predictors.Analyte;
import org.isovol.structure.internal.predictors.BuiltInPredictor;
import org.isovol.structure.internal.predictors.PredictionInterval;
import org.isovol.structure.internal.predictors.PredictorResult;
import org.isovol.structure.internal.predictors.ResolvedStructure;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.regression.MolecularFeatures;

/** A model that predicts reference indices on one phase. */
sealed interface PhasePredictor {
    /**
     * The predicted index.
     *
     * @param known the compound's measured index on another phase
     * @throws BadInputException with the reason, if the model declines
     */
    ReferenceIndex index(Compound compound, Optional<PhaseModels.Known> known);

    default Optional<ReferenceIndex> find(Compound compound, Optional<PhaseModels.Known> known) {
        return Refusals.unlessRefused(() -> index(compound, known));
    }

    /** The low-rank factor of the covariance of its errors in predicting from structure alone, if it has one. */
    default Optional<MolecularDescriptors.ErrorLoadings> loadings(Compound compound) {
        return Optional.empty();
    }

    /** The built-in model of a family. */
    record Shipped(PhaseModels models, PhaseFamily family) implements PhasePredictor {
        /** The last loading is the error that an oven program causes in all ring compounds alike. */
        @Override
        public Optional<MolecularDescriptors.ErrorLoadings> loadings(Compound compound) {
            return find(compound, Optional.empty()).map(index -> {
                MolecularFeatures features = ResolvedStructure.of(compound).features();
                float[] loadings = models.errorLoadings(features, family);
                double[] values = new double[loadings.length + 1];
                for (int i = 0; i < loadings.length; i++) {
                    values[i] = loadings[i] / index.uncertainty();
                }
                values[loadings.length] = Math.sqrt(PhaseModels.programVariance(features)) / index.uncertainty();
                return new MolecularDescriptors.ErrorLoadings(
                        models.version() + " " + family.label(), SparseVector.of(values));
            });
        }

        @Override
        public ReferenceIndex index(Compound compound, Optional<PhaseModels.Known> known) {
            Optional<PhaseModels.Known> other = known.filter(index -> index.phase() != family);
            PredictionInterval interval = new BuiltInPredictor(models, family, Optional.empty())
                    .interval(ResolvedStructure.of(compound), other);
            String basis = other.map(
                            index -> " and its index on " + index.phase().label())
                    .orElse("");
            return new ReferenceIndex(
                    interval.index(),
                    interval.deviation(),
                    "predicted for " + family.label() + " from its structure" + basis,
                    ReferenceIndex.Origin.PREDICTED);
        }
    }

    /** A lab's own model, and the built-in one of its phase for the compounds that it declines. */
    record Own(TrainedModel model, Optional<PhasePredictor> fallback) implements PhasePredictor {
        @Override
        public ReferenceIndex index(Compound compound, Optional<PhaseModels.Known> known) {
            PredictorResult answer = model.answer(Analyte.of(compound));
            return answer.interval()
                    .map(interval -> new ReferenceIndex(
                            interval.index(),
                            interval.deviation(),
                            "predicted from its structure by the model trained on " + model.name(),
                            ReferenceIndex.Origin.PREDICTED))
                    .or(() -> fallback.flatMap(source -> source.find(compound, known)))
                    .orElseThrow(() -> new BadInputException(answer.reason()));
        }
    }
}
