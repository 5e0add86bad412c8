package org.isovol.io.internal.libraries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.Names;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Words;

/** Collects the entries of one library, and counts what cannot be used. */
final class LibraryBuilder {
    /**
     * The least standard deviation on wax, in index units. Labs differ more on wax than on other phases, and the
     * built-in library's sources do by about this much.
     */
    private static final double WAX_UNCERTAINTY = 15;

    /** The standard deviation, in index units, of an estimated index that comes without one. */
    private static final double ESTIMATE_UNCERTAINTY = 60;

    private static final Pattern LOST_GREEK_LETTER = Pattern.compile("[?á\\uFFFD]-");

    private final String name;
    private final List<LibraryEntry> entries = new ArrayList<>();
    private final Map<String, IndexPhase> phases = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private Optional<BadInputException> firstFault = Optional.empty();
    private int faulty;
    private int deprecated;
    private int offScale;
    private boolean codePageGuessed;

    LibraryBuilder(String name) {
        this.name = name;
    }

    IndexPhase phase(String text) {
        return phases.computeIfAbsent(text, IndexPhase::named);
    }

    /**
     * Adds an uncertainty and a source to an index. Empty for 0 and -1, which mean "unknown", and for an index that is
     * not on the n-alkane scale.
     */
    Optional<LibraryValue> value(StatedIndex index, IndexPhase phase, boolean otherScale, String credit) {
        if (index.value() == 0 || index.value() == -1) {
            return Optional.empty();
        }
        if (otherScale || index.value() < ReferenceIndex.MIN || index.value() > ReferenceIndex.MAX) {
            offScale++;
            return Optional.empty();
        }
        boolean wax = phase.family().equals(Optional.of(PhaseFamily.WAX));
        double least = wax ? WAX_UNCERTAINTY : ReferenceIndex.LITERATURE_UNCERTAINTY;
        double uncertainty =
                index.estimated() && index.deviation() == 0 ? ESTIMATE_UNCERTAINTY : Math.max(least, index.deviation());
        String source = sources.computeIfAbsent(
                credit, by -> "library " + name + (by.isEmpty() ? "" : " (" + Words.abridged(by, 60) + ")"));
        return Optional.of(
                new LibraryValue(phase, index.value(), uncertainty, index.estimated(), source, Optional.empty()));
    }

    void add(LibraryEntry entry) {
        entries.add(entry);
        Limit.LIBRARY_ENTRIES.require(entries.size(), "the library has");
    }

    /**
     * Counts a record that cannot be read. It is left out with a note, and is an error only if no record can be used.
     */
    void skip(BadInputException fault) {
        firstFault = firstFault.or(() -> Optional.of(fault));
        faulty++;
    }

    /** Counts a record that its library marks as deprecated. */
    void skipDeprecated() {
        deprecated++;
    }

    /** Counts a value that is labelled as being on another scale. */
    void skipOtherScale() {
        offScale++;
    }

    /** Adds a clause to the library's notes. */
    void note(String clause) {
        remarks.add("Library " + name + ": " + clause + ".");
    }

    /** Notes whether the code page of one of the library's files had to be guessed. */
    void noteEncoding(boolean byGuess) {
        codePageGuessed |= byGuess;
    }

    ReferenceLibrary library() {
        UnaryOperator<String> restoreGreekLetters =
                Names.among(entries.stream().map(LibraryEntry::name).toList());
        entries.replaceAll(entry -> {
            String restored = restoreGreekLetters.apply(entry.name());
            return restored.equals(entry.name()) ? entry : entry.withName(restored);
        });
        if (entries.isEmpty() && firstFault.isPresent() && offScale == 0) {
            throw firstFault.get();
        }
        if (entries.isEmpty() && deprecated == 0 && offScale == 0) {
            throw new BadInputException("no compound has a reference index; a library needs a column such as \"RI\","
                    + " \"RI1\" or \"RI2\", or one headed by a phase, or records with a field such as \"RI:\"");
        }
        return ScaleCheck.screened(ReferenceLibrary.of(name, entries, notes()));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(remarks);
        if (codePageGuessed && entries.stream().anyMatch(entry -> !Words.isAscii(entry.name() + entry.synonyms()))) {
            notes.add(Faults.notUnicode("Library " + name) + "save it as UTF-8.");
        }
        long lost = entries.stream()
                .filter(entry -> LOST_GREEK_LETTER.matcher(entry.name()).lookingAt())
                .count();
        if (lost > 0) {
            notes.add("Library " + name + ": the Greek letter of " + Numbers.count(lost, "name")
                    + " was lost in saving. Save it as UTF-8, or give CAS numbers.");
        }
        if (offScale > 0) {
            notes.add("Library " + name + ": " + Numbers.count(offScale, "value") + (offScale == 1 ? " is" : " are")
                    + " not on the n-alkane scale (decane has 1000), but on Lee's,"
                    + " the FAMEs' or another, and left out.");
        }
        firstFault.ifPresent(fault -> notes.add("Library " + name + ": " + Numbers.count(faulty, "record")
                + (faulty == 1
                        ? " cannot be read, and is left out ("
                        : " cannot be read, and are left out (the first: ")
                + fault.getMessage() + ")."));
        if (deprecated > 0) {
            notes.add("Library " + name + ": " + Numbers.count(deprecated, "record")
                    + (deprecated == 1 ? " is" : " are") + " marked as deprecated, and left out.");
        }
        if (!entries.isEmpty()
                && entries.stream().allMatch(entry -> entry.values().isEmpty())) {
            notes.add("Library " + name + " has no retention indices, so only its spectra are used.");
        }
        phases.values().stream()
                .filter(phase -> phase.column() == 0 && !phase.name().isEmpty())
                .filter(phase -> phase.family().isEmpty())
                .map(IndexPhase::name)
                .distinct()
                .sorted()
                .limit(3)
                .flatMap(phase -> Phases.advice(phase).stream())
                .forEach(advice -> notes.add(Words.sentence("library " + name + ": " + advice)
                        + " Its values serve only a method that names the same phase."));
        return notes;
    }
}
