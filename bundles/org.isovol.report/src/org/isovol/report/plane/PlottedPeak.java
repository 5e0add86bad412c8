package org.isovol.report.plane;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.isovol.report.plot.Symbol;

/**
 * A peak in the plane: a judged one, or that of a compound which is only simulated.
 *
 * @param position the peak's position in the run, counted from zero; empty for a simulated compound
 * @param compound equal for namesakes, however they are spelt; empty if it can have none
 * @param chemicalClass empty if it is in none
 * @param details the lines of its tool tip
 */
public record PlottedPeak(
        OptionalInt position,
        String label,
        Symbol symbol,
        String compound,
        String chemicalClass,
        Optional<PlanePoint> measured,
        Optional<PlanePoint> expected,
        Supplier<String> details) {
    /** A compound that is only simulated. */
    static PlottedPeak simulated(String label, Symbol symbol, PlanePoint expected, Supplier<String> details) {
        return new PlottedPeak(
                OptionalInt.empty(), label, symbol, "", "", Optional.empty(), Optional.of(expected), details);
    }

    PlottedPeak withSymbol(Symbol other) {
        return new PlottedPeak(position, label, other, compound, chemicalClass, measured, expected, details);
    }

    /** Whether its place says where a compound really elutes: its name is trusted, or it is simulated. */
    boolean isCredible() {
        return symbol == Symbol.TRUST || measured.isEmpty();
    }

    /** Its measured point, or its expected one if it has none. */
    public PlanePoint spot() {
        return measured.or(() -> expected).orElseThrow();
    }
}
