package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isovol.model.Compound;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;

/** The analyst's rulings on the selected peaks. Each call is one step that can be undone. */
public record Rulings(Session session) {
    /** The selected peaks that have a name to rule on. */
    List<Integer> named() {
        return session.selection().stream()
                .filter(position -> latest().decision(position).identity().isPresent()
                        || session.review()
                                .orElseThrow()
                                .validation()
                                .judgements()
                                .get(position)
                                .probability()
                                .isPresent()
                        || latest().run().peaks().get(position).isNamed())
                .toList();
    }

    /** Keeps any note. */
    void rule(Decision.Ruling ruling) {
        List<Integer> positions = named();
        session.edit(project -> project.deciding(positions, decision -> decision.ruling(ruling, decision.note())));
    }

    /** The better names of the selected peaks, by position, but for those that have been taken. */
    Map<Integer, Compound> betterNames() {
        List<Judgement> judgements =
                session.review().map(review -> review.validation().judgements()).orElse(List.of());
        return session.selection().stream()
                .flatMap(position -> judgements
                        .get(position)
                        .betterName()
                        .filter(better ->
                                !latest().decision(position).identity().equals(Optional.of(better)))
                        .map(better -> Map.entry(position, better))
                        .stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Gives peaks these names, and accepts them. */
    public void take(Map<Integer, Compound> names) {
        session.edit(project -> {
            Project renamed = project;
            for (Map.Entry<Integer, Compound> name : names.entrySet()) {
                renamed = identifying(renamed, name.getKey(), name.getValue());
            }
            return renamed.deciding(
                    names.keySet(), decision -> decision.ruling(Decision.Ruling.ACCEPTED, decision.note()));
        });
    }

    /** Gives a peak an identity. Choosing the compound that it was read as removes the earlier identity. */
    static Project identifying(Project project, int position, Compound compound) {
        Optional<Compound> identity = Optional.of(compound)
                .filter(other ->
                        !other.equals(project.run().peaks().get(position).compound()));
        return project.deciding(
                List.of(position),
                decision -> decision.identity().equals(identity) ? decision : decision.identifying(identity));
    }

    private Project latest() {
        return session.project().orElseThrow().latest();
    }
}
