package org.isovol.library;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.ReferenceIndex.Origin;
import org.isovol.model.Spectrum;

/**
 * All the values that the libraries have for one compound.
 *
 * @param libraries each library's values, in their order of precedence
 * @param entry the name under which they were found, if that is not plainly the name asked for
 * @param remark why there are none, although a library has something like the name
 * @param withheld whether values were left out because they were taken from the run itself
 * @param spectrum of the first entry that has one
 */
record CompoundValues(
        List<List<LibraryValue>> libraries,
        Optional<String> entry,
        Optional<String> remark,
        boolean withheld,
        Optional<Spectrum> spectrum) {
    private static final int MOST_SOURCES = 3;

    /** Collects each library's values for a name, except those taken from the run with this fingerprint. */
    static CompoundValues of(String name, List<EntryMatch> found, String run) {
        Predicate<LibraryValue> own = value -> value.run().equals(Optional.of(run));
        List<LibraryEntry> entries = found.stream()
                .flatMap(one -> one.entries().stream())
                .filter(entry -> !entry.values().isEmpty())
                .toList();
        return new CompoundValues(
                found.stream()
                        .map(one -> one.entries().stream()
                                .flatMap(entry -> entry.values().stream())
                                .filter(own.negate())
                                .toList())
                        .toList(),
                entries.stream()
                        .findFirst()
                        .map(LibraryEntry::name)
                        .filter(other ->
                                !other.equals(name) && !Names.key(other).equals(Names.key(name))),
                found.stream().flatMap(one -> one.remark().stream()).findFirst().filter(remark -> entries.isEmpty()),
                entries.stream().flatMap(entry -> entry.values().stream()).anyMatch(own),
                found.stream()
                        .flatMap(one -> one.entries().stream())
                        .flatMap(entry -> entry.spectrum().stream())
                        .findFirst());
    }

    /** With the values of one library alone. */
    CompoundValues only(int library) {
        return new CompoundValues(List.of(libraries.get(library)), entry, remark, withheld, spectrum);
    }

    /** The merged values of the first library that has any of a kind. */
    Optional<ReferenceIndex> first(Predicate<LibraryValue> kind) {
        return libraries.stream()
                .map(values -> values.stream().filter(kind).distinct().toList())
                .filter(values -> !values.isEmpty())
                .findFirst()
                .map(this::merged);
    }

    Optional<ReferenceIndex> measured(PhaseFamily family) {
        return first(value -> !value.estimated() && value.phase().family().equals(Optional.of(family)));
    }

    Optional<ReferenceIndex> unstated() {
        return first(value -> value.phase().equals(IndexPhase.UNSTATED));
    }

    /** The mean. Its uncertainty is the smallest of the values' own, or their standard deviation if that is larger. */
    private ReferenceIndex merged(List<LibraryValue> values) {
        double[] indices =
                values.stream().mapToDouble(LibraryValue::index).sorted().toArray();
        double mean = Arrays.stream(indices).average().orElseThrow();
        double squares =
                Arrays.stream(indices).map(index -> Math.pow(index - mean, 2)).sum();
        double spread = Math.sqrt(squares / Math.max(1, indices.length - 1));
        double best =
                values.stream().mapToDouble(LibraryValue::uncertainty).min().orElseThrow();
        List<String> sources =
                values.stream().map(LibraryValue::source).distinct().toList();
        String source = sources.stream().limit(MOST_SOURCES).collect(Collectors.joining("; "))
                + (sources.size() > MOST_SOURCES ? " and others" : "")
                + (values.size() > 1 ? " (mean of " + values.size() + ")" : "")
                + entry.map(name -> ", as " + name).orElse("");
        return new ReferenceIndex(
                mean,
                Math.max(best, spread),
                source,
                values.getFirst().estimated() ? Origin.LIBRARY_ESTIMATE : Origin.LIBRARY);
    }
}
