package org.isovol.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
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
            Path state = Files.createTempDirectory("isovol");
            CompletableFuture<Process> started = new CompletableFuture<>();
            // A hook also runs when this process is terminated, so that neither the window nor its folder is left.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                started.thenAccept(window -> {
                    window.destroy();
                    window.onExit().join();
                });
                delete(state);
            }));
            started.complete(
                    new ProcessBuilder(start.command(state, file)).inheritIO().start());
            return started.join().onExit().join().exitValue();
        } catch (IOException e) {
            throw new BadInputException("the window cannot be started: " + Faults.cause(e), e);
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            System.err.println("isovol: " + folder + " could not be removed: " + Faults.cause(e));
        }
    }
}
