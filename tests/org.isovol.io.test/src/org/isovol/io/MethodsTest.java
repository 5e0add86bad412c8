package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.fixtures.Example;
import org.isovol.io.text.Json;
import org.isovol.model.BadInputException;
import org.isovol.model.Carrier;
import org.isovol.model.Method;
import org.isovol.model.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsTest {
    private static final Path SAMPLE = Example.root().resolve("tests/org.isovol.io.test/formats/method-1.json");

    @TempDir
    private Path folder;

    @Test
    void readsFormat1IntoBaseUnits() {
        Method method = Methods.read(SAMPLE);
        assertEquals(OptionalDouble.of(6), method.modulationPeriod());
        assertEquals(Units.kelvin(90), method.oven().orElseThrow().temperatureAt(12 * 60), 1e-9);
        assertEquals("Stabilwax", method.column(2).phase().orElseThrow().name());
        assertEquals(0.1e-6, method.column(2).film().orElseThrow(), 1e-15);
        assertEquals(0.15e-3, method.column(2).plateHeight().orElseThrow(), 1e-15);
        Carrier carrier = method.carrier().orElseThrow();
        assertEquals(Optional.of(Carrier.Gas.HELIUM), carrier.gas());
        assertEquals(
                new Carrier.PressurePoint(2100, 111_000),
                carrier.inletPressures().getLast());
    }

    @Test
    void onlyAPhaseShiftNeedsFormat2() {
        Method shifted = Methods.read(SAMPLE.resolveSibling("method-2.json"));
        assertEquals(Method.UNKNOWN.withModulationPeriod(8.071653).withPhaseShift(-1.25), shifted);
        String written = new String(Methods.json(shifted), StandardCharsets.UTF_8);
        assertEquals(shifted, Methods.parse(written));
        assertEquals(2, Json.parse(written).number("format"));
        String unshifted = new String(Methods.json(shifted.withPhaseShift(0)), StandardCharsets.UTF_8);
        assertEquals(1, Json.parse(unshifted).number("format"));
    }

    @Test
    void writesWhatItReads() throws IOException {
        for (Method method : List.of(Methods.read(SAMPLE), Example.HONEY.method(), Method.UNKNOWN)) {
            assertEquals(method, Methods.read(Files.write(folder.resolve("copy.json"), Methods.json(method))));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{}|\"format\" is missing",
                "{'format': 3}|format 3 is from a newer Isovol",
                "{'format': 1,|not valid JSON at line 1",
                "[1]|the file must be an object",
                "{'format': 1, 'modulationPeriodS': 'six'}|\"modulationPeriodS\" must be a number",
                "{'format': 1, 'modulationPeriodS': 6000}|the modulation period must lie between",
                "{'format': 1, 'modulationPeriod': 6}|\"modulationPeriod\" is not a field; did you mean"
                        + " \"modulationPeriodS\"?",
                "{'format': 1, 'oven': {'startC': 40, 'ramps': [{'rateCPerMin': 0}]}}|\"oven.ramps[1]\": a ramp's"
                        + " rate must",
                "{'format': 1, 'carrier': {'gas': 'Ar'}}|\"carrier.gas\" must be one of He, H2, N2"
            })
    void namesTheFieldAtFault(String json, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("method.json"), json.replace('\'', '"'));
        String message =
                assertThrows(BadInputException.class, () -> Methods.read(file)).getMessage();
        assertTrue(message.startsWith(file + ": " + cause), message);
    }
}
