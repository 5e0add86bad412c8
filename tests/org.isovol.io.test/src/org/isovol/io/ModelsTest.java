package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Position;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;
import org.isovol.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
    private static final Path FORMATS = Example.root().resolve("tests/org.isovol.io.test/formats");

    @TempDir
    private Path folder;

    private String failure(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("model.json"), content);
        return assertThrows(BadInputException.class, () -> Models.read(file)).getMessage();
    }

    @ParameterizedTest
    @EnumSource(CurveForm.class)
    void aSavedModelPredictsAndJudgesAsBefore(CurveForm form) throws IOException, FitException {
        SyntheticRun run = SyntheticRun.of(Program.TWO_RAMPS, 3, 80, 1);
        IndexModel model = IndexModelFit.fit(
                run.measured(),
                Method.UNKNOWN,
                FitOptions.DEFAULT.withCurve(form).withLadder(run.ladder()));
        IndexModel loaded = Models.read(Files.write(folder.resolve("model.json"), Models.json(model)));
        OptionalDouble period = model.method().modulationPeriod();
        for (Peak peak : Runs.plus(run.measured(), run.truth().peaks().toArray(Peak[]::new))
                .peaks()) {
            assertEquals(model.compare(peak, period), loaded.compare(peak, period));
        }
        assertEquals(model.origin(), loaded.origin());
        assertArrayEquals(Models.json(model), Models.json(loaded));
    }

    /** The expected values are what the release that wrote each sample predicted from it. */
    @ParameterizedTest
    @CsvSource({"model-1.json, 1418.677, 1.9900", "model-1-published.json, 1418.662, 2.0012"})
    void opensFormat1(String sample, double time1, double time2) {
        IndexModel model = Models.read(FORMATS.resolve(sample));
        Position position = model.predict(Runs.compound("Linalool", 1547, 1099)).orElseThrow();
        assertEquals(time1, position.first().time(), 1e-3);
        assertEquals(time2, position.second().orElseThrow().time(), 1e-4);
        assertEquals(Example.SAFFRON.method(), model.method());
        assertEquals(30, model.calibrants().size());
    }

    @Test
    void refusesWhatIsNoUsableModel() throws IOException {
        String sample = Files.readString(FORMATS.resolve("model-1.json"));
        UnaryOperator<String> newer = text -> text.replaceFirst("\"format\": 1", "\"format\": 7");
        assertTrue(failure(newer.apply(sample).getBytes(StandardCharsets.UTF_8))
                .contains("format 7 is from a newer Isovol"));
        assertTrue(failure(sample.substring(0, 3000).getBytes(StandardCharsets.UTF_8))
                .contains("not valid JSON"));
        assertTrue(failure(sample.replaceFirst("\"parameters\": \\[ ", "$0 1, ").getBytes(StandardCharsets.UTF_8))
                .contains("\"firstDimension\": the covariance"));
        assertTrue(failure(Methods.json(Method.UNKNOWN)).contains("this is not a saved model"));
    }

    @Test
    void aRunWithoutAModelLeavesAFileThatSaysWhy() throws IOException {
        PeakList few = new PeakList("few", Example.SAFFRON.peaks().peaks().subList(0, 3));
        Validation validation = Validator.of(Thresholds.DEFAULT).validate(few, Method.UNKNOWN, FitOptions.DEFAULT);
        assertTrue(failure(Models.json(validation)).contains("none could be fitted: too few identifications"));
    }
}
