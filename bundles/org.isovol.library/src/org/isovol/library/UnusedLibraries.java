package org.isovol.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isovol.model.Faults;
import org.isovol.model.PeakList;

/** Tells the user of a library that gives a run no value, which is how a misread one would show. */
final class UnusedLibraries {
    private UnusedLibraries() {}

    /** A sentence for each such library. The libraries are those of the chain, in its order. */
    static List<String> notes(List<ReferenceLibrary> libraries, RunReferences references, PeakList run) {
        if (libraries.stream().noneMatch(ReferenceLibrary::isChosenForIndices)) {
            return List.of();
        }
        List<CompoundValues> all = run.peaks().stream()
                .flatMap(peak -> peak.hits().stream())
                .map(hit -> references.values(hit.compound()))
                .toList();
        List<String> notes = new ArrayList<>();
        int link = 0;
        for (ReferenceLibrary library : libraries) {
            int own = link;
            if (library.isChosenForIndices() && !all.isEmpty() && all.stream().noneMatch(CompoundValues::withheld)) {
                cause(library, all.stream().map(values -> values.only(own)).toList(), references)
                        .ifPresent(cause -> notes.add("Library " + library.name() + " was not used: " + cause + "."));
            }
            link += library.links();
        }
        return notes;
    }

    private static Optional<String> cause(
            ReferenceLibrary library, List<CompoundValues> found, RunReferences references) {
        List<IndexPhase> phases = found.stream()
                .flatMap(values -> values.libraries().getFirst().stream())
                .map(LibraryValue::phase)
                .distinct()
                .toList();
        if (phases.isEmpty()) {
            return Optional.of("it has none of this run's compounds. Its names read like "
                    + Faults.quote(library.entries().getFirst().name())
                    + "; if they are coded, give it plain names or CAS numbers");
        }
        // Other notes say so if the first phase is unknown, or if values that name no phase are distrusted.
        boolean serves = references.column(1).family().isEmpty()
                || phases.contains(IndexPhase.FIRST)
                || phases.contains(IndexPhase.UNSTATED)
                || found.stream()
                        .anyMatch(values -> references
                                .column(1)
                                .index(values)
                                .or(() -> references.column(2).index(values))
                                .isPresent());
        return serves
                ? Optional.empty()
                : Optional.of("its values for this run's compounds are for other phases than the columns' ("
                        + phases.stream()
                                .map(IndexPhase::label)
                                .sorted()
                                .limit(3)
                                .collect(Collectors.joining(", ")) + ")");
    }
}
