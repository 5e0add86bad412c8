package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Thesis;
import org.isovol.io.Methods;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.FitException;
import org.isovol.retention.thermo.ThermoModel;
import org.junit.jupiter.api.Test;

/** The thermodynamic model against Leppert's measurements, which lie beside the checkout or nowhere. */
class LeppertTest {
    /** Its measured times belong to some other compound: they are 93 s and 1.3 s from his own simulation. */
    private static final String MISNAMED = "4-Methyl-2-pentanone";

    private static Path file(String name) {
        Path file = Example.root().resolve("../shared/data/outside/leppert").resolve(name);
        assumeTrue(Files.exists(file), "skipped: there is no " + file);
        return file;
    }

    @Test
    void hisParametersGiveHisMeasuredTimes() throws IOException {
        ParameterLibrary library = ParameterFiles.library(List.of(file("database_Rxi5SilMS_beta125.csv")));
        List<String[]> lines = Files.readAllLines(file("meas_df05_Rxi5SilMS.csv")).stream()
                .map(line -> line.split(";"))
                .toList();
        String[] names = lines.get(10);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int run = 0; run < 7; run++) {
            ThermoModel model = ThermoModel.of(method(lines.get(1), lines.get(3 + run)), library::find);
            for (int i = 1; i < names.length; i++) {
                double time = model.predict(Compound.named(names[i]))
                        .orElseThrow()
                        .first()
                        .time();
                errors.accept(100 * Math.abs(time / (Units.MINUTE * Double.parseDouble(lines.get(11 + run)[i])) - 1));
            }
        }
        Findings.print(
                "Leppert's %d times in one dimension: mean error %.2f%%, worst %.2f%%",
                errors.getCount(), errors.getAverage(), errors.getMax());
        assertEquals(84, errors.getCount());
        assertTrue(errors.getAverage() <= 0.3);
    }

    private static Method method(String[] column, String[] program) {
        double[] cells =
                Stream.of(program).skip(1).mapToDouble(Double::parseDouble).toArray();
        double top = cells[1] + (cells[3] - cells[0]) / cells[2];
        return Methods.parse(String.format(
                Locale.ROOT,
                """
                {"format": 1, "oven": {"startC": %s, "holdMin": %s,
                                       "ramps": [{"rateCPerMin": %s, "toC": %s, "holdMin": %s}]},
                 "columns": [{"phase": "%s", "lengthM": %s, "diameterMm": %s, "filmUm": %s}],
                 "carrier": {"gas": "He", "outlet": "vacuum", "ambientKPa": %s,
                             "inletGaugeKPa": [[%s, %s], [%s, %s]]}}""",
                cells[0],
                cells[1],
                cells[2],
                cells[3],
                cells[4],
                column[5],
                column[0],
                1e3 * Double.parseDouble(column[1]),
                1e6 * Double.parseDouble(column[2]),
                cells[7] / 1e3,
                cells[1],
                cells[5] / 1e3,
                top,
                cells[6] / 1e3));
    }

    @Test
    void aCalibratedSystemBeatsHisSimulation() throws FitException {
        ParameterSource source = Thesis.source(named(ParameterFiles.library(List.of(file("Database_GCxGC-TM.csv")))));
        List<List<String>> rows = Thesis.rows(file("compare_RT_ZB1ms-Stabilwax.csv")).stream()
                .filter(row -> !row.get(1).isEmpty())
                .toList();
        Method method = Methods.parse("""
                {"format": 1, "modulationPeriodS": 4,
                 "oven": {"startC": 50, "holdMin": 1,
                          "ramps": [{"rateCPerMin": 3, "toC": 200}, {"rateCPerMin": 10, "toC": 225}]},
                 "columns": [{"phase": "ZB-1ms", "lengthM": 30.6, "diameterMm": 0.25, "filmUm": 0.25},
                             {"phase": "Stabilwax", "lengthM": 0.72, "diameterMm": 0.1, "filmUm": 0.1}],
                 "modulator": {"lengthM": 1.51},
                 "transferLine": {"phase": "Stabilwax", "lengthM": 0.235, "temperatureC": 280},
                 "carrier": {"gas": "He", "outlet": "vacuum", "flowMlPerMin": 0.8}}""");
        LeftOut all = LeftOut.of(
                new PeakList("Leppert", rows.stream().map(LeppertTest::peak).toList()), method, source);
        List<String> names =
                all.peaks().stream().map(peak -> peak.compound().name()).toList();
        for (int dimension = 1; dimension <= 2; dimension++) {
            double[] ours = all.seconds(dimension).toArray();
            int cell = 4 * dimension - 1;
            double mean = IntStream.range(0, ours.length)
                    .filter(i -> !names.get(i).equals(MISNAMED))
                    .mapToDouble(i -> ours[i])
                    .average()
                    .orElseThrow();
            double his = rows.stream()
                    .filter(row ->
                            names.contains(row.getFirst()) && !row.getFirst().equals(MISNAMED))
                    .mapToDouble(row -> Math.abs(Double.parseDouble(row.get(cell))))
                    .average()
                    .orElseThrow();
            Findings.print(
                    "Leppert's GCxGC, %d compounds, leave-one-out: mean %dt error %.3f s (his simulation %.3f s)",
                    ours.length - 1, dimension, mean, his);
            assertTrue(mean < his);
        }
        assertEquals(18, names.size());
        assertTrue(names.contains(MISNAMED), "the calibration has to cope with it");
    }

    /** His library under the names of his run, which has "Pentanol" for "1-Pentanol". */
    private static List<SoluteParameters> named(ParameterLibrary library) {
        return library.files().getFirst().stream()
                .map(entry -> SoluteParameters.measured(
                        Compound.named(entry.compound()
                                .name()
                                .replaceFirst("^1-", "")
                                .replace("2-Pentanone, 4-methyl-", MISNAMED)),
                        entry.phase(),
                        entry.partition(),
                        entry.source()))
                .toList();
    }

    private static Peak peak(List<String> row) {
        return Peak.at(
                Compound.named(row.getFirst()),
                Double.parseDouble(row.get(1)),
                OptionalDouble.of(Double.parseDouble(row.get(5))));
    }
}
