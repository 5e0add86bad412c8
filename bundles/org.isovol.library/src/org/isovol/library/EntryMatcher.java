package org.isovol.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.names.Name;
import org.isovol.model.names.NameKey;

/**
 * Finds the entries of one library for one name: by CAS number or InChIKey, else by name, else by synonym.
 *
 * <p>The index holds only a hash and an entry's position for each key, in one sorted array, so that a million names
 * take 8 MB. Names are indexed by their {@link NameKey#stem}, so one search gives all the isomers that a vague name
 * could mean.
 */
final class EntryMatcher {
    /** The part of an InChIKey that is the same for every charge state. */
    private static final int INCHI_KEY = 23;

    /** Entries of one name but with different CAS numbers are one compound only if their indices are this close. */
    private static final double SAME_INDEX = 20;

    private final List<LibraryEntry> entries;
    private final long[] index;

    EntryMatcher(List<LibraryEntry> entries) {
        this.entries = List.copyOf(entries);
        IntStream positions = IntStream.range(0, entries.size());
        index = (entries.size() > 10_000 ? positions.parallel() : positions)
                .mapToObj(this::keys)
                .flatMapToLong(LongStream::of)
                .toArray();
        Arrays.sort(index);
    }

    private long[] keys(int position) {
        LibraryEntry entry = entries.get(position);
        List<String> keys = new ArrayList<>(entry.cas());
        entry.inchiKey().map(EntryMatcher::inchi).ifPresent(keys::add);
        keys.add(NameKey.of(entry.name()).stem());
        entry.synonyms().forEach(name -> keys.add(NameKey.of(name).stem()));
        long[] packed = new long[keys.size()];
        Arrays.setAll(packed, i -> (long) keys.get(i).hashCode() << Integer.SIZE | position);
        return packed;
    }

    List<LibraryEntry> entries() {
        return entries;
    }

    /** The entries that are indexed under a key, and a few that only share its hash. */
    private List<LibraryEntry> indexed(String key) {
        long first = (long) key.hashCode() << Integer.SIZE;
        int at = Arrays.binarySearch(index, first);
        Set<Integer> positions = new LinkedHashSet<>();
        for (int i = at < 0 ? -at - 1 : at; i < index.length && index[i] >> Integer.SIZE == key.hashCode(); i++) {
            positions.add((int) index[i]);
        }
        return positions.stream().map(entries::get).toList();
    }

    private static String inchi(String key) {
        return key.substring(0, Math.min(key.length(), INCHI_KEY)).toUpperCase(Locale.ROOT);
    }

    /** Searches for one name, together with the compound's CAS number and InChIKey. */
    EntryMatch find(Compound compound, Name name) {
        NameKey key = NameKey.of(name);
        Optional<String> cas = compound.cas().flatMap(Names::cas).or(() -> Names.cas(compound.name()));
        List<LibraryEntry> numbered = numbered(compound, cas, name, key);
        List<LibraryEntry> near = key.skeleton().isEmpty() ? List.of() : indexed(key.stem());
        List<LibraryEntry> named = near.stream()
                .filter(entry -> Names.key(entry.name()).equals(key.text()))
                .toList();
        List<LibraryEntry> trusted = trusted(numbered, named, key);
        if (!trusted.isEmpty()) {
            return EntryMatch.of(trusted);
        }
        if (!numbered.isEmpty() && named.isEmpty()) {
            return EntryMatch.ambiguous(
                    numbered.stream().map(LibraryEntry::name).toList());
        }
        // A name that has lost its Greek letter is ambiguous, unless exactly one entry has the same name.
        if (key.skeleton().contains("?") && named.size() != 1) {
            return possibleMeanings(key, near);
        }
        List<LibraryEntry> candidates = named.isEmpty() ? bySynonym(key, near) : named;
        return candidates.isEmpty() ? possibleMeanings(key, near) : resolve(candidates, cas, key);
    }

    /**
     * The entries found by number that can be trusted. Libraries sometimes give one number to two compounds, so such an
     * entry counts only if its index agrees with the entries that have the name or, if none has it, with the others of
     * that number.
     */
    private static List<LibraryEntry> trusted(List<LibraryEntry> numbered, List<LibraryEntry> named, NameKey key) {
        if (numbered.isEmpty()) {
            return numbered;
        }
        List<LibraryEntry> all = Stream.concat(
                        numbered.stream(),
                        named.stream().filter(entry -> entry.cas().isEmpty() && !numbered.contains(entry)))
                .toList();
        List<LibraryEntry> withName = all.stream()
                .filter(entry -> names(entry).anyMatch(name -> Names.key(name).equals(key.text())))
                .toList();
        if (withName.isEmpty()) {
            boolean agree = (named.isEmpty() || named.stream().anyMatch(entry -> indicesAgree(entry, all.getFirst())))
                    && all.stream().allMatch(entry -> isAlike(entry, all.getFirst()));
            return agree ? all : List.of();
        }
        return all.stream()
                .filter(entry ->
                        withName.contains(entry) || withName.stream().anyMatch(other -> indicesAgree(entry, other)))
                .toList();
    }

    private List<LibraryEntry> numbered(Compound compound, Optional<String> cas, Name name, NameKey key) {
        Optional<String> inchi = compound.identifiers().inchiKey().map(EntryMatcher::inchi);
        return Stream.concat(
                        cas.stream()
                                .flatMap(number -> indexed(number).stream()
                                        .filter(entry -> entry.cas().contains(number))),
                        inchi.stream()
                                .flatMap(text -> indexed(text).stream()
                                        .filter(entry -> entry.inchiKey()
                                                .map(EntryMatcher::inchi)
                                                .equals(inchi))))
                .distinct()
                .filter(entry -> name.isSameFormAs(Name.of(entry.name())))
                .filter(entry -> !contradicts(key, entry) && !isMisnumbered(entry, name))
                .toList();
    }

    /** Whether the built-in library has the entry's name under other numbers, and the name asked for as another. */
    private static boolean isMisnumbered(LibraryEntry entry, Name asked) {
        if (entry.cas().isEmpty()
                || Names.key(entry.name()).equals(NameKey.of(asked).text())) {
            return false;
        }
        List<String> rightNumbers = knownNumbers(entry.name());
        List<String> askedNumbers = knownNumbers(asked.whole());
        return !rightNumbers.isEmpty()
                && !askedNumbers.isEmpty()
                && Collections.disjoint(rightNumbers, entry.cas())
                && Collections.disjoint(rightNumbers, askedNumbers);
    }

    private static List<String> knownNumbers(String name) {
        // A name that is itself a number would be searched for as one, without end.
        return Names.cas(name).isPresent()
                ? List.of()
                : ReferenceLibrary.builtIn().find(Compound.named(name)).stream()
                        .flatMap(known -> known.cas().stream())
                        .toList();
    }

    /** A number does not outrank a name that is plainly another isomer's, such as α-pinene with the number of β. */
    private static boolean contradicts(NameKey key, LibraryEntry entry) {
        List<NameKey> keys = names(entry).map(NameKey::of).toList();
        String own = keys.getFirst().skeleton();
        String bare = key.stem();
        boolean placed = !key.skeleton().replace("?", "").equals(bare) && !own.equals(bare) && !own.contains("?");
        return keys.stream().noneMatch(name -> name.text().equals(key.text()))
                && (keys.stream().anyMatch(key::isIsomerOf)
                        || placed
                                && bare.equals(keys.getFirst().stem())
                                && !own.equals(key.skeleton())
                                && isPlacedAlike(key.skeleton(), own));
    }

    /**
     * Whether both names give their position by a number, or both by a letter. Otherwise they may be synonyms, as
     * γ-butyrolactone and 4-butyrolactone are.
     */
    private static boolean isPlacedAlike(String a, String b) {
        return Character.isDigit(a.charAt(0)) == Character.isDigit(b.charAt(0));
    }

    private static Stream<String> names(LibraryEntry entry) {
        return Stream.concat(Stream.of(entry.name()), entry.synonyms().stream());
    }

    /**
     * The entries that have the name as a synonym. Libraries list a parent among its derivative's synonyms, and
     * "2-hexenal" among those of the E isomer; those do not count.
     */
    private static List<LibraryEntry> bySynonym(NameKey key, List<LibraryEntry> near) {
        return near.stream()
                .filter(entry -> entry.synonyms().stream()
                        .anyMatch(name -> Names.key(name).equals(key.text())
                                && Name.of(name).isSameFormAs(Name.of(entry.name()))))
                .filter(entry -> !key.isVaguerThan(NameKey.of(entry.name())))
                .toList();
    }

    /**
     * Decides whether the entries with a name are one compound, and the one that is asked for. A different CAS number
     * rules an entry out, except for an enantiomer, a derivative that may have its parent's number, or a number that
     * the library also gives to another compound.
     */
    private EntryMatch resolve(List<LibraryEntry> named, Optional<String> cas, NameKey key) {
        List<LibraryEntry> possible = named.stream()
                .filter(entry -> cas.isEmpty()
                        || entry.cas().isEmpty()
                        || key.handed()
                        || Name.of(entry.name()).derivative().isPresent()
                        || hasSharedNumber(entry)
                        || NameKey.of(entry.name()).handed())
                .toList();
        if (possible.isEmpty()) {
            return EntryMatch.refused("the library has this name under CAS "
                    + named.getFirst().cas().getFirst() + ", not " + cas.orElseThrow());
        }
        LibraryEntry first = possible.getFirst();
        if (possible.stream().allMatch(entry -> isSame(first, entry))) {
            return EntryMatch.of(possible);
        }
        return EntryMatch.ambiguous(possible.stream()
                .map(entry -> entry.name()
                        + entry.cas().stream()
                                .limit(1)
                                .map(number -> " (" + number + ")")
                                .collect(Collectors.joining()))
                .toList());
    }

    private static boolean isSame(LibraryEntry a, LibraryEntry b) {
        if (!Collections.disjoint(a.cas(), b.cas())) {
            return true;
        }
        return hasSameName(a, b) && (a.cas().isEmpty() || b.cas().isEmpty() || indicesAgree(a, b));
    }

    /** Whether the library gives each of the entry's CAS numbers to a different compound as well. */
    private boolean hasSharedNumber(LibraryEntry entry) {
        Name name = Name.of(entry.name());
        return entry.cas().stream()
                .allMatch(number -> indexed(number).stream()
                        .anyMatch(other -> other.cas().contains(number)
                                && !isAlike(entry, other)
                                && name.isSameFormAs(Name.of(other.name()))));
    }

    private static boolean isAlike(LibraryEntry a, LibraryEntry b) {
        return indicesAgree(a, b) || hasSameName(a, b);
    }

    private static boolean hasSameName(LibraryEntry a, LibraryEntry b) {
        return Names.key(a.name()).equals(Names.key(b.name()));
    }

    /** Whether the two entries' indices agree on every phase that both have. */
    private static boolean indicesAgree(LibraryEntry a, LibraryEntry b) {
        return a.values().stream()
                .allMatch(x -> b.values().stream()
                        .noneMatch(y -> x.phase().equals(y.phase()) && Math.abs(x.index() - y.index()) > SAME_INDEX));
    }

    /** An ambiguous result that lists the entries which a vague name could mean, if there are any. */
    private EntryMatch possibleMeanings(NameKey key, List<LibraryEntry> near) {
        Stream<LibraryEntry> substituted = Stream.of("o", "m", "p")
                .flatMap(place -> indexed(place + key.skeleton()).stream()
                        .filter(entry -> entry.name().regionMatches(true, 0, place + "-", 0, 2)));
        List<String> meanings = Stream.concat(
                        near.stream()
                                .filter(entry -> names(entry).map(NameKey::of).anyMatch(name -> covers(key, name))),
                        substituted)
                .map(LibraryEntry::name)
                .toList();
        return meanings.isEmpty() ? EntryMatch.NOTHING : EntryMatch.ambiguous(meanings);
    }

    private static boolean covers(NameKey key, NameKey name) {
        boolean bare = key.skeleton().replace("?", "").equals(name.stem());
        boolean stereo = key.stereo().isEmpty() || key.stereo().equals(name.stereo());
        return stereo && (bare || key.skeleton().equals(name.skeleton()));
    }
}
