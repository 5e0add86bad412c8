package org.isovol.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.ModulationPeriod;
import org.isovol.retention.PublishedFit;

/** Judges every identification of a run by its retention. */
public final class Validator {
    /** When a saved model rejects more than this share of a run, the model is at fault rather than the names. */
    private static final double MOST_REJECTED = 0.7;

    /** A saved model that misses the typical peak by more than this many standard deviations has drifted. */
    private static final double NOTABLE_DRIFT = 1.5;

    private static final int FEWEST_TO_TELL = 8;

    private final Thresholds thresholds;

    private Validator(Thresholds thresholds) {
        this.thresholds = thresholds;
    }

    public static Validator of(Thresholds thresholds) {
        return new Validator(thresholds);
    }

    /** Fits a model to the run itself. A run that cannot support one comes out unchecked, with the reason. */
    public Validation validate(PeakList run, Method method, FitOptions options) {
        try {
            IndexModel model = IndexModelFit.fit(run, method, options);
            return judge(run, model.method(), model);
        } catch (FitException e) {
            return refuse(run, ModulationPeriod.complete(method, run), Optional.empty(), e.getMessage());
        }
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
        Validation validation = judge(run, method, model);
        int judged = run.peaks().size() - validation.count(Verdict.UNCHECKED);
        int rejected = validation.count(Verdict.REJECTED);
        if (judged >= FEWEST_TO_TELL && rejected > MOST_REJECTED * judged) {
            return refuse(
                    run,
                    method,
                    Optional.of(model),
                    "the saved model does not describe this run: it misses " + rejected + " of " + judged
                            + " identified peaks; fit a model to this run instead");
        }
        return validation;
    }

    private Validation judge(PeakList run, Method method, IndexModel model) {
        Judge judge = new Judge(model, method.modulationPeriod(), thresholds);
        List<Judgement> judgements = run.peaks().stream().map(judge::judge).toList();
        Optional<Screening> screening = model.scales().second().isPresent()
                ? Screening.of(PublishedFit.residuals(run, model, method.modulationPeriod()))
                : Optional.empty();
        return new Validation(
                run,
                method,
                Optional.of(model),
                thresholds,
                Optional.empty(),
                notes(run, method, model, judgements),
                judgements,
                screening);
    }

    private Validation refuse(PeakList run, Method method, Optional<IndexModel> model, String reason) {
        List<Judgement> judgements = run.peaks().stream()
                .map(peak -> new Judgement(
                        peak,
                        Verdict.UNCHECKED,
                        OptionalDouble.empty(),
                        Comparison.NONE,
                        Judgement.Measured.asRead(peak),
                        reason))
                .toList();
        return new Validation(
                run, method, model, thresholds, Optional.of(reason), List.of(), judgements, Optional.empty());
    }

    private static List<String> notes(PeakList run, Method method, IndexModel model, List<Judgement> judgements) {
        List<String> notes = new ArrayList<>();
        if (run.isTwoDimensional() && model.scales().second().isEmpty()) {
            notes.add("Only the first dimension was judged: "
                    + model.origin().secondDimensionProblem().orElse("the model was fitted to a one-dimensional run")
                    + ".");
        }
        if (method.oven().isEmpty()) {
            notes.add("No oven program was given, so first-dimension time stands in for temperature.");
        }
        if (model.origin().periodInferred()
                && method.modulationPeriod().equals(model.method().modulationPeriod())) {
            notes.add("The modulation period of "
                    + Numbers.plain(method.modulationPeriod().orElseThrow())
                    + " s was inferred from the spacing of the peaks.");
        }
        if (run.isTwoDimensional() && method.modulationPeriod().isEmpty() && !method.isHeartCut()) {
            notes.add(
                    "The modulation period is not known, so wrap-around was not considered. If peaks wrap, state the period.");
        }
        drift(judgements, Comparison::first, "first").ifPresent(notes::add);
        drift(judgements, Comparison::second, "second").ifPresent(notes::add);
        return notes;
    }

    private static Optional<String> drift(
            List<Judgement> judgements, Function<Comparison, Optional<Deviation>> dimension, String name) {
        double[] z = judgements.stream()
                .flatMap(j -> dimension.apply(j.comparison()).stream())
                .mapToDouble(Deviation::z)
                .toArray();
        double median = z.length < FEWEST_TO_TELL ? 0 : StatUtils.percentile(z, 50);
        return Math.abs(median) > NOTABLE_DRIFT
                ? Optional.of(
                        "Most peaks elute " + (median > 0 ? "later" : "earlier") + " in the " + name + " dimension than"
                                + " expected. Retention may have drifted since the model or ladder was made; a fit to this run alone avoids that.")
                : Optional.empty();
    }
}
