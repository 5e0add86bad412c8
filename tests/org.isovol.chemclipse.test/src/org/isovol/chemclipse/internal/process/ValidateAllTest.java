package org.isovol.chemclipse.internal.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.chemclipse.model.supplier.IChromatogramSelectionProcessSupplier;
import org.eclipse.chemclipse.processing.DataCategory;
import org.eclipse.chemclipse.processing.supplier.IProcessTypeSupplier;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.isovol.core.ValidationRequest;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Mutator;
import org.isovol.io.Methods;
import org.isovol.model.Limit;
import org.isovol.screen.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The step as a batch meets it: through the service registry, with no editor. */
class ValidateAllTest {

    @TempDir
    Path folder;

    static IChromatogramSelectionProcessSupplier<?> supplier() {
        return supplier("org.isovol.chemclipse.validateAll");
    }

    static IChromatogramSelectionProcessSupplier<?> supplier(String id) {
        BundleContext context = FrameworkUtil.getBundle(ValidateAllTest.class).getBundleContext();
        return context
                .getService(context.getServiceReference(IProcessTypeSupplier.class))
                .getProcessorSuppliers()
                .stream()
                .filter(step -> id.equals(step.getId()))
                .findAny()
                .orElseThrow();
    }

    private static File saffronMethod() {
        return Methods.beside(Example.SAFFRON.file()).orElseThrow().toFile();
    }

    static <S> List<String> apply(
            IChromatogramSelectionProcessSupplier<S> supplier, FakeChromatogram fake, Object settings) {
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

        apply(supplier(), fake, new StepSettings(null, 6, null, true, false));
        assertEquals(
                List.of("Isovol: rejected"),
                SimulatedRun.highest(fake, SimulatedRun.MISNAMED).getClassifiers());
    }

    @Test
    void canReportWithoutTouchingTheChromatogram() throws IOException {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        String before = fake.content();
        apply(supplier(), fake, new StepSettings(saffronMethod(), 0, new File(""), false, true));

        assertEquals(before, fake.content());
        assertEquals(0, fake.getModCount());
        assertEquals(
                91,
                Files.readAllLines(folder.resolve("run-isovol/verdicts.csv")).size());
        assertTrue(Files.readString(folder.resolve("run-isovol/report.html")).contains("run.ocb"));
    }

    @Test
    void keepsTheNamesUnderWhichTheHostStoresItsSettings() {
        assertEquals(
                Set.of(
                        "Method file (optional)",
                        "Modulation period in s (0: as stated)",
                        "Saved model (optional)",
                        "Write verdicts to the peaks",
                        "Write a report beside the chromatogram"),
                Stream.of(StepSettings.class.getDeclaredFields())
                        .flatMap(field -> Stream.ofNullable(field.getAnnotation(JsonProperty.class)))
                        .map(JsonProperty::value)
                        .collect(Collectors.toSet()));
    }

    private StepSettings bySaffronModel() {
        Path model = folder.resolve("model.json");
        ValidationRequest.of(Example.SAFFRON.file()).fit().write(model);
        return new StepSettings(null, 0, model.toFile(), true, false);
    }

    @Test
    void noticesASavedModelOfAnotherMethod() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        fake.setColumn("DB-5", SeparationColumnType.SEMI_POLAR);
        assertEquals(
                "WARN No peak of run was judged: the saved model was fitted under another method: its column 1 is"
                        + " SUPELCOWAX 10, this run's is DB-5.",
                apply(supplier(), fake, bySaffronModel()).getFirst());
        assertEquals(0, fake.getModCount());
    }

    @Test
    void foldsAtTheSavedModelsPeriodIfTheRunStatesNone() {
        FakeChromatogram fake = SimulatedRun.modulated(folder.resolve("run.ocb"));
        fake.setColumn("Default", SeparationColumnType.POLAR);
        assertTrue(apply(supplier(), fake, bySaffronModel()).getFirst().matches("INFO run: 8\\d consistent.*"));
        assertEquals(
                List.of("Isovol: rejected"),
                SimulatedRun.highest(fake, SimulatedRun.MISNAMED).getClassifiers());
    }

    @Test
    void warnsOfALibraryOrPredictorThatCannotBeRead() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.isovol.ui");
        List<String> keys = List.of("libraries", "predictors");
        keys.forEach(key -> preferences.put(key, folder.resolve(key).toString()));
        try {
            assertEquals(
                    List.of(
                            "WARN A library was left out. " + folder.resolve("libraries") + ": no such file.",
                            "WARN Your own index models were left out. " + folder.resolve("predictors")
                                    + ": no such file."),
                    apply(supplier(), SimulatedRun.withColumnTimes(folder.resolve("run.ocb")), null).stream()
                            .filter(message -> message.contains("left out"))
                            .toList());
        } finally {
            keys.forEach(preferences::remove);
        }
    }

    @Test
    void refusesNewerMarksEvenIfItWouldNotWrite() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        fake.putHeaderData("Isovol Marks", "format 2, revision 10000000000");
        StepSettings settings = new StepSettings(saffronMethod(), 0, null, false, false);
        assertTrue(apply(supplier(), fake, settings).getFirst().matches("ERROR .* format 2, from a newer Isovol.*"));
    }

    @Test
    void aStepThatIsCancelledWhileItWorksWritesNothing() {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        NullProgressMonitor monitor = new NullProgressMonitor();
        fake.beforeScans(() -> monitor.setCanceled(true));
        ProcessExecutionContext context = new ProcessExecutionContext(monitor, new ArrayList<>());
        assertThrows(OperationCanceledException.class, () -> supplier().apply(fake, null, context));
        assertEquals(0, fake.getModCount());
    }

    @Test
    void refusesMorePeaksThanTheLimit() {
        FakeChromatogram fake = new FakeChromatogram(folder.resolve("huge.ocb"));
        fake.getPeaks().addAll(Collections.nCopies(Limit.PEAKS.most() + 1, FakePeak.at(600, 1)));
        assertEquals(
                List.of("ERROR The chromatogram huge has more than the limit of 200,000 peaks."),
                apply(supplier(), fake, null));
    }

    @Test
    void damagedSettingsGiveAResultOrAMessage() throws IOException {
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        fake.getPeaks().subList(12, fake.getPeaks().size()).clear();
        Path method = Files.writeString(folder.resolve("m.json"), "{\"format\": 1}");
        String sample = "method=m.json\nperiod=6.0\nmodel=\n";
        Mutator.run(folder.resolve("settings"), 60, mutator -> Mutants.of(mutator, sample), file -> {
            Map<String, String> fields = Mutants.fields(file);
            Function<String, File> named = key -> fields.getOrDefault(key, "").isEmpty()
                    ? null
                    : new File(method.toFile().getParent(), fields.get(key));
            String period = fields.getOrDefault("period", "");
            StepSettings settings = new StepSettings(
                    named.apply("method"),
                    period.matches("NaN|Infinity|-?\\d+(\\.\\d+)?(e-?\\d+)?") ? Double.parseDouble(period) : 0,
                    named.apply("model"),
                    true,
                    false);
            assertFalse(apply(supplier(), fake, settings).isEmpty());
        });
    }

    @Test
    void tellsTheHostOfBadInput() {
        FakeChromatogram empty = new FakeChromatogram(folder.resolve("blank.ocb"));
        assertTrue(apply(supplier(), empty, null).getFirst().startsWith("ERROR The chromatogram blank has no peaks."));
        FakeChromatogram fake = SimulatedRun.withColumnTimes(folder.resolve("run.ocb"));
        List<String> messages = apply(
                supplier(), fake, new StepSettings(folder.resolve("gone.json").toFile(), 0, null, true, false));
        assertTrue(messages.getFirst().matches("ERROR .*gone.json: .*"), messages.toString());
    }
}
