package org.isovol.library;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Compound;

/** The entries of one library, which may have indices on any number of phases. Safe on any thread. */
public final class ReferenceLibrary {
    private static final String BUILT_IN = "built-in";

    private final String name;
    private final List<LibraryEntry> entries;
    private final List<String> notes;

    /** One for the entries with indices, then one for those with only a spectrum, so that these never hide an index. */
    private final List<CompoundMatcher> matchers;

    private static final class Shipped {
        static final ReferenceLibrary LIBRARY = of(BUILT_IN, BuiltInEntries.entries(), List.of());
    }

    private ReferenceLibrary(String name, List<LibraryEntry> entries, List<String> notes) {
        this.name = name;
        this.entries = List.copyOf(entries);
        this.notes = List.copyOf(notes);
        Map<Boolean, List<LibraryEntry>> bare = entries.stream()
                .collect(Collectors.partitioningBy(
                        entry -> entry.values().isEmpty() && entry.spectrum().isPresent()));
        matchers = Stream.of(bare.get(false), bare.get(true))
                .filter(part -> !part.isEmpty())
                .map(CompoundMatcher::new)
                .toList();
    }

    /** With notes on what its reader left out, in sentences. */
    public static ReferenceLibrary of(String name, List<LibraryEntry> entries, List<String> notes) {
        return new ReferenceLibrary(name, entries, notes);
    }

    /** The published values that come with Isovol. */
    public static ReferenceLibrary builtIn() {
        return Shipped.LIBRARY;
    }

    /** Reference values from several libraries. For each compound and phase the first that has a value counts. */
    public static References references(List<ReferenceLibrary> libraries) {
        return new LibraryReferences(
                new LibraryChain(libraries.stream()
                        .flatMap(library -> library.matchers.stream())
                        .toList()),
                libraries);
    }

    /** Whether it is a file that the user named for its indices, and not one that is there for every run. */
    boolean isChosenForIndices() {
        return !name.equals(BUILT_IN)
                && !name.equals(LabLibrary.NAME)
                && entries.stream().anyMatch(entry -> !entry.values().isEmpty());
    }

    /** How many places it takes in a {@link LibraryChain}. The first has its indices. */
    int links() {
        return matchers.size();
    }

    public String name() {
        return name;
    }

    public List<LibraryEntry> entries() {
        return List.copyOf(entries);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The entries of a compound, and then those whose name, synonym or CAS number holds the text. */
    public List<LibraryEntry> search(String text) {
        List<LibraryEntry> exact = find(Compound.named(text));
        TextSearch search = new TextSearch(text);
        return Stream.concat(
                        exact.stream(),
                        entries.stream().filter(entry -> search.matches(entry) && !exact.contains(entry)))
                .toList();
    }

    /** The entries of this very compound; none for a name that could be one of several. */
    public List<LibraryEntry> find(Compound compound) {
        return matchers.stream()
                .flatMap(matcher -> matcher.find(compound).entries().stream())
                .toList();
    }
}
