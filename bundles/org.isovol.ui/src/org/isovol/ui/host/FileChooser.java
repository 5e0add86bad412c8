package org.isovol.ui.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.io.ProjectFile;

/** Asks the user for a file. */
public interface FileChooser {
    /** A kind of file, with its extensions. The first is the one that is written. */
    record Kind(String name, List<String> extensions) {
        public static final Kind TABLE = of(WorkstationMessages.FileChooser_tables, "csv", "tsv", "txt", "xlsx");
        public static final Kind LADDER =
                of(WorkstationMessages.FileChooser_ladders, "csv", "tsv", "txt", "xlsx", "cal", "msp", "msl");
        public static final Kind LIBRARY =
                of(WorkstationMessages.FileChooser_libraries, "msp", "msl", "cal", "csv", "tsv", "txt", "xlsx", "json");
        public static final Kind SIGNAL =
                of(WorkstationMessages.FileChooser_signals, "cdf", "cdfx", "cdfy", "nc", "csv", "txt");
        public static final Kind JSON = of(WorkstationMessages.FileChooser_isovolMethodsModels, "json");
        public static final Kind PROJECT = of(WorkstationMessages.FileChooser_isovolProjects, ProjectFile.EXTENSION);

        public Kind {
            extensions = List.copyOf(extensions);
        }

        public static Kind of(String name, String... extensions) {
            return new Kind(name, List.of(extensions));
        }
    }

    Optional<Path> open(String title, Kind kind);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> save(String title, Kind kind, String suggestedName);
}
