package org.isovol.structure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.structure.internal.Memory;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.models.ShippedModels;
import org.isovol.structure.internal.predictors.TrainedModel;
import org.isovol.structure.internal.runs.PerRun;
import org.isovol.structure.internal.runs.RunPredictions;
import org.isovol.structure.internal.runs.Sources;

/**
 * Fills what the libraries leave open with indices predicted from structure. Where the second column has hardly any
 * reference values, its retention is learnt from the run itself. A measured value is never replaced, and an estimate
 * only by a narrower one. Nothing heavy is loaded until a compound lacks an index. Threads may share it.
 */
public final class PredictedReferences implements References {
    private final References libraries;
    private final Supplier<Sources> sources;

    /** Several questions are asked of one run in a row, and learning from it takes seconds. */
    private final Memory<Question, RunPredictions> recent = new Memory<>(Parallel.RUNS_AT_ONCE);

    /** A completed run no longer shows the estimates that were replaced, so it is traced back to the one given. */
    private final PerRun<PeakList> origins = new PerRun<>();

    private record Question(List<Peak> peaks, Optional<Ladder> ladder, Method method) {}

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

    private RunPredictions serving(PeakList completed, Method method, PeakList run) {
        return recent.get(
                new Question(completed.peaks(), run.reading().ladder(), method),
                () -> new RunPredictions(
                        completed, method, dimension -> libraries.family(run, method, dimension), sources.get()));
    }

    private PeakList origin(PeakList run) {
        return origins.find(run).orElse(run);
    }

    @Override
    public PeakList complete(PeakList run, Method method) {
        PeakList listed = libraries.complete(run, method);
        PeakList completed = serving(listed, method, run).complete(listed);
        PeakList own = completed.withPeaks(new ArrayList<>(completed.peaks()));
        origins.put(own, run);
        return own;
    }

    @Override
    public UnaryOperator<Compound> lookUp(PeakList run, Method method) {
        PeakList given = origin(run);
        UnaryOperator<Compound> listed = libraries.lookUp(given, method);
        RunPredictions predictions = serving(libraries.complete(given, method), method, given);
        return compound -> predictions.complete(listed.apply(compound));
    }

    @Override
    public Optional<PhaseFamily> family(PeakList run, Method method, int dimension) {
        return libraries.family(origin(run), method, dimension);
    }

    @Override
    public List<Compound> compounds(PeakList run, Method method) {
        return libraries.compounds(origin(run), method);
    }
}
