package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.IndexModel;

/**
 * A project with its verdicts. The command line and the workbench both work through this.
 *
 * @param crossChecked whether repeated names and homologues had a say, as they have in all but older projects
 */
public record Review(Project project, Validation validation, boolean crossChecked) {
    public Review(Project project, Validation validation) {
        this(project, validation, true);
    }

    /**
     * Fits, unless the project names a saved model, and judges. Interrupting the thread ends the fit with a {@link
     * CancellationException}.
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
        Validator validator = Validator.of(project.thresholds()).crossChecking(crossChecked);
        PeakList run = project.identified();
        return new Review(
                project,
                project.savedModel()
                        .map(model -> validator.validate(run, project.method(), model))
                        .or(() -> fitted.map(model -> validator.byOwnModel(run, model)))
                        .orElseGet(
                                () -> validator.validate(run, project.training(), project.method(), project.options())),
                crossChecked);
    }

    /** The review of a changed project. It is fitted again only if the change bears on the fit. */
    public Review revised(Project changed) {
        boolean sameFit = changed.training().equals(project.training())
                && changed.method().equals(project.method())
                && changed.options().equals(project.options())
                && changed.savedModel().equals(project.savedModel());
        return of(changed, validation.model().filter(model -> sameFit), crossChecked || !sameFit);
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
