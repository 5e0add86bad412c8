package org.isovol.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isovol.core.OutputSet;
import org.isovol.core.ResultFile;
import org.isovol.core.ValidationRequest;
import org.isovol.core.ValidationResult;
import org.isovol.io.FileNames;
import org.isovol.io.peaks.RunTable;
import org.isovol.library.Names;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.RejectedNames;
import org.isovol.report.StudyReports;
import org.isovol.report.StudySummary;
import org.isovol.report.text.RunSummary;
import org.isovol.validation.Validation;
import picocli.CommandLine;

/**
 * Many runs in one command. Files are read one after another and judged side by side; results are taken in the order
 * of the files, so no output depends on the number of threads. A run that fails stops no other.
 */
final class Study {
    private static final String TABLE = "summary.csv";
    private static final String PAGE = "summary.html";

    /** What a study writes beside its runs' folders. */
    static final Set<String> FILES = Set.of(TABLE, PAGE, StudyReports.REJECTED_FILE, CleanedOutput.MATRIX);

    /** Enough queued runs that one slow run leaves no core idle, and few enough that their tables fit in memory. */
    private static final int QUEUED_PER_THREAD = 4;

    /** Of the sheet and sample in a folder's name. File systems allow 255 bytes, and a character may take four. */
    private static final int LONGEST_PART = 60;

    private record Outcome(
            StudySummary.Run run, Map<String, RejectedNames.Finding> findings, List<String> lines, int status) {}

    /** A run under way. If it is the last of its file, {@code filesDone} counts the files up to that one. */
    private record Pending(CompletableFuture<Outcome> outcome, OptionalInt filesDone) {}

    private final CommandLine console;
    private final ValidationRequest request;
    private final Path out;
    private final List<Path> lists;
    private final Optional<CleanedOutput> cleaned;
    private final Set<String> folderNames = new HashSet<>(FILES);
    private final List<StudySummary.Run> runs = new ArrayList<>();
    private final RejectedNames recurrence = new RejectedNames();
    private final CombinedVerdicts combined = new CombinedVerdicts();
    private int status;

    Study(CommandLine console, ValidationRequest request, List<Path> lists, Path out, Optional<CleanedOutput> cleaned) {
        this.cleaned = cleaned;
        this.console = console;
        this.request = request;
        this.lists = List.copyOf(lists);
        this.out = out;
    }

    /** Returns the exit status. */
    int run(int threads, Function<Path, List<RunTable>> reader) {
        Deque<Pending> pending = new ArrayDeque<>();
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            for (int file = 0; file < lists.size(); file++) {
                List<Supplier<Outcome>> tasks = tasks(lists.get(file), reader);
                for (int task = 0; task < tasks.size(); task++) {
                    pending.add(new Pending(
                            CompletableFuture.supplyAsync(tasks.get(task), pool),
                            task == tasks.size() - 1 ? OptionalInt.of(file + 1) : OptionalInt.empty()));
                    while (!pending.isEmpty()
                            && (pending.size() / QUEUED_PER_THREAD >= threads
                                    || pending.element().outcome().isDone())) {
                        collect(pending.remove());
                    }
                }
            }
            pending.forEach(this::collect);
        }
        writeSummary();
        return status;
    }

    private List<Supplier<Outcome>> tasks(Path list, Function<Path, List<RunTable>> reader) {
        List<Supplier<Outcome>> tasks = new ArrayList<>();
        try {
            List<RunTable> tables = reader.apply(list);
            boolean stacked = lists.size() == 1
                    && tables.size() == tables.getFirst().sampleNames().size();
            for (RunTable peaks : tables) {
                // A run's name is that of its file, then of its sheet and sample where there are several.
                String part = tables.size() > 1
                        ? peaks.name()
                                .substring(String.valueOf(list.getFileName()).length())
                                .replace(", ", "-")
                        : "";
                String folder = folder(FileNames.stem(list)
                        + Words.abridged(part, LONGEST_PART).replaceAll("[^\\p{L}\\p{N}_-]", "_"));
                tasks.add(() -> judge(list, peaks, folder, stacked));
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            Outcome failure = failure(list, String.valueOf(list.getFileName()), e);
            tasks.add(() -> failure);
        }
        return tasks;
    }

    /** A name for a run's folder that is unique even where case is ignored, and is never "." or "..". */
    private String folder(String stem) {
        String wanted = stem.matches("\\.{0,2}") ? "run" : stem;
        String folder = wanted;
        for (int copy = 2; !folderNames.add(folder.toLowerCase(Locale.ROOT)); copy++) {
            folder = wanted + "-" + copy;
        }
        return folder;
    }

    private Outcome judge(Path list, RunTable peaks, String folder, boolean stacked) {
        try {
            ValidationResult result = request.withTable(list, peaks).call();
            result.write(out.resolve(folder));
            Validation validation = result.review().validation();
            List<String> lines = summaryLines(validation, out.resolve(folder));
            if (stacked) {
                combined.add(peaks, result);
            }
            cleaned.ifPresent(output -> lines.addAll(output.addRun(folder, result)));
            return new Outcome(
                    StudySummary.Run.of(result.review(), folder),
                    RejectedNames.findings(validation, Names::key),
                    lines,
                    0);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failure(list, peaks.name(), e);
        }
    }

    /** What the console says of one run, alone or in a study. */
    static List<String> summaryLines(Validation validation, Path folder) {
        List<String> lines = new ArrayList<>();
        lines.add(validation.run().name() + ": " + validation.counts());
        lines.add(RunSummary.coverage(validation));
        lines.addAll(validation.run().reading().notes());
        validation.refusal().ifPresent(reason -> lines.add("Not judged: " + reason));
        lines.addAll(validation.notes());
        lines.add("Report: " + folder.resolve(ResultFile.REPORT_HTML.fileName()));
        return lines;
    }

    private static Outcome failure(Path list, String name, Throwable thrown) {
        String cause =
                switch (thrown) {
                    case BadInputException bad -> bad.getMessage();
                    case OutOfMemoryError memory ->
                        list + ": " + Limit.outOfMemory(memory).getMessage() + ", or use fewer --threads";
                    default -> list + ": a fault in Isovol stopped this run: " + thrown;
                };
        boolean fault = !(thrown instanceof BadInputException || thrown instanceof OutOfMemoryError);
        return new Outcome(
                StudySummary.Run.failed(name, cause),
                Map.of(),
                List.of(),
                fault ? ExitStatus.FAULT : ExitStatus.BAD_INPUT);
    }

    private void collect(Pending next) {
        Outcome outcome = next.outcome().join();
        runs.add(outcome.run());
        recurrence.add(outcome.run().folder(), outcome.findings());
        outcome.lines().forEach(console.getOut()::println);
        if (outcome.status() != 0) {
            ExitStatus.reportBadInput(console.getErr(), outcome.run().remark());
            status = status == ExitStatus.FAULT ? status : outcome.status();
        }
        next.filesDone().ifPresent(done -> console.getOut().println("[" + done + "/" + lists.size() + " files done]"));
    }

    private void writeSummary() {
        long failed = runs.stream().filter(run -> run.counts().isEmpty()).count();
        if (failed == runs.size()) {
            return;
        }
        String page = StudyReports.html(runs, Optional.of(recurrence));
        OutputSet files = new OutputSet(lists)
                .add(out.resolve(TABLE), StudySummary.csv(runs))
                .add(out.resolve(PAGE), page)
                .add(out.resolve(StudyReports.REJECTED_FILE), StudyReports.rejectedCsv(recurrence));
        // Scripts look for these two files whenever they have named one table.
        combined.csv()
                .filter(any -> failed == 0)
                .ifPresent(csv -> files.add(out.resolve(ResultFile.VERDICTS_CSV.fileName()), csv)
                        .add(out.resolve(ResultFile.REPORT_HTML.fileName()), page));
        files.write();
        console.getOut()
                .println(Numbers.count(runs.size() - failed, "run") + " validated"
                        + (failed > 0 ? ", " + failed + " failed" : "") + ". " + StudyReports.sentence(recurrence));
        console.getOut().println("Summary: " + out.resolve(PAGE));
        cleaned.ifPresent(output -> output.write(
                        runs.stream().map(StudySummary.Run::folder).toList())
                .forEach(console.getOut()::println));
    }
}
