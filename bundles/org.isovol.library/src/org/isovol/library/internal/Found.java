package org.isovol.library.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isovol.library.LibraryEntry;

/**
 * The answer of one library for a compound.
 *
 * @param remark why there are no entries, if the library has some that the name could mean
 */
public record Found(List<LibraryEntry> entries, Optional<String> remark) {
    static final Found NOTHING = new Found(List.of(), Optional.empty());

    private static final int MOST_NAMED = 3;

    public Found {
        entries = List.copyOf(entries);
    }

    static Found of(List<LibraryEntry> entries) {
        return new Found(entries, Optional.empty());
    }

    static Found refused(String remark) {
        return new Found(List.of(), Optional.of(remark));
    }

    static Found ambiguous(List<String> meanings) {
        List<String> names = meanings.stream().distinct().sorted().toList();
        return refused("the name is ambiguous: it could be "
                + names.stream().limit(MOST_NAMED).collect(Collectors.joining(" or "))
                + (names.size() == 1 || names.size() > MOST_NAMED ? " or another isomer" : ""));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }
}
