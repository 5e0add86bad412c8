package org.isovol.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code isovol workbench}. */
@Command(name = "workbench", description = "Open the Isovol window.")
final class WorkbenchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PEAKS", arity = "0..1", description = "A peak list, a raw run or a project to open.")
    private Optional<Path> file = Optional.empty();

    @Override
    public Integer call() {
        if (file.isPresent() && !Files.isRegularFile(file.get())) {
            throw new BadInputException(file.get() + ": no such file");
        }
        WorkbenchStart start = new WorkbenchStart(
                Path.of(System.getProperty("isovol.home", "")), System::getProperty, System.getenv());
        try {
            WorkbenchFolders folders = new WorkbenchFolders(start.temporaryFolders());
            CompletableFuture<Process> started = new CompletableFuture<>();
            // A hook also runs when this process is terminated, so that neither the window nor its folder is left.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                started.thenAccept(window -> {
                    window.destroy();
                    window.onExit().join();
                });
                delete(folders);
            }));
            started.complete(new ProcessBuilder(start.command(folders.state(), folders::plain, file))
                    .inheritIO()
                    .start());
            int status = started.join().onExit().join().exitValue();
            printStartLogs(folders.state());
            return status;
        } catch (IOException e) {
            throw new BadInputException("the window cannot be started: " + Faults.cause(e), e);
        }
    }

    /** Equinox logs a failure to start in its temporary folder, which is about to be deleted. */
    private static void printStartLogs(Path state) throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(state, "*.log")) {
            for (Path log : logs) {
                Files.copy(log, System.err);
            }
        } catch (NoSuchFileException terminated) {
            // The shutdown hook has deleted the folder already.
        }
    }

    private static void delete(WorkbenchFolders folders) {
        try {
            folders.close();
        } catch (IOException e) {
            System.err.println("isovol: " + folders.state() + " could not be removed: " + Faults.cause(e));
        }
    }
}
