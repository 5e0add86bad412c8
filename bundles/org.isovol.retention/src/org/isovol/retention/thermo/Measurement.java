package org.isovol.retention.thermo;

import org.isovol.model.Column;
import org.isovol.model.Numbers;

/** A fitted value and its standard error, in the same unit. */
public record Measurement(double value, double error) {
    public Measurement times(double factor) {
        return new Measurement(value * factor, error * factor);
    }

    public Measurement plus(double offset) {
        return new Measurement(value + offset, error);
    }

    /** To six digits, which is more than any fit supports and few enough to read. */
    static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, 6));
    }

    /** With every fitted value {@link #rounded(double)}. */
    static Column rounded(Column column) {
        return column.withSize(
                        rounded(column.length().orElseThrow()),
                        rounded(column.diameter().orElseThrow()),
                        rounded(column.film().orElseThrow()))
                .withHeating(new Column.Heating(
                        rounded(column.heating().offset()), column.heating().fixed()))
                .withBroadening(new Column.Broadening(
                        rounded(column.broadening().coatingEfficiency()),
                        rounded(column.broadening().extraVariance())));
    }

    /** As in "0.3147 ± 0.0021", to two digits of the error. */
    public String text() {
        int decimals = error > 0 ? Math.clamp(1 - (long) Math.floor(Math.log10(error)), 0, 6) : 4;
        return Numbers.fixed(value, decimals) + " ± " + Numbers.fixed(error, decimals);
    }
}
