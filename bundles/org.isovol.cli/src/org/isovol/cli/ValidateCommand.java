package org.isovol.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isovol.core.OutputSet;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.core.ValidationRequest;
import org.isovol.core.ValidationResult;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code isovol validate}. */
@Command(
        name = "validate",
        sortOptions = false,
        description = "Judge every identification of a peak list by its retention, and write a report.")
final class ValidateCommand extends SettingsCommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "PEAKS",
            arity = "1..*",
            description =
                    "Peak tables, as text or xlsx, or folders of them. Several, or several sheets, get a folder each"
                            + " and a summary.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for verdicts.csv, report.html and model.json.")
    private Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many runs are judged at once. Default: one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--cleaned",
            paramLabel = "FILE",
            description = "Write the peak table again, with each peak's verdict, probability and final name added. For"
                    + " several tables, a matrix of compounds by runs.")
    private Optional<Path> cleaned = Optional.empty();

    @Option(names = "--omit-dropped", description = "Leave the rows of the pile \"drop\" out of the cleaned table.")
    private boolean omitDropped;

    ValidateCommand() {
        super(Settings.ALL);
    }

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new BadInputException("--threads must be 1 or more");
        }
        if (omitDropped && cleaned.isEmpty()) {
            throw new BadInputException("--omit-dropped needs --cleaned FILE");
        }
        SettingValues settings = settings();
        Path first = lists.getFirst();
        ValidationRequest request = ValidationRequest.of(first).withSettings(settings);
        request.readSharedFiles().forEach(console()::println);
        Function<Path, List<RunTable>> reader = list -> Faults.in(list, () -> RunTable.in(list, settings.mapping()));
        if (lists.size() > 1 || Files.isDirectory(first)) {
            List<Path> files = peakTables(settings);
            return new Study(commandLine(), request, files, out, cleanedOutput(files, Optional.empty()))
                    .run(threads, reader);
        }
        List<RunTable> tables = reader.apply(first);
        if (tables.size() > 1) {
            return new Study(commandLine(), request, lists, out, cleanedOutput(lists, Optional.of(first)))
                    .run(threads, list -> tables);
        }
        ValidationResult result = request.withTable(first, tables.getFirst()).call();
        OutputSet output = result.output(out);
        List<String> lines = cleaned.map(
                        file -> CleanedOutput.add(CleanedOutput.table(result, omitDropped), file, output))
                .orElse(List.of());
        output.write();
        Study.summaryLines(result.review().validation(), out).forEach(console()::println);
        lines.forEach(console()::println);
        return 0;
    }

    private Optional<CleanedOutput> cleanedOutput(List<Path> files, Optional<Path> onlyFile) {
        return cleaned.map(file -> new CleanedOutput(file, out, onlyFile, omitDropped, () -> output(files.stream())));
    }

    /** The named files, and the tables in the named folders that are no other input or output of this command. */
    private List<Path> peakTables(SettingValues settings) {
        List<Path> others = Stream.of(
                        Study.FILES.stream().map(out::resolve), cleaned.stream(), settings.files().values().stream())
                .flatMap(paths -> paths)
                .toList();
        return lists.stream()
                .flatMap(list -> Files.isDirectory(list) ? ExportFolder.tables(list, others).stream() : Stream.of(list))
                .toList();
    }
}
