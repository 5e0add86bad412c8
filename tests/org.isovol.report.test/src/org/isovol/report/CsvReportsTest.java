package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.retention.Simulation;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class CsvReportsTest {
    private static List<CSVRecord> parse(String csv) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
            return parser.getRecords();
        }
    }

    private static String verdicts(PeakList list, Method method) {
        return CsvReports.verdicts(Review.of(Project.of(list, method)));
    }

    @Test
    void verdictsHaveTheirColumnsAndARowForEachPeak() throws IOException {
        String csv = verdicts(Runs.folded(Example.FRANKINCENSE.peaks(), 6), Example.FRANKINCENSE.method());
        assertTrue(csv.startsWith("row,name,verdict,score,rt1_s,rt2_s,rt1_expected_s,rt2_expected_s,wraps,ri1_measured,"
                + "ri2_measured,ri1_reference,ri2_reference,reference_source,reason,"));
        List<CSVRecord> rows = parse(csv);
        assertEquals(199, rows.size());
        CSVRecord tridecane = rows.get(52);
        assertEquals(
                List.of("53", "Tridecane", "consistent", "1039.8", "0.39", "1", "1300"),
                Stream.of("row", "name", "verdict", "rt1_s", "rt2_s", "wraps", "ri1_reference")
                        .map(tridecane::get)
                        .toList());
        assertEquals(6.39, Double.parseDouble(tridecane.get("rt2_expected_s")), 0.2);
    }

    @Test
    void unknownsAreEmptyAndNamesAreNoFormulae() throws IOException {
        List<String> names = List.of("=1+1", "+x", "-x", "@x", "a \"b\",\nc", "(-)-Carvone");
        PeakList list = new PeakList(
                "names",
                names.stream()
                        .map(name -> Runs.peak(Compound.named(name), 60, 1))
                        .toList());
        List<CSVRecord> rows = parse(verdicts(list, Method.UNKNOWN));
        assertEquals(
                List.of("'=1+1", "'+x", "'-x", "'@x", "a \"b\",\nc", "(-)-Carvone"),
                rows.stream().map(row -> row.get("name")).toList());
        assertEquals(
                List.of("", "", ""),
                Stream.of("score", "rt1_expected_s", "ri2_measured")
                        .map(rows.getFirst()::get)
                        .toList());
    }

    @Test
    void positionsKeepEveryRowAndMarkExtrapolation() throws IOException, FitException {
        IndexModel model = IndexModelFit.fit(Example.SAFFRON.peaks(), Example.SAFFRON.method(), FitOptions.DEFAULT);
        List<Component> sample = Stream.of(
                        Runs.compound("Tetradecane", 1400, 1400),
                        Compound.named("Unknown"),
                        Runs.compound("Octane", 800, 800))
                .map(compound -> new Component(compound, OptionalDouble.empty()))
                .toList();
        String csv = CsvReports.positions(Simulation.of(model, sample));
        assertTrue(csv.startsWith("row,name,rt1_s,rt2_s,wraps,sigma1_s,sigma2_s,"));
        List<CSVRecord> rows = parse(csv);
        assertEquals(
                List.of("1", "", "0"),
                rows.stream().map(row -> row.get("wraps")).toList());
        assertEquals(
                List.of("false", "", "true"),
                rows.stream().map(row -> row.get("extrapolated")).toList());
    }
}
