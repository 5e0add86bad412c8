package org.isovol.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.isovol.report.internal.table.DataTable;
import org.isovol.retention.Prediction;
import org.isovol.retention.Separation;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;

/** The tables that scripts read. Columns may be added at the end, but none moves or changes its meaning. */
public final class CsvReports {
    private CsvReports() {}

    public static String verdicts(Review review) {
        return verdicts(review, Suggestions.NONE);
    }

    /** The same with library compounds that fit the rejected peaks. */
    public static String verdicts(Review review, Suggestions suggestions) {
        return VerdictTable.of(review, suggestions).csv();
    }

    /**
     * The lines of {@link #verdicts} for one of several samples that a file stacks, the header first. Each has its
     * line end, and a last column for the sample.
     *
     * @param sourceRow gives the file's row for a row of the sample
     */
    public static List<String> verdictLines(
            Review review, Suggestions suggestions, IntUnaryOperator sourceRow, String sample) {
        VerdictTable verdicts = VerdictTable.of(review, suggestions, sourceRow);
        return verdicts.table()
                .text("sample", row -> sample)
                .lines(verdicts.rows())
                .toList();
    }

    public static String positions(Simulation simulation) {
        return withRemarks(positionTable(simulation), simulation)
                .csv(IntStream.range(0, simulation.rows().size()).boxed().toList());
    }

    private static DataTable<Integer> withRemarks(DataTable<Integer> table, Simulation simulation) {
        List<Simulation.Row> rows = simulation.rows();
        Separation separation = Separation.of(simulation);
        return table.text("note", i -> note(rows.get(i)))
                .text("source", i -> rows.get(i).remarks().source())
                .flag(
                        "estimated",
                        i -> Optional.of(rows.get(i).remarks())
                                .filter(remarks -> !remarks.source().isEmpty())
                                .map(Simulation.Remarks::estimated))
                .number("nearest_row", 0, separation::nearest, pair -> pair.neighbour() + 1)
                .number("resolution", 3, separation::nearest, Separation.Pair::resolution)
                .number(
                        "modulation_ratio",
                        2,
                        i -> rows.get(i).peak().map(separation::modulationRatio).orElse(OptionalDouble.empty()));
    }

    private static DataTable<Integer> positionTable(Simulation simulation) {
        Function<Integer, Optional<SimulatedPeak>> peak =
                i -> simulation.rows().get(i).peak();
        Function<Integer, Optional<Prediction>> first =
                i -> peak.apply(i).map(present -> present.position().first());
        Function<Integer, Optional<Prediction>> second =
                i -> peak.apply(i).flatMap(present -> present.position().second());
        return new DataTable<Integer>()
                .integer("row", i -> i + 1)
                .text("name", i -> simulation.rows().get(i).compound().name())
                .number("rt1_s", 3, first, Prediction::time)
                .number("rt2_s", 4, second, Prediction::time)
                .number(
                        "wraps",
                        0,
                        i -> peak.apply(i).filter(present -> second.apply(i).isPresent()),
                        SimulatedPeak::wraps)
                .number("sigma1_s", 4, peak, SimulatedPeak::sigma1)
                .number(
                        "sigma2_s",
                        6,
                        i -> peak.apply(i).map(SimulatedPeak::sigma2).orElse(OptionalDouble.empty()))
                .significant("rt1_sd_s", 3, first, Prediction::uncertainty)
                .significant("rt2_sd_s", 3, second, Prediction::uncertainty)
                .flag(
                        "extrapolated",
                        i -> peak.apply(i).map(present -> present.position().extrapolated()));
    }

    private static String note(Simulation.Row row) {
        if (!row.remarks().equals(Simulation.Remarks.NONE)) {
            return row.remarks().note();
        }
        return row.peak()
                .map(peak -> peak.position().extrapolated() ? "extrapolated beyond the fitted peaks" : "")
                .orElse("no reference index on the first column (RI1)");
    }
}
