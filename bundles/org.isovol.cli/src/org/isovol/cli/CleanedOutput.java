package org.isovol.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isovol.core.CleanedTable;
import org.isovol.core.CompoundMatrix;
import org.isovol.core.OutputSet;
import org.isovol.core.ValidationResult;

/**
 * What {@code --cleaned FILE} writes for a study. For several files, FILE is the matrix of compounds, and each run's
 * folder gets its cleaned table. For the runs of one file, FILE is that file cleaned, and the matrix goes beside the
 * summary.
 */
final class CleanedOutput {
    static final String MATRIX = "compounds.csv";

    private final Path file;
    private final Path out;

    /** The file that holds all runs, if one does. */
    private final Optional<Path> onlyFile;

    private final boolean omitDropped;
    private final Supplier<OutputSet> output;

    /** By the runs' folders. Runs are judged side by side, so they come in any order. */
    private final Map<String, JudgedRun> runs = new ConcurrentHashMap<>();

    /** A run's column in the matrix, and its table if that is still to be written. */
    private record JudgedRun(String heading, List<CompoundMatrix.NamedPeak> peaks, Optional<CleanedTable> table) {}

    /** The supplier gives an empty set of files that protects the study's inputs. */
    CleanedOutput(Path file, Path out, Optional<Path> onlyFile, boolean omitDropped, Supplier<OutputSet> output) {
        this.file = file;
        this.out = out;
        this.onlyFile = onlyFile;
        this.omitDropped = omitDropped;
        this.output = output;
    }

    static CleanedTable table(ValidationResult result, boolean omitDropped) {
        return omitDropped ? result.cleaned().withoutDropped() : result.cleaned();
    }

    /** Adds a table to a set of files, and returns what the console says of it. */
    static List<String> add(CleanedTable table, Path file, OutputSet files) {
        return Stream.concat(table.addTo(files, file).stream(), Stream.of("Cleaned table: " + file))
                .toList();
    }

    /** Takes in one run, and returns what the console says of it. Any thread may call it. */
    List<String> addRun(String folder, ValidationResult result) {
        CleanedTable table = table(result, omitDropped);
        List<String> lines = List.of();
        if (onlyFile.isEmpty()) {
            OutputSet files = output.get();
            lines = add(table, out.resolve(folder).resolve(table.fileName()), files);
            files.write();
        }
        String heading = onlyFile.map(
                        source -> result.review().project().run().name().replace(source.getFileName() + ", ", ""))
                .orElse(folder);
        runs.put(folder, new JudgedRun(heading, CompoundMatrix.peaks(result.review()), onlyFile.map(any -> table)));
        return lines;
    }

    /** Writes what is made of all runs, whose folders are given in their order. Returns what the console says. */
    List<String> write(List<String> folders) {
        List<JudgedRun> judged =
                folders.stream().filter(runs::containsKey).map(runs::get).toList();
        OutputSet files = output.get();
        List<String> lines = new ArrayList<>();
        judged.stream()
                .flatMap(run -> run.table().stream())
                .reduce(CleanedTable::and)
                .ifPresent(table -> lines.addAll(add(table, file, files)));
        SequencedMap<String, List<CompoundMatrix.NamedPeak>> columns = new LinkedHashMap<>();
        judged.forEach(run -> columns.put(run.heading(), run.peaks()));
        Path matrix = onlyFile.isEmpty() ? file : out.resolve(MATRIX);
        files.add(matrix, CompoundMatrix.content(matrix, columns)).write();
        lines.add("Compounds by runs: " + matrix);
        return lines;
    }
}
