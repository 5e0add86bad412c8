package org.isovol.ui.internal.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.isovol.core.ReferenceData;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.PhaseFamily;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;

/**
 * What a search of the libraries shows.
 *
 * @param found how many entries matched; only the first are among the rows
 */
record Listing(List<Row> rows, int found, int total) {
    private static final int MOST_SHOWN = 2000;

    /** An entry and where it is from. */
    record Row(LibraryEntry entry, String library, boolean own) {
        OptionalDouble index(PhaseFamily family) {
            return entry.values().stream()
                    .filter(value -> value.phase().family().equals(Optional.of(family)))
                    .mapToDouble(LibraryValue::index)
                    .average();
        }

        /** Its values on every phase but the listed ones. */
        String others(List<PhaseFamily> listed) {
            return entry.values().stream()
                    .filter(value ->
                            value.phase().family().filter(listed::contains).isEmpty())
                    .map(value -> (value.phase().name() + " " + Numbers.fixed(value.index(), 0)).strip())
                    .collect(Collectors.joining(", "));
        }
    }

    /** Exact matches come first, then partial ones, each in the libraries' order of precedence. */
    static Listing of(ReferenceData data, String text) {
        Set<Row> rows = new LinkedHashSet<>();
        int found = 0;
        int total = 0;
        for (ReferenceLibrary library : data.libraries()) {
            library.find(Compound.named(text)).forEach(entry -> rows.add(row(data, library, entry)));
        }
        for (ReferenceLibrary library : data.libraries()) {
            List<LibraryEntry> matches = library.search(text);
            matches.stream().limit(MOST_SHOWN).forEach(entry -> rows.add(row(data, library, entry)));
            found += matches.size();
            total += library.entries().size();
        }
        return new Listing(rows.stream().limit(MOST_SHOWN).toList(), found, total);
    }

    private static Row row(ReferenceData data, ReferenceLibrary library, LibraryEntry entry) {
        return new Row(entry, library.name(), library.equals(data.libraries().getFirst()));
    }

    String summary() {
        String all = total == 1 ? LibraryMessages.Listing_1Entry : NLS.bind(LibraryMessages.Listing_entries, total);
        String matches = found == total ? all : NLS.bind(LibraryMessages.Listing_of, found, all);
        return found > MOST_SHOWN ? NLS.bind(LibraryMessages.Listing_firstShown, matches, MOST_SHOWN) : matches;
    }
}
