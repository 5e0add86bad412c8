package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isovol.fixtures.Runs;
import org.isovol.library.ParameterLibrary;
import org.isovol.library.ReferenceLibrary;
import org.isovol.library.References;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Partition;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;

/**
 * Runs on every pair of the thesis's four phases, placed by its thermodynamic parameters. Those have no part in the
 * built-in indices, so they try the inference of phases, and the estimates for 50% phenyl, on independent data.
 */
class ColumnPairsTest {
    private static final List<Phase> PHASES = Stream.of("Rtx-5MS", "Rxi-17Sil MS", "Rtx-200", "Stabilwax")
            .map(Phase::new)
            .toList();
    private static final References REFERENCES = ReferenceLibrary.references(List.of(ReferenceLibrary.builtIn()));

    private static Optional<Partition.Characteristic> on(Phase phase, Compound compound) {
        return ParameterLibrary.builtIn()
                .find(compound, phase)
                .flatMap(solute -> solute.partition().characteristic(SoluteParameters.USUAL_PHASE_RATIO));
    }

    /** A compound leaves column 1 at its characteristic temperature, under a ramp of 5 K/min. */
    private static PeakList run(Phase first, Phase second) {
        List<Peak> peaks = ParameterLibrary.builtIn().entries().stream()
                .map(solute -> Compound.named(solute.compound().name()))
                .distinct()
                .flatMap(compound -> on(first, compound).stream()
                        .flatMap(one -> on(second, compound).stream()
                                .map(two -> Runs.peak(
                                        compound,
                                        12 * (one.temperature() - 200),
                                        0.8 * (1 + Math.exp((two.temperature() - one.temperature()) / two.theta()))))))
                .toList();
        return new PeakList("pair", peaks);
    }

    private static Validation validate(PeakList run, Method method) {
        return Findings.VALIDATOR.validate(REFERENCES.complete(run, method), method, FitOptions.DEFAULT);
    }

    @Test
    void rightNamesAreNotRejectedOnAnyPair() {
        for (boolean stated : List.of(true, false)) {
            int judged = 0;
            int rejected = 0;
            for (Phase first : PHASES) {
                for (Phase second :
                        PHASES.stream().filter(phase -> !phase.equals(first)).toList()) {
                    List<Column> columns =
                            List.of(Column.of(first, 30, 0.25e-3, 0.25e-6), Column.of(second, 1, 0.1e-3, 0.1e-6));
                    Method method = new Method(
                            OptionalDouble.of(600), Optional.empty(), stated ? columns : List.of(), Optional.empty());
                    Validation validation = validate(run(first, second), method);
                    int checked = validation.judgements().size() - validation.count(Verdict.UNCHECKED);
                    assertTrue(validation.count(Verdict.REJECTED) <= 0.1 * checked, first + " and " + second);
                    judged += checked;
                    rejected += validation.count(Verdict.REJECTED);
                }
            }
            Findings.print(
                    "12 column pairs, phases %s: %d judged, %d rejected",
                    stated ? "named" : "inferred", judged, rejected);
            assertTrue(judged > 200 && rejected <= 0.05 * judged);
        }
    }
}
