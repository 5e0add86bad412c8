package org.isovol.chemclipse.internal.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.chemclipse.model.supplier.IChromatogramSelectionProcessSupplier;
import org.eclipse.chemclipse.processing.DataCategory;
import org.eclipse.chemclipse.processing.supplier.IProcessTypeSupplier;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The step as a batch meets it: through the service registry, with no editor. */
class ValidateAllTest {

    @TempDir
    Path folder;

    private static IChromatogramSelectionProcessSupplier<?> supplier() {
        BundleContext context = FrameworkUtil.getBundle(ValidateAllTest.class).getBundleContext();
        return context.getService(context.getServiceReference(IProcessTypeSupplier.class))
                .getProcessorSuppliers()
                .iterator()
                .next();
    }

    private static <S> List<String> apply(
            IChromatogramSelectionProcessSupplier<S> supplier, FakeChromatogram fake, StepSettings settings) {
        List<String> messages = new ArrayList<>();
        assertSame(
                fake,
                supplier.apply(
                        fake,
                        supplier.getSettingsClass().cast(settings),
                        new ProcessExecutionContext(new NullProgressMonitor(), messages)));
        return messages;
    }

    @Test
    void isOfferedForMassAndFlameDetectors() {
        IChromatogramSelectionProcessSupplier<?> supplier = supplier();
        assertEquals("org.isovol.chemclipse.validateAll", supplier.getId());
        assertEquals("Isovol: Validate all", supplier.getCategory() + ": " + supplier.getName());
        assertEquals(Set.of(DataCategory.MSD, DataCategory.CSD), supplier.getSupportedDataTypes());
        assertEquals(StepSettings.class, supplier.getSettingsParser().type());
        assertEquals(List.of(), supplier.getKeywords());
    }

    @Test
    void marksThePeaksWithItsDefaults() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        assertTrue(apply(supplier(), fake, null).getFirst().matches("INFO run: \\d\\d consistent.*"));
        assertEquals(
                List.of("Isovol: rejected"),
                SimulatedRun.highest(fake, SimulatedRun.MISNAMED).getClassifiers());
        assertEquals(1, fake.getModCount());
    }

    @Test
    void neverActsOnAPeriodThatNobodyHasConfirmed() {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        String before = fake.content();
        assertEquals(
                List.of("ERROR The signal of run looks modulated every 6 s, but no period is stated. Enter it in"
                        + " this step's settings."),
                apply(supplier(), fake, new StepSettings()));
        assertEquals(before, fake.content());

        apply(supplier(), fake, new StepSettings(Optional.empty(), 6, Optional.empty(), true, false));
        assertEquals(
                List.of("Isovol: rejected"),
                SimulatedRun.highest(fake, SimulatedRun.MISNAMED).getClassifiers());
    }

    @Test
    void canReportWithoutTouchingTheChromatogram() throws IOException {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        String before = fake.content();
        apply(
                supplier(),
                fake,
                new StepSettings(Methods.beside(Example.SAFFRON.file()), 0, Optional.of(Path.of("")), false, true));

        assertEquals(before, fake.content());
        assertEquals(0, fake.getModCount());
        assertEquals(
                91,
                Files.readAllLines(folder.resolve("run-isovol/verdicts.csv")).size());
        assertTrue(Files.readString(folder.resolve("run-isovol/report.html")).contains("run.ocb"));
    }

    @Test
    void tellsTheHostOfBadInput() {
        FakeChromatogram empty = new FakeChromatogram(folder.resolve("blank.ocb"));
        assertTrue(apply(supplier(), empty, null).getFirst().startsWith("ERROR The chromatogram blank has no peaks."));
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        List<String> messages = apply(
                supplier(),
                fake,
                new StepSettings(Optional.of(folder.resolve("gone.json")), 0, Optional.empty(), true, false));
        assertTrue(messages.getFirst().matches("ERROR .*gone.json: .*"), messages.toString());
    }
}
