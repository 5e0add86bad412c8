package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.isovol.model.Numbers;
import org.isovol.validation.Review;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts each test in the empty window, and fails it if anything was logged as an error. */
abstract class WorkbenchCase {
    /** Saffron's butyl butanoate, which elutes 3 s late. */
    static final int BUTANOATE = 6;

    final Driver ui = new Driver();
    final PlaneDriver view = new PlaneDriver(ui);

    @TempDir
    Path folder;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            errors.add(status.toString());
        }
    };

    @BeforeEach
    void start() {
        ui.reset();
        Platform.addLogListener(listener);
    }

    @AfterEach
    void finish() {
        Platform.removeLogListener(listener);
        ui.reset();
        assertEquals(List.of(), errors);
    }

    Review review() {
        ui.settle();
        return ui.get(() -> ui.session().review().orElseThrow());
    }

    String read(String file) throws IOException {
        ui.until(file, () -> Files.exists(folder.resolve(file)));
        return Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1);
    }

    /** Writes a signal with a point every 10 ms that rises at the start of every 6 s. */
    Path signal(int points) throws IOException {
        Stream<String> rows = IntStream.range(0, points)
                .mapToObj(i -> Numbers.fixed(600 + i / 100.0, 2) + "," + (i % 600 == 0 ? 5000 : 100 + i % 7));
        return Files.write(
                folder.resolve("signal.csv"),
                Stream.concat(Stream.of("Time (s),Intensity"), rows).toList());
    }
}
