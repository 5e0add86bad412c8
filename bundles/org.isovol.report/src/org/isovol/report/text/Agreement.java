package org.isovol.report.text;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isovol.model.Numbers;
import org.isovol.model.math.Statistics;
import org.isovol.report.plot.Axis;
import org.isovol.retention.Range;
import org.isovol.validation.Verdict;

/** How measured and expected times agree in dimension 1 or 2, over the peaks that were judged in it. */
public record Agreement(int dimension, List<PeakRow> rows) {
    private static final int FEWEST_PEAKS = 3;

    public Agreement {
        rows = List.copyOf(rows);
    }

    /** An agreement for each dimension in which at least three peaks were judged. */
    public static List<Agreement> of(List<PeakRow> all) {
        return IntStream.of(1, 2)
                .mapToObj(dimension -> new Agreement(
                        dimension,
                        all.stream()
                                .filter(row -> row.judgement().verdict() != Verdict.UNCHECKED
                                        && row.measured(dimension).isPresent()
                                        && row.expected(dimension).isPresent())
                                .toList()))
                .filter(agreement -> agreement.rows().size() >= FEWEST_PEAKS)
                .toList();
    }

    public String symbol() {
        return dimension == 1 ? "¹t" : "²t";
    }

    public double measured(PeakRow row) {
        return row.measured(dimension).orElseThrow();
    }

    public double expected(PeakRow row) {
        return row.expected(dimension).orElseThrow();
    }

    public double residual(PeakRow row) {
        return measured(row) - expected(row);
    }

    /** An axis for the times. A rejected claim's expected time may lie beyond it. */
    public Axis times(String prefix) {
        return Axis.time(
                prefix + " " + symbol(),
                Axis.around(DoubleStream.concat(
                        rows.stream().mapToDouble(this::measured),
                        notRejected().stream().mapToDouble(this::expected))));
    }

    /** An axis for the residuals, up to three times the size within which 95% of those not rejected lie. */
    public Axis residuals() {
        ToDoubleFunction<PeakRow> size = row -> Math.abs(residual(row));
        double largest = rows.stream().mapToDouble(size).max().orElseThrow();
        double[] kept = notRejected().stream().mapToDouble(size).toArray();
        double usual = kept.length == 0 ? largest : StatUtils.percentile(kept, 95);
        double limit = Math.max(Math.min(1.1 * largest, 3 * usual), 1e-3);
        return new Axis(symbol() + " residual (s)", new Range(-limit, limit), 1);
    }

    /** An axis for the first-dimension times. */
    public Axis run() {
        return Axis.minutes(
                "Measured ¹t",
                Axis.around(rows.stream().mapToDouble(row -> row.peak().time1())));
    }

    /** The median absolute residual, in seconds. */
    public double medianError() {
        return Statistics.median(rows.stream().mapToDouble(row -> Math.abs(residual(row))));
    }

    /** R² as text, with and without the rejected peaks. */
    public String rSquared() {
        return "R² = " + rSquared(rows)
                + (notRejected().size() == rows.size() ? "" : "; without the rejected " + rSquared(notRejected()));
    }

    private String rSquared(List<PeakRow> some) {
        double r = some.size() < FEWEST_PEAKS
                ? Double.NaN
                : new PearsonsCorrelation()
                        .correlation(
                                some.stream().mapToDouble(this::measured).toArray(),
                                some.stream().mapToDouble(this::expected).toArray());
        return Double.isNaN(r) ? "undefined" : Numbers.fixed(r * r, 4);
    }

    private List<PeakRow> notRejected() {
        return rows.stream()
                .filter(row -> row.judgement().verdict() != Verdict.REJECTED)
                .toList();
    }
}
