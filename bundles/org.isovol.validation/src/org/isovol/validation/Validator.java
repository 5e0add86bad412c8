package org.isovol.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Assignment;
import org.isovol.retention.Comparison;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.ModulationPeriod;
import org.isovol.retention.PeakStatus;
import org.isovol.retention.PublishedFit;

/** Judges every identification of a run by its retention. */
public final class Validator {
    /** A saved model that leaves a smaller share of the names consistent may not describe the run. */
    private static final double FEWEST_CONSISTENT = 0.3;

    /** The fewest judged peaks from which a statement on the whole run is made. */
    static final int FEWEST_TO_TELL = 8;

    private final Thresholds thresholds;

    private final boolean crossChecks;
    private final Map<Integer, PeakStatus> statuses;

    private Validator(Thresholds thresholds, boolean crossChecks, Map<Integer, PeakStatus> statuses) {
        this.crossChecks = crossChecks;
        this.thresholds = thresholds;
        this.statuses = statuses;
    }

    public static Validator of(Thresholds thresholds) {
        return new Validator(thresholds, true, Map.of());
    }

    /** With a project's thresholds and decisions. */
    static Validator of(Project project, boolean crossChecks) {
        return new Validator(project.thresholds(), crossChecks, project.statuses());
    }

    /** Fits a model to the run itself. A run that cannot support one comes out unchecked, with the reason. */
    public Validation validate(PeakList run, Method method, FitOptions options) {
        return validate(run, method, options, Optional.empty());
    }

    /** The same, perhaps going on from the model of the same run under other decisions. */
    Validation validate(PeakList run, Method method, FitOptions options, Optional<IndexModel> before) {
        try {
            return byOwnModel(
                    run,
                    before.isPresent()
                            ? IndexModelFit.refit(before.get(), run, statuses, method, options)
                            : IndexModelFit.fit(run, statuses, method, options));
        } catch (FitException e) {
            return refuse(run, ModulationPeriod.complete(method, run), Optional.empty(), e.getMessage());
        }
    }

    /** Judges by a model that was fitted to this run. */
    Validation byOwnModel(PeakList run, IndexModel model) {
        return model.origin().ladderContradicted() ? indicesOnly(run, model) : judge(run, model.method(), model);
    }

    /**
     * Judges by a saved model. A run that the model does not describe comes out unchecked, with the reason.
     *
     * @param stated what is known of the run's own method; the model's stands in for the rest
     */
    public Validation validate(PeakList run, Method stated, IndexModel model) {
        Method method = stated.modulationPeriod().isPresent()
                ? model.method().withModulationPeriod(stated.modulationPeriod().getAsDouble())
                : model.method();
        Optional<String> difference = MethodMatch.difference(stated, model.method(), run);
        if (difference.isPresent()) {
            return refuse(
                    run,
                    stated,
                    Optional.of(model),
                    "the saved model was fitted under another method: " + difference.get());
        }
        Validation validation = judge(run, method, model.adaptedTo(run, statuses, method.modulationPeriod()));
        int judged = run.peaks().size() - validation.count(Verdict.UNCHECKED);
        if (judged >= FEWEST_TO_TELL && isForeign(validation, judged)) {
            return refuse(
                    run,
                    method,
                    Optional.of(model),
                    "the saved model does not describe this run: it misses " + validation.count(Verdict.REJECTED)
                            + " of " + judged + " identified peaks; fit a model to this run instead");
        }
        return validation;
    }

    /**
     * Whether a saved model belongs to other conditions. Few consistent names do not show that, since most may be
     * wrong: they must also agree better with a scale of their own.
     */
    private static boolean isForeign(Validation validation, int judged) {
        return validation.count(Verdict.CONSISTENT) < FEWEST_CONSISTENT * judged
                && !IndexModelFit.followsScale(
                        validation.run(),
                        validation.model().orElseThrow().scales().first());
    }

    /** Either the ladder or the names are wrong. The ladder's indices help the user to see which. */
    private Validation indicesOnly(PeakList run, IndexModel model) {
        String reason = RunNotes.isOwn(run, model.origin().ladder().orElseThrow())
                ? "the names' reference indices follow the table's own measured indices no better than if the names"
                        + " were shuffled among the peaks; check that names and times belong together"
                : "the ladder does not fit this run: most reference indices disagree with it; check that it was run"
                        + " under the same method, that its times have the right unit, and that names and times"
                        + " belong together";
        PeakVerdicts judge = new PeakVerdicts(model, model.method().modulationPeriod(), thresholds);
        return refuse(
                run, model.method(), Optional.of(model), reason, peak -> judge.measure(peak, OptionalInt.empty()));
    }

    private Validation judge(PeakList run, Method method, IndexModel model) {
        PeakVerdicts judge = new PeakVerdicts(model, method.modulationPeriod(), thresholds);
        Assignment assignment = judge.assign(run, statuses);
        List<Judgement> judgements = RunVerdicts.of(run, assignment, judge, crossChecks);
        Optional<Screening> screening = model.scales().second().isPresent()
                ? Screening.of(PublishedFit.residuals(run, model, method.modulationPeriod()))
                : Optional.empty();
        return new Validation(
                run,
                method,
                Optional.of(model),
                thresholds,
                Optional.empty(),
                RunNotes.of(run, method, model, judgements),
                judgements,
                screening,
                Optional.of(assignment));
    }

    Validation refuse(PeakList run, Method method, Optional<IndexModel> model, String reason) {
        return refuse(run, method, model, reason, Judgement.Measured::asRead);
    }

    private Validation refuse(
            PeakList run,
            Method method,
            Optional<IndexModel> model,
            String reason,
            Function<Peak, Judgement.Measured> measure) {
        List<Judgement> judgements = run.peaks().stream()
                .map(peak -> new Judgement(
                        peak, Verdict.UNCHECKED, OptionalDouble.empty(), Comparison.NONE, measure.apply(peak), reason))
                .toList();
        return new Validation(
                run,
                method,
                model,
                thresholds,
                Optional.of(reason),
                run.reading().lookup().notes(),
                judgements,
                Optional.empty());
    }
}
