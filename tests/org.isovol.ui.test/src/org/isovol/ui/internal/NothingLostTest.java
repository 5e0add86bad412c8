package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.isovol.core.Settings;
import org.isovol.fixtures.Mutator;
import org.isovol.model.Method;
import org.isovol.screen.Mutants;
import org.isovol.ui.internal.session.UserPreferences;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.BackingStoreException;

class NothingLostTest extends WorkbenchCase {

    private void exclude(int position) {
        ui.run(() -> ui.session().edit(project -> project.deciding(List.of(position), any -> any.excluding(true))));
        ui.settle();
    }

    @Test
    void aSaveThatFailsSaysWhyAndKeepsTheFileAndTheWork() throws IOException {
        ui.openExample();
        exclude(0);
        ui.choosing(folder.resolve("run.isovol")).pick("export", "SAVE");
        String saved = read("run.isovol");
        exclude(1);

        ui.choosing(folder.resolve("run.isovol/inside.isovol")).menu("File", "Save project as");
        ui.sees("inside.isovol: cannot be written");
        ui.click("OK");

        assertEquals(saved, read("run.isovol"));
        assertTrue(ui.isDirty());
        assertEquals(Set.of(0, 1), review().project().decisions().keySet());
    }

    @Test
    void aJobWithoutMemorySaysSo() {
        ui.run(() -> ui.session().jobs().run("Reading", () -> new long[Integer.MAX_VALUE], any -> {}));
        ui.sees("MB of memory that Isovol may use");
        ui.click("OK");
    }

    @Test
    void anAmpersandIsDoubledInLabelsOnly() throws IOException {
        ui.choosing(Files.writeString(folder.resolve("R&D.csv"), "a,b\n1,2\n")).click("Open peak list…");
        ui.sees("R&D.csv: ");
        ui.sees("R&&D.csv: ");
    }

    @Test
    void damagedPreferencesGiveUsableOnesAndANewerFormatStaysMarked() throws BackingStoreException {
        String sample = """
                doubtful=3.5
                rejected=5
                libraries=/data/own.msp
                predictors=/data/own.json
                parameterFiles=/data/abc.csv
                method={ "format": 1, "modulationPeriodS": 6.0 }
                """;
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.isovol.ui");
        try {
            int results = Mutator.run(folder.resolve("preferences"), 400, one -> Mutants.of(one, sample), file -> {
                Mutants.fields(file).forEach(node::put);
                UserPreferences.lastMethod();
                assertTrue(UserPreferences.settings().thresholds().doubtful()
                        <= UserPreferences.settings().thresholds().rejected());
                assertTrue(Stream.of(
                                UserPreferences.get(Settings.LIBRARIES),
                                UserPreferences.get(Settings.PREDICTORS),
                                UserPreferences.get(Settings.PARAMETER_FILES))
                        .flatMap(List::stream)
                        .noneMatch(path -> path.toString().isBlank()));
            });
            assertEquals(Integer.getInteger("isovol.mutants", 400), results);
            node.putInt("format", 2);
            UserPreferences.rememberMethod(Method.UNKNOWN);
            assertEquals(2, node.getInt("format", 0));
        } finally {
            node.clear();
        }
    }
}
