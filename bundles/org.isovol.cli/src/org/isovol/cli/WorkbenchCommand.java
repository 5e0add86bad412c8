package org.isovol.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isovol.model.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help for {@code isovol workbench}. The start script runs the workbench itself, as a product of its own. */
@Command(name = "workbench", description = "Open the Isovol window.")
final class WorkbenchCommand implements Runnable {
    @Parameters(paramLabel = "PEAKS", arity = "0..1", description = "A peak list or a project to open.")
    private Optional<Path> file = Optional.empty();

    @Override
    public void run() {
        throw new BadInputException(file.filter(path -> !Files.isRegularFile(path))
                .map(path -> path + ": no such file")
                .orElse("the workbench needs a display, and none is set"));
    }
}
