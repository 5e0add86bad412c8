package org.isovol.report;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isovol.model.Numbers;
import org.isovol.report.internal.PeakRow;
import org.isovol.report.internal.table.DataTable;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;
import org.isovol.validation.Screening;
import org.isovol.validation.Validation;

/** The tables that scripts read. Columns may be added at the end, but none moves or changes its meaning. */
public final class CsvReports {
    private CsvReports() {}

    public static String verdicts(Review review) {
        return verdictTable(review.validation()).csv(PeakRow.of(review));
    }

    static DataTable<PeakRow> verdictTable(Validation validation) {
        DataTable<PeakRow> table = new DataTable<PeakRow>()
                .integer("row", entry -> OptionalInt.of(entry.row()))
                .text("name", entry -> entry.peak().compound().name())
                .text("verdict", entry -> entry.judgement().verdict().id())
                .number("score", 2, entry -> entry.judgement().score())
                .number("rt1_s", Numbers::plain, entry -> entry.measured(1))
                .number("rt2_s", Numbers::plain, entry -> entry.peak().time2())
                .number("rt1_expected_s", 3, entry -> entry.expected(1))
                .number("rt2_expected_s", 4, entry -> entry.expected(2))
                .integer("wraps", entry -> entry.judgement().measured().wraps())
                .number("ri1_measured", 1, entry -> entry.measuredIndex(1))
                .number("ri2_measured", 1, entry -> entry.measuredIndex(2))
                .number("ri1_reference", Numbers::plain, entry -> entry.reference(1))
                .number("ri2_reference", Numbers::plain, entry -> entry.reference(2))
                .text("reference_source", entry -> String.join("; ", entry.sources()))
                .text("reason", entry -> entry.judgement().reason())
                .number("z1", 2, entry -> entry.deviation(1))
                .number("z2", 2, entry -> entry.deviation(2))
                .number("rt1_sd_s", 3, entry -> uncertainty(entry.prediction(1)))
                .number("rt2_sd_s", 4, entry -> uncertainty(entry.prediction(2)))
                .flag(
                        "extrapolated",
                        entry -> entry.judgement().comparison().expected().map(Position::extrapolated));
        for (Screening.Rule rule : Screening.Rule.values()) {
            table.flag(
                    "flag_" + rule.name().toLowerCase(Locale.ROOT),
                    entry -> validation
                            .screening()
                            .flatMap(screening -> screening.flags().get(entry.row() - 1))
                            .map(rules -> rules.contains(rule)));
        }
        return table.text(
                        "decision",
                        entry -> entry.decision()
                                .ruling()
                                .map(Decision.Ruling::id)
                                .orElse(""))
                .text("note", entry -> entry.decision().note())
                .flag("excluded", entry -> Optional.of(entry.decision().excluded()))
                .text("name_as_read", entry -> entry.decision().identity().isPresent() ? entry.nameAsRead() : "");
    }

    public static String positions(Simulation simulation) {
        Function<Integer, Optional<SimulatedPeak>> peak =
                i -> simulation.rows().get(i).peak();
        Function<Integer, Optional<Prediction>> first =
                i -> peak.apply(i).map(present -> present.position().first());
        Function<Integer, Optional<Prediction>> second =
                i -> peak.apply(i).flatMap(present -> present.position().second());
        return new DataTable<Integer>()
                .integer("row", i -> OptionalInt.of(i + 1))
                .text("name", i -> simulation.rows().get(i).compound().name())
                .number(
                        "rt1_s",
                        3,
                        i -> first.apply(i).stream()
                                .mapToDouble(Prediction::time)
                                .findAny())
                .number(
                        "rt2_s",
                        4,
                        i -> second.apply(i).stream()
                                .mapToDouble(Prediction::time)
                                .findAny())
                .integer(
                        "wraps",
                        i -> peak.apply(i).filter(present -> second.apply(i).isPresent()).stream()
                                .mapToInt(SimulatedPeak::wraps)
                                .findAny())
                .number(
                        "sigma1_s",
                        4,
                        i -> peak.apply(i).stream()
                                .mapToDouble(SimulatedPeak::sigma1)
                                .findAny())
                .number(
                        "sigma2_s",
                        6,
                        i -> peak.apply(i).map(SimulatedPeak::sigma2).orElse(OptionalDouble.empty()))
                .number("rt1_sd_s", 3, i -> uncertainty(first.apply(i)))
                .number("rt2_sd_s", 4, i -> uncertainty(second.apply(i)))
                .flag(
                        "extrapolated",
                        i -> peak.apply(i).map(present -> present.position().extrapolated()))
                .text("note", i -> note(simulation.rows().get(i)))
                .csv(IntStream.range(0, simulation.rows().size()).boxed().toList());
    }

    private static OptionalDouble uncertainty(Optional<Prediction> prediction) {
        return prediction.stream().mapToDouble(Prediction::uncertainty).findAny();
    }

    private static String note(Simulation.Row row) {
        return row.peak()
                .map(peak -> peak.position().extrapolated() ? "extrapolated beyond the fitted peaks" : "")
                .orElse("no reference index on the first column (RI1)");
    }
}
