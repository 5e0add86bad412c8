package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isovol.fixtures.Thesis;
import org.isovol.io.Methods;
import org.isovol.library.ParameterLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.thermo.ThermoModel;
import org.junit.jupiter.api.Test;

/** Parameters estimated from literature indices, against the same compounds' measured parameters. */
class EstimateTest {
    @Test
    void estimatesPlaceCompoundsWithinTheirStatedUncertainty() {
        ParameterLibrary library = ParameterLibrary.builtIn();
        References references = ReferenceLibrary.references(List.of(ReferenceLibrary.builtIn()));
        for (String name : List.of("Rtx-5MS", "Stabilwax")) {
            Phase phase = new Phase(name);
            Method method = Methods.read(Thesis.file("mix.method.json"))
                    .withColumns(List.of(Column.of(phase, 30, 25e-5, 25e-8)));
            UnaryOperator<Compound> lookUp = references.lookUp(new PeakList("", List.of()), method);
            ThermoModel measured = ThermoModel.of(method, library::find);
            List<Double> seconds = new ArrayList<>();
            int within = 0;
            for (SoluteParameters entry : library.entries()) {
                Optional<SoluteParameters> estimate = lookUp.apply(entry.compound())
                        .index1()
                        .filter(index -> entry.phase().equals(phase)
                                && !entry.compound().name().endsWith("ane"))
                        .flatMap(index -> library.estimate(entry.compound(), phase, index));
                if (estimate.isPresent()) {
                    double time = measured.predict(entry.compound())
                            .orElseThrow()
                            .first()
                            .time();
                    seconds.add(ThermoModel.of(method, (compound, on) -> estimate)
                                    .predict(entry.compound())
                                    .orElseThrow()
                                    .first()
                                    .time()
                            - time);
                    double temperature = method.oven().orElseThrow().temperatureAt(time);
                    double error = estimate.get().partition().logConstant(temperature)
                            - entry.partition().logConstant(temperature);
                    within += Math.abs(error) <= 2 * estimate.get().uncertainty() ? 1 : 0;
                }
            }
            double median = seconds.stream().map(Math::abs).sorted().toList().get(seconds.size() / 2);
            Findings.print(
                    "estimates from indices on %s: %d compounds, median error %.1f s, bias %.1f s, %d within 2 SD",
                    name,
                    seconds.size(),
                    median,
                    seconds.stream().sorted().toList().get(seconds.size() / 2),
                    within);
            assertTrue(seconds.size() >= 15 && median < 25 && within >= 0.8 * seconds.size());
        }
    }
}
