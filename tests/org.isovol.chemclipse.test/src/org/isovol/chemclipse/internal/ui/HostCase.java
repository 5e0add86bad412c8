package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Works in the host's double, and fails a test if anything was logged as an error. */
abstract class HostCase {
    final HostWindow ui = new HostWindow();
    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            errors.add(status.toString());
        }
    };

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void finish() {
        ui.reset();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), errors);
    }

    FakeEditor validated(FakeChromatogram fake) {
        FakeEditor editor = ui.edit(fake);
        ui.menu("Isovol", "Validate chromatogram…");
        ui.click("Finish");
        ui.sees("Certainty");
        ui.settle();
        return editor;
    }
}
