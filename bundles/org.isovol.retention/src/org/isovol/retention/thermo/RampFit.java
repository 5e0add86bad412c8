package org.isovol.retention.thermo;

import java.util.List;
import java.util.Optional;
import org.isovol.model.Column;
import org.isovol.model.SoluteParameters;

/**
 * What runs at several ramps tell of a column and of compounds on it.
 *
 * @param column the first column with its effective diameter and film, and its broadening if widths were measured
 * @param diameter in metres, if it was fitted
 * @param phaseRatio if it was fitted
 * @param solutes the compounds whose parameters were fitted
 * @param notes whole sentences on what limits the result
 */
public record RampFit(
        Column column,
        Optional<Measurement> diameter,
        Optional<Measurement> phaseRatio,
        List<Fitted> solutes,
        List<Residual> residuals,
        List<String> notes) {
    /**
     * One compound's parameters, and their K-centric form at a phase ratio of 250.
     *
     * @param temperature Tchar in kelvin
     * @param theta θchar in kelvin
     * @param heatCapacity ΔCp in J/(mol K)
     */
    public record Fitted(
            SoluteParameters parameters,
            int runs,
            Measurement temperature,
            Measurement theta,
            Measurement heatCapacity) {}

    /** A measured time and the fitted one, in seconds. */
    public record Residual(String run, String compound, double measured, double fitted) {
        public double error() {
            return fitted - measured;
        }
    }

    public RampFit {
        solutes = List.copyOf(solutes);
        residuals = List.copyOf(residuals);
        notes = List.copyOf(notes);
    }

    /** In square seconds. */
    public double sumOfSquares() {
        return residuals.stream()
                .mapToDouble(residual -> residual.error() * residual.error())
                .sum();
    }

    public List<SoluteParameters> parameters() {
        return solutes.stream().map(Fitted::parameters).toList();
    }
}
