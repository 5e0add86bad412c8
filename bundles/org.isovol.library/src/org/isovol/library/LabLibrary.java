package org.isovol.library;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.isovol.model.PeakList;

/** The laboratory's own reference values: typed in, or taken from its runs. */
public record LabLibrary(List<LibraryEntry> entries) {
    static final String NAME = "own values";

    public static final LabLibrary EMPTY = new LabLibrary(List.of());

    public LabLibrary {
        entries = List.copyOf(entries);
    }

    /**
     * Identifies a run by its peaks' times alone, whatever its file is called and however its peaks are named or
     * sorted.
     */
    public static String fingerprint(PeakList run) {
        ByteBuffer times = ByteBuffer.allocate(Long.BYTES * run.peaks().size());
        run.peaks().stream()
                .mapToLong(peak -> Math.round(peak.time1() * 10) * 1_000_003
                        + Math.round(peak.time2().orElse(0) * 100))
                .sorted()
                .forEach(times::putLong);
        return UUID.nameUUIDFromBytes(times.array()).toString();
    }

    /** With these values of a run in place of any that were taken from it before. */
    public LabLibrary withRun(PeakList run, List<LibraryEntry> measured) {
        Optional<String> fingerprint = Optional.of(fingerprint(run));
        Stream<LibraryEntry> kept = entries.stream()
                .map(entry -> entry.withValues(entry.values().stream()
                        .filter(value -> !value.run().equals(fingerprint))
                        .toList()));
        Stream<LibraryEntry> added = measured.stream()
                .map(entry -> entry.withValues(entry.values().stream()
                        .map(value -> new LibraryValue(
                                value.phase(), value.index(), value.uncertainty(), false, value.source(), fingerprint))
                        .toList()));
        return merged(Stream.concat(kept, added));
    }

    /** With an entry added. If the compound is there already, it gains the values. */
    public LabLibrary with(LibraryEntry entry) {
        return merged(Stream.concat(entries.stream(), Stream.of(entry)));
    }

    public LabLibrary without(LibraryEntry entry) {
        return new LabLibrary(
                entries.stream().filter(other -> !other.equals(entry)).toList());
    }

    public ReferenceLibrary library() {
        return ReferenceLibrary.of(NAME, entries, List.of());
    }

    private static LabLibrary merged(Stream<LibraryEntry> all) {
        Map<String, LibraryEntry> byCompound = new LinkedHashMap<>();
        all.forEach(entry -> byCompound.merge(
                mergeKey(entry, byCompound),
                entry,
                (a, b) -> new LibraryEntry(
                        a.name(),
                        union(a.synonyms(), b.synonyms()),
                        union(a.cas(), b.cas()),
                        a.inchiKey().or(b::inchiKey),
                        union(a.values(), b.values()))));
        return new LabLibrary(byCompound.values().stream()
                .filter(entry -> !entry.values().isEmpty())
                .toList());
    }

    /**
     * The key under which an entry is merged: its name, plus its CAS number if an isomer with another number has that
     * name already.
     */
    private static String mergeKey(LibraryEntry entry, Map<String, LibraryEntry> taken) {
        String key = Names.key(entry.name());
        List<String> numbers = taken.getOrDefault(key, entry).cas();
        boolean other = !numbers.isEmpty() && !entry.cas().isEmpty() && Collections.disjoint(numbers, entry.cas());
        return other ? key + " " + entry.cas().getFirst() : key;
    }

    private static <T> List<T> union(List<T> a, List<T> b) {
        return Stream.concat(a.stream(), b.stream()).distinct().toList();
    }
}
