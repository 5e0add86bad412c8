package org.isovol.io;

import java.nio.file.Path;
import java.util.List;
import org.isovol.library.Library;
import org.isovol.model.BadInputException;
import org.isovol.model.Component;

/** Reads libraries: compound lists whose indices are for the user's own two phases. */
public final class Libraries {
    private Libraries() {}

    /** Where two files have a compound, the earlier one counts. */
    public static Library read(List<Path> files) {
        return files.stream().map(Libraries::read).reduce(Library.EMPTY, Library::then);
    }

    private static Library read(Path file) {
        Library library = Library.of(PeakLists.readCompounds(file, "library " + file.getFileName()).stream()
                .map(Component::compound)
                .toList());
        if (library.compounds().isEmpty()) {
            throw new BadInputException(
                    file + ": no compound has a reference index; a library needs a column \"RI1\" or \"RI2\"");
        }
        return library;
    }
}
