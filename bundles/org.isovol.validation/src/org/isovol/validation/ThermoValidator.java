package org.isovol.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.Assignment;
import org.isovol.retention.FitException;
import org.isovol.retention.PeakStatus;
import org.isovol.retention.thermo.Calibration;
import org.isovol.retention.thermo.Thermodynamics;

/**
 * Judges a run by the thermodynamic model, calibrated on the run itself. The index-based model, where one could be
 * fitted, still gives the measured indices.
 */
final class ThermoValidator {
    private ThermoValidator() {}

    /**
     * A run that cannot be calibrated comes out unchecked, with the reason.
     *
     * @param byIndices the same project, judged by the index-based model
     * @param earlier a calibration for the same peaks and method, if there is one
     */
    static Review review(
            Project project, Thermodynamics choice, Validation byIndices, Optional<Calibration.Result> earlier) {
        Method method = byIndices.method();
        try {
            Calibration calibration = Calibration.restored(
                    project.training(),
                    method,
                    ParameterLibrary.of(choice.files()).source(method),
                    earlier);
            return new Review(
                    project, judged(byIndices, calibration, project.statuses()), true, Optional.of(calibration));
        } catch (FitException | BadInputException e) {
            return new Review(
                    project,
                    Validator.of(project.thresholds())
                            .refuse(byIndices.run(), method, byIndices.model(), e.getMessage()));
        }
    }

    private static Validation judged(Validation byIndices, Calibration calibration, Map<Integer, PeakStatus> statuses) {
        PeakList run = byIndices.run();
        OptionalDouble period = byIndices.method().modulationPeriod();
        PeakVerdicts judge =
                new PeakVerdicts(byIndices.model(), Optional.of(calibration), period, byIndices.thresholds());
        Assignment assignment = judge.assign(run, statuses);
        return new Validation(
                run,
                byIndices.method(),
                byIndices.model(),
                byIndices.thresholds(),
                Optional.empty(),
                notes(run, calibration),
                RunVerdicts.of(run, assignment, judge, true),
                byIndices.screening(),
                Optional.of(assignment));
    }

    private static List<String> notes(PeakList run, Calibration calibration) {
        List<List<SoluteParameters>> used = run.peaks().stream()
                .map(peak -> calibration.parameters(peak.compound()))
                .filter(parameters -> !parameters.isEmpty())
                .toList();
        long estimated = used.stream()
                .filter(parameters -> parameters.stream().anyMatch(SoluteParameters::estimated))
                .count();
        List<String> notes = new ArrayList<>(run.reading().lookup().notes());
        notes.add("Judged by the thermodynamic model, calibrated on " + Numbers.count(calibration.peaks(), "peak")
                + " of this run. "
                + (estimated == 0
                        ? "All parameters were measured."
                        : "The parameters of " + estimated + " of the " + used.size()
                                + " placed peaks are estimates."));
        if (run.isTwoDimensional() && !calibration.hasSecondDimension()) {
            notes.add("Only the first dimension was judged: the second needs its column in the method, and "
                    + Calibration.FEWEST_COMPOUNDS + " compounds with parameters or indices on that phase.");
        }
        return notes;
    }
}
