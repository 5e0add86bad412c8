package org.isovol.structure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.runs.RunPredictions;
import org.isovol.structure.internal.runs.Sources;

/**
 * Fills what the libraries leave open with indices predicted from structure. Where the second column has hardly any
 * reference values, its retention is learnt from the run itself. A measured value is never replaced, and an estimate
 * only by a narrower one. Nothing heavy is loaded until a compound lacks an index.
 */
public final class PredictedReferences implements References {
    private final References libraries;
    private final Supplier<Sources> sources;
    private Optional<Latest> latest = Optional.empty();

    /** Several questions are asked of one run in a row, and learning from it takes seconds. */
    private record Latest(List<Peak> peaks, Method method, RunPredictions predictions) {}

    PredictedReferences(References libraries, Supplier<Sources> sources) {
        this.libraries = libraries;
        this.sources = sources;
    }

    /** With the built-in models. */
    public static References over(References libraries) {
        return over(libraries, List.of());
    }

    /**
     * With a lab's own models as well, which go ahead of the built-in ones on their phases.
     *
     * @param models files from {@code train-ri}; they are read at once
     */
    public static References over(References libraries, List<Path> models) {
        List<TrainedModel> own = models.stream().map(Sources::readOwn).toList();
        return new PredictedReferences(libraries, () -> new Sources(own, ShippedModels::get));
    }

    private synchronized RunPredictions serving(PeakList completed, Method method, PeakList run) {
        Latest answer = latest.filter(last -> last.method.equals(method) && last.peaks.equals(completed.peaks()))
                .orElseGet(() -> new Latest(
                        completed.peaks(),
                        method,
                        new RunPredictions(
                                completed,
                                method,
                                dimension -> libraries.family(run, method, dimension),
                                sources.get())));
        latest = Optional.of(answer);
        return answer.predictions;
    }

    @Override
    public PeakList complete(PeakList run, Method method) {
        PeakList completed = libraries.complete(run, method);
        return serving(completed, method, run).complete(completed);
    }

    @Override
    public UnaryOperator<Compound> lookUp(PeakList run, Method method) {
        UnaryOperator<Compound> listed = libraries.lookUp(run, method);
        RunPredictions predictions = serving(libraries.complete(run, method), method, run);
        return compound -> predictions.complete(listed.apply(compound));
    }

    @Override
    public Optional<PhaseFamily> family(PeakList run, Method method, int dimension) {
        return libraries.family(run, method, dimension);
    }

    @Override
    public List<Compound> compounds(PeakList run, Method method) {
        return libraries.compounds(run, method);
    }
}
