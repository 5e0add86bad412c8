package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.retention.IndexModel;

/** A project with its verdicts. The command line and the workbench both work through this. */
public record Review(Project project, Validation validation) {
    /**
     * Fits, unless the project names a saved model, and judges. Interrupting the thread ends the fit with a {@link
     * CancellationException}.
     */
    public static Review of(Project project) {
        Validator validator = Validator.of(project.thresholds());
        return new Review(
                project,
                project.savedModel()
                        .map(model -> validator.validate(project.identified(), project.method(), model))
                        .orElseGet(() -> validator.validate(
                                project.identified(), project.training(), project.method(), project.options())));
    }

    /** Judges by the model that was fitted for this project before, so that the verdicts are the same again. */
    public static Review of(Project project, Optional<IndexModel> fitted) {
        return fitted.isPresent() && project.savedModel().isEmpty()
                ? new Review(project, Validator.of(project.thresholds()).byOwnModel(project.identified(), fitted.get()))
                : of(project);
    }

    /** The review of a changed project. It is fitted again only if the change bears on the fit. */
    public Review revised(Project changed) {
        boolean sameFit = changed.training().equals(project.training())
                && changed.method().equals(project.method())
                && changed.options().equals(project.options())
                && changed.savedModel().equals(project.savedModel());
        return of(changed, validation.model().filter(model -> sameFit));
    }

    /** The verdicts that one peak would get under other names, best first. Those that cannot be judged come last. */
    public List<Judgement> alternatives(int position, List<Compound> compounds) {
        Peak peak = project.run().peaks().get(position);
        return validation
                .model()
                .filter(model -> validation.refusal().isEmpty())
                .map(model -> new Judge(model, validation.method().modulationPeriod(), project.thresholds()))
                .stream()
                .flatMap(judge -> compounds.stream().map(compound -> judge.judge(peak.claiming(compound))))
                .sorted(Comparator.comparingDouble(
                        judgement -> judgement.score().orElse(Double.POSITIVE_INFINITY)))
                .toList();
    }
}
