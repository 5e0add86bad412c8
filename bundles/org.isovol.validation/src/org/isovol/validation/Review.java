package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Assignment;
import org.isovol.retention.IndexModel;
import org.isovol.retention.RetentionModel;
import org.isovol.retention.thermo.Calibration;

/**
 * A project with its verdicts: the result that every front end shows.
 *
 * @param crossChecked whether rival peaks had a say in the verdicts, as they have in all but older projects
 * @param calibration present if the thermodynamic model gave the verdicts
 */
public record Review(Project project, Validation validation, boolean crossChecked, Optional<Calibration> calibration) {
    public Review(Project project, Validation validation, boolean crossChecked) {
        this(project, validation, crossChecked, Optional.empty());
    }

    public Review(Project project, Validation validation) {
        this(project, validation, true);
    }

    /**
     * Fits, unless the project names a saved model, and judges. Interrupting the thread ends the fit with a {@link
     * java.util.concurrent.CancellationException}.
     */
    public static Review of(Project project) {
        return of(project, Optional.empty());
    }

    /** Judges by the model that was fitted for this project before, so that the verdicts are the same again. */
    public static Review of(Project project, Optional<IndexModel> fitted) {
        return of(project, fitted, true);
    }

    /** The same for a stored project, by the rules that it was judged by. */
    public static Review of(Project project, Optional<IndexModel> fitted, boolean crossChecked) {
        return restored(project, fitted, crossChecked, Optional.empty());
    }

    /** The same with the result of its thermodynamic calibration, which is then not repeated. */
    public static Review restored(
            Project project,
            Optional<IndexModel> fitted,
            boolean crossChecked,
            Optional<Calibration.Result> calibrated) {
        return judged(
                project,
                crossChecked,
                calibrated,
                (validator, run) -> fitted.map(model -> validator.byOwnModel(run, model))
                        .orElseGet(() -> validator.validate(run, project.method(), project.options())));
    }

    private static Review judged(
            Project project,
            boolean crossChecked,
            Optional<Calibration.Result> calibrated,
            BiFunction<Validator, PeakList, Validation> byOwnModel) {
        Validator validator = Validator.of(project, crossChecked);
        PeakList run = project.identified();
        Validation byIndices = project.savedModel()
                .map(model -> validator.validate(run, project.method(), model))
                .orElseGet(() -> byOwnModel.apply(validator, run));
        return project.options()
                .thermodynamics()
                .map(choice -> ThermoValidator.review(project, choice, byIndices, calibrated))
                .orElseGet(() -> new Review(project, byIndices, crossChecked));
    }

    /** The model that gave the verdicts; nothing if the run was refused. */
    public Optional<RetentionModel> judgedBy() {
        return calibration
                .<RetentionModel>map(Calibration::model)
                .or(validation::model)
                .filter(model -> validation.refusal().isEmpty());
    }

    /** The review of a changed project. It is fitted again only if the change bears on the fit. */
    public Review revised(Project changed) {
        if (!changed.method().equals(project.method())
                || !changed.options().equals(project.options())
                || !changed.savedModel().equals(project.savedModel())) {
            return of(changed);
        }
        if (changed.statuses().equals(project.statuses()) && changed.training().equals(project.training())) {
            return restored(changed, validation.model(), crossChecked, calibration.map(Calibration::result));
        }
        return judged(
                changed,
                true,
                Optional.empty(),
                (validator, run) -> validator.validate(run, changed.method(), changed.options(), validation.model()));
    }

    /**
     * The verdicts that one peak would get under other names, the nearest first, each with its probability. Those that
     * cannot be judged come last.
     */
    public List<Judgement> alternatives(int position, List<Compound> compounds) {
        if (judgedBy().isEmpty()) {
            return List.of();
        }
        Peak peak = project.run().peaks().get(position);
        PeakVerdicts judge = new PeakVerdicts(
                validation.model(), calibration, validation.method().modulationPeriod(), project.thresholds());
        Assignment assignment =
                validation.assignment().orElseGet(() -> judge.assign(validation.run(), project.statuses()));
        return compounds.stream()
                .map(peak::claiming)
                .map(named -> judge.judge(assignment.name(position, named, judge::compare)))
                .sorted(Comparator.comparingDouble(
                        judgement -> judgement.score().orElse(Double.POSITIVE_INFINITY)))
                .toList();
    }
}
