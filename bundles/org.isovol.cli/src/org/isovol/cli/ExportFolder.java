package org.isovol.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.core.CleanedTable;
import org.isovol.io.FileNames;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** The peak tables in a folder that the user named in place of its files. */
final class ExportFolder {
    /** Not hidden files, nor the lock files that a spreadsheet keeps beside an open workbook. */
    private static final Pattern TABLE = Pattern.compile("(?is)(?![.~]).*\\.(csv|tsv|txt|xlsx)");

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int LONGEST_NUMBER = 20;

    private ExportFolder() {}

    /**
     * The tables in a folder, in the order of their names.
     *
     * @param others files that are no peak tables, though they may lie among them
     */
    static List<Path> tables(Path folder, List<Path> others) {
        Set<Path> known = others.stream().map(ExportFolder::absolute).collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> tables = files.filter(file ->
                            TABLE.matcher(String.valueOf(file.getFileName())).matches()
                                    && !Files.isDirectory(file)
                                    && !known.contains(absolute(file)))
                    .sorted(Comparator.comparing(ExportFolder::sortKey).thenComparing(Path::toString))
                    .toList();
            if (tables.isEmpty()) {
                throw new BadInputException(folder + ": the folder has no peak table (csv, tsv, txt or xlsx)");
            }
            // The window saves a cleaned table beside its export, and the run would count twice.
            Set<String> copies = tables.stream()
                    .map(file -> FileNames.stem(file) + CleanedTable.NAME_SUFFIX)
                    .collect(Collectors.toSet());
            return tables.stream()
                    .filter(file -> !copies.contains(FileNames.stem(file)))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder + ": " + Faults.cause(e), e);
        }
    }

    /** The name with its numbers padded with zeros, so that run 2 sorts before run 10. */
    private static String sortKey(Path file) {
        return DIGITS.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, LONGEST_NUMBER - digits.group().length())) + digits.group());
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
