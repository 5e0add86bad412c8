package org.isovol.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.Phases;
import org.isovol.library.References;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.Reading;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Changes to one part of a project, and what follows from several parts together. */
public final class Projects {
    private Projects() {}

    public static Project withPeaks(Project project, PeakList run, Map<Integer, Decision> decisions) {
        return new Project(
                run, project.method(), project.options(), project.savedModel(), project.thresholds(), decisions);
    }

    public static Project withMethod(Project project, Method method) {
        return new Project(
                project.run(),
                method,
                project.options(),
                project.savedModel(),
                project.thresholds(),
                project.decisions());
    }

    /** To be judged by a model that is fitted to its own run. */
    public static Project withFit(Project project, FitOptions options) {
        return new Project(
                project.run(), project.method(), options, Optional.empty(), project.thresholds(), project.decisions());
    }

    /**
     * To be judged by another run's model. Where the method names only the family of a phase, as a host's "polar"
     * column does, and the model's phase is of that family, the two are taken to be the same phase.
     */
    public static Project withSavedModel(Project project, IndexModel model) {
        Method method = project.method();
        for (int dimension = 1; dimension <= method.columns().size(); dimension++) {
            Column column = method.column(dimension);
            Optional<Phase> saved = model.method().column(dimension).phase();
            Optional<Phase> family = saved.flatMap(Phases::family).map(known -> new Phase(known.label()));
            if (family.isPresent()
                    && column.phase().filter(family.get()::matches).isPresent()) {
                method = method.withColumn(dimension, column.withPhase(saved.orElseThrow()));
            }
        }
        return new Project(
                project.run(),
                method,
                FitOptions.DEFAULT,
                Optional.of(model),
                project.thresholds(),
                project.decisions());
    }

    /** With more sentences among the notes on how its peaks were read. */
    public static Project withNotes(Project project, List<String> notes) {
        PeakList run = project.run();
        Reading read = run.reading();
        List<String> all = Stream.concat(read.notes().stream(), notes.stream()).toList();
        Reading noted = new Reading(all, read.untimed(), read.ladder(), read.lookup());
        return withPeaks(project, new PeakList(run.name(), run.peaks(), noted), project.decisions());
    }

    /** The run as {@link References} must be asked about it, since a measured ladder helps to tell the first phase. */
    public static PeakList runWithLadder(Project project) {
        return project.run().withLadder(project.options().ladder());
    }

    /**
     * Whether a run may have gone without verdicts for want of the phase of column 1: the method does not name it, most
     * names need it for their reference index, and they got none or the fit found no order in them.
     */
    public static boolean lacksFirstPhase(Review review) {
        Project project = review.project();
        List<Compound> named = project.run().peaks().stream()
                .filter(Peak::isNamed)
                .map(Peak::compound)
                .toList();
        Predicate<Predicate<Compound>> most =
                test -> 2 * named.stream().filter(test).count() > named.size();
        boolean enough = named.size() >= IndexModelFit.FEWEST_COMPOUNDS
                || runWithLadder(project).reading().ladder().isPresent();
        boolean unknown = project.run().reading().lookup().firstPhase().isEmpty();
        return enough
                && project.savedModel().isEmpty()
                && project.method().column(1).phase().isEmpty()
                && most.test(compound -> compound.stated().index1().isEmpty())
                && (review.validation().refusal().isPresent()
                        || unknown && most.test(compound -> compound.index1().isEmpty()));
    }

    /** With reference indices for every hit, and for the identities that the analyst has given. */
    static Project withReferenceValues(Project project, References references) {
        Method method = project.assumedMethod();
        PeakList run =
                references.complete(project.run(), method, project.options().ladder());
        Map<Integer, Decision> decisions = new HashMap<>(project.decisions());
        if (decisions.values().stream().anyMatch(decision -> decision.identity().isPresent())) {
            UnaryOperator<Compound> lookUp = references.lookUp(runWithLadder(project), method);
            decisions.replaceAll((position, decision) -> new Decision(
                    decision.excluded(),
                    decision.identity()
                            .map(identity -> amongHits(run.peaks().get(position), identity)
                                    .orElseGet(() -> lookUp.apply(identity))),
                    decision.ruling(),
                    decision.note()));
        }
        return withPeaks(project, run, decisions);
    }

    private static Optional<Compound> amongHits(Peak peak, Compound identity) {
        return peak.hits().stream()
                .map(Hit::compound)
                .filter(compound -> compound.asStated().equals(identity.asStated()))
                .findFirst();
    }
}
