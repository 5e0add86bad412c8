package org.isovol.ui.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;

/** Changes to a project that keep the analyst's other choices. */
public final class Projects {

    private Projects() {}

    public static Project with(Project project, PeakList run, Method method, Map<Integer, Decision> decisions) {
        return new Project(run, method, project.options(), project.savedModel(), project.thresholds(), decisions);
    }

    /** Its run as the libraries are asked about it: a measured ladder helps to tell the phase. */
    public static PeakList laddered(Project project) {
        return project.run().withLadder(project.options().ladder());
    }

    /** With the reference indices for its method, also for the identities that the analyst has given. */
    public static Project completed(Project project, References references) {
        PeakList run = references.complete(
                project.run(), project.method(), project.options().ladder());
        Map<Integer, Decision> decisions = new HashMap<>(project.decisions());
        if (decisions.values().stream().anyMatch(decision -> decision.identity().isPresent())) {
            UnaryOperator<Compound> lookUp = references.lookUp(laddered(project), project.method());
            decisions.replaceAll((position, decision) -> new Decision(
                    decision.excluded(),
                    decision.identity()
                            .map(identity -> listed(run.peaks().get(position), identity)
                                    .orElseGet(() -> lookUp.apply(identity))),
                    decision.ruling(),
                    decision.note()));
        }
        return with(project, run, project.method(), decisions);
    }

    private static Optional<Compound> listed(Peak peak, Compound identity) {
        return peak.hits().stream()
                .map(Hit::compound)
                .filter(compound -> compound.asStated().equals(identity.asStated()))
                .findFirst();
    }
}
