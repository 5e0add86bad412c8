package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isovol.fixtures.Thesis;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Identifiers;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Partition;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.FitException;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.thermo.BroadeningFit;
import org.isovol.retention.thermo.MeasuredRun;
import org.isovol.retention.thermo.RampFit;
import org.isovol.retention.thermo.RampFits;
import org.isovol.retention.thermo.ThermoModel;
import org.junit.jupiter.api.Test;

/** The thermodynamic model against the measurements and the figures of Stevenson's thesis. */
class ThesisTest {
    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    @Test
    void theThreeStepsCarryRetentionToAnotherColumn() throws FitException {
        RampFit reference = RampFits.reference(Thesis.runs("reference.*", "calibration", Thesis.REFERENCE));
        RampFit target = RampFits.target(
                Thesis.runs("target.*", "calibration", Thesis.TARGET), Thesis.source(reference.parameters()));
        List<MeasuredRun> samples = Thesis.runs("reference.*", "sample", reference.column());
        RampFit sample = RampFits.compounds(samples, Thesis.source(reference.parameters()));
        Set<String> probes =
                reference.residuals().stream().map(RampFit.Residual::compound).collect(Collectors.toSet());
        double[] errors = transfer(sample, target, name -> true);
        Findings.print(
                "reference fit: sum of squares %.3f s2 (thesis 0.231), d %s mm (0.3147)",
                reference.sumOfSquares(),
                reference.diameter().orElseThrow().times(1e3).text());
        Findings.print(
                "target fit: sum of squares %.2f s2 (7.80), d %s mm (0.2435), beta %s (242.24)",
                target.sumOfSquares(),
                target.diameter().orElseThrow().times(1e3).text(),
                target.phaseRatio().orElseThrow().text());
        Findings.print(
                "transfer of %d times: median error %.2f s (1.29), worst %.2f s (2.81)",
                errors.length,
                median(Arrays.stream(errors)),
                Arrays.stream(errors).max().orElseThrow());
        Findings.print(
                "  of the four compounds that are no probes: median %.2f s",
                median(Arrays.stream(transfer(sample, target, name -> !probes.contains(name)))));
        Findings.print(
                "  without the correction for drift: median %.2f s",
                median(Arrays.stream(transfer(RampFits.compounds(samples), target, name -> true))));
        assertEquals(35, errors.length);
        assertTrue(reference.sumOfSquares() <= 0.1);
        assertTrue(median(Arrays.stream(errors)) <= 1.2);
    }

    /** The absolute errors of the sample mix on the target column, where no fit has seen it. */
    private static double[] transfer(RampFit sample, RampFit target, Predicate<String> names) {
        return Thesis.runs("target.*", "sample", target.column()).stream()
                .flatMapToDouble(run -> {
                    ThermoModel model = ThermoModel.of(run.method(), Thesis.source(sample.parameters()));
                    return run.peaks().peaks().stream()
                            .filter(peak -> names.test(peak.compound().name()))
                            .mapToDouble(peak -> Math.abs(model.predict(peak.compound())
                                            .orElseThrow()
                                            .first()
                                            .time()
                                    - peak.time1()));
                })
                .toArray();
    }

    @Test
    void widthsFollowFromTheProbesAlone() {
        ParameterSource published = Thesis.publishedFits("thin-film");
        ParameterSource source =
                (compound, phase) -> published.find(compound, phase).map(ThesisTest::withFormula);
        Column.Broadening broadening = BroadeningFit.of(
                        Thesis.runs("thin-film-\\d+", "calibration", Thesis.THIN_FILM), source, 1)
                .orElseThrow();
        Column column = Thesis.THIN_FILM.withBroadening(broadening);
        double pahs = widthError(Thesis.runs("thin-film-\\d+", "pah", column), source);
        double mix = widthError(Thesis.runs("thin-film-\\d+", "sample", column), source);
        double others = widthError(Thesis.runs("thin-film-[A-D]", "sample", column), source);
        Findings.print(
                "widths: coating efficiency %.3f (0.787), extra variance %.4f s2 (0.0177)",
                broadening.coatingEfficiency(), broadening.extraVariance());
        Findings.print(
                "median width error: PAHs %.2f%% (3.34), sample mix %.2f%% (1.96), runs A-D %.2f%% (3.69)",
                pahs, mix, others);
        assertTrue(pahs <= 3.84 && mix <= 2.46 && others <= 4.19);
    }

    /** The built-in library has the formulae of all but three. */
    private static SoluteParameters withFormula(SoluteParameters given) {
        String name = given.compound().name();
        String formula = ParameterLibrary.builtIn().entries().stream()
                .filter(entry -> entry.compound().name().equals(name))
                .findFirst()
                .flatMap(entry -> entry.compound().identifiers().formula())
                .orElseGet(() -> Map.of(
                                "2,6-dimethylaniline", "C8H11N", "acenaphthene", "C12H10", "fluoranthene", "C16H10")
                        .get(name));
        Compound compound = new Compound(
                name,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                new Identifiers(Optional.empty(), Optional.empty(), Optional.of(formula)));
        return SoluteParameters.measured(compound, given.phase(), given.partition(), given.source());
    }

    /** The median, in per cent. */
    private static double widthError(List<MeasuredRun> runs, ParameterSource source) {
        return median(runs.stream()
                .flatMapToDouble(run -> run.peaks().peaks().stream().mapToDouble(peak -> {
                    double sigma = ThermoModel.of(run.method(), source)
                            .simulate(peak.compound(), 1)
                            .peak()
                            .orElseThrow()
                            .sigma1();
                    return 100
                            * Math.abs(sigma
                                            * PeakWidths.HALF_HEIGHT_WIDTH
                                            / peak.width1().orElseThrow()
                                    - 1);
                })));
    }

    @Test
    void characteristicTemperaturesMatchItsTableWhereBothComeFromOneMeasurement() {
        Predicate<List<String>> same = row -> row.getFirst().matches("hexadecane|.*(aniline|phenol|benzyl alcohol)");
        for (int dimension = 1; dimension <= 2; dimension++) {
            double[] alike = differences(dimension, same);
            double[] others = differences(dimension, same.negate());
            Findings.print(
                    "Tchar and theta on %s against its table: 6 compounds within %.2f and %.2f C, 9 within %.2f and"
                            + " %.2f C",
                    dimension == 1 ? "Rtx-5" : "Stabilwax", alike[0], alike[1], others[0], others[1]);
            assertTrue(alike[0] <= 0.5 && alike[1] <= 0.5);
        }
    }

    /** The largest differences of Tchar and of θchar. */
    private static double[] differences(int dimension, Predicate<List<String>> which) {
        double[] largest = new double[2];
        for (List<String> row :
                Thesis.rows(Thesis.file("gcxgc.csv")).stream().filter(which).toList()) {
            characteristic(row.getFirst(), dimension == 1 ? "Rtx-5" : "Stabilwax")
                    .ifPresent(form -> {
                        largest[0] = Math.max(
                                largest[0],
                                Math.abs(Units.celsius(form.temperature())
                                        - Double.parseDouble(row.get(2 + dimension))));
                        largest[1] = Math.max(
                                largest[1], Math.abs(form.theta() - Double.parseDouble(row.get(4 + dimension))));
                    });
        }
        assertTrue(largest[0] > 0, "some compound is in the library");
        return largest;
    }

    private static Optional<Partition.Characteristic> characteristic(String name, String phase) {
        return ParameterLibrary.builtIn()
                .find(Compound.named(name), new Phase(phase))
                .flatMap(found -> found.partition().characteristic(250));
    }

    /** Why the other nine differ: the library's alkanes on wax are two series, of which the table has only one. */
    @Test
    void onlyHexadecaneOfTheLibrarysAlkanesOnWaxBelongsToTheTablesSeries() {
        Map<String, Double> table = Thesis.rows(Thesis.file("gcxgc.csv")).stream()
                .collect(Collectors.toMap(List::getFirst, row -> Double.valueOf(row.get(4))));
        ToDoubleFunction<ToDoubleFunction<String>> bend = of -> of.applyAsDouble("hexadecane")
                - (4 * (of.applyAsDouble("tetradecane") + of.applyAsDouble("octadecane"))
                                - of.applyAsDouble("dodecane")
                                - of.applyAsDouble("eicosane"))
                        / 6;
        double inTable = bend.applyAsDouble(table::get);
        double inLibrary = bend.applyAsDouble(
                name -> characteristic(name, "Stabilwax").orElseThrow().temperature());
        Findings.print(
                "hexadecane on wax, off the cubic through its neighbours: %.1f C in the table, %.1f C in the library",
                inTable, inLibrary);
        assertTrue(Math.abs(inTable) < 0.5 && inLibrary < -4);
    }

    @Test
    void aCalibratedSystemPredictsPeaksThatItHasNotSeen() throws FitException {
        PeakList run = PeakLists.readPeaks(Thesis.file("gcxgc.csv"));
        Method method = Methods.read(Thesis.file("gcxgc.method.json"));
        LeftOut errors = LeftOut.of(run, method, ParameterLibrary.builtIn()::find);
        Findings.print(
                "Rtx-5 x Stabilwax, %d compounds, leave-one-out: median error 1t %.2f%% (thesis 0.65), 2t %.2f%% (6.4)",
                errors.peaks().size(), median(errors.percent(1)), median(errors.percent(2)));
        assertEquals(15, errors.peaks().size());
        assertTrue(median(errors.percent(2)) <= 3);
    }
}
